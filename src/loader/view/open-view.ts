import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { Destination } from '../../helper/document/page-content.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';
import type { PageLayer } from '../core/feature.js';
import type { Viewer } from '../core/viewer.js';
import { layerStyles } from './layers/layers.styles.js';
import { PageLayers } from './layers/page-layers.js';
import { selectedRange } from './layers/selected-range.js';
import { listenToSelection } from './layers/selection.js';
import { sizeOrFallback } from '../core/session/fallback-size.js';
import { clamp } from '../ui/geometry.js';
import type { ViewSettings } from './view-settings.js';
import { listenToTaps } from './layout/page-point.js';
import { PageViewport, type ViewportStart } from './viewport/page-viewport.js';
import { ScrollCues } from './viewport/scroll-cues.js';
import { cueStyles } from './viewport/scroll-cues.styles.js';
import { viewportStyles } from './viewport/viewport.styles.js';
import { listenToPaging } from './zoom/paging-input.js';
import { ZoomLayer } from './zoom/zoom-layer.js';

export { isAllSelected } from './layers/select-all.js';
export { fittedPixels } from './layout/fitted-pixels.js';
export { SpareCanvas } from './painting/spare-canvas.js';
export { readSettings } from './view-settings.js';
export { selectedRange };
export const viewStyles = [viewportStyles, layerStyles, cueStyles];

export interface ViewStart extends ViewportStart, ViewSettings {
  layers: readonly PageLayer[];
  /** Called before the host is told of a new page or zoom. */
  onReport(name: 'page' | 'zoom', value: number): void;
}

/** The page view of one open document: the viewport, the zoom gestures and the layers over the pages. */
export class OpenView {
  readonly viewport: PageViewport;
  readonly zoomLayer: ZoomLayer;
  readonly layers: PageLayers;
  readonly #viewer: Viewer;
  readonly #document: PagedDocument;
  readonly #faultyPages = new Set<number>();
  readonly #lifetime = new AbortController();
  #settings: ViewSettings;
  #jumps = 0;

  constructor(viewer: Viewer, element: HTMLElement, start: ViewStart) {
    const { signal } = this.#lifetime;
    const { emit, hooks } = (this.#viewer = viewer);
    const document = (this.#document = start.document);
    const layers = (this.layers = new PageLayers(viewer, document, element, start.layers));
    const { arrangement, appearance, preloadRange, zoomSettings } = start;
    this.#settings = { arrangement, appearance, preloadRange, zoomSettings };
    let hasCues = false;
    let lastCamera = '';
    listenToTaps(
      element,
      () => layers.pages,
      (tap) => emit('pdf-page-tap', tap),
      signal,
    );
    const viewport = (this.viewport = new PageViewport(
      element,
      { ...start, zoom: clamp(start.zoom, zoomSettings.range) },
      {
        pageDrawn(page) {
          hooks.call('page-drawn');
          emit('pdf-page-render', { page });
        },
        pageChanged(page) {
          start.onReport('page', page);
          hooks.call('move');
          viewer.requestUpdate();
          viewer.announce(viewer.words.localize('pageOf', { page, count: document.pageCount }));
          emit('pdf-page-change', { page });
        },
        zoomChanged(zoom) {
          start.onReport('zoom', zoom);
          viewer.requestUpdate();
          emit('pdf-zoom-change', { zoom });
        },
        pageFailed: (view, error) => {
          layers.showFault(view, error);
          hooks.call('page-drawn');
          this.#reportFault(view.page, error);
        },
        refreshed(views, isCalm) {
          const camera = JSON.stringify(viewport.camera);
          if (lastCamera && camera !== lastCamera) hooks.call('move');
          lastCamera = camera;
          layers.mount(views, isCalm || element.classList.contains('selecting'));
          // Laying out the indicator's text would delay the first page.
          hasCues ||= isCalm || viewport.page !== start.anchor.page;
          if (hasCues) cues.update();
        },
        isHeld: (view) =>
          Boolean(selectedRange(element)?.intersectsNode(view.element)) ||
          view.element.matches(':focus-within'),
      },
    ));
    this.zoomLayer = new ZoomLayer(viewport, zoomSettings);
    const cues = new ScrollCues(viewport, document.pageCount, () => this.zoomLayer.settle(), signal);
    listenToPaging(viewport, (step) => this.goToPage(viewport.page + step), signal);
    listenToSelection(viewer, element, document, signal);
  }

  /** Settings are compared by identity, and only those that changed are applied. */
  configure(settings: ViewSettings): void {
    const before = this.#settings;
    const isNew = (name: keyof ViewSettings) => settings[name] !== before[name];
    this.#settings = settings;
    if (isNew('zoomSettings')) this.zoomLayer.configure(settings.zoomSettings);
    if (isNew('arrangement')) this.zoomLayer.settle();
    if (isNew('arrangement') || isNew('appearance') || isNew('preloadRange')) this.viewport.restyle(settings);
  }

  goToPage(page: number): void {
    this.#jump();
    this.zoomLayer.settle();
    this.viewport.goTo({ page });
  }

  async goTo({ page, top }: Destination): Promise<void> {
    const jump = this.#jump();
    const share = top ? top / (await sizeOrFallback(this.#document, page)).height : 0;
    if (this.#lifetime.signal.aborted || jump !== this.#jumps) return;
    this.zoomLayer.settle();
    this.viewport.goToHeight(page, share);
  }

  destroy(): void {
    this.#lifetime.abort();
    this.zoomLayer.destroy();
    this.viewport.destroy();
  }

  /** The latest jump wins over any that is still waiting for its page. */
  #jump(): number {
    this.#viewer.hooks.call('jump');
    return ++this.#jumps;
  }

  #reportFault(page: number, error: SecurePdfError): void {
    const viewer = this.#viewer;
    if (error.code === 'asset-missing') return viewer.session.current?.fail(error);
    if (this.#faultyPages.has(page)) return;
    this.#faultyPages.add(page);
    viewer.announce(viewer.words.explain(error, page));
    viewer.emit('pdf-error', { code: error.code, message: error.message, page });
  }
}
