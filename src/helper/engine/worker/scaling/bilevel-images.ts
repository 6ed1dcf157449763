/** Shrinks a black-and-white image that is too large for a canvas, straight from its bits. pdf.js first gives each pixel four bytes. */
import type { Size } from '../../../base/geometry.js';
import { MAX_CANVAS_PIXELS } from '../../../drawing/drawing.js';
import { seam, type PdfImage, type Stream, type Wrapper } from '../core/seam.js';

/** Every supported browser allows a canvas this long. */
export const MAX_CANVAS_SIDE = 16384;

/** A smaller stencil is sent as bits, because making and sending a bitmap costs more than drawing it. */
const MIN_BITMAP_PIXELS = 256 * 256;

type Color = readonly number[];
const [INK, CLEAR] = [
  [0, 0, 0, 255],
  [0, 0, 0, 0],
];
/** By byte: how many of its bits are set. */
const ONES = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll('0', '').length);

export function isBilevel({ bpc, numComps, smask, mask }: PdfImage): boolean {
  return bpc === 1 && numComps === 1 && !smask && !mask;
}

export const shrinkBilevelImage: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  async function (...options) {
    const [, takesBitmap] = options;
    if (!takesBitmap || !isBilevel(this) || factorFor(this) === 1)
      return createImageData.apply(this, options);
    const colorOf = (bit: number) => [...(this.colorSpace?.getRgb([bit], 0) ?? []), 255];
    return shrink(this.image, this, [colorOf(0), colorOf(1)]);
  };

/** Shrinks a stencil mask that is too large for a canvas, straight from its bits. */
export function installStencilShrinking(): void {
  const { createMask } = seam.PDFImage;
  seam.PDFImage.createMask = (request) => {
    const { image, isOffscreenCanvasSupported: takesBitmap } = request;
    const size = {
      width: Number(image.dict?.get('W', 'Width')),
      height: Number(image.dict?.get('H', 'Height')),
    };
    if (size.width * size.height < MIN_BITMAP_PIXELS && factorFor(size) === 1)
      return createMask({ image, isOffscreenCanvasSupported: false });
    return takesBitmap && factorFor(size) > 1 ? shrink(image, size, [INK, CLEAR]) : createMask(request);
  };
}

/** A power of two, so that no square of pixels is split within a byte. */
function factorFor({ width, height }: Size): number {
  const least = Math.max(
    Math.sqrt((width * height) / MAX_CANVAS_PIXELS),
    Math.max(width, height) / MAX_CANVAS_SIDE,
  );
  return 2 ** Math.max(0, Math.ceil(Math.log2(least)));
}

/** Each pixel gets the mean colour of a square. `colors` are those of 0 and 1, which a `/Decode` array may swap. */
async function shrink(image: Stream, size: Size, colors: [Color, Color]) {
  const [firstValue] = [image.dict?.getArray('Decode') ?? image.dict?.getArray('D')].flat();
  const [zero, one] = Number(firstValue) > 0 ? [colors[1], colors[0]] : colors;
  const factor = factorFor(size);
  const rowBytes = Math.ceil(size.width / 8);
  image.reset();
  const bits = await image.getImageData(rowBytes * size.height);

  // What is left over at the edges is less than one pixel.
  const [width = 1, height = 1] = [size.width, size.height].map((side) => Math.floor(side / factor) || 1);
  const area = Math.min(factor, size.width) * Math.min(factor, size.height);
  const mixes = new Uint8ClampedArray(4 * 256).map((_, at) => {
    const [from = 0, to = 0] = [zero[at % 4], one[at % 4]];
    return from + ((to - from) * (at >> 2)) / 255;
  });
  const palette = new Uint32Array(mixes.buffer);
  const pixels = new ImageData(width, height);
  const words = new Uint32Array(pixels.data.buffer);
  const counts = new Uint32Array(width);
  for (let y = 0; y < height; y++) {
    counts.fill(0);
    for (let row = y * factor; row < (y + 1) * factor; row++)
      countOnes(bits.subarray(row * rowBytes, (row + 1) * rowBytes), factor, counts);
    for (let x = 0; x < width; x++)
      words[y * width + x] = palette[
        Math.min(255, Math.round((255 * (counts[x] as number)) / area))
      ] as number;
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(pixels, 0, 0);
  return { data: null, width, height, bitmap: canvas.transferToImageBitmap(), interpolate: true };
}

/** Adds the set bits of each `factor` pixels of a row to `counts`. */
function countOnes(row: Uint8Array, factor: number, counts: Uint32Array): void {
  const step = Math.min(8, factor);
  const [shift, mask] = [Math.log2(factor), (1 << step) - 1];
  const end = Math.min(8 * row.length, factor * counts.length);
  for (let x = 0; x < end; x += step) {
    const group = ((row[x >> 3] as number) >> (8 - step - (x & 7))) & mask;
    counts[x >> shift] = (counts[x >> shift] as number) + (ONES[group] as number);
  }
}
