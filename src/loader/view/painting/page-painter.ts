import { renderFailedMessage } from '../../../helper/drawing/drawing.js';
import type { Rect, Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { Camera } from '../zoom/camera.js';
import type { PageLayout } from '../layout/page-layout.js';
import type { CanvasLayer, PageView } from './page-view.js';
import type { PageAppearance } from '../../core/viewer.js';
import { PaintQueue, type PaintJob } from './paint-queue.js';
import { bareCloseUp, closeUp, gridStep, intersect, screenful, wholePage } from '../layout/pixel-budget.js';
import type { SpareCanvas } from './spare-canvas.js';

/** During a pinch, pages are prepared for this many times the current zoom. */
const PINCH_HEADROOM = 2;
/** The delay before a close-up's margin is drawn. One pinch often follows another, and drawing would slow it down. */
const MARGIN_DELAY_MS = 150;

/** What the user is looking at. */
export interface Scene {
  layout: PageLayout;
  camera: Camera;
  /** The zoom that pages are laid out at. During a pinch it differs from the camera's. */
  zoom: number;
  /** The camera has stopped, so a close-up would not be out of date by the time it was drawn. */
  isStill: boolean;
  /** The view is moving so fast that only previews can be drawn in time. */
  isRushing: boolean;
  appearance: PageAppearance;
}

export interface PainterListener {
  sharpened(page: number): void;
  /** All or part of a page cannot be drawn. */
  failed(view: PageView, error: SecurePdfError): void;
  /** A picture is finished, so `paint` should be called again. */
  painted(): void;
}

/** Decides which pictures the pages need, and in what order: pages in view, their close-ups, the rest, then the close-ups' margins. */
export class PagePainter {
  /** Whether everything in view is drawn. */
  isViewDrawn = false;
  /** Whether it is on the screen too. */
  isViewDone = false;
  /** Whether the pages near it are drawn too. */
  isAllDone = false;
  readonly #document: PagedDocument;
  /** By page: the width that it was prepared for during the current pinch. */
  readonly #prepared = new Map<number, number>();
  readonly #queue: PaintQueue;
  readonly #listener: PainterListener;

  constructor(document: PagedDocument, spare: SpareCanvas, listener: PainterListener) {
    this.#document = document;
    this.#listener = listener;
    const flawed = (view: PageView, error: SecurePdfError) => listener.failed(view, error);
    this.#queue = new PaintQueue(document, spare, {
      painted: () => listener.painted(),
      flawed,
      failed(view, cause) {
        view.hasFailed = true;
        flawed(view, toSecurePdfError(cause, 'render-failed', renderFailedMessage(view.page)));
      },
    });
  }

  /** `views` are ordered by distance from the current page. */
  paint(views: readonly PageView[], scene: Scene): void {
    const inView: PaintJob[] = [];
    const closeUps: PaintJob[] = [];
    const outOfView: PaintJob[] = [];
    const margins: PaintJob[] = [];
    const sharpened: PageView[] = [];
    const isLaidOut = scene.camera.zoom === scene.zoom;
    if (isLaidOut) this.#prepared.clear();

    for (const view of views.filter(({ hasFailed }) => !hasFailed)) {
      const { whole, close, isVisible } = layersFor(view.page, scene);
      if (close && !isLaidOut) this.#prepare(view.page, close, scene.layout);
      if (!view.has(whole)) (isVisible ? inView : outOfView).push({ view, layer: whole, isVisible });
      if (close && scene.isStill && isLaidOut) {
        if (!view.has(close)) closeUps.push({ view, layer: withoutMargin(close, scene), isVisible });
        else if (view.needsMargin)
          margins.push({ view, layer: close, isVisible: false, delayMs: MARGIN_DELAY_MS });
      }
      if (!close && isLaidOut && (!isVisible || view.has(whole))) view.drop('closeUp');

      const isSharp = isVisible && isLaidOut && view.has(close ?? whole);
      if (isSharp && !view.isSharp) sharpened.push(view);
      view.isSharp = isSharp;
    }
    const jobs = [...inView, ...closeUps, ...outOfView, ...margins];
    // In a rush nothing new is started, but a page in view that is half drawn will be ready before its preview would.
    const unfinished = inView.filter((job) => !job.view.hasPicture && this.#queue.isRunning(job));
    this.#queue.update(!isLaidOut ? [] : scene.isRushing ? unfinished : jobs);
    this.isViewDrawn = views.length > 0 && inView.length + closeUps.length === 0;
    this.isViewDone = this.isViewDrawn && !this.#queue.isShowing;
    this.isAllDone = this.isViewDone && jobs.length === 0;
    for (const { page } of sharpened) this.#listener.sharpened(page);
  }

  stop(): void {
    this.#queue.stop();
  }

  /**
   * During a pinch, allocates the close-up's canvas, and has the worker read the page and decode its images for the
   * zoom where the pinch may end.
   */
  #prepare(page: number, close: CanvasLayer, layout: PageLayout): void {
    const screen = screenOf(layout);
    const step = gridStep(layout.metrics.pixelRatio);
    const { region } = bareCloseUp(close.page, close.covers, screen, step);
    const full = screenful(screen, step);
    if (region.width === full.width && region.height === full.height) this.#document.reserveCanvas?.(full);
    const { width } = close.page;
    if (width <= (this.#prepared.get(page) ?? 0)) return;
    this.#prepared.set(page, PINCH_HEADROOM * width);
    this.#document.preparePage?.(page, PINCH_HEADROOM * width).catch(() => undefined);
  }
}

/** The margin is more than a third of a close-up, and is not needed until the user pans. */
function withoutMargin(layer: CanvasLayer, { layout }: Scene): CanvasLayer {
  const picture = bareCloseUp(
    layer.page,
    layer.covers,
    screenOf(layout),
    gridStep(layout.metrics.pixelRatio),
  );
  return { ...layer, picture, lacksMargin: JSON.stringify(picture) !== JSON.stringify(layer.picture) };
}

/** The view's size in device pixels. */
function screenOf({ metrics: { view, pixelRatio } }: PageLayout): Size {
  return { width: view.width * pixelRatio, height: view.height * pixelRatio };
}

function layersFor(
  page: number,
  { layout, camera, zoom, appearance }: Scene,
): { whole: CanvasLayer; close: CanvasLayer | undefined; isVisible: boolean } {
  const ratio = layout.metrics.pixelRatio;
  const screen = screenOf(layout);
  const { x, y, ...onScreen } = layout.pixelRect(page, camera.zoom, ratio);
  const all: Rect = { x: 0, y: 0, ...onScreen };
  const visible = intersect(all, { x: camera.x * ratio - x, y: camera.y * ratio - y, ...screen });

  // The whole page is never drawn above its fitted size; that is what keeps memory flat at any zoom.
  const picture = wholePage(layout.pixelRect(page, Math.min(1, zoom), ratio), screen);
  const needsCloseUp = visible && picture.pageWidth < onScreen.width;
  return {
    whole: { name: 'whole', picture, page: onScreen, covers: all, appearance },
    close: needsCloseUp
      ? {
          name: 'closeUp',
          picture: closeUp(onScreen, visible, screen, gridStep(ratio)),
          page: onScreen,
          covers: visible,
          appearance,
        }
      : undefined,
    isVisible: visible !== undefined,
  };
}
