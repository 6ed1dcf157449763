import { nothing, render, svg } from 'lit';
import { grown, type Point, type Size } from '../../../../helper/base/geometry.js';
import type { FlowPicture } from '../../../../helper/analysis/reflow/flow.js';
import { clamp } from '../../../ui/geometry.js';
import { layoutRects, pixelRatioOf } from '../../../host/scale.js';
import { html } from '../../../ui/html.js';
import { icon, iconButton } from '../../../ui/icons.js';
import type { Words } from '../../../ui/language/words.js';
import { intersect } from '../../../view/layout/pixel-budget.js';
import { make } from '../../../ui/make-element.js';
import { PictureCanvases, type DrawPage } from './picture-canvases.js';
import { bandsOver, type PageMarks } from './picture-marks.js';

const LENS = svg`<circle cx="10.5" cy="10.5" r="6.5"/><path d="M15.5 15.5L20 20M7.75 10.5h5.5"/>`;
const ICONS = { out: icon(LENS), in: icon(svg`${LENS}<path d="M10.5 7.75v5.5"/>`) };

/** The assumed font size of a scan, in points. */
const SMALL_PRINT = 8;
/** A picture of at least this size, in points, gets zoom buttons. A smaller one is already shown larger than in print. */
const LARGE = { width: 180, height: 60 };
/** A picture's text counts as legible at this fraction of the reader's font size. */
const LEGIBLE = 0.85;
const STEP = 1.5;
/** The largest zoom, as a multiple of the zoom at which the text is legible. */
const MAX_ZOOM = 3;
/** The close-up is drawn once the picture has been still for this long. */
const STILL_MS = 120;
/** The close-up reaches this many CSS pixels past the view, so that a small pan stays sharp. */
const CLOSE_UP_MARGIN = 60;

/**
 * A picture that can be enlarged. It then grows taller in the flow and scrolls sideways, so the reader scrolls past it as
 * usual. In the paged layout it covers the view instead, so that no text moves to another column.
 */
export class PictureView {
  zoom = 1;
  /** The part that scrolls. */
  readonly pane: HTMLElement;
  readonly #bands = make('div', { class: 'bands' });
  readonly #sheet = make('div', { class: 'sheet' }, this.#bands);
  readonly #tools = make('div', { class: 'tools' });
  readonly #picture: FlowPicture;
  readonly #canvases: PictureCanvases;
  #words: Words | undefined;
  #stillTimer: number | undefined;

