import type { TextRun } from '../../document/page-content.js';
import { findBlocks } from './columns.js';
import { findRows, isMostlyRightToLeft, readRow, uprightBox, type Cell } from './rows.js';

/** Text whose angles differ by less than this many radians has the same direction. */
const SAME_ANGLE = 0.05;

export interface Block {
  rows: Cell[][];
  isRightToLeft: boolean;
}

/** A page's text as blocks in reading order. The order comes from positions, because a PDF can draw its text in any order. */
export function readBlocks(runs: readonly TextRun[]): Block[] {
  return byDirection(runs).flatMap((group) => {
    const { angle } = group.reduce((a, b) => (b.length > a.length ? b : a));
    const boxes = group.map((run) => uprightBox(run, angle));
    const isRightToLeft = isMostlyRightToLeft(boxes);
    return findBlocks(findRows(boxes), isRightToLeft).map((rows) => ({ rows, isRightToLeft }));
  });
}

/** Sorts runs into reading order, with one line for each table row, and sets each run's `after` separator. */
export function inReadingOrder(runs: readonly TextRun[]): TextRun[] {
  const ordered = readBlocks(runs).flatMap(({ rows, isRightToLeft }) =>
    rows.flatMap((row) => readRow(row, isRightToLeft)),
  );
  const last = ordered.at(-1);
  if (last) last.after = '';
  return ordered;
}

/** Groups runs by their angle. The group with the most text comes first. */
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
