import type { PagedDocument, PageSize } from '../../helper/paged-document.js';
import type { SecurePdfError } from '../../helper/secure-pdf-error.js';
import { PageTexts } from '../text/page-texts.js';
import type { ZoomSurface } from '../zoom/camera-motion.js';
import { clamp, type Camera, type Frame, type Point, type Size } from '../zoom/camera.js';
import { currentPage } from './current-page.js';
import { MountedPages } from './mounted-pages.js';
import { PageLayout } from './page-layout.js';
import { PagePainter } from './page-painter.js';
import { PageSizes } from './page-sizes.js';
import type { Look } from './page-view.js';
import { Scroller } from './scroller.js';
import { measureView, watchView } from './watch-view.js';

/** The camera counts as still this long after it last moved. */
const STILL_MS = 90;
/** Sizes are read this many pages ahead and behind, so that the layout is right before the reader arrives. */
const MEASURED_PAGES = 12;

export interface ViewportListener {
  pageChanged(page: number): void;
  zoomChanged(zoom: number): void;
  pageRendered(page: number): void;
  pageFailed(page: number, error: SecurePdfError): void;
}

/** Where the reader is. Without an offset, the page is at the top of the view. */
export interface Place {
  page: number;
  zoom: number;
  /** The view's corner, from the top of that page, in shares of the fitted width. */
  offset?: Point | undefined;
}

export interface ViewportStart extends Place {
  document: PagedDocument;
  firstPageSize: PageSize;
  look: Look;
}

/** A document's pages in a scroller. Only the pages in view and their two neighbours exist. */
export class PageViewport implements ZoomSurface {
  readonly #listener: ViewportListener;
  readonly #lifetime = new AbortController();
  readonly #scroller: Scroller;
  readonly #pages: MountedPages;
  readonly #sizes: PageSizes;
  readonly #painter: PagePainter;
  readonly #texts: PageTexts;
  #layout: PageLayout;
  #view: Size = { width: 0, height: 0 };
  #page = 1;
  /** The camera has not moved since `goToPage`, so that page stays current and in its place. */
  #isPinned = true;
  #pinnedOffset: Point | undefined;
  #look: Look;
  #direction = 1;
  #stillTimer: number | undefined;
  #hasPainted = false;

