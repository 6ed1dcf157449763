import type { Size } from '../../../base/geometry.js';
import { seam, type PdfImage, type Wrapper } from '../core/seam.js';

/** Below this, making and sending a bitmap costs more than drawing from bytes. A worker's canvas may also wait for the main thread. */
const MIN_BITMAP_PIXELS = 400 * 400;
/** A thin image may still be too long for a canvas. */
const MAX_SIDE = 4096;

export function isSmall({ width, height }: Size): boolean {
  return width * height < MIN_BITMAP_PIXELS && Math.max(width, height) <= MAX_SIDE;
}

/** Sends a small image as bytes. A JPEG stays with the browser's decoder. */
export const sendSmallImageAsBytes: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  function (forcesAlpha, takesBitmap) {
    const size = { width: this.drawWidth, height: this.drawHeight };
    const isForBytes = isSmall(size) && !(this.image instanceof seam.JpegStream);
    return createImageData.call(this, forcesAlpha, takesBitmap && !isForBytes);
  };
