import { renderFailedMessage } from '../../../helper/document/drawing.js';
import type { Rect } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { Camera } from '../zoom/camera.js';
import type { PageLayout } from './page-layout.js';
import type { CanvasLayer, PageView } from './page-view.js';
import type { PageAppearance } from '../../core/viewer.js';
import { PaintQueue, type PaintJob } from './paint-queue.js';
import { closeUp, gridStep, intersect, wholePage } from './pixel-budget.js';
import type { SpareCanvas } from './spare-canvas.js';

/** What the user is looking at. */
export interface Scene {
  layout: PageLayout;
  camera: Camera;
  /** The zoom that pages are laid out at. It trails the camera's during a pinch. */
  zoom: number;
  /** The camera has stopped, so a close-up would not be out of date by the time it was drawn. */
  isStill: boolean;
  /** The pages are flying past, and drawing them would only make that stutter. */
  isRushing: boolean;
  appearance: PageAppearance;
}

export interface PainterListener {
  sharpened(page: number): void;
  /** All or part of a page cannot be drawn. */
  failed(view: PageView, error: SecurePdfError): void;
  /** A picture is done, and the scene should be looked at again. */
  painted(): void;
}

/** Decides which pictures the pages need, and in what order: pages in view, their close-ups, then the rest. */
export class PagePainter {
  /** Whether all that is in view is drawn, and has reached the screen. */
  isViewDone = false;
  readonly #queue: PaintQueue;
  readonly #listener: PainterListener;

  constructor(document: PagedDocument, spare: SpareCanvas, listener: PainterListener) {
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
    const sharpened: PageView[] = [];

    for (const view of views.filter(({ hasFailed }) => !hasFailed)) {
      const { whole, close, isVisible } = layersFor(view.page, scene);
      const isLaidOut = scene.camera.zoom === scene.zoom;
      if (!view.has(whole)) (isVisible ? inView : outOfView).push({ view, layer: whole, isVisible });
      if (close && !view.has(close) && scene.isStill && isLaidOut)
        closeUps.push({ view, layer: close, isVisible });
      if (!close && isLaidOut && (!isVisible || view.has(whole))) view.drop('closeUp');

      const isSharp = isVisible && isLaidOut && view.has(close ?? whole);
      if (isSharp && !view.isSharp) sharpened.push(view);
      view.isSharp = isSharp;
    }
    this.#queue.update(
      scene.isRushing || scene.camera.zoom !== scene.zoom ? [] : [...inView, ...closeUps, ...outOfView],
    );
    this.isViewDone = views.length > 0 && inView.length + closeUps.length === 0 && !this.#queue.isShowing;
    for (const { page } of sharpened) this.#listener.sharpened(page);
  }

  stop(): void {
    this.#queue.stop();
  }
}

function layersFor(
  page: number,
  { layout, camera, zoom, appearance }: Scene,
): { whole: CanvasLayer; close: CanvasLayer | undefined; isVisible: boolean } {
  const { view, pixelRatio: ratio } = layout.metrics;
  const screen = { width: view.width * ratio, height: view.height * ratio };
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
