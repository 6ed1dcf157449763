import { pixelRegion } from '../../../helper/base/geometry.js';
import type { TextRun } from '../../../helper/document/page-content.js';
import type { PagedDocument, PageSize } from '../../../helper/document/paged-document.js';
import { readFlow } from '../../../helper/content/reflow/read-flow.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { bitmapToCanvas, releaseCanvas } from '../../ui/bitmap-canvas.js';
import { rangesUnder } from '../marks/selection-rects.js';
import type { Viewer } from '../../core/viewer.js';
import { marksOf } from '../marks/marks.js';
import { searchOf } from '../search/searcher.js';
import type { SearchHit } from '../../core/feature.js';
import { colorRanges, type ColoredRange } from '../../view/layers/text-layer.js';
import { drawPage } from '../../view/viewport/draw-page.js';
import { sizeOrFallback } from '../../core/fallback-size.js';
import { buildMarkup, make, type FlowMarkup } from './flow-markup.js';

/** A picture is shown at most this many CSS pixels a point, and drawn with at most this many pixels. */
const PICTURE = { scale: 1.6, pixels: 4e6 };

/** One page of the document, reflowed. */
export class ReflowPage {
  readonly element: HTMLElement;
  size: PageSize = { width: 1, height: 1 };
  places: FlowMarkup['places'] = [];
  readonly #viewer: Viewer;
  readonly #document: PagedDocument;
  #markup: FlowMarkup | undefined;
  #runs: TextRun[] = [];
  #drawing = new AbortController();
  #shown = { appearance: '', hits: [] as readonly SearchHit[], highlights: [] as unknown };

  constructor(
    viewer: Viewer,
    document: PagedDocument,
    readonly page: number,
  ) {
    this.#viewer = viewer;
    this.#document = document;
    this.element = make('div', { class: 'flow', 'data-page': String(page) });
  }

  async read(): Promise<this> {
    const { page, element } = this;
    const { words } = this.#viewer;
    const notice = (error: SecurePdfError) =>
      make('p', { class: 'notice', part: 'notice' }, words.explain(error, page));
    const title = words.localize('pageOf', { page, count: this.#document.pageCount });
    this.size = await sizeOrFallback(this.#document, page);
    try {
      const { blocks, aside, runs, fault } = await readFlow(this.#document, page);
      const markup = buildMarkup(blocks, aside);
      [this.#markup, this.#runs, this.places] = [markup, runs, markup.places];
      for (const { element: figure, box } of markup.pictures)
        Object.assign(figure.style, {
          aspectRatio: `${box.width} / ${box.height}`,
          maxWidth: `${box.width * PICTURE.scale}px`,
        });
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
    if (shown.appearance !== this.#shown.appearance) void this.#draw();
    if (shown.hits !== this.#shown.hits || shown.highlights !== this.#shown.highlights)
      this.#color(shown.hits);
    this.#shown = shown;
  }

  /** A table that is too wide is stacked if its cells have names, and otherwise set smaller. */
  fitTables(): void {
    for (const table of this.element.querySelectorAll('table')) {
      table.classList.remove('stacked');
      table.style.fontSize = '';
      const excess =
        (table.getClientRects()[0]?.width ?? 0) / (this.element.getClientRects()[0]?.width ?? Infinity);
      if (excess > 1.002 && table.classList.contains('labelled')) table.classList.add('stacked');
      else if (excess > 1.002) table.style.fontSize = `${0.85 / excess}em`;
    }
  }

  destroy(): void {
    this.#drawing.abort();
    for (const canvas of this.element.querySelectorAll('canvas')) releaseCanvas(canvas);
    this.element.replaceChildren();
    this.element.remove();
  }

  #color(matches: readonly SearchHit[]): void {
    const highlights = marksOf(this.#viewer).list.highlights.filter(({ page }) => page === this.page);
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
    for (const { piece, span } of this.#markup?.pieces ?? []) {
      const within = (ranges: readonly ColoredRange[]) =>
        ranges.filter(({ start, end }) => end > piece.start && start < piece.start + piece.text.length);
      const own =
        within(matches).length > 0 ? within(matches) : within(tints).sort((a, b) => a.start - b.start);
      if (own.length > 0 || span.firstElementChild)
        span.replaceChildren(...colorRanges(piece.text, piece.start, own));
    }
    for (const details of this.element.querySelectorAll('details'))
      details.open ||= details.querySelector('[part~=current-match]') !== null;
  }

  async #draw(): Promise<void> {
    this.#drawing.abort();
    const { signal } = (this.#drawing = new AbortController());
    for (const { element, box } of this.#markup?.pictures ?? []) {
      const scale = Math.min(
        (Math.max(element.clientWidth, 1) * Math.max(2, devicePixelRatio)) / box.width,
        Math.sqrt(PICTURE.pixels / (box.width * box.height)),
      );
      const region = pixelRegion(box, scale);
      // The page's notice tells of any fault.
      const options = {
        width: this.size.width * scale,
        region,
        rotation: 0 as const,
        onFault: () => undefined,
        signal,
      };
      const bitmap = await drawPage(this.#document, this.page, this.#viewer.view.appearance, options).catch(
        () => undefined,
      );
      if (signal.aborted || !bitmap) return bitmap?.close();
      for (const old of element.querySelectorAll('canvas')) releaseCanvas(old);
      element.prepend(Object.assign(bitmapToCanvas(bitmap), { ariaHidden: 'true' }));
    }
  }
}
