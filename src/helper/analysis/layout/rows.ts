/** Groups runs into the rows and cells that the user sees. Distance constants are in font sizes. */
import type { TextRun } from '../../document/page-content.js';

/** A gap wider than these separates two words, or two cells. */
const GAP = { word: 0.1, cell: 1 };
/** Runs whose middles are closer than this share a row, which includes superscripts. */
const SAME_ROW = 0.5;
/** The middle of a run lies this far above its baseline. */
const MIDDLE = 0.3;

/** Runs with no wide gap between them, from left to right. Lengths are as seen with the text upright. */
export interface Cell {
  boxes: Box[];
  left: number;
  right: number;
  baseline: number;
  size: number;
}

export interface Box {
  run: TextRun;
  left: number;
  right: number;
  baseline: number;
}

/** Where a run lies once the page is turned so that text at `angle` is upright. */
export function uprightBox(run: TextRun, angle: number): Box {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const left = run.x * cos + run.y * sin;
  return { run, left, right: left + run.length, baseline: run.y * cos - run.x * sin };
}

/** Returns the rows from top to bottom, each with its cells from left to right. */
export function findRows(boxes: readonly Box[]): Cell[][] {
  const middle = ({ baseline, run }: Box) => baseline - MIDDLE * run.fontSize;
  const rows: { lead: Box; boxes: Box[] }[] = [];
  for (const box of [...boxes].sort((a, b) => middle(a) - middle(b))) {
    const row = rows.at(-1);
    const sizes = [box.run.fontSize, row?.lead.run.fontSize ?? 0];
    // Cap the reach, so that a large letter beside small print does not merge all the lines that it spans.
    const reach = SAME_ROW * Math.min(Math.max(...sizes), 1.6 * Math.min(...sizes));
    if (row && middle(box) - middle(row.lead) <= reach) {
      row.boxes.push(box);
      if (box.run.length > row.lead.run.length) row.lead = box;
    } else rows.push({ lead: box, boxes: [box] });
  }
  return rows.map((row) => findCells(row.boxes));
}

function findCells(row: Box[]): Cell[] {
  const cells: Cell[] = [];
  for (const box of row.sort((a, b) => a.left - b.left)) {
    const { left, right, baseline, run } = box;
    const cell = cells.at(-1);
    if (cell && isOverprint(cell.boxes.at(-1), box)) continue;
    if (cell && left - cell.right < GAP.cell * Math.min(cell.size, run.fontSize)) {
      if (run.length > cell.right - cell.left) Object.assign(cell, { baseline, size: run.fontSize });
      cell.boxes.push(box);
      cell.right = Math.max(cell.right, right);
    } else cells.push({ boxes: [box], left, right, baseline, size: run.fontSize });
  }
  return cells;
}

/** Some writers make text bold by drawing it twice. */
function isOverprint(first: Box | undefined, second: Box): boolean {
  const near = Math.min(0.1 * second.run.fontSize, second.run.length / 3);
  return (
    first?.run.text === second.run.text &&
    Math.hypot(first.left - second.left, first.baseline - second.baseline) < near
  );
}

export function isMostlyRightToLeft(boxes: readonly Box[]): boolean {
  if (!boxes.some(({ run }) => run.isRightToLeft)) return false;
  const weight = ({ run }: Box) =>
    run.isRightToLeft ? run.length : /\p{L}/u.test(run.text) ? -run.length : 0;
  return boxes.reduce((sum, box) => sum + weight(box), 0) > 0;
}

/** A row's runs in reading order, each with its `after` separator. */
export function readRow(row: readonly Cell[], isRightToLeft: boolean): TextRun[] {
  const cells = isRightToLeft ? [...row].reverse() : row;
  const boxes = cells.flatMap((cell) => readCell(cell.boxes));
  return boxes.map((box, index) => {
    const next = boxes[index + 1];
    if (!next) return { ...box.run, after: '\n' };
    const gap = Math.max(next.left - box.right, box.left - next.right);
    const isApart = gap > GAP.word * Math.min(box.run.fontSize, next.run.fontSize);
    return { ...box.run, after: isApart ? ' ' : '' };
  });
}

/** Orders a cell's runs. Text in the opposite direction, such as a Latin name among Arabic, keeps its own order. */
function readCell(boxes: readonly Box[]): readonly Box[] {
  if (boxes.length === 1) return boxes;
  const isRightToLeft = isMostlyRightToLeft(boxes);
  const ordered: Box[] = [];
  let stretchStart = 0;
  for (const box of isRightToLeft ? [...boxes].reverse() : boxes) {
    const isAgainst = box.run.isRightToLeft !== isRightToLeft && /[\p{L}\p{N}]/u.test(box.run.text);
    if (isAgainst) ordered.splice(stretchStart, 0, box);
    else stretchStart = ordered.push(box);
  }
  return ordered;
}
