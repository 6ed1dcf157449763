import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { along, clamp } from '../../ui/geometry.js';
import type { Point, Size } from '../../../helper/base/geometry.js';
import type { Camera, Frame } from '../zoom/camera.js';
import type { ZoomSurface } from '../zoom/camera-motion.js';
import type { Arrangement, PreloadRange } from '../layout/arrangement.js';
import { currentPage } from '../layout/current-page.js';
import { Motion } from './motion.js';
import { MountedPages } from './mounted-pages.js';
import { PageLayout } from '../layout/page-layout.js';
import { PagePainter } from '../painting/page-painter.js';
import { PagePreviews } from '../painting/page-previews.js';
import { PageSizes } from '../layout/page-sizes.js';
import type { PageAppearance } from '../../core/viewer.js';
import type { PageView } from '../painting/page-view.js';
import {
  cameraAt,
  focusOf,
  heightOn,
  isInView,
  anchorForResize,
  anchorOf,
  type ScrollAnchor,
} from '../layout/scroll-anchor.js';
import { Scroller } from './scroller.js';
import { SpareCanvas } from '../painting/spare-canvas.js';
import { measureViewport, watchViewport } from '../layout/watch-view.js';

/** Sizes are read this many pages ahead and behind, so that the layout is right before the user arrives. */
const MEASURED_PAGES = 12;
const UNMEASURED = { view: { width: 0, height: 0 }, gap: 0, margin: 0, pixelRatio: 1 };

export interface ViewportListener {
  pageChanged(page: number): void;
  zoomChanged(zoom: number): void;
  /** A page in view has become sharp. */
  pageDrawn(page: number): void;
  pageFailed(view: PageView, error: SecurePdfError): void;
  /** The camera, the layout or the pages have changed. `isCalm` means that the view is at rest and drawn, so other work can start. */
  refreshed(views: readonly PageView[], isCalm: boolean): void;
  /** Whether a page that is out of range has focus or a selection in it. */
  isHeld(view: PageView): boolean;
}

export interface ViewportStyle {
  arrangement: Arrangement;
  appearance: PageAppearance;
  preloadRange: PreloadRange;
}

export interface ViewportStart extends ViewportStyle {
  document: PagedDocument;
  firstPageSize: Size;
  anchor: ScrollAnchor;
  zoom: number;
  spare: SpareCanvas | undefined;
}

/** A document's pages in a scroller. Only the pages in view and a few near them are in the DOM. */
export class PageViewport implements ZoomSurface {
  readonly #listener: ViewportListener;
  readonly #lifetime = new AbortController();
  readonly #view: HTMLElement;
  readonly #scroller: Scroller;
  readonly #pages: MountedPages;
  readonly #sizes: PageSizes;
  readonly #painter: PagePainter;
  readonly #previews: PagePreviews;
  readonly #spare: SpareCanvas;
  readonly #motion = new Motion(() => this.#becomeStill());
  #arrangement: Arrangement;
  #appearance: PageAppearance;
  #preloadRange: PreloadRange;
  #layout: PageLayout;
  #page: number;
  /** The target of the last jump, or the centre before a resize. It is kept through any change of layout, until the user scrolls. */
  #pinned: ScrollAnchor | undefined;

