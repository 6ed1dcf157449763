import { union, type Size } from '../../../helper/base/geometry.js';
import { createSurface, releaseSurface } from '../../../helper/drawing/drawing.js';
import { canReadBack } from '../../../helper/drawing/read-back.js';
import { printableCanvas } from './printable-canvas.js';
import { findBarcodes, readTextures, TILE, type Barcode, type Texture } from './find-barcodes.js';

/**
 * Resolutions for barcodes. A bar may be 0.17 mm wide, and a scanner tolerates an error of a quarter of that. The
 * modules of a matrix code are larger. `pixels` is the most that is drawn for one page; patches of bars are then shrunk
 * along the bars.
 */
const QUALITY = { matrix: { dotsAnInch: 600, pixels: 3e6 }, bars: { dotsAnInch: 1200, pixels: 12e6 } };
/** Each patch draws the page again, so beyond this many patches of one texture, neighbours are merged. */
const MAX_PATCHES = 4;
/** The page's pixels are read in strips of this height, so that there is no second copy of them all. */
const STRIP = 16 * TILE;

/** A part of a page's picture, to be drawn again at `factor` times the resolution. */
export interface Patch extends Barcode {
  factor: number;
}

export function findPatches(picture: ImageBitmap, dotsAnInch: number): Patch[] {
  return canReadBack() ? planPatches(findBarcodes(texturesOf(picture), picture), dotsAnInch) : [];
}

/** Patches of bars come last, so that they are painted on top. */
export function planPatches(barcodes: readonly Barcode[], dotsAnInch: number): Patch[] {
  return Object.entries(QUALITY).flatMap(([kind, quality]) => {
    const codes = joinToFew(barcodes.filter(({ texture }) => (texture === 'matrix') === (kind === 'matrix')));
    const area = codes.reduce((sum, { box }) => sum + areaOf(box), 0);
    const factor = Math.min(
      Math.round(quality.dotsAnInch / dotsAnInch),
      Math.floor(Math.sqrt(quality.pixels / area)),
    );
    return factor >= 2 ? codes.map((code) => ({ ...code, factor })) : [];
  });
}

const areaOf = ({ width, height }: Size) => width * height;

function joinToFew(barcodes: readonly Barcode[]): Barcode[] {
  const joined: Barcode[] = [];
  for (const code of barcodes) {
    joined.push({ ...code });
    const alike = joined.filter(({ texture }) => texture === code.texture);
    if (alike.length <= MAX_PATCHES) continue;
    const waste = ([a, b]: [Barcode, Barcode]) =>
      areaOf(union([a.box, b.box])) - areaOf(a.box) - areaOf(b.box);
    const pairs = alike.flatMap((a, index) => alike.slice(index + 1).map((b): [Barcode, Barcode] => [a, b]));
    const [kept, dropped] = pairs.reduce((best, pair) => (waste(pair) < waste(best) ? pair : best));
    kept.box = union([kept.box, dropped.box]);
    joined.splice(joined.indexOf(dropped), 1);
  }
  return joined;
}

/** Bars need no detail along their length, so shrink the patch in that direction, to about the page's own resolution. */
export function patchToCanvas(bitmap: ImageBitmap, { texture, factor }: Patch): HTMLCanvasElement {
  const [across, down] = texture === 'upright' ? [1, 2] : [2, 1];
  let picture: ImageBitmap | HTMLCanvasElement = bitmap;
  for (let left = factor; texture !== 'matrix' && left >= 2; left /= 2)
    picture = printableCanvas(picture, Math.ceil(picture.width / across), Math.ceil(picture.height / down));
  return picture instanceof ImageBitmap ? printableCanvas(picture) : picture;
}

function texturesOf(picture: ImageBitmap): Texture[][] {
  const { canvas, context } = createSurface(picture.width, STRIP);
  const textures: Texture[][] = [];
  for (let top = 0; top < picture.height; top += STRIP) {
    context.drawImage(picture, 0, -top);
    textures.push(
      ...readTextures(context.getImageData(0, 0, canvas.width, Math.min(STRIP, picture.height - top))),
    );
  }
  releaseSurface({ canvas });
  return textures;
}
