import type { ReactiveController, TemplateResult } from 'lit';
import type { Point, Size } from '../../helper/base/geometry.js';
import { POSSIBLE_ZOOM } from '../../helper/base/limits.js';
import type { Destination } from '../../helper/document/page-content.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';
import type { Position } from '../../helper/document/reading-state/format.js';
import type { IdleEngine } from '../../helper/open/load-file.js';
import { A4, sizeOrFallback } from '../core/session/fallback-size.js';
import type { ViewPreloader } from '../core/session/engine-instance.js';
import type { PageLayer } from '../core/feature.js';
import { readRotation } from '../core/base/options.js';
import type { PageAppearance, View, Viewer } from '../core/viewer.js';
import { clamp } from '../ui/geometry.js';
import { html } from '../ui/html.js';
import type { Words } from '../ui/language/words.js';
import { OnDemand } from '../ui/on-demand.js';
import { BindingLoopGuard } from './binding-loop-guard.js';
import type * as code from './open-view.js';
import type { ViewSettings } from './view-settings.js';
import type { ScrollAnchor } from './layout/scroll-anchor.js';

/** Without a `page`, a document opens at the page that it asks for. */
type Start = Partial<ScrollAnchor> & { zoom: number };
type ViewCode = typeof code & { layers: readonly PageLayer[] };

/** Opens a page view for each document, and remembers the page and the zoom while none is open. */
export class ViewController implements View, ViewPreloader, ReactiveController {
  readonly #viewer: Viewer;
  readonly #code: OnDemand<ViewCode>;
  #open: code.OpenView | undefined;
  #spare: code.SpareCanvas | undefined;
  /** Whether a document is loading, or asking for its password. */
  #expectsDocument = false;
  /** Where the next document opens, or this one when it is unlocked. */
  #start: Start = { zoom: 1 };
  /** What the host has set in this task. If it also sets a new source, this applies to the new document. */
  #justRequested: Partial<Start & { rotation: number }> = {};
  /** The rotation that each document starts with. */
  #usualRotation = 0;
  #hasShownDocument = false;
  rotation = 0;
  hasOpenedAtOwnPage = false;
  #guards = { page: new BindingLoopGuard(), zoom: new BindingLoopGuard() };
  #isHostMoving = false;
  #settings: ViewSettings | undefined;
  #words: Words | undefined;

  constructor(viewer: Viewer, loadCode: () => Promise<ViewCode>) {
    this.#viewer = viewer;
    this.#code = new OnDemand(viewer, loadCode);
    viewer.addController(this);
    viewer.hooks.on('session-change', () => viewer.document ?? this.#close());
    viewer.hooks.on('session-end', () => this.#startOver());
  }

  get page(): number {
    return this.#open?.viewport.page ?? this.#start.page ?? 1;
  }

  get zoom(): number {
    return this.#open?.zoomLayer.zoom ?? this.#start.zoom;
  }

  get position(): Position {
    const { page = 1, pin } = this.#open?.viewport.corner ?? this.#start;
    const share = (value = 0) => Math.round(1e4 * clamp(value, { min: 0, max: 1 })) / 1e4;
    return {
      page: Math.max(1, Math.round(page)),
      left: share(pin?.spot.x),
      top: share(pin?.spot.y),
      zoom: clamp(this.zoom, POSSIBLE_ZOOM),
    };
  }

  set position({ page, left, top, zoom }: Position) {
    const anchor = {
      page,
      pin: left || top ? { spot: { x: left, y: top }, at: { x: 0, y: 0 } } : undefined,
    };
    this.#request({ ...anchor, zoom }, () => {
      this.#open?.zoomLayer.setZoom(zoom);
      this.#open?.viewport.goTo(anchor);
    });
  }

  get positionKey(): unknown {
    return this.#open?.viewport.anchor;
  }

