import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { DocumentSession } from './session/document-session.js';
import { Echoes } from './echoes.js';
import type { Emit } from './events.js';
import { STRINGS } from './strings.js';
import type { Look } from './viewport/page-view.js';
import { PageViewport, type Place } from './viewport/page-viewport.js';
import { clamp } from './zoom/camera.js';
import { ZoomLayer } from './zoom/zoom-layer.js';
import type { ZoomSettings } from './zoom/zoom-settings.js';

/** Joins a viewport and a zoom layer to each document that opens, and answers for them while there is none. */
export class PageViewer {
  readonly #element = createRef<HTMLElement>();
  readonly #emit: Emit;
  #open: { viewport: PageViewport; zoomLayer: ZoomLayer } | undefined;
  /** Where the next document opens, or this one when it is unlocked. */
  #start: Place = { page: 1, zoom: 1 };
  /** What the host has asked for in this task. If it sets a new source too, that is the document it meant. */
  #justAsked: Partial<Place> = {};
  #echoes = { page: new Echoes(), zoom: new Echoes() };
  #isHostMoving = false;
  #look: Look = { watermark: undefined };

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  get page(): number {
    return this.#open?.viewport.page ?? this.#start.page;
  }

  get zoom(): number {
    return this.#open?.zoomLayer.zoom ?? this.#start.zoom;
  }

  /** As `goToPage`, except that a host which only repeats what it was told moves nothing. */
  setPage(page: number): void {
    if (this.#echoes.page.take(page)) return;
    if (page === this.page) this.#ask({ page });
    else this.goToPage(page);
  }

  goToPage(page: number): void {
    if (!Number.isFinite(page)) return;
    this.#ask({ page, offset: undefined }, () => {
      this.#open?.zoomLayer.settle();
      this.#open?.viewport.goToPage(page);
    });
  }

  setZoom(zoom: number): void {
    if (zoom > 0 && !this.#echoes.zoom.take(zoom))
      this.#ask({ zoom }, () => this.#open?.zoomLayer.setZoom(zoom));
  }

  configure(settings: ZoomSettings): void {
    this.#open?.zoomLayer.configure(settings);
  }

  restyle(look: Look): void {
    if (JSON.stringify(look) === JSON.stringify(this.#look)) return;
    this.#look = look;
    this.#open?.viewport.restyle(look);
  }

  /** Shows the session's document, once it has one and `render` has been given the news. */
  open(session: DocumentSession, settings: ZoomSettings): void {
    const { state } = session;
    const element = this.#element.value;
    if (this.#open || state.status !== 'ready' || !element) return;
    const start = {
      ...state,
      ...this.#start,
      zoom: clamp(this.#start.zoom, settings.range),
      look: this.#look,
    };
    const reported = new Set<number>();
    const viewport = new PageViewport(element, start, {
      pageChanged: (page) => {
        if (!this.#isHostMoving) this.#echoes.page.expect(page);
        this.#emit('pdf-page-change', { page });
      },
      zoomChanged: (zoom) => {
        if (!this.#isHostMoving) this.#echoes.zoom.expect(zoom);
        this.#emit('pdf-zoom-change', { zoom });
      },
      pageRendered: (page) => this.#emit('pdf-page-render', { page }),
      pageFailed: (page, error) => {
        const { code, message } = error;
        if (code === 'asset-missing') session.fail(error);
        else if (!reported.has(page)) this.#emit('pdf-error', { code, message, page });
        reported.add(page);
      },
    });
    this.#open = { viewport, zoomLayer: new ZoomLayer(viewport, settings) };
  }

  /** Takes every pixel and word off the page, and keeps the place. */
  close(): void {
    if (this.#open) this.#start = { ...this.#open.viewport.place, zoom: this.zoom };
    this.#open?.zoomLayer.destroy();
    this.#open?.viewport.destroy();
    this.#open = undefined;
  }

  /** Forgets the place in the last document. The next opens at `usual`, unless the host says otherwise. */
  startOver(usual: Place): void {
    this.#start = { ...usual, ...this.#justAsked };
    this.#echoes = { page: new Echoes(), zoom: new Echoes() };
  }

  /** Moving an element in the page resets its scroll position. */
  restorePlace(): void {
    this.#open?.viewport.layOut();
  }

  render(isReady: boolean, canCopy: boolean): TemplateResult {
    return html`
      <div
        ${ref(this.#element)}
        part="viewport"
        role="region"
        aria-label=${STRINGS.pages}
        tabindex="0"
        ?hidden=${!isReady}
        ?data-copy=${canCopy}
        @copy=${(event: Event) => canCopy || event.preventDefault()}
      ></div>
      <div class="focus-ring"></div>
    `;
  }

  #ask(place: Partial<Place>, move?: () => void): void {
    Object.assign(this.#start, place);
    Object.assign(this.#justAsked, place);
    queueMicrotask(() => (this.#justAsked = {}));
    this.#isHostMoving = true;
    move?.();
    this.#isHostMoving = false;
  }
}
