import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Attachment, Destination, Highlight, SearchMatch } from '../helper/index.js';
import type { PageTheme } from '../helper/content/page-colors/recolor.js';
import { toSecurePdfError, type SecurePdfError } from '../helper/base/secure-pdf-error.js';
import { Announcer } from './ui/announcer.js';
import { ContentElement } from './content-element.js';
import type { SearchProgress } from './core/events.js';
import { FullScreen } from './features/full-screen/full-screen.js';
import { Notices } from './ui/notices.js';
import { Searcher } from './features/search/searcher.js';
import type { SearchHit } from './view/layers/text-layer.js';
import { ViewController } from './view/view-controller.js';
import { readArrangement, readPreloadRange, type Fit, type Layout } from './view/viewport/arrangement.js';
import type { PageAppearance } from './view/viewport/page-view.js';
import { DEFAULT_ZOOM, readZoomSettings } from './view/zoom/zoom-settings.js';

const NO_MARKS = [] as const;

/** The part of `<secure-pdf>` that moves through its document. */
export abstract class ViewElement extends ContentElement {
  /** @internal */
  protected readonly announcer = new Announcer(this);
  /** @internal */
  protected readonly notices = new Notices(this);
  /** @internal */
  protected readonly fullScreen = new FullScreen(this);
  /** @internal */
  protected readonly viewKeeper = new ViewController(this, {
    words: () => this.words,
    marksOn: (page) => this.marksOn(page),
    highlightsOn: (page) => this.highlightsOn(page),
    jumped: () => this.#searcher.current?.leave(),
    moved: () => this.onMove(),
    pageTapped: (tap) => this.emit('pdf-page-tap', tap),
    overlayMoved: (move) => this.emit('pdf-overlay-move', move),
    followUrl: (url, click) => this.followUrl(url, click),
    saveAttachment: (attachment) => this.saveAttachment(attachment),
    showNote: (text) => this.notices.show(text),
    pageRendered: (page) => this.emit('pdf-page-render', { page }),
    pageChanged: (page) => this.#onPageChange(page),
    pageFailed: (page, error) => this.#onPageFault(page, error),
    zoomChanged: (zoom) => {
      this.requestUpdate();
      this.emit('pdf-zoom-change', { zoom });
    },
  });
  readonly #searcher = new Searcher({
    changed: () => this.#onSearchChange(),
    reveal: (page, spot) => {
      this.viewKeeper.view?.zoomLayer.settle();
      this.viewKeeper.view?.viewport.reveal(page, spot);
    },
  });
  #shownWords: unknown;
  readonly #faultyPages = new Set<number>();

  /** The page being read. Setting it scrolls there, or names the page to open at. */
  @property({ type: Number })
  set page(value: number) {
    this.viewKeeper.setPage(Number(value));
  }
  get page(): number {
    return this.viewKeeper.page;
  }

  /** 1 is the fitted size. Setting it during a gesture has no effect. */
  @property({ type: Number })
  set zoom(value: number) {
    // Limits set just before are not yet rendered, and still apply.
    this.#restyle();
    this.viewKeeper.setZoom(Number(value));
  }
  get zoom(): number {
    return this.viewKeeper.zoom;
  }

  /** The smallest zoom, from 0.1. By default, 1. */
  @property({ attribute: 'min-zoom', type: Number }) minZoom: number = DEFAULT_ZOOM.minZoom;
  /** The largest zoom, up to 64. By default, 5. */
  @property({ attribute: 'max-zoom', type: Number }) maxZoom: number = DEFAULT_ZOOM.maxZoom;
  /** The zoom that a double tap goes to. By default, 2. */
  @property({ attribute: 'double-tap-zoom', type: Number }) doubleTapZoom: number =
    DEFAULT_ZOOM.doubleTapZoom;
  /** Leaves pinches, double taps, the wheel and the zoom keys to the browser. `zoom` still works. */
  @property({ attribute: 'no-zoom', type: Boolean }) noZoom = false;
  /** A column of pages, a row, or one page at a time. */
  @property() layout: Layout | null = 'vertical';
  /** What of each page fills the view at zoom 1. By default, `width` in a column and otherwise `page`. */
  @property() fit: Fit | null = null;
  /** Turns every page clockwise: 0, 90, 180 or 270. */
  @property({ type: Number }) rotation = 0;
  /** How many pages on each side of those in view are drawn ahead. By default, 1. */
  @property({ attribute: 'preload-pages', type: Number }) preloadPages: number | null = null;
  /** How many more keep their pictures once the reader has left them. By default, none. */
  @property({ attribute: 'cache-pages', type: Number }) cachePages: number | null = null;
  /** Recolours the pages on screen. Pictures, printing and `renderPage` keep the original colours. */
  @property({ attribute: 'page-theme' }) pageTheme: PageTheme | null = 'original';
  /** In the paged layout, a swipe does not turn the page. */
  @property({ attribute: 'no-swipe', type: Boolean }) noSwipe = false;

  /** Whether the element fills the screen. */
  get isFullscreen(): boolean {
    return this.fullScreen.isOn;
  }

  /** `{ query, count, current, isDone }` while there is a search. `current` counts from 1. */
  get searchProgress(): SearchProgress | null {
    return this.#searcher.current?.progress ?? null;
  }

  /** Scrolls to a page, or to the nearest that exists. */
  goToPage(page: number): void {
    this.viewKeeper.goToPage(Number(page));
    this.requestUpdate();
  }

  /**
   * Marks the matches and goes to the next. Resolves to all of them as `{ page, start, end, text }`, with offsets into
   * `getText(page)`, or to those found by the time another search starts. An empty query ends the search.
   * It rejects if the document is locked or closed first.
   */
  async search(query: string): Promise<SearchMatch[]> {
    return this.#searcher.search(query ? String(query) : '', async () => {
      await this.readyDocument();
      await this.updateComplete;
      return { document: await this.readyDocument(), page: this.page };
    });
  }

  /** Goes to the next match, and from the last to the first. */
  nextMatch(): void {
    this.#searcher.current?.step(1);
  }

  /** Goes to the previous match. */
  previousMatch(): void {
    this.#searcher.current?.step(-1);
  }

  /** Fills the screen, or the window where a browser allows no more, and shows the toolbar there. Call it from a click. */
  toggleFullscreen(isOn: boolean = !this.isFullscreen): Promise<void> {
    return this.fullScreen.set(isOn);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Moving an element in the page resets its scroll position.
    this.viewKeeper.view?.viewport.layOut();
  }

  /** @internal */
  get appearance(): PageAppearance {
    return {
      watermark: this.watermarkText,
      rotation: readArrangement(this).rotation,
      pageTheme: this.pageTheme === 'dark' || this.pageTheme === 'sepia' ? this.pageTheme : 'original',
    };
  }

  /**
   * As the person's own zoom: never taken for an echo.
   * @internal
   */
  zoomTo(zoom: number): void {
    this.viewKeeper.view?.zoomLayer.setZoom(zoom);
  }

  /** @internal */
  goTo(destination: Destination): void {
    void this.viewKeeper.view?.goTo(destination).then(() => this.requestUpdate());
  }

  /** @internal */
  marksOn(page: number): readonly SearchHit[] {
    return this.#searcher.current?.marksOn(page) ?? NO_MARKS;
  }

  /** @internal */
  get currentMatch(): SearchMatch | undefined {
    return this.#searcher.current?.target;
  }

  /** @internal */
  get hasSelection(): boolean {
    return Boolean(this.openDocument && this.viewKeeper.selection);
  }

  /**
   * The same object until the place changes, while the page view is hidden.
   * @internal
   */
  get pinnedPlace(): unknown {
    return this.viewKeeper.view?.viewport.place;
  }

  /**
   * The person has moved there in another view.
   * @internal
   */
  keepPlace({ page, top }: { page: number; top: number }): void {
    this.viewKeeper.view?.viewport.goToHeight(page, top);
    this.onMove();
  }

  /** @internal */
  protected abstract highlightsOn(page: number): readonly Highlight[];
  /** @internal */
  protected abstract onMove(): void;

  /** @internal */
  followUrl(url: string, click: MouseEvent): void {
    const event = new CustomEvent('pdf-link', {
      detail: { url },
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    if (!this.dispatchEvent(event)) click.preventDefault();
  }

  /** @internal */
  saveAttachment(attachment: Attachment): void {
    this.reportFailure(this.downloadAttachment(attachment));
  }

  /**
   * For what the person asks of the interface, which has no caller to reject to.
   * @internal
   */
  reportFailure(work: Promise<unknown>): void {
    work.catch((cause: unknown) => {
      const error = toSecurePdfError(cause, 'render-failed', 'That could not be done.');
      if (error.code === 'locked' || error.code === 'closed') return;
      this.notices.show(this.words.explain(error));
      this.emit('pdf-error', { code: error.code, message: error.message });
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#restyle();
    const state = this.session?.state;
    if (state?.status === 'ready') this.viewKeeper.open(state.document, state.firstPageSize);
    if (this.words !== this.#shownWords) this.viewKeeper.view?.viewport.refresh();
    this.#shownWords = this.words;
  }

  /** @internal */
  protected override onSessionChange(): void {
    super.onSessionChange();
    if (this.openDocument) return;
    this.viewKeeper.close(this.status === 'loading' || this.session?.isAsking === true);
    this.#searcher.end();
    this.#faultyPages.clear();
    this.announcer.clear();
    this.notices.clear();
  }

  /** @internal */
  protected override onSessionEnd(): void {
    const start = (name: string) => Number(this.getAttribute(name)) || 1;
    this.viewKeeper.startOver({ page: start('page'), zoom: start('zoom') });
    this.notices.isDamageDismissed = false;
  }

  #restyle(): void {
    this.viewKeeper.restyle({
      arrangement: readArrangement(this),
      appearance: this.appearance,
      preloadRange: readPreloadRange(this),
      zoom: readZoomSettings(this),
    });
  }

  #onPageChange(page: number): void {
    this.onMove();
    this.requestUpdate();
    this.announcer.say(this.words.localize('pageOf', { page, count: this.pageCount }));
    this.emit('pdf-page-change', { page });
  }

  #onPageFault(page: number, error: SecurePdfError): void {
    if (error.code === 'asset-missing') return this.session?.fail(error);
    if (this.#faultyPages.has(page)) return;
    this.#faultyPages.add(page);
    this.announcer.say(this.words.explain(error, page));
    this.emit('pdf-error', { code: error.code, message: error.message, page });
  }

  #onSearchChange(): void {
    this.requestUpdate();
    this.viewKeeper.view?.viewport.refresh();
    this.emit('pdf-search', this.searchProgress ?? { query: '', count: 0, current: 0, isDone: true });
  }
}
