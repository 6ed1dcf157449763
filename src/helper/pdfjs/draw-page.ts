import type { PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../cancellation.js';
import type { Rect } from '../paged-document.js';
import { CanvasFactory } from './canvas-factory.js';
import { drawWithoutWaitingForFrames } from './seam.js';

/** Draws a region of a page at `scale` pixels a point. */
export async function drawPage(
  page: PDFPageProxy,
  scale: number,
  region: Rect,
  signal?: AbortSignal,
): Promise<ImageBitmap> {
  signal?.throwIfAborted();
  const canvases = new CanvasFactory();
  const surface = canvases.create(region.width, region.height);
  const viewport = page.getViewport({ scale, offsetX: -region.x, offsetY: -region.y });
  const task = page.render({ canvas: surface.canvas, viewport });
  drawWithoutWaitingForFrames(task);
  const stopWaiting = onAbort(signal, () => task.cancel());
  try {
    await task.promise.finally(stopWaiting);
    return await createImageBitmap(surface.canvas);
  } finally {
    canvases.destroy(surface);
  }
}
