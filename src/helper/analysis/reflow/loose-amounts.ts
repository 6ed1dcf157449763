/**
 * Finds lines outside any table whose amounts would lose their meaning if reflowed as prose. Distance constants are in
 * font sizes.
 */
import { endsInColon, type Line, type Span } from './lines.js';

/** Rows further apart than this are unrelated. */
const ROW_GAP = 9;
/** Lines closer than this may be one wrapped cell. */
const LINE_GAP = 1.7;
/** A column's heading is at most this far above its first amount. */
const HEADING_GAP = 3.5;
/** The most wrapped lines between two rows. */
const MAX_WRAPPED = 4;

const meets = (a: Pick<Span, 'from' | 'to'>, b: Span) => a.from < b.to && b.from < a.to;
const amountsOf = ({ spans }: Line) => spans.filter(({ isAmount }) => isAmount);
const isRow = (line: Line) => line.spans.length > 1 || amountsOf(line).length > 0;
const stepBetween = (above: Line, below: Line) => (below.baseline - above.baseline) / below.size;

/** Whether the line is just above the row, and starts after the row's first column. */
const isHeadingOver = (line: Line, row: Line | undefined) =>
  row !== undefined &&
  row.spans.length > 1 &&
  line.from > (row.spans[0]?.to ?? 0) &&
  stepBetween(line, row) < HEADING_GAP;

/** The groups of lines that must be shown as pictures. A single label with a single amount is safe to reflow. */
export function findLooseAmounts(lines: readonly Line[]): Line[][] {
  return findStretches(lines).filter(isUncertain);
}

/** Whether reading the lines between `top` and `bottom` separately would cut headings or rows off from the rest of `group`. */
export function tearsGroup(group: readonly Line[], top: number, bottom: number): boolean {
  const isInside = ({ baseline }: Line) => baseline > top && baseline < bottom;
  const inside = group.filter(isInside);
  const rows = group.filter((line) => amountsOf(line).length > 0);
  const [hasAbove, hasBelow] = [
    rows.some(({ baseline }) => baseline <= top),
    rows.some(({ baseline }) => baseline >= bottom),
  ];
  if (inside.length === 0 || !(hasAbove || hasBelow)) return false;
  const areHeadings = hasBelow && inside.every(({ text }) => !/\d/.test(text));
  return areHeadings || (hasAbove && hasBelow) || rows.some(isInside);
}

/** Groups consecutive lines that have columns, including the wrapped lines between them. */
function findStretches(lines: readonly Line[]): Line[][] {
  const stretches: Line[][] = [];
  let open: { rows: Line[]; last: Line; wrapped: Line[] } | undefined;
  for (const [index, line] of lines.entries()) {
    if (open && (stepBetween(open.last, line) > ROW_GAP || open.wrapped.length > MAX_WRAPPED))
      open = undefined;
    if (isRow(line) || isHeadingOver(line, lines[index + 1])) {
      if (!open) stretches.push((open = { rows: [], last: line, wrapped: [] }).rows);
      open.rows.push(...open.wrapped.splice(0), line);
      open.last = line;
    } else if (open) {
      // Text that runs across the columns is not a wrapped cell, so it ends the group.
      if (open.last.spans.slice(1).some((span) => line.from < span.from - line.size && line.to > span.from))
        open = undefined;
      else open.wrapped.push(line);
    }
  }
  return stretches;
}

function isUncertain(lines: readonly Line[]): boolean {
  const isLabelled = (span: Span, index: number, spans: readonly Span[]) =>
    !span.isAmount || endsInColon(spans[index - 1] ?? span);
  const rows = lines.filter(({ spans }) => !spans.every(isLabelled));
  const amounts = rows.flatMap(amountsOf);
  const [first] = amounts;
  if (!first) return false;
  const isNear = (above: Line | undefined, below: Line | undefined, gap: number) =>
    above !== undefined && below !== undefined && stepBetween(above, below) < gap;

  const hasColumns = (row: Line) => row.spans.length > 2 || amountsOf(row).length > 1;
  /** Whether a heading above the row may be what explains its amount. The text beside the amount may then be unrelated. */
  const isUnderHeading = (row: Line) => {
    const above = lines[lines.indexOf(row) - 1];
    if (!above || row.spans.length === 1 || !isNear(above, row, HEADING_GAP)) return false;
    const isHeading = (span: Span) => !/\d/.test(span.text) && span.to > (row.spans[0]?.to ?? 0);
    return (
      above.spans.some(isHeading) &&
      (above.spans.length > 2 || (rows.length === 1 && isHeading(above.spans.at(-1) ?? first)))
    );
  };
  /** Whether the line is ambiguous: it could end the description above it, or start the one below. */
  const isBetweenRows = (line: Line, index: number) =>
    !isRow(line) &&
    !line.isBold &&
    rows.some((row) => row.baseline < line.baseline) &&
    rows.some((row) => row.baseline > line.baseline) &&
    isNear(lines[index - 1], line, LINE_GAP) &&
    isNear(line, lines[index + 1], LINE_GAP);
  return (
    rows.some((row) => hasColumns(row) || isUnderHeading(row)) ||
    amounts.some((amount) => !meets(first, amount)) ||
    (rows.length > 1 && (rows.some(({ spans }) => spans.length === 1) || lines.some(isBetweenRows)))
  );
}
