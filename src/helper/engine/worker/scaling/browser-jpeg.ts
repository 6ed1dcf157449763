/** The JPEGs that pdf.js keeps from the browser's decoder: those in an ICC colour space, and those with a soft mask. */
import { toBytes } from '../../../../decrypt/base/bytes.js';
import { LIMITS } from '../../../base/limits.js';
import { canReadBack } from '../../../drawing/read-back.js';
import { hooks } from '../core/hooks.js';
import { seam, type PdfImage, type Stream, type Wrapper } from '../core/seam.js';

const PROFILE_LABEL = toBytes('ICC_PROFILE\0');
const APP2 = 0xe2;

const profiled = new WeakSet<Stream>();

export function installBrowserJpegs(): void {
  hooks.jpegForBrowser = (image, bytes) => (profiled.has(image) ? withoutProfile(bytes) : bytes);
}

/** The browser decodes it at the size that is wanted, and only the colours and the mask are left to apply. */
export const decodeJpegInBrowser: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  async function (...options) {
    // For a small inline image, pdf.js needs the bytes.
    const [, takesBitmap] = options;
    const bitmap = takesBitmap ? await decode(this) : undefined;
    if (!bitmap) return createImageData.apply(this, options);
    const { width, height } = bitmap;
    return { data: null, width, height, bitmap, interpolate: this.interpolate };
  };

async function decode(image: PdfImage): Promise<ImageBitmap | undefined> {
  const { image: jpeg, colorSpace, numComps, smask } = image;
  if (!(jpeg instanceof seam.JpegStream && colorSpace && hasPlainSamples(image) && numComps <= 3)) return;
  const isProfiled = colorSpace.name === 'ICCBased';
  const isDevice = ['DeviceRGB', 'DeviceGray'].includes(colorSpace.name);
  if (!(smask ? (isProfiled || isDevice) && isPlainMask(smask, image) : isProfiled)) return;
  if (!canReadBack(new OffscreenCanvas(1, 1))) return;
  profiled.add(jpeg);
  const decoded = (await jpeg.getTransferableImage(image.width, image.height)) as ImageBitmap | null;
  if (!decoded) return;
  const { width, height } = decoded;
  // The JPEG's own header may give another size than the PDF does.
  if (smask && (width > smask.width || height > smask.height)) {
    decoded.close();
    return;
  }
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(decoded, 0, 0);
  decoded.close();
  const pixels = context?.getImageData(0, 0, width, height);
  if (!pixels || !isOpaque(pixels)) return;
  if (isProfiled)
    colorSpace.getRgbBuffer(samplesOf(pixels.data, numComps), 0, width * height, pixels.data, 0, 8, 1);
  if (smask)
    applyMask(pixels, await smask.getImageBytes(smask.width * smask.height, { internal: true }), smask);
  context?.putImageData(pixels, 0, 0);
  return canvas.transferToImageBitmap();
}

const hasPlainSamples = ({ mask, needsDecode, bpc }: PdfImage) => !mask && !needsDecode && bpc === 8;

/** A mask with more pixels than its image has detail that would be lost, such as the text of a scan. */
function isPlainMask(mask: PdfImage, { width, height }: PdfImage): boolean {
  const isSameSize = mask.width === width && mask.height === height;
  return (
    isSameSize &&
    width * height <= LIMITS.slowJpegPixels &&
    hasPlainSamples(mask) &&
    mask.numComps === 1 &&
    !mask.matte
  );
}

/** False if the JPEG was not drawn, as on a canvas that is too large. */
function isOpaque({ data }: ImageData): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

function samplesOf(rgba: Uint8ClampedArray, channels: number): Uint8Array {
  const samples = new Uint8Array((rgba.length / 4) * channels);
  for (let from = 0, to = 0; from < rgba.length; from += 4)
    for (let channel = 0; channel < channels; channel++) samples[to++] = rgba[from + channel] ?? 0;
  return samples;
}

/** Gives each pixel the mean opacity of the samples that it covers. */
function applyMask({ data, width, height }: ImageData, samples: Uint8Array, mask: PdfImage): void {
  // Each sample belongs to the pixel that its corner is in.
  const columns = Uint32Array.from({ length: mask.width }, (_, x) => (x * width) / mask.width);
  const counts = new Uint32Array(width);
  for (const column of columns) counts[column] = (counts[column] as number) + 1;
  const sums = new Uint32Array(width);
  for (let y = 0, row = 0; y < height; y++) {
    const firstRow = row;
    sums.fill(0);
    for (; row * height < (y + 1) * mask.height; row++)
      addRow(sums, samples.subarray(row * mask.width, (row + 1) * mask.width), columns);
    for (let x = 0; x < width; x++)
      data[4 * (y * width + x) + 3] = (sums[x] as number) / ((counts[x] as number) * (row - firstRow));
  }
}

function addRow(sums: Uint32Array, row: Uint8Array, columns: Uint32Array): void {
  for (let x = 0; x < row.length; x++) {
    const column = columns[x] as number;
    sums[column] = (sums[column] as number) + (row[x] as number);
  }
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
