import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { DocumentSession } from './document-session.js';
import type { Emit } from './events.js';
import { STRINGS } from './strings.js';
import { PageViewport } from './viewport/page-viewport.js';
import { clamp } from './zoom/camera.js';
import { ZoomLayer } from './zoom/zoom-layer.js';
import type { ZoomSettings } from './zoom/zoom-settings.js';

/** Joins a viewport and a zoom layer to each document that opens, and answers for them while there is none. */
export class PageViewer {
  readonly #element = createRef<HTMLElement>();
  readonly #emit: Emit;
  #open: { viewport: PageViewport; zoomLayer: ZoomLayer } | undefined;
  /** Where the next document opens. */
  #start = { page: 1, zoom: 1 };

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  get page(): number {
    return this.#open?.viewport.page ?? this.#start.page;
  }

  get zoom(): number {
    return this.#open?.zoomLayer.zoom ?? this.#start.zoom;
  }

  goToPage(page: number): void {
    if (!Number.isFinite(page)) return;
    if (!this.#open) this.#start.page = page;
    this.#open?.zoomLayer.settle();
    this.#open?.viewport.goToPage(page);
  }

  setZoom(zoom: number): void {
    if (this.#open) this.#open.zoomLayer.setZoom(zoom);
    else if (zoom > 0) this.#start.zoom = zoom;
  }

  configure(settings: ZoomSettings): void {
    this.#open?.zoomLayer.configure(settings);
  }

  /** Shows the session's document, once it has one and `render` has been given the news. */
  open(session: DocumentSession, settings: ZoomSettings): void {
    const { state } = session;
    const element = this.#element.value;
    if (this.#open || state.status !== 'ready' || !element) return;
    const start = { ...state, page: this.#start.page, zoom: clamp(this.#start.zoom, settings.range) };
    const viewport = new PageViewport(element, start, {
      pageChanged: (page) => this.#emit('pdf-page-change', { page }),
      zoomChanged: (zoom) => this.#emit('pdf-zoom-change', { zoom }),
      pageRendered: (page) => this.#emit('pdf-page-render', { page }),
      pageFailed: (error) => {
        const { code, message } = error;
        if (code === 'render-failed' || code === 'damaged-pdf') this.#emit('pdf-error', { code, message });
        else session.fail(error);
      },
    });
    this.#open = { viewport, zoomLayer: new ZoomLayer(viewport, settings) };
  }

  /** Takes every pixel off the page. The next document opens at `start`. */
  close(start: { page: number; zoom: number }): void {
    if (!this.#open) return;
    this.#open.zoomLayer.destroy();
    this.#open.viewport.destroy();
    this.#open = undefined;
    this.#start = start;
  }

  /** Moving an element in the page resets its scroll position. */
  restorePlace(): void {
    this.#open?.viewport.layOut();
  }

  /** With no ring until a key is pressed: typing the password would otherwise bring one, even on a phone. */
  focus(): void {
    this.#element.value?.focus({ preventScroll: true, focusVisible: false });
  }

  render(isReady: boolean): TemplateResult {
    return html`
      <div
        ${ref(this.#element)}
        part="viewport"
        role="region"
        aria-label=${STRINGS.pages}
        tabindex="0"
        ?hidden=${!isReady}
      ></div>
      <div class="focus-ring"></div>
    `;
  }
}
