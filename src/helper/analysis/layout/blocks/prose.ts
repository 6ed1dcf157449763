/** Tells running text from the cells of a table. */
import { UNSPACED } from '../../../document/page-content.js';
import { widthOf, type Span } from '../../base/boxes.js';
import { count, share } from '../../base/lists.js';

/** Some text on one line, with no wide gap in it. */
export interface Phrasing extends Span {
  text: string;
  size: number;
}

/** A line of prose is at least `width` font sizes long, has this many `words`, and this share of `letters`. */
const LINE = { width: 9, words: 4, letters: 0.6 };
/** Without sentences that run on, a column takes this many `lines` that each `fill` this much of the longest. */
const COLUMN = { lines: 4, fill: 0.75 };

export function isProseLine(phrase: Phrasing): boolean {
  if (widthOf(phrase) <= LINE.width * phrase.size) return false;
  const text = phrase.text.replace(/[.…_]{4,}/g, ' ');
  return (
    (text.split(' ').length >= LINE.words || UNSPACED.test(text)) &&
    text.replace(/[^\p{L}\p{M}]/gu, '').length > LINE.letters * text.length
  );
}

/**
 * Whether lines, each given as its cells, are prose. Either sentences run on from line to line, or the lines fill their
 * column and have nothing else in them, such as a date or an amount. `at` is the index of the cell to follow.
 */
export function isProse(lines: readonly (readonly Phrasing[])[], at = 0): boolean {
  const followed = lines.map((cells) => cells.at(at));
  const isWordy = followed.map((cell) => cell !== undefined && isProseLine(cell));
  if (share(isWordy, Boolean) < 0.5) return false;
  const runningOn = count(followed, (cell, index) => isWordy[index - 1] && /^\p{Ll}/u.test(cell?.text ?? ''));
  if (runningOn >= Math.max(lines.length > 4 ? 3 : 2, 0.25 * lines.length)) return true;
  // In a script with capitals, some sentences must run on. Otherwise each line may be a cell.
  if (runningOn < 2 && followed.some((cell) => /\p{Ll}/u.test(cell?.text ?? ''))) return false;
  const widths = followed.flatMap((cell, index) =>
    cell && lines[index]?.every(isProseLine) ? widthOf(cell) : [],
  );
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  return (
    count(widths, (width) => width >= COLUMN.fill * widest) >= Math.max(COLUMN.lines, 0.4 * lines.length)
  );
}
