import type { TextRun } from '../../document/page-content.js';
import { findBlocks } from './columns.js';
import { findRows, isMostlyRightToLeft, readRow, uprightBox, type Cell } from './rows.js';

/** Text within this many radians of other text is taken to run the same way. */
const SAME_ANGLE = 0.05;

export interface Block {
  rows: Cell[][];
  isRightToLeft: boolean;
}

/** A page's text as blocks in reading order. It goes by position, since writers draw in any order. */
export function readBlocks(runs: readonly TextRun[]): Block[] {
  return byDirection(runs).flatMap((group) => {
    const { angle } = group.reduce((a, b) => (b.length > a.length ? b : a));
    const boxes = group.map((run) => uprightBox(run, angle));
    const isRightToLeft = isMostlyRightToLeft(boxes);
    return findBlocks(findRows(boxes), isRightToLeft).map((rows) => ({ rows, isRightToLeft }));
  });
}

/** Puts runs in reading order, a row of a table to a line, and sets what follows each. */
export function inReadingOrder(runs: readonly TextRun[]): TextRun[] {
  const ordered = readBlocks(runs).flatMap(({ rows, isRightToLeft }) =>
    rows.flatMap((row) => readRow(row, isRightToLeft)),
  );
  const last = ordered.at(-1);
  if (last) last.after = '';
  return ordered;
}

/** The direction with the most text comes first. */
export function byDirection(runs: readonly TextRun[]): TextRun[][] {
  const groups: { angle: number; length: number; runs: TextRun[] }[] = [];
  for (const run of runs) {
    const group = groups.find(({ angle }) => Math.cos(angle - run.angle) > Math.cos(SAME_ANGLE));
    if (group) {
      group.runs.push(run);
      group.length += run.length;
    } else groups.push({ angle: run.angle, length: run.length, runs: [run] });
  }
  return groups.sort((a, b) => b.length - a.length).map((group) => group.runs);
}