  constructor(
    readonly element: HTMLElement,
    {
      document,
      firstPageSize,
      anchor,
      zoom,
      arrangement,
      appearance,
      preloadRange,
      spare = new SpareCanvas(),
    }: ViewportStart,
    listener: ViewportListener,
  ) {
    const { signal } = this.#lifetime;
    this.#listener = listener;
    this.#arrangement = arrangement;
    this.#appearance = appearance;
    this.#preloadRange = preloadRange;
    this.#view = element.parentElement ?? element;
    watchViewport(this.#view, () => this.layOut(), signal);
    this.#scroller = new Scroller(element, zoom);
    this.#pages = new MountedPages(
      this.#scroller,
      (view) => listener.isHeld(view),
      (canvas) => spare.offer(canvas),
    );
    this.#spare = spare;
    this.#sizes = new PageSizes(document, firstPageSize, (hasChanged) =>
      hasChanged ? this.layOut() : this.refresh(),
    );
    this.#painter = new PagePainter(document, spare, {
      sharpened: (page) => listener.pageDrawn(page),
      failed: (view, error) => listener.pageFailed(view, error),
      painted: () => this.refresh(),
    });
    this.#previews = new PagePreviews(document, {
      changed: () => this.refresh(),
      flawed: (view, error) => listener.pageFailed(view, error),
    });
    this.#layout = new PageLayout(this.#sizes.all, UNMEASURED, arrangement);
    this.#page = this.#nearestPage(anchor.page);
    this.#pinned = { ...anchor, page: this.#page };
    element.addEventListener('scroll', () => this.#followScroll(), { passive: true, signal });
  }

  get page(): number {
    return this.#page;
  }

  get camera(): Camera {
    return this.#scroller.camera;
  }

  get frame(): Frame {
    const { metrics, size, axis, isPaged, pageCount } = this.#layout;
    const turns = isPaged ? { back: this.#page > 1, on: this.#page < pageCount } : undefined;
    return { view: metrics.view, content: size, axis, turns };
  }

  get focus(): Point {
    return focusOf(this.#layout, this.camera, this.#page);
  }

  get anchor(): ScrollAnchor {
    return this.#pinned ?? anchorOf(this.#layout, this.camera, this.#page, 'corner');
  }

  /** The anchor at the view's top left corner, even while another is pinned. */
  get corner(): ScrollAnchor {
    const isLaidOut = this.element.clientWidth > 0 && this.#layout.metrics !== UNMEASURED;
    return isLaidOut ? anchorOf(this.#layout, this.camera, this.#page, 'corner') : this.anchor;
  }

  restyle({ arrangement, appearance, preloadRange }: ViewportStyle): void {
    this.#preloadRange = preloadRange;
    if (arrangement !== this.#arrangement)
      this.#pinned ??= anchorOf(this.#layout, this.camera, this.#page, 'middle');
    this.#arrangement = arrangement;
    this.#appearance = appearance;
    this.layOut();
  }

  goTo(anchor: ScrollAnchor): void {
    const before = this.#page;
    this.#page = this.#nearestPage(anchor.page);
    this.#pinned = { ...anchor, page: this.#page };
    this.layOut();
    if (this.#page !== before) this.#listener.pageChanged(this.#page);
  }

  /** `top` is a fraction of the page's height. */
  goToHeight(page: number, top: number): void {
    this.goTo(heightOn(page, top, this.#arrangement.rotation));
  }

  /** Scrolls a point of a page into view, unless it is already visible. */
  reveal(page: number, spot: Point): void {
    if (this.element.clientWidth > 0 && !isInView(this.#layout, this.camera, page, spot))
      this.goTo({ page, pin: { spot, at: { x: 0.5, y: 0.4 } } });
  }

  turnPage(step: number): void {
    const page = this.#nearestPage(this.#page + step);
    if (page === this.#page) return;
    const { zoom, x, y } = this.camera;
    const shift = this.#layout.startOf(page);
    this.#layout = new PageLayout(
      this.#sizes.all,
      this.#layout.metrics,
      this.#arrangement,
      (this.#page = page),
    );
    this.#motion.direction = step;
    this.#scroller.commit(this.camera, this.frame);
    this.preview({ zoom, x: x - shift * zoom, y });
    this.#listener.pageChanged(page);
  }

  preview(camera: Camera): void {
    const before = this.camera;
    this.#scroller.preview(camera, this.frame);
    this.#moved(before);
  }

  commit(camera: Camera): void {
    const { zoom: zoomBefore } = this.#scroller;
    this.#scroller.commit(camera, this.frame);
    // A hidden view has no size to zoom around, so keep the page that was requested.
    if (this.element.clientWidth > 0) this.#pinned = undefined;
    this.#becomeStill();
    if (camera.zoom !== zoomBefore) this.#listener.zoomChanged(camera.zoom);
  }

  /** Fits the pages to the view as it is now, keeping the position. */
  layOut(): void {
    const metrics = this.#lifetime.signal.aborted ? undefined : measureViewport(this.#view);
    // Hiding a scroller resets it to 0, so remember the current position.
    if (!metrics) return void (this.#pinned ??= this.anchor);
    const before = this.#layout.metrics;
    const isNewWidth = metrics.view.width !== before.view.width;
    // After a resize, it may be the browser that changed the position.
    if (!isNewWidth && metrics.view.height === before.view.height) {
      if (!this.#pinned) this.#scroller.catchUp(this.frame);
    }
    // A phone's address bar changes the height while the user scrolls, and the pages must stay under the finger.
    else if (before !== UNMEASURED && (isNewWidth || (!this.#pinned && this.#motion.isStill)))
      this.#pinned = anchorForResize(this.#layout, this.camera, this.#page, this.#pinned);
    const anchor = this.anchor;
    this.#scroller.pixelRatio = metrics.pixelRatio;
    this.#layout = new PageLayout(this.#sizes.all, metrics, this.#arrangement, this.#page);
    const camera = cameraAt(this.#layout, anchor, this.camera.zoom);
    if (this.#scroller.isPreviewing) this.#scroller.preview(camera, this.frame);
    else this.#scroller.commit(camera, this.frame);
    this.refresh();
  }

  refresh(): void {
    const layout = this.#layout;
    if (this.#lifetime.signal.aborted || layout.metrics === UNMEASURED) return;
    const { camera, zoom } = this.#scroller;
    const start = camera[layout.axis];
    const inView = {
      min: start / camera.zoom,
      max: (start + along(layout.metrics.view, layout.axis)) / camera.zoom,
    };
    const before = this.#page;
    const page = (this.#page = this.#pinned || layout.isPaged ? before : currentPage(layout, inView, before));

    // During a swipe, the neighbouring pages must be mounted even if preloading is off.
    const preloaded = Math.max(
      this.#preloadRange.preloaded,
      Number(layout.isPaged && this.#scroller.isPreviewing),
    );
    const [firstInView, lastInView] = layout.isPaged
      ? [page, page]
      : [layout.pageAt(inView.min), layout.pageAt(inView.max)];
    const lead = layout.isPaged || preloaded === 0 ? 0 : this.#motion.lead / camera.zoom;
    const first = Math.max(
      1,
      Math.min(firstInView - preloaded, lead < 0 ? layout.pageAt(inView.min + lead) : page),
    );
    const last = Math.min(
      layout.pageCount,
      Math.max(lastInView + preloaded, lead > 0 ? layout.pageAt(inView.max + lead) : page),
    );
    // At equal distance, pages in the direction of scrolling come first.
    const distance = (other: number) => Math.abs(other - page - this.#motion.direction / 4);
    const pages = Array.from({ length: last - first + 1 }, (_, index) => first + index).sort(
      (a, b) => distance(a) - distance(b),
    );
    const views = this.#pages
      .mount(pages, layout, this.#sizes.all, this.#preloadRange.cached)
      .filter((view) => this.#sizes.isKnown(view.page));
    const { isStill, isRushing } = this.#motion;
    this.#painter.paint(views, { layout, camera, zoom, isStill, isRushing, appearance: this.#appearance });
    this.#keepFromBlank(views, firstInView, lastInView);
    const isCalm = isStill && this.#painter.isViewDone;
    if (isCalm) this.#scroller.markZoomed();
    this.#pages.removeUnwanted(isStill && !isCalm);
    this.#listener.refreshed(this.#pages.all, isCalm);

    void this.#sizes.read(first, last);
    if (isCalm) void this.#sizes.read(first - MEASURED_PAGES, last + MEASURED_PAGES);
    if (page !== before) this.#listener.pageChanged(page);
  }

  destroy(): void {
    this.#lifetime.abort();
    this.#motion.stop();
    this.#painter.stop();
    this.#previews.destroy();
    this.#pages.clear();
    this.#spare.release();
    this.#scroller.destroy();
  }

  /** Draws and shows previews, so that pages are not blank. `first` and `last` are the pages in view. */
  #keepFromBlank(views: readonly PageView[], first: number, last: number): void {
    const { size, axis, pageCount, isPaged } = this.#layout;
    const { direction, speed } = this.#motion;
    const pageLength = (this.camera.zoom * along(size, axis)) / (isPaged ? 1 : pageCount);
    const mayDrawAhead = this.#preloadRange.preloaded > 0;
    const outlook = { pageCount, first, last, direction, speed: speed / pageLength, mayDrawAhead };
    const isResting = this.#motion.isStill && this.#painter.isAllDone && !this.#scroller.isPreviewing;
    const isFinishing = this.#painter.isViewDrawn && !this.#scroller.isPreviewing;
    const activity = speed > 0 ? 'moving' : isResting ? 'resting' : isFinishing ? 'finishing' : 'busy';
    const coming = this.#previews.draw(activity, outlook, this.#pages.all, this.#appearance);
    void this.#sizes.read(Math.min(...coming), Math.max(...coming));
    this.#previews.show(views, this.#appearance);
  }

  #nearestPage(page: number): number {
    return clamp(Math.round(page) || 1, { min: 1, max: this.#layout.pageCount });
  }

  #followScroll(): void {
    const before = this.camera;
    const { clientWidth, clientHeight } = this.#view;
    const { width, height } = this.#layout.metrics.view;
    // Hiding the element resets its scroll position, and enlarging it may change it. Neither must count as scrolling.
    if (this.element.clientWidth === 0) return;
    const isResized = Math.abs(clientWidth - width) >= 1 || (clientHeight !== height && this.#motion.isStill);
    if (isResized) this.layOut();
    else if (this.#scroller.followScroll(this.frame)) this.#moved(before);
  }

  #moved(before: Camera): void {
    this.#motion.follow(before, this.camera, this.#layout.axis);
    this.#pinned = undefined;
    this.refresh();
  }

  #becomeStill(): void {
    this.#motion.stop();
    const scroller = this.#scroller;
    if (!scroller.isPreviewing && scroller.hasDrifted) scroller.commit(this.camera, this.frame);
    this.refresh();
  }
}
