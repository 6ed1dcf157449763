import { renderFailedMessage } from '../../../helper/drawing/drawing.js';
import type { TextRun } from '../../../helper/document/page-content.js';
import type { Highlight } from '../../../helper/document/reading-state/format.js';
import type { Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { readFlow } from '../../../helper/analysis/reflow/read-flow.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { rangesUnder, rectsOfRange } from '../marks/selection-rects.js';
import type { Viewer } from '../../core/viewer.js';
import { marksOf } from '../marks/marks.js';
import { searchOf } from '../search/searcher.js';
import type { SearchHit } from '../../core/feature.js';
import { colorRanges, type ColoredRange } from '../../view/layers/text-layer.js';
import { drawPage } from '../../view/painting/draw-page.js';
import { sizeOrFallback } from '../../core/session/fallback-size.js';
import { buildMarkup, type FlowMarkup } from './flow-markup.js';
import { make } from '../../ui/make-element.js';
import type { DrawPage } from './picture/picture-canvases.js';
import { PictureView } from './picture/picture-view.js';

/** One page of the document, reflowed. */
export class ReflowPage {
  readonly element: HTMLElement;
  size: Size = { width: 1, height: 1 };
  places: FlowMarkup['places'] = [];
  pictures: PictureView[] = [];
  readonly #viewer: Viewer;
  readonly #document: PagedDocument;
  #markup: FlowMarkup | undefined;
  #runs: TextRun[] = [];
  #shown = { appearance: '', hits: [] as readonly SearchHit[], highlights: [] as unknown };

  constructor(
    viewer: Viewer,
    document: PagedDocument,
    readonly page: number,
  ) {
    this.#viewer = viewer;
    this.#document = document;
    this.element = make('div', { class: 'flow', 'data-page': String(page) });
    this.element.classList.toggle('last', page > 1 && page === document.pageCount);
  }

  async read(): Promise<this> {
    const { page, element } = this;
    const { words } = this.#viewer;
    const notice = (error: SecurePdfError) =>
      make('p', { class: 'notice', part: 'notice' }, words.explain(error, page));
    const title = words.localize('pageOf', { page, count: this.#document.pageCount });
    this.size = await sizeOrFallback(this.#document, page);
    try {
      const flow = await readFlow(this.#document, page);
      const { aside, fault } = flow;
      const markup = buildMarkup(flow, words);
      [this.#markup, this.#runs, this.places] = [markup, flow.runs, markup.places];
      const draw: DrawPage = (options) =>
        drawPage(this.#document, page, this.#viewer.view.appearance, options).catch((cause: unknown) => {
          // The picture may be a table, so tell the user that it is missing.
          const isUntold = !options.signal?.aborted && !element.querySelector(':scope > .notice');
          if (isUntold) {
            element.prepend(notice(toSecurePdfError(cause, 'render-failed', renderFailedMessage(page))));
            // The notice may add a screen to the paged layout.
            this.#viewer.requestUpdate();
          }
          throw cause;
        });
      this.pictures = markup.pictures.map(
        (each) => new PictureView(each.element, each.picture, this.size, draw),
      );
      // The offsets of hidden text, but not the text itself. The corpus check uses them to tell text that is omitted on
      // purpose from text that is lost.
      element.dataset.hidden = flow.leftOut
        .map(({ start, text }) => `${start}-${start + text.length}`)
        .join(' ');
      const foot =
        aside.length > 0
          ? make('details', {}, make('summary', {}, title), make('p', { dir: 'auto' }, ...markup.aside))
          : make('div', {}, title);
      foot.className = 'page-end';
      element.append(...(fault ? [notice(fault)] : []), ...markup.elements, foot);
    } catch (cause) {
      element.append(notice(toSecurePdfError(cause, 'render-failed', `Page ${page} could not be read.`)));
    }
    return this;
  }

  /** Brings its search hits, highlights and pictures up to date. Call it while it is in the page. */
  update(): void {
    const viewer = this.#viewer;
    const shown = {
      appearance: JSON.stringify(viewer.view.appearance),
      hits: searchOf(viewer).hitsOn(this.page),
      highlights: marksOf(viewer).list.highlights,
    };
    for (const picture of this.pictures) {
      picture.localize(viewer.words);
      if (shown.appearance !== this.#shown.appearance) picture.draw();
    }
    if (shown.hits !== this.#shown.hits || shown.highlights !== this.#shown.highlights) {
      const highlights = shown.highlights.filter(({ page }) => page === this.page);
      this.#markText(shown.hits, highlights);
      this.#markPictures(shown.hits, highlights);
    }
    this.#shown = shown;
  }

  /** Fits its tables and pictures to a new width or font scale. Call it while it is in the page. */
  fit(): void {
    for (const table of this.#markup?.tables ?? []) table.fit(this.element);
    this.#shown.appearance = '';
  }

  destroy(): void {
    for (const picture of this.pictures.splice(0)) picture.destroy();
    this.element.replaceChildren();
    this.element.remove();
  }

  #markPictures(hits: readonly SearchHit[], highlights: readonly Highlight[]): void {
    if (this.pictures.length === 0) return;
    const matches = hits.flatMap((hit) =>
      rectsOfRange(hit, this.#runs).map((rect) => ({ rect, isCurrent: hit.isCurrent })),
    );
    for (const picture of this.pictures) picture.mark({ highlights, matches });
  }

  #markText(matches: readonly SearchHit[], highlights: readonly Highlight[]): void {
    const tints = highlights.flatMap(({ rects, color, opacity }) =>
      rangesUnder(rects, this.#runs).map((stretch) => ({
        ...stretch,
        isCurrent: false,
        tint:
          color +
          Math.round(255 * opacity)
            .toString(16)
            .padStart(2, '0'),
      })),
    );
    for (const { text, start, span } of this.#markup?.pieces ?? []) {
      const within = (ranges: readonly ColoredRange[]) =>
        ranges.filter((range) => range.end > start && range.start < start + text.length);
      const hits = within(matches);
      const own = [...hits, ...within(tints).flatMap((tint) => without(tint, hits))];
      if (own.length === 0 && !span.firstElementChild) continue;
      span.replaceChildren(
        ...colorRanges(
          text,
          start,
          own.sort((a, b) => a.start - b.start),
        ),
      );
    }
    for (const heading of this.element.querySelectorAll('th'))
      heading.classList.toggle('marked', heading.querySelector('[part~=match]') !== null);
    for (const details of this.element.querySelectorAll('details'))
      details.open ||= details.querySelector('[part~=current-match]') !== null;
  }
}

/** The parts of a range that no hit covers. `hits` are in order. */
function without(range: ColoredRange, hits: readonly ColoredRange[]): ColoredRange[] {
  const starts = [range.start, ...hits.map(({ end }) => Math.max(range.start, end))];
  return starts
    .map((start, index) => ({ ...range, start, end: Math.min(range.end, hits[index]?.start ?? Infinity) }))
    .filter(({ start, end }) => start < end);
}
