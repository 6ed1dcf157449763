import type { PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../cancellation.js';
import type { Rect, Rotation } from '../paged-document.js';
import { drawWatermark } from '../watermark.js';
import { CanvasFactory } from './canvas-factory.js';
import { drawWithoutWaitingForFrames } from './seam.js';

export interface Drawing {
  /** Pixels a point. */
  scale: number;
  region: Rect;
  rotation?: Rotation | undefined;
  watermark?: string | undefined;
  signal?: AbortSignal | undefined;
}

export async function drawPage(
  page: PDFPageProxy,
  { scale, region, rotation = 0, watermark, signal }: Drawing,
): Promise<ImageBitmap> {
  signal?.throwIfAborted();
  const canvases = new CanvasFactory();
  const surface = canvases.create(region.width, region.height);
  const viewport = page.getViewport({
    scale,
    rotation: page.rotate + rotation,
    offsetX: -region.x,
    offsetY: -region.y,
  });
  const task = page.render({ canvas: surface.canvas, viewport });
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
