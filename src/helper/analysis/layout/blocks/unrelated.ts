/**
 * Decides whether the two sides of a gutter are separate things, or columns of one table. Distance constants are in font
 * sizes.
 */
import { boxAround, overlap, type Span } from '../../base/boxes.js';
import { isFigure, isMoney, isText, isYear } from '../../base/kinds.js';
import { count, median, share } from '../../base/lists.js';
import type { Line } from '../lines/lines.js';
import { linesBetween, type Rules } from '../lines/rules.js';
import { isProse } from './prose.js';

/** Lines whose baselines are closer than this are level. Sides are staggered if under `share` of their lines are. */
const LEVEL = { distance: 0.16, share: 0.62 };
/** A callout's type is at least this many times as large as the table's beside it. */
const CALLOUT = 1.2;
/** In lines. */
const TALLEST_HEADING = 4;

const cellsOf = (lines: readonly Line[]) => lines.map(({ cells }) => cells);

/** Whether most lines start with words, or with a date and more. Lines that start with numbers are the rest of a table. */
const hasLabels = (lines: readonly Line[]) =>
  share(
    lines,
    ({ cells: [first, second] }) => first && (isText(first) || (first.kind === 'date' && second)),
  ) >= 0.7;

export const hasFigures = (lines: readonly Line[]) =>
  lines.some(({ cells }) =>
    cells.some(
      (cell) => isMoney(cell) || (isFigure(cell) && /^[^\p{L}(]+$/u.test(cell.text) && !isYear(cell)),
    ),
  );

const hasValues = (lines: readonly Line[]) => count(lines, ({ cells }) => cells.slice(1).some(isFigure)) >= 2;

export function areUnrelated(first: Line[], second: Line[], gutter: Span, rules: Rules): boolean {
  if (startsEachRow(first, second)) return false;
  if (isProse(cellsOf(first), -1) && isProse(cellsOf(second))) return true;
  const isStaggered = Math.max(shareLevel(first, second), shareLevel(second, first)) < LEVEL.share;
  if (!hasValues(first) && isProse(cellsOf(first)) && hasLabels(second) && (isStaggered || hasValues(second)))
    return share(first, ({ cells }) => cells.length > 1) < 0.2;
  if (
    hasValues(first) &&
    !hasValues(second) &&
    ((isStaggered && isProse(cellsOf(second))) || isCallout(second, first))
  )
    return true;
  // With no figures, a few lines may be a table's heading, whose cells are often staggered and separately ruled.
  if (!hasFigures(first) && !hasFigures(second))
    return (
      isStaggered && Math.min(first.length, second.length) > TALLEST_HEADING && !isCentered(first, second)
    );
  if (!hasLabels(second) || !(hasLabels(first) || hasValues(first))) return false;
  return (
    repeatsHeadings(first, second) ||
    (isStaggered && !isCentered(first, second)) ||
    (isFramed(second, 'left', gutter, rules) && !isRestOfRows(first, second)) ||
    (hasValues(first) && isFramed(first, 'right', gutter, rules))
  );
}

/** Whether text with no amounts has a sentence start level with each amount beside it, as the first column of a table has. */
function startsEachRow(first: readonly Line[], second: readonly Line[]): boolean {
  const rows = second.filter(({ cells }) => cells.slice(1).some(isMoney));
  const starts = first.filter(({ cells: [cell] }) => /^[\p{Lu}\d]/u.test(cell?.text ?? ''));
  return (
    rows.length > 1 &&
    !hasFigures(first) &&
    isProse(cellsOf(first)) &&
    rows.every((row) => isLevelWith(starts, row))
  );
}

/** Whether the first side has dates and no amounts, and each of its rows goes on in the second. */
function isRestOfRows(first: readonly Line[], second: readonly Line[]): boolean {
  const dated = first.filter(({ cells: [cell] }) => cell?.kind === 'date');
  return (
    dated.length > 1 &&
    !first.some(({ cells }) => cells.some(isMoney)) &&
    dated.every((row) => isLevelWith(second, row))
  );
}

const isLevelWith = (others: readonly Line[], { baseline, size }: Line) =>
  others.some((other) => Math.abs(other.baseline - baseline) < LEVEL.distance * size);

/** Of the lines that stand beside `others`, the share that are level with one. */
function shareLevel(lines: readonly Line[], others: readonly Line[]): number {
  const { top, bottom } = boxAround(others);
  const beside = lines.filter(({ baseline }) => baseline > top && baseline < bottom + 1);
  return beside.length < 2 ? 1 : share(beside, (line) => isLevelWith(others, line));
}

/** A figure and its caption in large type, beside a table whose rows have their own amounts. */
function isCallout(lines: readonly Line[], table: readonly Line[]): boolean {
  const size = median(table.map((line) => line.size));
  const { top, bottom } = boxAround(lines);
  const beside = table.filter((line) => line.bottom > top && line.top < bottom);
  return (
    2 * lines.length <= table.length &&
    lines.every((line) => line.size > CALLOUT * size) &&
    lines.some(({ cells }) => cells.some(isText)) &&
    beside.every(({ cells }) => cells.some(isMoney))
  );
}

/** Whether each side has labels and values of its own, and both have the same heading over their last column. */
function repeatsHeadings(first: Line[], second: Line[]): boolean {
  const [own, other] = [first, second].map(([line]) =>
    line && line.cells.length > 1 && line.cells.every(isText) ? line.cells.at(-1)?.text : undefined,
  );
  if (own === undefined || own !== other) return false;
  const isLabelled = share(second, ({ cells: [label] }) => /\p{L}{4}/u.test(label?.text ?? '')) > 0.7;
  return isLabelled && hasValues(first) && hasValues(second);
}

/** Whether the stagger comes from vertically centred cells, whose lines are offset by exactly half a line. */
function isCentered(first: Line[], second: Line[]): boolean {
  const isBetween = (line: Line, others: Line[]) =>
    others.some((other, at) =>
      [other, others[at + 1] ?? other].some(
        ({ baseline }) => Math.abs((other.baseline + baseline) / 2 - line.baseline) < 0.08 * line.size,
      ),
    );
  return (
    share(first, (line) => isBetween(line, second)) > 0.9 ||
    share(second, (line) => isBetween(line, first)) > 0.9
  );
}

/** Whether a side has rules of its own, which run under its labels and its values and stop at the gutter. */
function isFramed(lines: Line[], end: 'left' | 'right', gutter: Span, rules: Rules): boolean {
  const { top, bottom } = boxAround(lines);
  const reach = 1.5 * (lines[0]?.size ?? 0);
  const isOwn = (rule: Span) =>
    rule[end] > gutter.left - 1 &&
    rule[end] < gutter.right + 1 &&
    count(lines, ({ cells }) => count(cells, (cell) => overlap(cell, rule) > 0) >= 2) >= 2;
  return [rules.across, rules.edges].some((each) =>
    linesBetween(each, top - reach, bottom + reach).some(isOwn),
  );
}
