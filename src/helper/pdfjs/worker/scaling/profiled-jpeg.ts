/** A JPEG in an ICC colour space, as Apple's software and many scanners write it. */
import { seam, type PdfImage, type Stream, type Wrapper } from '../core/seam.js';

const PROFILE_LABEL = Array.from('ICC_PROFILE\0', (letter) => letter.charCodeAt(0));
const [APP2, SCAN] = [0xe2, 0xda];

const profiled = new WeakSet<Stream>();

export function installProfiledJpegs(): void {
  seam.jpegForBrowser = (image, bytes) => (profiled.has(image) ? withoutProfile(bytes) : bytes);
}

/** Has the browser decode it, at the size that is wanted, and pdf.js convert the colours. pdf.js would do both, at full size. */
export const decodeProfiledJpeg: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  async function (...options) {
    const bitmap = await decode(this);
    if (!bitmap) return createImageData.apply(this, options);
    const { width, height } = bitmap;
    return { data: null, width, height, bitmap, interpolate: this.interpolate };
  };

async function decode(image: PdfImage): Promise<ImageBitmap | undefined> {
  const { image: jpeg, colorSpace, numComps } = image;
  const isPlain = !image.smask && !image.mask && !image.needsDecode && image.bpc === 8;
  if (!(jpeg instanceof seam.JpegStream && isPlain && colorSpace?.name === 'ICCBased' && numComps <= 3))
    return;
  profiled.add(jpeg);
  const decoded = (await jpeg.getTransferableImage(image.width, image.height)) as ImageBitmap | null;
  if (!decoded) return;
  const { width, height } = decoded;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(decoded, 0, 0);
  decoded.close();
  const pixels = context?.getImageData(0, 0, width, height);
  const samples = pixels && samplesOf(pixels.data, numComps);
  if (!pixels || !samples) return;
  colorSpace.getRgbBuffer(samples, 0, width * height, pixels.data, 0, 8, 1);
  context?.putImageData(pixels, 0, 0);
  return canvas.transferToImageBitmap();
}

/** `undefined` unless it is opaque, as a JPEG is. A browser that resists fingerprinting gives noise for a canvas's pixels. */
function samplesOf(rgba: Uint8ClampedArray, channels: number): Uint8Array | undefined {
  const samples = new Uint8Array((rgba.length / 4) * channels);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    if (rgba[from + 3] !== 255) return undefined;
    for (let channel = 0; channel < channels; channel++) samples[to++] = rgba[from + channel] ?? 0;
  }
  return samples;
}

/** The browser would apply the JPEG's own profile, and the PDF's would then come on top of that. */
function withoutProfile(jpeg: Uint8Array): Uint8Array {
  const copy = jpeg.slice();
  for (let at = 2; copy[at] === 0xff && copy[at + 1] !== SCAN;) {
    if (copy[at + 1] === APP2 && PROFILE_LABEL.every((byte, index) => copy[at + 4 + index] === byte))
      copy[at + 4] = 0;
    at += copy[at + 1] === 0xff ? 1 : 2 + 256 * (copy[at + 2] ?? 0) + (copy[at + 3] ?? 0);
  }
  return copy;
}