  get appearance(): PageAppearance {
    const { options } = this.#viewer;
    const { pageTheme } = options;
    return {
      watermark: String(options.watermark ?? '').trim() || undefined,
      rotation: readRotation(options.rotation),
      formLook: this.#viewer.document?.form?.edits?.look,
      signatureLook: this.#viewer.document?.signatures?.look,
      pageTheme: pageTheme === 'dark' || pageTheme === 'sepia' ? pageTheme : 'original',
    };
  }

  get selection(): Range | undefined {
    const main = this.#scroller?.closest<HTMLElement>('.main');
    return main ? this.#code.value?.selectedRange(main) : undefined;
  }

  get isAllSelected(): boolean {
    const scroller = this.#scroller;
    return Boolean(scroller && this.#code.value?.isAllSelected(scroller));
  }

  /** For the `page` property. A value that the viewer has just reported is ignored, so that two-way binding does not loop. */
  setPage(page: number): void {
    if (this.#guards.page.take(page)) return;
    if (page === this.page) this.#request({ page });
    else this.goToPage(page);
  }

  /** For the `zoom` property. Like `setPage`, it ignores a value that was just reported. */
  setZoom(zoom: number): void {
    // Apply any zoom limits that were set in the same task and have not been rendered yet.
    this.#applySettings();
    if (zoom > 0 && !this.#guards.zoom.take(zoom)) this.#request({ zoom }, () => this.zoomTo(zoom));
  }

  /** For the `rotation` property. It ends with the document, unless it comes from the attribute or before the first document. */
  setRotation(rotation: number): void {
    const attribute = this.#viewer.element.getAttribute('rotation');
    if (!this.#hasShownDocument || rotation === (attribute && Number(attribute)))
      this.#usualRotation = rotation;
    this.rotation = rotation;
    this.#noteRequest({ rotation });
  }

  goToPage(page: number): void {
    if (Number.isFinite(page)) this.#request({ page, pin: undefined }, () => this.#open?.goToPage(page));
    this.#viewer.requestUpdate();
  }

  goTo(destination: Destination): void {
    void this.#open?.goTo(destination).then(() => this.#viewer.requestUpdate());
  }

  zoomTo(zoom: number): void {
    this.#open?.zoomLayer.setZoom(zoom);
  }

  reveal(page: number, spot: Point): void {
    this.#open?.zoomLayer.settle();
    this.#open?.viewport.reveal(page, spot);
  }

  follow({ page, top }: { page: number; top: number }): void {
    if (!this.#open) return;
    this.#open.viewport.goToHeight(page, top);
    this.#viewer.hooks.call('move');
  }

  updateLayers(): void {
    this.#open?.layers.update();
  }

  load(): Promise<unknown> {
    return this.#code.load();
  }

  async prepare(engine: IdleEngine): Promise<void> {
    const { SpareCanvas } = await this.#code.load();
    const [pixels, parent] = [this.#firstPixels(engine.firstPageSize ?? A4), this.#scroller?.parentElement];
    if (!pixels || !parent || !this.#expectsDocument) return;
    await (this.#spare ??= new SpareCanvas()).make(pixels, parent);
    if (!this.#open) engine.reserveCanvas(pixels);
  }

  async preparePage(document: PagedDocument, isAhead = false): Promise<void> {
    const page = clamp(Math.round(this.#start.page ?? document.startPage ?? 1), {
      min: 1,
      max: document.pageCount,
    });
    const [size] = await Promise.all([sizeOrFallback(document, page), this.load()]);
    const pixels = this.#firstPixels(size);
    if (!pixels) return;
    const { width } = pixels;
    const work = isAhead
      ? document.drawAhead?.(page, { ...this.appearance, width, region: { x: 0, y: 0, ...pixels } })
      : document.preparePage?.(page, width);
    // Drawing the page fails in the same way, and reports it.
    await work?.catch(() => undefined);
  }

  /** The size of the picture that a page of this size will first get. `undefined` while the view is hidden. */
  #firstPixels(page: Size): Size | undefined {
    const [settings, parent] = [this.#applySettings(), this.#scroller?.parentElement];
    return settings && parent
      ? this.#code.value?.fittedPixels(page, parent, settings.arrangement, this.#start.zoom)
      : undefined;
  }

  hostConnected(): void {
    // Moving an element in the page resets its scroll position.
    this.#open?.viewport.layOut();
  }

  hostUpdated(): void {
    const { session, words } = this.#viewer;
    const settings = this.#applySettings();
    const state = session.current?.state;
    if (state?.status === 'ready' && settings && !this.#open)
      this.#openView(state.document, state.firstPageSize, settings);
    if (words !== this.#words) this.updateLayers();
    this.#words = words;
  }

  get #scroller(): HTMLElement | undefined {
    return this.#viewer.element.shadowRoot?.querySelector<HTMLElement>('[part=viewport]') ?? undefined;
  }

  render(): TemplateResult {
    const { document, session, words } = this.#viewer;
    return html`
      <div
        part="viewport"
        role="group"
        aria-label=${words.localize('pages')}
        tabindex="0"
        ?hidden=${!document}
        ?data-copy=${session.permissions?.copy}
      ></div>
      <div class="focus-ring"></div>
      <div class="probe gap"></div>
      <div class="probe margin"></div>
    `;
  }

  /** Reads the options and applies them to the view. It does nothing until the view's code has loaded. */
  #applySettings(): ViewSettings | undefined {
    this.#settings = this.#code.value?.readSettings(this.#viewer.options, this.appearance, this.#settings);
    if (this.#settings) this.#open?.configure(this.#settings);
    return this.#settings;
  }

  #openView(document: PagedDocument, firstPageSize: Size, settings: ViewSettings): void {
    const [scroller, loaded] = [this.#scroller, this.#code.value];
    if (!scroller || !loaded) return;
    const { zoom, page = document.startPage ?? 1, pin } = this.#start;
    this.hasOpenedAtOwnPage = this.#start.page === undefined && page > 1;
    this.#open = new loaded.OpenView(this.#viewer, scroller, {
      ...settings,
      document,
      firstPageSize,
      anchor: { page, pin },
      spare: this.#spare,
      zoom,
      layers: loaded.layers,
      onReport: (name, value) => {
        if (!this.#isHostMoving) this.#guards[name].expect(value);
      },
    });
    this.#expectsDocument = false;
    this.#hasShownDocument = true;
    this.#open.viewport.layOut();
    if (this.hasOpenedAtOwnPage) this.#viewer.emit('pdf-page-change', { page });
  }

  /** Removes every pixel and word of the document, and remembers the position. */
  #close(): void {
    const { status, current } = this.#viewer.session;
    this.#expectsDocument = status === 'loading' || current?.isAsking === true;
    if (!this.#expectsDocument) this.#spare?.release();
    if (this.#open) this.#start = { ...this.#open.viewport.anchor, zoom: this.zoom };
    this.#open?.destroy();
    this.#open = undefined;
  }

  /**
   * Forgets the position in the previous document. The next one opens at the `page` and `zoom` attributes, unless the
   * host has just set others. Its rotation is forgotten too.
   */
  #startOver(): void {
    const read = (name: string) => Number(this.#viewer.element.getAttribute(name)) || undefined;
    const { rotation = this.#usualRotation, ...requested } = this.#justRequested;
    this.#start = { page: read('page'), zoom: read('zoom') ?? 1, ...requested };
    this.rotation = rotation;
    this.#guards = { page: new BindingLoopGuard(), zoom: new BindingLoopGuard() };
  }

  #request(anchor: Partial<Start>, move?: () => void): void {
    Object.assign(this.#start, anchor);
    this.#noteRequest(anchor);
    this.#isHostMoving = true;
    move?.();
    this.#isHostMoving = false;
  }

  #noteRequest(request: Partial<Start & { rotation: number }>): void {
    Object.assign(this.#justRequested, request);
    queueMicrotask(() => (this.#justRequested = {}));
  }
}
