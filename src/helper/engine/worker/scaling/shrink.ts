/**
 * Shrinks by halves, since a larger step drops pixels in some browsers, and thin lines with them. It closes what
 * it replaces.
 */
export function shrink(bitmap: ImageBitmap, leastWidth: number): ImageBitmap {
  const [width, height] = [Math.ceil(bitmap.width / 2), Math.ceil(bitmap.height / 2)];
  if (width < leastWidth || width === bitmap.width) return bitmap;
  const half = redraw(bitmap, width, height);
  return half === bitmap ? bitmap : shrink(half, leastWidth);
}

/** Replaces a bitmap with one of this size that is not on the GPU. With no memory for that, it returns the same one. */
export function redraw(bitmap: ImageBitmap, width: number, height: number): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return bitmap;
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return canvas.transferToImageBitmap();
}
