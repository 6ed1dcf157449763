/** Finds overprints: glyphs that are drawn again on top of themselves, slightly shifted, to look bold or to cast a shadow. */

/** In points. */
export interface PlacedGlyph {
  text: string;
  x: number;
  y: number;
  /** Its advance as the font states it, which can be far too large. */
  width: number;
  size: number;
}

interface Offset {
  x: number;
  y: number;
}

/** The largest shift of a repeat, in font sizes: `alone` in general, and `withOthers` if other repeats have the same shift. */
const REACH = { alone: 0.15, withOthers: 0.2 };
const SAME_OFFSET = 0.02;
/** The side of a cell of the search grid, in points. The search reaches at most half a cell. */
const CELL = 12;
/** Bounds on the work. Legible text never has more glyphs in a cell, or more distinct shifts. */
const MAX = { inCell: 64, offsets: 16 };
const DIACRITIC = /^\p{M}/u;
const PART_OF_AMOUNT = /[\d.,+\-−]/;

/**
 * Returns the indexes of the repeated glyphs. `glyphs` must be in drawing order. Text that overwrites different text is
 * kept whole, so that a corrected amount does not lose the digits that it shares with the old one.
 */
export function findOverprints(glyphs: readonly PlacedGlyph[]): Set<number> {
  const { offsets } = match(glyphs, []);
  if (offsets.length === 0) return new Set();
  // A narrow glyph can be as close to its neighbour as to its original, so match again with the shifts found from the
  // wide ones.
  const { twins, overwrites } = match(glyphs, offsets);
  const doubled = new Set([...twins.keys(), ...twins.values()]);
  /** Whether this glyph is part of an amount that is only partly drawn twice. */
  const isPartial = (twin: number) =>
    [twin - 1, twin + 1].some((next) => !doubled.has(next) && areOneAmount(glyphs[twin], glyphs[next]));

  const overprints = new Set<number>();
  for (const phrase of phrasesOf(glyphs)) {
    const repeats = phrase.filter((index) => twins.has(index));
    if (
      phrase.some((index) => overwrites.has(index)) ||
      repeats.some((index) => isPartial(twins.get(index) ?? 0))
    )
      continue;
    for (const index of repeats) overprints.add(index);
  }
  return overprints;
}

/**
 * Returns `twins`, which maps each repeat to its original; `overwrites`, the glyphs drawn over a different glyph; and
 * the shifts of the repeats.
 */
function match(glyphs: readonly PlacedGlyph[], known: readonly Offset[]) {
  const twins = new Map<number, number>();
  const overwrites = new Set<number>();
  const offsets: Offset[] = [];
  const grid = new Grid();
  glyphs.forEach((glyph, index) => {
    const { text, width, size } = glyph;
    if (!(width > 0)) {
      // An accent has no width. It is a repeat if its letter is.
      const letter = twins.get(index - 1);
      if (letter !== undefined && DIACRITIC.test(text)) twins.set(index, letter + 1);
      return;
    }
    let isOverwrite = false;
    for (const [other, under] of grid.near(glyph, REACH.withOthers * size)) {
      const offset = { x: glyph.x - under.x, y: glyph.y - under.y };
      const isSame = (each: Offset) => distance(each, offset) < SAME_OFFSET * size;
      const isNear = distance(glyph, under) < Math.min(REACH.alone * size, width / 2, under.width / 2);
      const isAlike = under.text === text && Math.abs(under.width - width) < 0.2 * width;
      if (isAlike && (isNear || known.some(isSame))) {
        if (offsets.length < MAX.offsets && !offsets.some(isSame)) offsets.push(offset);
        twins.set(index, other);
        return;
      }
      isOverwrite ||= isNear;
    }
    if (isOverwrite) overwrites.add(index);
    grid.add(index, glyph);
  });
  return { twins, overwrites, offsets };
}

/** Groups the glyphs' indexes into stretches that are adjacent on the page. */
function phrasesOf(glyphs: readonly PlacedGlyph[]): number[][] {
  const phrases: number[][] = [];
  glyphs.forEach((glyph, index) => {
    const last = glyphs[index - 1];
    if (last && distance(last, glyph) < last.width + last.size) phrases.at(-1)?.push(index);
    else phrases.push([index]);
  });
  return phrases;
}

function areOneAmount(a: PlacedGlyph | undefined, b: PlacedGlyph | undefined): boolean {
  if (!a || !b || !PART_OF_AMOUNT.test(a.text) || !PART_OF_AMOUNT.test(b.text)) return false;
  return distance(a, b) < Math.max(a.width, b.width) + 0.1 * a.size;
}

function distance(a: Offset, b: Offset): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

class Grid {
  readonly #cells = new Map<number, [number, PlacedGlyph][]>();

  add(index: number, glyph: PlacedGlyph): void {
    const key = keyOf(cellOf(glyph.x), cellOf(glyph.y));
    const cell = this.#cells.get(key);
    if (!cell) this.#cells.set(key, [[index, glyph]]);
    else if (cell.length < MAX.inCell) cell.push([index, glyph]);
  }

  near(glyph: PlacedGlyph, wanted: number): [number, PlacedGlyph][] {
    const { x, y } = glyph;
    const reach = Math.min(wanted, CELL / 2);
    const found: [number, PlacedGlyph][] = [];
    // With huge coordinates, adding 1 to a cell number has no effect, and the loops below would never end.
    if (!(Math.abs(x) + Math.abs(y) < 1e9)) return found;
    for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++)
      for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++)
        for (const entry of this.#cells.get(keyOf(column, row)) ?? [])
          if (distance(entry[1], glyph) < reach) found.push(entry);
    return found;
  }
}

const cellOf = (length: number) => Math.floor(length / CELL);
const keyOf = (column: number, row: number) => column * 2 ** 14 + row;
