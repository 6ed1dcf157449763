import { createSurface, releaseSurface } from '../../../helper/drawing/drawing.js';

/** Copies a picture into a 2D canvas, and frees it. WebKit prints a `bitmaprenderer` canvas as a black box. */
export function printableCanvas(
  picture: ImageBitmap | HTMLCanvasElement,
  width = picture.width,
  height = picture.height,
): HTMLCanvasElement {
  const { canvas, context } = createSurface(width, height);
  context.drawImage(picture, 0, 0, width, height);
  if ('close' in picture) picture.close();
  else releaseSurface({ canvas: picture });
  return canvas;
}
