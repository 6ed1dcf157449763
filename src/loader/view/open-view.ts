import { importPart } from '../../helper/base/assets/missing-assets.js';
import type { Destination } from '../../helper/document/page-content.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';
import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { OverlayMove, Overlays } from '../features/overlays/overlays.js';
import { listenToTaps } from './viewport/page-point.js';
import { PageLayers, type SheetHost } from './layers/page-layers.js';
import { listenToSelection, selectedRange } from './layers/selection.js';
import { layerStyles } from './layers/layers.styles.js';
import { listenToPaging } from './zoom/paging-input.js';
import { ZoomLayer } from './zoom/zoom-layer.js';
import type { ZoomSettings } from './zoom/zoom-settings.js';
import { sizeOrFallback } from './viewport/fallback-size.js';
import type { PageView } from './viewport/page-view.js';
import { PageViewport, type ViewportListener, type ViewportStart } from './viewport/page-viewport.js';
import { ScrollCues } from './viewport/scroll-cues.js';
import { cueStyles } from './viewport/scroll-cues.styles.js';
import { viewportStyles } from './viewport/viewport.styles.js';

export { A4 } from './viewport/fallback-size.js';
export { fittedPixels } from './viewport/fitted-pixels.js';
export { SpareCanvas } from './viewport/spare-canvas.js';
export { selectedRange };
export const styles = [viewportStyles, layerStyles, cueStyles];

export interface ViewHost
  extends Omit<SheetHost, 'goTo'>, Pick<ViewportListener, 'pageChanged' | 'zoomChanged' | 'pageRendered'> {
  pageFailed(page: number, error: SecurePdfError): void;
  moved(): void;
  /** A page or a destination has been asked for. */
  jumped(): void;
  pageTapped(tap: { page: number; x: number; y: number }): void;
  overlayMoved: OverlayMove;
}

/** All that shows one open document and moves through it, joined together. */
export class OpenView {
  readonly viewport: PageViewport;
  readonly zoomLayer: ZoomLayer;
  readonly #document: PagedDocument;
  readonly #host: ViewHost;
  #jumps = 0;
  readonly #lifetime = new AbortController();

  constructor(element: HTMLElement, start: ViewportStart, settings: ZoomSettings, host: ViewHost) {
    const { signal } = this.#lifetime;
    const document = (this.#document = start.document);
    this.#host = host;
    let hasCues = false;
    let mounted: readonly PageView[] = [];
    let overlays: Overlays | null | undefined;
    let lastCamera = '';
    const placeOverlays = () => {
      overlays?.update(mounted);
      if (overlays !== undefined || !mounted.some(({ slot }) => slot.assignedElements().length > 0)) return;
      overlays = null;
      importPart(import('../features/overlays/overlays.js')).then(
        ({ Overlays }) =>
          signal.aborted || (overlays = new Overlays(element, host.overlayMoved, signal)).update(mounted),
        (error: unknown) => host.pageFailed(viewport.page, error as SecurePdfError),
      );
    };
    element.addEventListener('slotchange', placeOverlays, { signal });
    listenToTaps(
      element,
      () => mounted,
      (tap) => host.pageTapped(tap),
      signal,
    );
    const sheets = new PageLayers(document, {
      ...host,
      goTo: (destination) => {
        // The link goes away with its page.
        element.focus({ preventScroll: true });
        void this.goTo(destination);
      },
    });
    const viewport = (this.viewport = new PageViewport(element, start, {
      ...host,
      pageFailed(view, error) {
        sheets.showFault(view, error);
        host.pageFailed(view.page, error);
      },
      refreshed(views, isCalm) {
        mounted = views;
        placeOverlays();
        const camera = JSON.stringify(viewport.camera);
        if (lastCamera && camera !== lastCamera) host.moved();
        lastCamera = camera;
        sheets.update(views, isCalm || element.classList.contains('selecting'));
        // Setting the indicator's type would hold up the first page.
        hasCues ||= isCalm || viewport.page !== start.place.page;
        if (hasCues) cues.update();
      },
      isHeld: (view) =>
        Boolean(selectedRange(element)?.intersectsNode(view.element)) ||
        view.element.matches(':focus-within'),
    }));
    this.zoomLayer = new ZoomLayer(viewport, settings);
    const cues = new ScrollCues(viewport, document.pageCount, () => this.zoomLayer.settle(), signal);
    listenToPaging(viewport, (step) => this.goToPage(viewport.page + step), signal);
    listenToSelection(element, document, signal);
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
    this.#host.jumped();
    return ++this.#jumps;
  }
}
