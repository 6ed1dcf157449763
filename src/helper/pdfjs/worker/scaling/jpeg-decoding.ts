import { seam, type Stream } from '../seam.js';

/** How often each JPEG is to be halved as it is decoded. */
export const jpegReductions = new WeakMap<Stream, number>();

/** Has the browser's JPEG decoder skip detail, and turns its output into pixels here, not on the page's thread. */
export function installJpegDecoding(): void {
  seam.jpegReduction = (image) => jpegReductions.get(image) ?? 0;
  const jpeg = seam.JpegStream.prototype;
  const { getTransferableImage } = jpeg;
  jpeg.getTransferableImage = async function (width, height) {
    const frame = await getTransferableImage.call(this, width, height);
    if (!frame) return null;
    try {
      const bitmap = await createImageBitmap(frame);
      return Object.assign(bitmap, { displayWidth: bitmap.width, displayHeight: bitmap.height });
    } finally {
      frame.close();
    }
  };
}
