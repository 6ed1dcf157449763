/** Distinguishes columns of prose, which are read one after the other, from table columns, which are read across. */
import { findRows, type Cell } from './rows.js';

/** A line of prose is at least this many font sizes long, and mostly letters. */
const PROSE_WIDTH = 11;
/** It takes this many such lines on each side to make columns. */
const PROSE_LINES = 4;
/** A line fills its column if it has this fraction of the width. */
const FULL = 0.75;

type Rows = Cell[][];

/** The blocks of a page in reading order, each as its rows. */
export function findBlocks(rows: Rows, isRightToLeft: boolean): Rows[] {
  const gutter = findGutter(rows);
  if (gutter === undefined) return rows.length > 0 ? [rows] : [];
  const blocks: Rows[] = [];
  for (const { isDivided, rows: band } of findBands(rows, gutter)) {
    if (isDivided && proseLines(band, gutter) >= PROSE_LINES) {
      const sides = splitAt(band, gutter).map((side) => findRows(side.flat().flatMap(({ boxes }) => boxes)));
      if (isRightToLeft) sides.reverse();
      blocks.push(...sides.flatMap((side) => findBlocks(side, isRightToLeft)));
    } else blocks.push(band);
  }
  return blocks;
}

function isProse({ left, right, size, boxes }: Cell): boolean {
  if (right - left < PROSE_WIDTH * size) return false;
  const text = boxes.map(({ run }) => run.text).join('');
  return text.replace(/\P{L}/gu, '').length > 0.6 * text.length;
}

/** The x position of the gutter: just left of a common line start, with the most prose on both sides. */
function findGutter(rows: Rows): number | undefined {
  const prose = rows.flatMap((row) => row.filter(isProse));
  if (prose.length < 2 * PROSE_LINES) return undefined;
  const edges = new Map<number, number>();
  for (const cell of prose) {
    const edge = Math.floor(cell.left) - 1;
    edges.set(edge, (edges.get(edge) ?? 0) + 1);
  }
  let best = { gutter: undefined as number | undefined, lines: PROSE_LINES - 1 };
  for (const [gutter] of [...edges].sort((a, b) => b[1] - a[1]).slice(0, 8)) {
    const bands = findBands(rows, gutter).filter(({ isDivided }) => isDivided);
    const lines = Math.max(0, ...bands.map((band) => proseLines(band.rows, gutter)));
    if (lines > best.lines) best = { gutter, lines };
  }
  return best.gutter;
}

/** Groups consecutive rows by whether the gutter divides them. A title or caption that crosses it ends the columns above. */
function findBands(rows: Rows, gutter: number): { isDivided: boolean; rows: Rows }[] {
  const bands: { isDivided: boolean; rows: Rows }[] = [];
  for (const row of rows) {
    const isDivided = !row.some(({ left, right }) => left < gutter && right > gutter);
    const band = bands.at(-1);
    if (band?.isDivided === isDivided) band.rows.push(row);
    else bands.push({ isDivided, rows: [row] });
  }
  return bands;
}

function splitAt(rows: Rows, gutter: number): Rows[] {
  return [true, false].map((isLeft) =>
    rows.map((row) => row.filter(({ left }) => left < gutter === isLeft)).filter((row) => row.length > 0),
  );
}

/**
 * Counts the lines of prose on the side that has fewer. A long description in a table does not count, because its row
 * also has a date or an amount.
 */
function proseLines(rows: Rows, gutter: number): number {
  const counts = splitAt(rows, gutter).map((side) => {
    const widths = side
      .filter((row) => row.every(isProse))
      .map(([cell]) => (cell ? cell.right - cell.left : 0));
    const widest = Math.max(0, ...widths);
    return widths.filter((width) => width >= FULL * widest).length;
  });
  return Math.min(...counts);
}
