/** Finds barcodes in a picture of a page, so that they can be printed at a higher resolution. */
import { grown, overlaps, union, type Rect, type Size } from '../../../helper/base/geometry.js';

/** The side of a tile in pixels: 2 mm at 200 dots per inch. */
export const TILE = 16;
/** A tile is sampled at one row and one column in every `STRIDE`. */
const STRIDE = 4;
/** The least total change in brightness along one line of a tile, where black to white is 1. One thin bar gives 2. */
const MIN_EDGES = 1.2;
/** Brightness changes along the bars by at most this share of its change across them. */
const MAX_CHANGE_ALONG_BARS = 0.2;
/** A matrix code is about half ink. Text is much lighter. */
const MATRIX_INK = { min: 0.25, max: 0.8 };
/** In tiles. */
const MIN_SIZE = { bars: 5, matrix: 4 };

/** `upright` is vertical bars, `lying` is horizontal bars, and `matrix` is a 2D code such as QR or PDF417. */
export type Texture = 'upright' | 'lying' | 'matrix' | undefined;

export interface Barcode {
  /** In pixels, with a margin. */
  box: Rect;
  texture: NonNullable<Texture>;
}

/** The texture of each whole tile of some RGBA pixels, in rows. */
export function readTextures({
  data,
  width,
  height,
}: Pick<ImageData, 'data' | 'width' | 'height'>): Texture[][] {
  // Use the red channel, because scanners use red light.
  const light = (x: number, y: number) => (data[4 * (y * width + x)] ?? 0) / 255;
  const textureAt = (left: number, top: number): Texture => {
    let [across, down, ink] = [0, 0, 0];
    for (let line = STRIDE / 2; line < TILE; line += STRIDE) {
      for (let step = 1; step < TILE; step++) {
        const [inRow, inColumn] = [light(left + step, top + line), light(left + line, top + step)];
        across += Math.abs(inRow - light(left + step - 1, top + line));
        down += Math.abs(inColumn - light(left + line, top + step - 1));
        ink += 2 - inRow - inColumn;
      }
    }
    const lines = TILE / STRIDE;
    ink /= 2 * lines * (TILE - 1);
    if (Math.max(across, down) < MIN_EDGES * lines) return undefined;
    if (down < MAX_CHANGE_ALONG_BARS * across) return 'upright';
    if (across < MAX_CHANGE_ALONG_BARS * down) return 'lying';
    return ink > MATRIX_INK.min && ink < MATRIX_INK.max ? 'matrix' : undefined;
  };
  return Array.from({ length: Math.floor(height / TILE) }, (_, row) =>
    Array.from({ length: Math.floor(width / TILE) }, (_, column) => textureAt(column * TILE, row * TILE)),
  );
}

export function findBarcodes(textures: Texture[][], page: Size): Barcode[] {
  const at = (x: number, y: number) => textures[y]?.[x];
  const isRun = (length: number, has: (step: number) => boolean) =>
    Array.from({ length }, (_, step) => step).filter(has).length >= 0.8 * length && has(0) && has(length - 1);
  const found: Record<Barcode['texture'], Rect[]> = { matrix: [], upright: [], lying: [] };
  const { bars: run, matrix: side } = MIN_SIZE;
  textures.forEach((row, y) =>
    row.forEach((texture, x) => {
      if (!texture) return;
      // A table's rule has the texture of bars too, but it is one tile thick.
      const [width, height] = { matrix: [side, side], upright: [run, 1], lying: [1, run] }[texture] as [
        number,
        number,
      ];
      const matches = (step: number) => {
        const other = at(x + (step % width), y + Math.floor(step / width));
        return texture === 'matrix' ? Boolean(other) : other === texture;
      };
      const isEdgeOfBars =
        texture === 'matrix' && !(at(x + 1, y + 1) === texture && at(x + 2, y + 2) === texture);
      if (!isEdgeOfBars && isRun(width * height, matches)) merge(found[texture], { x, y, width, height });
    }),
  );
  return (Object.keys(found) as Barcode['texture'][]).flatMap((texture) =>
    found[texture].map((tiles) => ({ box: withMargin(tiles, page), texture })),
  );
}

/** The tiles at a code's edge are part blank, and are not recognised. */
const MARGIN_TILES = 2;

/** Adds a rectangle to a list, joined with any that its margin would touch. */
function merge(list: Rect[], added: Rect): void {
  // `overlaps` leaves out rectangles that only touch, so reach one tile further.
  const reach = grown(added, MARGIN_TILES + 1);
  const index = list.findIndex((rect) => overlaps(rect, reach));
  if (index < 0) list.push(added);
  else merge(list, union([added, ...list.splice(index, 1)]));
}

function withMargin({ x, y, width, height }: Rect, page: Size): Rect {
  const [left, top] = [x, y].map((start) => Math.max(0, start - MARGIN_TILES) * TILE) as [number, number];
  return {
    x: left,
    y: top,
    width: Math.min(page.width, (x + width + MARGIN_TILES) * TILE) - left,
    height: Math.min(page.height, (y + height + MARGIN_TILES) * TILE) - top,
  };
}
