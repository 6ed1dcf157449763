import { union, type Rect } from '../../base/geometry.js';
import { boxOf } from '../../document/page-content.js';
import { readBlocks } from '../text/reading-order.js';
import { readRow } from '../text/rows.js';
import { textOf, type Word } from './flow.js';

/** Positions increase in the reading direction, so right-to-left text needs no rules of its own. */
export interface Span {
  words: Word[];
  text: string;
  from: number;
  to: number;
}

export interface Line extends Span {
  cells: Span[];
  baseline: number;
  size: number;
  isBold: boolean;
  box: Rect;
}

/** The page's columns in reading order, each as its lines. */
export function readLines(words: readonly Word[]): Line[][] {
  return readBlocks(words).map(({ rows, isRightToLeft }) =>
    rows.map((row) => {
      const cells = (isRightToLeft ? [...row].reverse() : row).map((cell, index) => {
        const own = readRow([cell], isRightToLeft) as Word[];
        if (index < row.length - 1) Object.assign(own.at(-1) ?? {}, { after: ' ' });
        return {
          words: own,
          text: textOf(own),
          from: isRightToLeft ? -cell.right : cell.left,
          to: isRightToLeft ? -cell.left : cell.right,
        };
      });
      const all = cells.flatMap((cell) => cell.words);
      const { baseline, size } = row.reduce((a, b) => (b.right - b.left > a.right - a.left ? b : a));
      const [from, to] = [cells[0]?.from ?? 0, cells.at(-1)?.to ?? 0];
      return {
        words: all,
        text: textOf(all),
        from,
        to,
        cells,
        baseline,
        size,
        isBold: all.every((word) => word.isBold),
        box: union(all.map((word) => boxOf(word))),
      };
    }),
  );
}
