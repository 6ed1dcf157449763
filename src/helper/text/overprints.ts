/** Finds the glyphs that repeat one under them. Writers draw text twice, a little apart, for bold or a shadow. */

export interface PlacedGlyph {
  text: string;
  /** Its origin and its advance, in points. */
  x: number;
  y: number;
  width: number;
}

/** A repeat lies within this share of its width, and within this many points. */
const REACH = { share: 0.5, points: 4 };
const CELL = 2 * REACH.points;
/** No legible text has more glyphs in one cell. */
const CELL_CAPACITY = 32;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const MARK = /^\p{M}/u;

type Kind = 'new' | 'repeat' | 'overwrite';

/**
 * The indexes of the repeats, of glyphs in the order that they are drawn. Text that is written over other text stays
 * whole, so that a corrected amount does not lose the digits that it shares with the old one.
 */
export function findOverprints(glyphs: readonly PlacedGlyph[]): Set<number> {
  const kinds = classify(glyphs);
  const overprints = new Set<number>();
  for (let start = kinds.indexOf('repeat'); start >= 0;) {
    let end = start;
    while (kinds[end] === 'repeat') end++;
    if (kinds[start - 1] !== 'overwrite' && kinds[end] !== 'overwrite')
      for (let index = start; index < end; index++) overprints.add(index);
    start = kinds.indexOf('repeat', end);
  }
  return overprints;
}

function classify(glyphs: readonly PlacedGlyph[]): Kind[] {
  const cells = new Map<number, PlacedGlyph[]>();
  const cellOf = (length: number) => Math.floor(length / CELL);
  const keyOf = (column: number, row: number) => column * 2 ** 14 + row;
  let previous: Kind = 'new';
  return glyphs.map((glyph) => {
    const { text, x, y, width } = glyph;
    // An accent has no width, and goes with its letter.
    if (!(width > 0)) return MARK.test(text) ? previous : (previous = 'new');
    const reach = Math.min(REACH.share * width, REACH.points);
    let kind: Kind = 'new';
    for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++) {
      for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++) {
        for (const under of cells.get(keyOf(column, row)) ?? []) {
          if ((under.x - x) ** 2 + (under.y - y) ** 2 >= Math.min(reach, REACH.share * under.width) ** 2)
            continue;
          if (under.text === text && Math.abs(under.width - width) < 0.2 * width)
            return (previous = 'repeat');
          if (LETTER_OR_DIGIT.test(text) && LETTER_OR_DIGIT.test(under.text)) kind = 'overwrite';
        }
      }
    }
    const key = keyOf(cellOf(x), cellOf(y));
    const cell = cells.get(key);
    if (!cell) cells.set(key, [glyph]);
    else if (cell.length < CELL_CAPACITY) cell.push(glyph);
    return (previous = kind);
  });
}
