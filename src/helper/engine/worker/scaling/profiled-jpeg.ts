/** A JPEG in an ICC colour space, as Apple's software and many scanners write it. */
import { toBytes } from '../../../../decrypt/base/bytes.js';
import { canReadBack } from '../../../drawing/read-back.js';
import { hooks } from '../core/hooks.js';
import { seam, type PdfImage, type Stream, type Wrapper } from '../core/seam.js';

const PROFILE_LABEL = toBytes('ICC_PROFILE\0');
const APP2 = 0xe2;

const profiled = new WeakSet<Stream>();

export function installProfiledJpegs(): void {
  hooks.jpegForBrowser = (image, bytes) => (profiled.has(image) ? withoutProfile(bytes) : bytes);
}

/** The browser decodes it at the size that is wanted, and pdf.js only converts the colours. */
export const decodeProfiledJpeg: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  async function (...options) {
    // For a small inline image, pdf.js needs the bytes.
    const [, takesBitmap] = options;
    const bitmap = takesBitmap ? await decode(this) : undefined;
    if (!bitmap) return createImageData.apply(this, options);
    const { width, height } = bitmap;
    return { data: null, width, height, bitmap, interpolate: this.interpolate };
  };

async function decode(image: PdfImage): Promise<ImageBitmap | undefined> {
  const { image: jpeg, colorSpace, numComps } = image;
  const isPlain = !image.smask && !image.mask && !image.needsDecode && image.bpc === 8;
  if (!(jpeg instanceof seam.JpegStream && isPlain && colorSpace?.name === 'ICCBased' && numComps <= 3))
    return;
  if (!canReadBack(new OffscreenCanvas(1, 1))) return;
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

/** `undefined` if the JPEG was not drawn, as on a canvas that is too large. */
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
  // The marker cannot occur in a scan, so the whole file is searched: decoders forgive stray bytes between segments.
  for (let at = copy.indexOf(APP2); at >= 0; at = copy.indexOf(APP2, at + 1)) {
    if (copy[at - 1] === 0xff && PROFILE_LABEL.every((byte, index) => copy[at + 3 + index] === byte))
      copy[at + 3] = 0;
  }
  return copy;
}
