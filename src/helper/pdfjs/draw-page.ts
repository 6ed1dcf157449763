import type { PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../cancellation.js';
import type { Rect, Rotation } from '../paged-document.js';
import { drawWatermark } from '../watermark.js';
import { CanvasFactory, type SpareSurface } from './canvas-factory.js';
import { drawWithoutWaitingForFrames } from './seam.js';

export interface Drawing {
  /** Pixels a point. */
  scale: number;
  region: Rect;
  rotation?: Rotation | undefined;
  spare?: SpareSurface | undefined;
  /** Leaves the corners of each image in the page's `imageCoordinates`. */
  recordImages?: boolean;
  watermark?: string | undefined;
  signal?: AbortSignal | undefined;
}

export async function drawPage(
  page: PDFPageProxy,
  { scale, region, rotation = 0, watermark, spare, recordImages, signal }: Drawing,
): Promise<ImageBitmap> {
  signal?.throwIfAborted();
  const canvases = new CanvasFactory();
  const surface = spare?.take(region) ?? canvases.create(region.width, region.height);
  const viewport = page.getViewport({
    scale,
    rotation: page.rotate + rotation,
    offsetX: -region.x,
    offsetY: -region.y,
  });
  const task = page.render({ canvas: surface.canvas, viewport, recordImages });
  drawWithoutWaitingForFrames(task);
  const stopWaiting = onAbort(signal, () => task.cancel());
  try {
    await task.promise.finally(stopWaiting);
    if (watermark) drawWatermark(surface.context, watermark, viewport, region);
    return await createImageBitmap(surface.canvas);
  } finally {
    canvases.destroy(surface);
  }
}

/** How long the worker goes on with a page that has been asked for, if no drawing of it follows. */
const PREPARATION_MS = 2000;

/** Sets the worker to work on a page that is about to be drawn. */
export function preparePage(page: PDFPageProxy): void {
  const task = page.render({
    canvas: new CanvasFactory().create(1, 1).canvas,
    viewport: page.getViewport({ scale: 1 }),
  });
  task.promise.catch(() => undefined);
  task.cancel(PREPARATION_MS);
}