  constructor(
    readonly element: HTMLElement,
    { document, firstPageSize, page, zoom, offset, look }: ViewportStart,
    listener: ViewportListener,
  ) {
    this.#listener = listener;
    this.#pinnedOffset = offset;
    this.#look = look;
    this.#texts = new PageTexts(document);
    this.#scroller = new Scroller(element, zoom);
    this.#pages = new MountedPages(this.#scroller);
    this.#sizes = new PageSizes(document, firstPageSize, (hasChanged) =>
      hasChanged ? this.layOut() : this.#refresh(),
    );
    this.#painter = new PagePainter(document, {
      sharp: (sharpPage) => listener.pageRendered(sharpPage),
      failed: (failedPage, error) => listener.pageFailed(failedPage, error),
      painted: () => {
        this.#hasPainted = true;
        this.#refresh();
      },
    });
    this.#layout = new PageLayout(this.#sizes.all, 0);
    this.#page = this.#nearestPage(page);

    const { signal } = this.#lifetime;
    element.addEventListener('scroll', () => this.#followScroll(), { passive: true, signal });
    watchView(element, () => this.layOut(), signal);
    this.layOut();
  }

  get page(): number {
    return this.#page;
  }

  get camera(): Camera {
    return this.#scroller.camera;
  }

  get frame(): Frame {
    return { view: this.#view, content: this.#layout.size };
  }

  get place(): Place {
    const { zoom, x, y } = this.camera;
    const { width } = this.#layout.size;
    const top = this.#layout.span(this.#page).min;
    const offset = this.#isPinned ? this.#pinnedOffset : { x: x / zoom / width, y: (y / zoom - top) / width };
    return { page: this.#page, zoom, offset };
  }

  restyle(look: Look): void {
    this.#look = look;
    this.#refresh();
  }

  goToPage(page: number): void {
    this.#pinnedOffset = undefined;
    const before = this.#page;
    this.#page = this.#nearestPage(page);
    this.#isPinned = true;
    this.layOut();
    if (this.#page !== before) this.#listener.pageChanged(this.#page);
  }

  preview(camera: Camera): void {
    const before = this.camera;
    this.#scroller.preview(camera, this.frame);
    this.#moved(before);
  }

  commit(camera: Camera): void {
    const { zoom: zoomBefore } = this.#scroller;
    this.#scroller.commit(camera, this.frame);
    // Hidden, the view has no size to zoom about, and the page asked for is still the one to show.
    if (this.element.clientWidth > 0) this.#isPinned = false;
    this.#becomeStill();
    if (camera.zoom !== zoomBefore) this.#listener.zoomChanged(camera.zoom);
  }

  /** Fits the pages to the view as it is now, keeping the reader's place. */
  layOut(): void {
    if (this.#lifetime.signal.aborted || this.element.clientWidth === 0) return;
    const before = this.#layout;
    this.#view = measureView(this.element);
    const layout = (this.#layout = new PageLayout(this.#sizes.all, this.#view.width));
    const { zoom, x, y } = this.camera;
    const { width } = layout.size;
    const offset = this.#isPinned ? this.#pinnedOffset : undefined;
    const top = this.#isPinned
      ? layout.span(this.#page).min + (offset ? offset.y * width : -layout.gap)
      : layout.carryOver(y / zoom, before, this.#page);
    const camera = {
      zoom,
      x: offset ? offset.x * width * zoom : before.size.width && (x * width) / before.size.width,
      y: top * zoom,
    };
    if (this.#scroller.isPreviewing) this.#scroller.preview(camera, this.frame);
    else this.#scroller.commit(camera, this.frame);
    // The first layout can bring a scroll bar with it, which narrows the view.
    if (measureView(this.element).width < this.#view.width) this.layOut();
    else this.#refresh();
  }

  destroy(): void {
    this.#lifetime.abort();
    clearTimeout(this.#stillTimer);
    this.#painter.stop();
    this.#pages.clear();
    this.#scroller.destroy();
  }

  get #isShown(): boolean {
    return this.#view.width > 0 && this.#view.height > 0;
  }

  #nearestPage(page: number): number {
    return clamp(Math.round(page) || 1, { min: 1, max: this.#layout.pageCount });
  }

  #followScroll(): void {
    const before = this.camera;
    // Hiding the element resets its scroll position, which is not the reader's doing.
    if (this.element.clientWidth > 0 && this.#scroller.followScroll(this.#view.height)) this.#moved(before);
  }

  #moved(before: Camera): void {
    this.#isPinned = false;
    this.#direction = Math.sign(this.camera.y / this.camera.zoom - before.y / before.zoom) || this.#direction;
    clearTimeout(this.#stillTimer);
    this.#stillTimer = setTimeout(() => this.#becomeStill(), STILL_MS);
    this.#refresh();
  }

  #becomeStill(): void {
    clearTimeout(this.#stillTimer);
    this.#stillTimer = undefined;
    const scroller = this.#scroller;
    if (!scroller.isPreviewing && scroller.hasDrifted) scroller.commit(this.camera, this.frame);
    this.#refresh();
  }

  #refresh(): void {
    if (this.#lifetime.signal.aborted || !this.#isShown) return;
    const layout = this.#layout;
    const { camera, zoom } = this.#scroller;
    const inView = { min: camera.y / camera.zoom, max: (camera.y + this.#view.height) / camera.zoom };
    const before = this.#page;
    const page = (this.#page = this.#isPinned ? before : currentPage(layout, inView, before));

    const first = Math.max(1, layout.pageAt(inView.min) - 1);
    const last = Math.min(layout.pageCount, layout.pageAt(inView.max) + 1);
    // Pages ahead of the reader come before pages as far behind.
    const distance = (other: number) => Math.abs(other - page - this.#direction / 4);
    const views = this.#pages
      .mount(first, last, layout)
      .filter((view) => this.#sizes.isKnown(view.page))
      .sort((a, b) => distance(a.page) - distance(b.page));
    const isStill = this.#stillTimer === undefined;
    this.#painter.paint(views, { layout, view: this.#view, camera, zoom, isStill, look: this.#look });
    if (this.#hasPainted && isStill) this.#texts.addTo(views, this.#sizes.all);

    void this.#sizes.read(first, last);
    if (this.#hasPainted && isStill) void this.#sizes.read(first - MEASURED_PAGES, last + MEASURED_PAGES);
    if (page !== before) this.#listener.pageChanged(page);
  }
}
