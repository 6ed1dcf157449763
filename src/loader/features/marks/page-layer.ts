import { css } from 'lit';
import type { Highlight } from '../../../helper/document/reading-state/format.js';
import type { MountedPage, PageLayer } from '../../core/feature.js';
import { placedAt } from '../../ui/geometry.js';
import { marksOf } from './marks.js';

interface DrawnPage {
  /** The document's highlights when the page was last drawn. */
  source?: readonly Highlight[];
  element?: HTMLElement;
  bands: Map<Highlight, HTMLElement[]>;
}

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
    const drawn = new WeakMap<MountedPage, DrawnPage>();
    return (pages) => {
      const { highlights } = marksOf(viewer).list;
      for (const page of pages) {
        const state: DrawnPage = drawn.get(page) ?? { bands: new Map() };
        drawn.set(page, state);
        if (state.source !== highlights) update(page, state, highlights);
      }
    };
  },
};

/** Adds and removes only the bands that changed, so that adding one highlight does not redraw the others. */
function update(page: MountedPage, state: DrawnPage, source: readonly Highlight[]): void {
  state.source = source;
  const own = new Set(source.filter((each) => each.page === page.page));
  for (const [highlight, bands] of state.bands) {
    if (own.has(highlight)) continue;
    for (const band of bands) band.remove();
    state.bands.delete(highlight);
  }
  let last: HTMLElement | undefined;
  for (const highlight of own) {
    state.element ??= page.layers.appendChild(
      Object.assign(document.createElement('div'), { className: 'highlights' }),
    );
    const bands = state.bands.get(highlight) ?? bandsOf(highlight);
    state.bands.set(highlight, bands);
    for (const band of bands) {
      if (!band.parentNode)
        state.element.insertBefore(band, last ? last.nextSibling : state.element.firstChild);
      last = band;
    }
  }
}

function bandsOf({ rects, color, opacity }: Highlight): HTMLElement[] {
  return rects.map((rect) => {
    const band = document.createElement('div');
    band.setAttribute('part', 'highlight');
    Object.assign(band.style, placedAt(rect), { background: color, opacity });
    return band;
  });
}

export default layer;
