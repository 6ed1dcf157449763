/** Helpers that change a canvas with blend modes only, without reading its pixels. */

export type Canvas = OffscreenCanvasRenderingContext2D;
export type Color = readonly number[];

export const gray = (level: number): Color => [level, level, level];

export function createCanvas(width: number, height: number): Canvas {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for a canvas.');
  return context;
}

/** Blends a colour or a picture over the whole canvas. */
export function blend(
  context: Canvas,
  mode: GlobalCompositeOperation,
  source: Color | ImageBitmap | OffscreenCanvas,
): void {
  const { width, height } = context.canvas;
  context.globalCompositeOperation = mode;
  if ('width' in source) context.drawImage(source, 0, 0, width, height);
  else {
    context.fillStyle = `rgb(${source.join(' ')})`;
    context.fillRect(0, 0, width, height);
  }
  context.globalCompositeOperation = 'source-over';
}

/** Each channel becomes 255 if it is above `level`, and otherwise 0. */
export function threshold(context: Canvas, level: number): void {
  blend(context, 'color-burn', gray(255 - level));
  blend(context, 'color-dodge', gray(255));
}
