import { containsCenterOf, overlaps, type Rect } from '../../../../helper/base/geometry.js';
import type { Highlight } from '../../../../helper/document/reading-state/format.js';
import { placedWithin } from '../../../ui/geometry.js';
import { make } from '../../../ui/make-element.js';

/** A page's highlights and search matches, in points. */
export interface PageMarks {
  highlights: readonly Highlight[];
  matches: readonly { rect: Rect; isCurrent: boolean }[];
}

/** The bands of colour for a picture of `box`. They are placed in percentages, so they follow its zoom. */
export function bandsOver(box: Rect, { highlights, matches }: PageMarks): HTMLElement[] {
  const band = (part: string, rect: Rect, style = {}) => {
    const element = make('div', { part });
    Object.assign(element.style, placedWithin(box, rect), style);
    return element;
  };
  return [
    ...highlights.flatMap(({ rects, color, opacity }) =>
      rects
        .filter((rect) => overlaps(box, rect))
        .map((rect) => band('highlight', rect, { background: color, opacity })),
    ),
    ...matches
      .filter(({ rect }) => containsCenterOf(box, rect))
      .map(({ rect, isCurrent }) => band(isCurrent ? 'match current-match' : 'match', rect)),
  ];
}
