import { hooks } from '../core/hooks.js';
import { seam, type PdfImage, type Stream, type Wrapper } from '../core/seam.js';
import { shrink } from './shrink.js';

/** How many times each JPEG is halved as it is decoded. */
export const jpegReductions = new WeakMap<Stream, number>();

/** Has the browser's JPEG decoder skip detail, and turns its output into pixels here, not on the main thread. */
export function installJpegDecoding(): void {
  hooks.jpegReduction = (image) => jpegReductions.get(image) ?? 0;
  const jpeg = seam.JpegStream.prototype;
  const { getTransferableImage } = jpeg;
  jpeg.getTransferableImage = async function (width, height) {
    const frame = await getTransferableImage.call(this, width, height);
    if (!frame) return null;
    const bitmap =
      frame instanceof ImageBitmap ? frame : await createImageBitmap(frame).finally(() => frame.close());
    return Object.assign(bitmap, { displayWidth: bitmap.width, displayHeight: bitmap.height });
  };
}

/** pdf.js's own decoder always gives the full size. It is used for such JPEGs as those with a stencil mask, or in CMYK. */
export const shrinkDecodedJpeg: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  async function (...options) {
    const data = await createImageData.apply(this, options);
    const divisor = 2 ** hooks.jpegReduction(this.image);
    if (divisor === 1 || !(data.bitmap instanceof ImageBitmap)) return data;
    const bitmap = shrink(data.bitmap, this.drawWidth / divisor);
    return { ...data, bitmap, width: bitmap.width, height: bitmap.height };
  };