  constructor(
    readonly element: HTMLElement,
    picture: FlowPicture,
    page: Size,
    drawPage: DrawPage,
  ) {
    const { box, isText } = (this.#picture = picture);
    this.#canvases = new PictureCanvases(this.#sheet, box, page, drawPage);
    this.pane = make('div', { class: 'pane', tabindex: '-1' }, this.#sheet);
    this.pane.addEventListener('scroll', () => this.sharpenSoon(), { passive: true });
    element.prepend(make('div', { class: 'picture' }, this.pane, this.#tools));
    element.classList.toggle('of-text', isText);
    element.classList.toggle(
      'with-tools',
      isText || (box.width >= LARGE.width && box.height >= LARGE.height),
    );
    element.style.setProperty('--_points', String(box.width));
    element.style.setProperty('--_ratio', String(box.width / box.height));
  }

  get #reader(): HTMLElement | null {
    return this.element.closest('[part=reader]');
  }

  #rectOf(element: Element): DOMRect {
    return layoutRects(this.#reader ?? this.pane)(element);
  }

  /** The zoom at which its text is about as large as the reader's. */
  get #legibleZoom(): number {
    const { box, fontSize = SMALL_PRINT } = this.#picture;
    const fitted = this.#sheet.offsetWidth / this.zoom / box.width;
    const wanted = (LEGIBLE * parseFloat(getComputedStyle(this.element).fontSize)) / Math.max(4, fontSize);
    return Math.max(STEP, wanted / fitted || 1);
  }

  get #match(): Element | null {
    return this.#bands.querySelector('[part~=current-match]');
  }

  /**
   * The point to zoom around: the current search match if it is in view, or else the middle of the visible part or, for
   * the first zoom of text, the start of its lines.
   */
  get #focus(): Point {
    const visible = this.#visible ?? this.#rectOf(this.#sheet);
    const match = this.#match && intersect(this.#rectOf(this.#match), visible);
    const { x, y, width, height } = match ?? visible;
    if (match || this.zoom > 1 || !this.#picture.isText) return { x: x + width / 2, y: y + height / 2 };
    const isRightToLeft = /^\P{L}*[\u0590-\u08ff]/u.test(this.#picture.pieces[0]?.text ?? '');
    return { x: isRightToLeft ? x + width : x, y };
  }

  get #visible() {
    const view = this.#reader && this.#rectOf(this.#reader);
    const own = intersect(this.#rectOf(this.#sheet), this.#rectOf(this.pane));
    return view && own && intersect(own, view);
  }

  /** Zooms so that the content at `from` moves to `to`. Both are in the coordinates of `layoutRects`. */
  zoomTo(wanted: number, from = this.#focus, to = from): void {
    const max = MAX_ZOOM * this.#legibleZoom;
    const before = this.#rectOf(this.#sheet);
    this.zoom = clamp(wanted, { min: 1, max });
    this.element.style.setProperty('--_zoom', String(this.zoom));
    this.element.classList.toggle('enlarged', this.zoom > 1);
    this.pane.tabIndex = this.zoom > 1 ? 0 : -1;
    this.#renderTools(this.zoom >= max);
    const after = this.#rectOf(this.#sheet);
    this.panBy({
      x: after.x + ((from.x - before.x) * after.width) / before.width - to.x,
      y: after.y + ((from.y - before.y) * after.height) / before.height - to.y,
    });
    if (this.zoom === 1) this.#canvases.clear('closeUp');
    this.sharpenSoon();
  }

  /** Zooms in or out by one step. The first step in makes the text legible. */
  step(direction: 1 | -1): void {
    const next = this.zoom * STEP ** direction;
    this.zoomTo(this.zoom === 1 && direction > 0 ? this.#legibleZoom : next < 1.2 ? 1 : next);
  }

  toggle(at: Point): void {
    this.zoomTo(this.zoom > 1 ? 1 : this.#legibleZoom, at);
  }

  /** Scrolls the picture, and the reader where the picture is part of its flow. Returns whether the picture moved. */
  panBy({ x, y }: Point): boolean {
    const { scrollLeft, scrollTop } = this.pane;
    this.pane.scrollBy(x, y);
    if (!this.element.closest('.book')) this.#reader?.scrollBy(0, y);
    return scrollLeft !== this.pane.scrollLeft || scrollTop !== this.pane.scrollTop;
  }

  mark(marks: PageMarks): void {
    this.#bands.replaceChildren(...bandsOver(this.#picture.box, marks));
  }

  /** Pans to the current search match, and returns its band. There is none while a table is shown instead of the picture. */
  panToMatch(): Element | undefined {
    const band = this.#match;
    if (!band || this.#sheet.offsetWidth === 0) return undefined;
    const [pane, { x, width }] = [this.#rectOf(this.pane), this.#rectOf(band)];
    this.pane.scrollBy(x + width / 2 - (pane.x + pane.width / 2), 0);
    return band;
  }

  localize(words: Words): void {
    if (words === this.#words) return;
    this.#words = words;
    this.#renderTools(false);
  }

  /** Call it when its size or the page's appearance has changed. */
  draw(): void {
    const { box } = this.#picture;
    const width = this.#sheet.offsetWidth / this.zoom;
    this.#canvases.clear('closeUp');
    if (width === 0) return this.#canvases.clear('whole');
    void this.#canvases.draw(
      'whole',
      box,
      (width * Math.max(2, pixelRatioOf(this.#reader ?? this.pane))) / box.width,
    );
    this.sharpenSoon();
  }

  /** Call it when another part of it may have come into view. */
  sharpenSoon(): void {
    clearTimeout(this.#stillTimer);
    if (this.zoom > 1) this.#stillTimer = setTimeout(() => this.#sharpen(), STILL_MS);
  }

  destroy(): void {
    this.zoom = 1;
    clearTimeout(this.#stillTimer);
    this.#canvases.clear('whole');
    this.#canvases.clear('closeUp');
  }

  #sharpen(): void {
    const { box } = this.#picture;
    const [sheet, visible] = [this.#rectOf(this.#sheet), this.#visible];
    const part = visible && intersect(grown(visible, CLOSE_UP_MARGIN), sheet);
    if (!part) return this.#canvases.clear('closeUp');
    const scale = sheet.width / box.width;
    const area = {
      x: box.x + (part.x - sheet.x) / scale,
      y: box.y + (part.y - sheet.y) / scale,
      width: part.width / scale,
      height: part.height / scale,
    };
    void this.#canvases.draw('closeUp', area, scale * pixelRatioOf(this.#reader ?? this.pane));
  }

  #renderTools(isLargest: boolean): void {
    if (!this.#words) return;
    const { localize } = this.#words;
    const zoomIn = this.#picture.isText
      ? html`<button
          type="button"
          class="icon-button"
          aria-disabled=${isLargest || nothing}
          @click=${() => this.step(1)}
        >
          ${ICONS.in}${localize('zoomIn')}
        </button>`
      : iconButton(ICONS.in, localize('zoomIn'), () => this.step(1), isLargest);
    render(
      [iconButton(ICONS.out, localize('zoomOut'), () => this.step(-1), this.zoom === 1), zoomIn],
      this.#tools,
    );
  }
}
