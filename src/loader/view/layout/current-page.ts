import { along, type Range } from '../../ui/geometry.js';
import type { PageLayout } from './page-layout.js';

/** Fractions closer than this are a tie. */
const TIE = 0.01;

/**
 * The page that the user is reading: the one most fully in view. In a tie, the previous choice stays. At either end of
 * the document it is the first or last page, which could otherwise never be current if it is short.
 */
export function currentPage(layout: PageLayout, view: Range, previous: number): number {
  if (view.min <= 1) return 1;
  if (view.max >= along(layout.size, layout.axis) - 1) return layout.pageCount;
  const shareInView = (page: number) => {
    const { min, max } = layout.span(page);
    return (Math.min(max, view.max) - Math.max(min, view.min)) / Math.min(max - min, view.max - view.min);
  };
  let best = previous;
  for (let page = layout.pageAt(view.min); page <= layout.pageAt(view.max); page++) {
    if (shareInView(page) > shareInView(best) + TIE) best = page;
  }
  return best;
}
