import { html, type LitElement, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { POSSIBLE_ZOOM } from '../../helper/base/limits.js';
import type { PagedDocument, PageSize } from '../../helper/document/paged-document.js';
import type { Position } from '../../helper/document/reading-state/format.js';
import { BindingLoopGuard } from './binding-loop-guard.js';
import { clamp } from '../ui/geometry.js';
import { OnDemand } from '../ui/on-demand.js';
import type { ViewPreloader } from '../core/engine-instance.js';
import type { Arrangement, PreloadRange } from './viewport/arrangement.js';
import type { OpenView, ViewHost } from './open-view.js';
import type { PageAppearance } from './viewport/page-view.js';
import type { ScrollAnchor } from './viewport/scroll-anchor.js';
import type { SpareCanvas } from './viewport/spare-canvas.js';
import type { ZoomSettings } from './zoom/zoom-settings.js';

type Start = ScrollAnchor & { zoom: number };

export interface ViewStyle {
  arrangement: Arrangement;
  appearance: PageAppearance;
  preloadRange: PreloadRange;
  zoom: ZoomSettings;
}

/** Gives each document that opens a view, and answers for the view while there is none. */
export class ViewController implements ViewPreloader {
  view: OpenView | undefined;
  readonly #code;
  #spare: SpareCanvas | undefined;
  #isAwaited = false;
  readonly #element = createRef<HTMLElement>();
  readonly #host: ViewHost;
  /** Where the next document opens, or this one when it is unlocked. */
  #start: Start = { page: 1, zoom: 1 };
  /** What the host has asked for in this task. If it sets a new source too, that is the document it meant. */
  #justAsked: Partial<Start> = {};
  #echoes = { page: new BindingLoopGuard(), zoom: new BindingLoopGuard() };
  #isHostMoving = false;
  #style: ViewStyle | undefined;

  constructor(element: LitElement, host: ViewHost) {
    this.#code = new OnDemand(element, () => import('./open-view.js'));
    this.#host = {
      ...host,
      pageChanged: (page) => {
        if (!this.#isHostMoving) this.#echoes.page.expect(page);
        host.pageChanged(page);
      },
      zoomChanged: (zoom) => {
        if (!this.#isHostMoving) this.#echoes.zoom.expect(zoom);
        host.zoomChanged(zoom);
      },
    };
  }

  get page(): number {
    return this.view?.viewport.page ?? this.#start.page;
  }

  get zoom(): number {
    return this.view?.zoomLayer.zoom ?? this.#start.zoom;
  }

  get position(): Position {
    const { page, anchor } = this.view?.viewport.corner ?? this.#start;
    const share = (value = 0) => Math.round(1e4 * clamp(value, { min: 0, max: 1 })) / 1e4;
    return {
      page: Math.max(1, Math.round(page)),
      left: share(anchor?.spot.x),
      top: share(anchor?.spot.y),
      zoom: clamp(this.zoom, POSSIBLE_ZOOM),
    };
  }

  set position({ page, left, top, zoom }: Position) {
    const place = {
      page,
      anchor: left || top ? { spot: { x: left, y: top }, at: { x: 0, y: 0 } } : undefined,
    };
    this.#ask({ ...place, zoom }, () => {
      this.view?.zoomLayer.setZoom(zoom);
      this.view?.viewport.goTo(place);
    });
  }

  /** The text that is selected, in the pages or in the reader. */
  get selection(): Range | undefined {
    const main = this.#element.value?.closest<HTMLElement>('.main');
    return main ? this.#code.part?.selectedRange(main) : undefined;
  }

  /** As `goToPage`, except that a host which only repeats what it was told moves nothing. */
  setPage(page: number): void {
    if (this.#echoes.page.take(page)) return;
    if (page === this.page) this.#ask({ page });
    else this.goToPage(page);
  }

  goToPage(page: number): void {
    if (Number.isFinite(page)) this.#ask({ page, anchor: undefined }, () => this.view?.goToPage(page));
  }

  setZoom(zoom: number): void {
    if (zoom > 0 && !this.#echoes.zoom.take(zoom))
      this.#ask({ zoom }, () => this.view?.zoomLayer.setZoom(zoom));
  }

  /** Safe to repeat: only what has changed takes effect. */
  restyle(wanted: ViewStyle): void {
    const before = this.#style;
    const keep = <Name extends keyof ViewStyle>(name: Name) =>
      before && JSON.stringify(before[name]) === JSON.stringify(wanted[name]) ? before[name] : wanted[name];
    const { arrangement, appearance, preloadRange, zoom } = (this.#style = {
      arrangement: keep('arrangement'),
      appearance: keep('appearance'),
      preloadRange: keep('preloadRange'),
      zoom: keep('zoom'),
    });
    if (zoom !== before?.zoom) this.view?.zoomLayer.configure(zoom);
    if (arrangement !== before?.arrangement) this.view?.zoomLayer.settle();
    if (
      arrangement !== before?.arrangement ||
      appearance !== before.appearance ||
      preloadRange !== before.preloadRange
    )
      this.view?.viewport.restyle({ arrangement, appearance, preloadRange });
  }

  load(): Promise<unknown> {
    return this.#code.load();
  }

  async prepareFor(firstPage: PageSize | undefined): Promise<PageSize | undefined> {
    const { SpareCanvas, A4 } = await this.#code.load();
    const [pixels, parent] = [this.firstPixels(firstPage ?? A4), this.#element.value?.parentElement];
    if (!pixels || !parent || !this.#isAwaited) return undefined;
    await (this.#spare ??= new SpareCanvas()).make(pixels, parent);
    return this.view ? undefined : pixels;
  }

  firstPixels(firstPage: PageSize): PageSize | undefined {
    const [style, parent] = [this.#style, this.#element.value?.parentElement];
    const isAtStart = this.#start.page === 1 && this.#start.zoom >= 1;
    return style && parent && isAtStart
      ? this.#code.part?.fittedPixels(firstPage, parent, style.arrangement)
      : undefined;
  }

  /** Call it once `render` has been told that the document is ready. */
  open(document: PagedDocument, firstPageSize: PageSize): void {
    const [element, style, code] = [this.#element.value, this.#style, this.#code.part];
    if (this.view || !element || !style || !code) return;
    const { zoom, ...place } = this.#start;
    const start = {
      ...style,
      document,
      firstPageSize,
      place,
      spare: this.#spare,
      zoom: clamp(zoom, style.zoom.range),
    };
    this.view = new code.OpenView(element, start, style.zoom, this.#host);
    this.#isAwaited = false;
    this.view.viewport.layOut();
  }

  /** Takes every pixel and word off the page, and keeps the place. `isAwaited` means that a document is on its way. */
  close(isAwaited: boolean): void {
    this.#isAwaited = isAwaited;
    if (!isAwaited) this.#spare?.release();
    if (this.view) this.#start = { ...this.view.viewport.place, zoom: this.zoom };
    this.view?.destroy();
    this.view = undefined;
  }

  /** Forgets the place in the last document. The next opens at `usual`, unless the host says otherwise. */
  startOver(usual: Start): void {
    this.#start = { ...usual, ...this.#justAsked };
    this.#echoes = { page: new BindingLoopGuard(), zoom: new BindingLoopGuard() };
  }

  render(isReady: boolean, canCopy: boolean, label: string): TemplateResult {
    return html`
      <div
        ${ref(this.#element)}
        part="viewport"
        role="group"
        aria-label=${label}
        tabindex="0"
        ?hidden=${!isReady}
        ?data-copy=${canCopy}
      ></div>
      <div class="focus-ring"></div>
      <div class="probe gap"></div>
      <div class="probe margin"></div>
    `;
  }

  #ask(place: Partial<Start>, move?: () => void): void {
    Object.assign(this.#start, place);
    Object.assign(this.#justAsked, place);
    queueMicrotask(() => (this.#justAsked = {}));
    this.#isHostMoving = true;
    move?.();
    this.#isHostMoving = false;
  }
}
