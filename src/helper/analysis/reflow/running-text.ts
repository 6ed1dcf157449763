/** Finds running headers and footers, by comparing a page with its neighbours. */
import type { TextRun } from '../../document/page-content.js';
import { isAmount } from '../base/amounts.js';
import type { Word } from './flow.js';
import { directionOf, readLines, type Line } from './lines.js';

/** They lie within this fraction of the page's top or bottom. */
const MARGIN = 0.11;

/** Returns the text offsets of the words in running headers and footers. */
export function findRunningText(
  words: readonly Word[],
  neighbours: readonly (readonly TextRun[])[],
  height: number,
  isFirst: boolean,
): Set<number> {
  const inMargins = (runs: readonly TextRun[]) => {
    const own = runs.filter(
      ({ y, angle }) => Math.abs(y / height - 0.5) > 0.5 - MARGIN && Math.cos(angle) > 0.99,
    );
    return readLines(own as Word[], directionOf(own as Word[]));
  };
  const shape = ({ text, baseline }: Line) =>
    `${Math.round(baseline / 4)} ${text.replace(/\s/g, '').replace(/\d+/g, '0')}`;
  const elsewhere = new Set(neighbours.flatMap(inMargins).map(shape));
  const isRunning = (line: Line) => {
    // Table headings and carried balances also repeat, but must stay in place. So must the header of page 1, which is
    // its title.
    if (line.spans.length > 2 || line.text.split(' ').some(isAmount) || (isFirst && line.box.y < height / 2))
      return false;
    return elsewhere.has(shape(line)) || /^\W*\d{1,4}\W*$/.test(line.text);
  };
  return new Set(
    inMargins(words)
      .filter(isRunning)
      .flatMap((line) => line.words.map(({ start }) => start)),
  );
}
