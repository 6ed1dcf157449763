/** Reads lines as a table, or declines to: an amount beside the wrong payee is worse than a picture. */
import { joinLines, type TableCell } from './flow.js';
import type { Line, Span } from './lines.js';

type Column = Pick<Span, 'from' | 'to'>;

/** Gaps between lines that differ by more than this factor differ on purpose. */
const WIDER = 1.15;

/** With or without a sign, a currency or a suffix such as "CR". A date or a reference has no such decimals. */
export function isAmount(text: string): boolean {
  return (
    /^[-−+(]?\s?(\p{Sc}|[A-Z]{2,3})?\s?[-−+]?\d{1,3}([,.'’\s]?\d{2,3})*[.,]\d{2}\s?(\p{Sc}|[A-Za-z]{1,3})?[-)]?$/u.test(
      text,
    ) && !/^\d\d?\.\d\d?\.\d\d$/.test(text)
  );
}

const meets = (a: Column, b: Column) => a.from < b.to && b.from < a.to;

/** The stretches that the cells cover between them, in order. */
export function findColumns(lines: readonly Line[]): Column[] {
  const columns: Column[] = [];
  for (const { from, to } of lines.flatMap(({ cells }) => cells).sort((a, b) => a.from - b.from)) {
    const last = columns.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else columns.push({ from, to });
  }
  return columns;
}

export function fitsOneColumn(cell: Span, columns: readonly Column[]): boolean {
  return columns.filter((column) => meets(column, cell)).length === 1;
}

/** `undefined` where the layout is uncertain. */
export function readTable(lines: readonly Line[]): TableCell[][] | undefined {
  const hasAmount = ({ cells }: Line) => cells.some(({ text }) => isAmount(text));
  // A heading has no figures. A line of one cell under it could as well start the first description.
  const isHeading = (line: Line | undefined) =>
    line !== undefined &&
    line.cells.length > 1 &&
    !hasAmount(line) &&
    !line.cells.some(({ text }) => /^\P{L}*\d/u.test(text));
  const isSetOff = lines.some(hasAmount) || (lines[0]?.isBold && !lines.at(-1)?.isBold);
  const headerLength =
    isSetOff && isHeading(lines[0])
      ? 1 +
        Number(isHeading(lines[1]) || Boolean(lines[0]?.isBold && lines[1]?.isBold && !hasAmount(lines[1])))
      : 0;
  const [header, body] = [lines.slice(0, headerLength), lines.slice(headerLength)];
  const columns = joinHeadings(findColumns(lines), header, body);
  if (!columns || columns.length < 2) return undefined;
  const columnOf = (cell: Span) => columns.findIndex((column) => meets(column, cell));
  // Two amounts in one column of one line, or in one cell, mean that columns have run together.
  const isClash = ({ cells }: Line) =>
    new Set(cells.map(columnOf)).size < cells.length ||
    cells.some(
      ({ words }) =>
        words.length > 1 &&
        words.some(({ text }) => isAmount(text) && text !== words.map((word) => word.text).join('')) &&
        !isAmount(words.map(({ text }) => text).join('')),
    );
  if (lines.some(isClash)) return undefined;

  const records = body.some(hasAmount)
    ? findRecords(body, hasAmount, (line) => line.cells.some((cell) => columnOf(cell) === 0))
    : body.map((line) => [line]);
  const filled = lines.reduce((sum, { cells }) => sum + cells.length, 0) / (lines.length * columns.length);
  if (!records || (!body.some(hasAmount) && filled < 0.7)) return undefined;
  const toRow = (record: readonly Line[], isHeader: boolean) =>
    columns.map((_, index) => {
      const cells = record.flatMap((line) => line.cells.filter((cell) => columnOf(cell) === index));
      const words = cells.flatMap((cell) =>
        cell.words.map((word, at) =>
          at === cell.words.length - 1 ? { ...word, after: '\n' as const } : word,
        ),
      );
      return { pieces: joinLines(words), isHeader };
    });
  return [
    ...(header.length > 0 ? [toRow(header, true)] : []),
    ...records.map((record) => toRow(record, false)),
  ];
}

/** A heading that is set to one side of its figures would otherwise make a column of its own. */
function joinHeadings(
  columns: Column[],
  header: readonly Line[],
  body: readonly Line[],
): Column[] | undefined {
  if (header.length === 0) return columns;
  const isIn = (lines: readonly Line[], column: Column | undefined) =>
    column !== undefined && lines.some(({ cells }) => cells.some((cell) => meets(cell, column)));
  const joined = [...columns];
  for (let index = 0; index < joined.length; index++) {
    const column = joined[index];
    if (!column || isIn(header, column)) continue;
    const [heading, other] = [index - 1, index + 1].filter(
      (at) => isIn(header, joined[at]) && !isIn(body, joined[at]),
    );
    if (heading === undefined) continue;
    const { from, to } = joined[heading] ?? column;
    // With a bare heading on each side, the earlier one is ours only if figures with no heading follow the later one.
    if (other !== undefined && (isIn(header, joined[other + 1]) || !joined[other + 1])) return undefined;
    index = Math.min(index, heading);
    joined.splice(index, 2, { from: Math.min(from, column.from), to: Math.max(to, column.to) });
  }
  return joined;
}

/** Groups lines into transactions, each with one line of amounts. */
function findRecords(
  lines: readonly Line[],
  hasAmount: (line: Line) => boolean,
  hasFirstColumn: (line: Line) => boolean,
): Line[][] | undefined {
  if (lines.every(hasAmount)) return lines.map((line) => [line]);
  const gaps = lines.map((line, index) => line.baseline - (lines[index - 1]?.baseline ?? -Infinity));
  const split = (isStart: (line: Line, gap: number) => boolean) => {
    const records: Line[][] = [];
    lines.forEach((line, index) =>
      isStart(line, gaps[index] ?? 0) ? records.push([line]) : records.at(-1)?.push(line),
    );
    const isWhole =
      records.flat().length === lines.length &&
      records.every((record) => record.filter(hasAmount).length === 1);
    return isWhole ? records : undefined;
  };
  const widest = Math.max(...gaps.slice(1));
  const thresholds = [...new Set(gaps.slice(1))].sort((a, b) => a - b).filter((gap) => gap * WIDER < widest);
  for (const threshold of thresholds) {
    const spaced = split((_, gap) => gap > threshold * WIDER);
    if (spaced) return spaced;
  }
  // Amounts that are centred on their descriptions lie between two lines, so without wider gaps the rows are unknown.
  if (lines.some((line, index) => (gaps[index] ?? 0) < 0.8 * line.size)) return undefined;
  // Evenly spaced lines are told apart by their dates. If the first column holds something else, it wraps
  // too, and this fails.
  return split((line) => hasFirstColumn(line));
}
