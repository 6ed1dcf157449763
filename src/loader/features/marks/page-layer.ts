import { css } from 'lit';
import type { Highlight } from '../../../helper/document/reading-state/format.js';
import type { MountedPage, PageLayer } from '../../core/feature.js';
import { placedAt } from '../../ui/geometry.js';
import { marksOf } from './marks.js';

/** Draws each highlight as bands of colour. */
const layer: PageLayer = {
  styles: [
    css`
      .highlights {
        pointer-events: none;
      }

      .highlights > div {
        position: absolute;
      }
    `,
  ],
  attach(viewer) {
    const drawn = new WeakMap<MountedPage, { highlights: Highlight[]; element: HTMLElement }>();
    return (pages) => {
      for (const page of pages) {
        const highlights = marksOf(viewer).list.highlights.filter((each) => each.page === page.page);
        const { highlights: before = [], element: old } = drawn.get(page) ?? {};
        if (highlights.length === before.length && highlights.every((each, index) => each === before[index]))
          continue;
        const element =
          old ??
          page.layers.appendChild(Object.assign(document.createElement('div'), { className: 'highlights' }));
        element.replaceChildren(...highlights.flatMap(bandsOf));
        drawn.set(page, { highlights, element });
      }
    };
  },
};

function bandsOf({ rects, color, opacity }: Highlight): HTMLElement[] {
  return rects.map((rect) => {
    const band = document.createElement('div');
    band.setAttribute('part', 'highlight');
    Object.assign(band.style, placedAt(rect), { background: color, opacity });
    return band;
  });
}

export default layer;
