/**
 * Shrinks by halves, since a larger step drops pixels in some browsers, and thin lines with them. It closes what
 * it replaces.
 */
export function shrink(bitmap: ImageBitmap, leastWidth: number): ImageBitmap {
  const [width, height] = [Math.ceil(bitmap.width / 2), Math.ceil(bitmap.height / 2)];
  if (width < leastWidth || width === bitmap.width) return bitmap;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return bitmap;
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return shrink(canvas.transferToImageBitmap(), leastWidth);
}
