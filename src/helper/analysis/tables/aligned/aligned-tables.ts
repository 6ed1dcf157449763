/** Finds the tables in a block from the alignment of its text, helped by any rules. */
import { boxAround, meets, middleOf, overlap } from '../../base/boxes.js';
import {
  columnsUnder,
  divideAt,
  divideTightColumns,
  findColumns,
  holdsAffixes,
  joinColumns,
  joinWithinRules,
  type Column,
} from './columns.js';
import { holdsFigures, kindOfColumn, type Draft } from '../page/draft.js';
import { assignHeadings } from './assign-headings.js';
import { cellsOf, moveLabels, placePhrases } from './cells.js';
import { countHeadingLines, findHead } from './find-headings.js';
import { judge } from './judge.js';
import { isFigure, isMoney, isText } from '../../base/kinds.js';
import { lineOf, toLines, type Line } from '../page/phrases.js';
import { findRecords } from './records.js';
import { findSeeds, growRegion } from './regions.js';
import type { Rules } from '../../layout/lines/rules.js';
import type { PlacedLine } from './row-style.js';
import { findDivisions } from './side-by-side.js';

export function findAlignedTables(lines: readonly Line[], rules: Rules): Draft[] {
  const drafts: Draft[] = [];
  const isTaken = lines.map(() => false);
  const isTried = lines.map(() => false);
  for (const seed of findSeeds(lines)) {
    if (isTaken[seed] || isTried[seed]) continue;
    const next = isTaken.indexOf(true, seed);
    const free = { from: isTaken.lastIndexOf(true, seed) + 1, to: next < 0 ? lines.length : next };
    const { from, to } = growRegion(lines, seed, free, rules);
    isTried.fill(true, from, to);
    const draft = readTable(lines.slice(free.from, from), lines.slice(from, to), rules);
    if (!draft) continue;
    if (!draft.isFragment)
      lines.forEach(
        (line, at) => (isTaken[at] ||= middleOf(line) >= draft.box.top && middleOf(line) <= draft.box.bottom),
      );
    drafts.push(...divide(draft, rules));
  }
  return drafts.filter(
    (draft) => !draft.isFragment || !drafts.some((other) => !other.isFragment && meets(other.box, draft.box)),
  );
}

function divide(draft: Draft, rules: Rules): Draft[] {
  const starts = findDivisions(draft);
  if (starts.length === 0) return [draft];
  return [0, ...starts].flatMap((from, index) => {
    const cells = [draft.headings ?? [], ...draft.rows].flatMap((row) => row.slice(from, starts[index]));
    return findAlignedTables(toLines([...new Set(cells.flat())]), rules);
  });
}

function readTable(above: readonly Line[], region: readonly Line[], rules: Rules): Draft | undefined {
  const own = countHeadingLines(region, rules);
  const rough = findColumns(region.slice(own));
  if (rough.length < 2) return undefined;
  const head = findHead([...above, ...region.slice(0, own)], region.slice(own), rough, rules);
  const headLines = head.headings;
  const body = divideTightColumns(
    headLines.length > 0 ? [...head.between, ...region.slice(own)] : region,
    headLines.at(-1)?.phrases ?? [],
  );
  const found = findColumns(
    body,
    headLines.flatMap(({ phrases }) => phrases),
  );
  joinWithinRules(found, body, rules);
  dropStrays(found, body, headLines);
  const headed = headLines.length > 0 ? assignHeadings(headLines, found, rules) : undefined;
  const columns = headed?.columns ?? joinAffixes(found);
  if (columns.length < 2) return undefined;

  const span = boxAround([...columns.map((column) => ({ ...column, top: 0, bottom: 0 })), ...headLines]);
  const placed = body.flatMap(({ phrases }): PlacedLine[] => {
    const inside = phrases
      .filter((phrase) => overlap(phrase, span) > -0.5 * phrase.size)
      .flatMap((phrase) => (columnsUnder(columns, phrase).length > 1 ? divideAt(phrase, columns) : phrase));
    return inside.length > 0 ? [{ ...lineOf(inside), cells: placePhrases(inside, columns) }] : [];
  });
  const records = findRecords(placed, columns, rules);
  const isLoose = (record: PlacedLine[] | undefined) =>
    record?.every(({ phrases }) => phrases.length === 1 && !phrases.some(isFigure));
  while (isLoose(records.at(-1))) records.pop();
  const rows = records.map((record) => cellsOf(record, columns));
  if (rows.length === 0) return undefined;
  moveLabels(rows);
  const draft = {
    box: boxAround([...headLines, ...records.flat()]),
    columns,
    headings: headed?.headings ?? null,
    rows,
    isUncertain: (headed ? headed.isUncertain : hasStrayLine(records)) || hasStackedAmounts(records),
  };
  const verdict = judge(draft, records.flat(), rules);
  return verdict === 'none' ? undefined : { ...draft, isFragment: verdict === 'fragment' };
}

/** Whether a plain line lies between the only two rows. There is then no evidence of which row it belongs to. */
function hasStrayLine(records: readonly PlacedLine[][]): boolean {
  const [, [line] = []] = records;
  return records.length === 3 && line?.phrases.length === 1 && !line.isBold && line.phrases.every(isText);
}

/** Whether a row of bare amounts is partly level with the label of the next or the previous row, which then has two. */
function hasStackedAmounts(records: readonly PlacedLine[][]): boolean {
  const phrasesOf = (at: number) => records[at]?.flatMap(({ phrases }) => phrases) ?? [];
  return records.some(([line, other], at) => {
    if (!line || other || !line.phrases.every(isMoney)) return false;
    const labels = [...phrasesOf(at - 1), ...phrasesOf(at + 1)].filter(isText);
    return labels.some(
      ({ top, bottom }) => Math.min(bottom, line.bottom) - Math.max(top, line.top) > 0.2 * line.size,
    );
  });
}

/** Removes outer columns that hold only stray marks or text from the margin. */
function dropStrays(columns: Column[], body: readonly Line[], headings: readonly Line[]): void {
  const isStray = (column: Column | undefined) =>
    column &&
    columns.length > 2 &&
    column.cells.length <= Math.max(1, body.length / 12) &&
    body.length > 3 &&
    !column.cells.some(isMoney) &&
    kindOfColumn(column.cells) !== 'date' &&
    headings.length > 0 &&
    headings.every((line) => overlap(line, column) < 0) &&
    column.cells.every((cell) => cell.isTurned || cell.text.length < 3 || !isText(cell));
  // In a table with no headings, a few words far to the right of the last amounts are text beside the table.
  const [figures, last] = columns.slice(-2);
  const isAside =
    figures &&
    last &&
    kindOfColumn(figures.cells) === 'amount' &&
    3 * last.cells.length <= figures.cells.length &&
    last.cells.every((cell) => isText(cell) && cell.left > figures.right + 2 * cell.size);
  if (isAside && headings.length === 0 && columns.length > 2) columns.pop();
  while (isStray(columns[0])) columns.shift();
  while (isStray(columns.at(-1)) && !holdsAffixes(columns.at(-1) ?? { left: 0, right: 0, cells: [] }))
    columns.pop();
}

/** Merges a column of signs, such as CR, into the column of amounts beside it. */
function joinAffixes(columns: readonly Column[]): Column[] {
  const joined: Column[] = [];
  for (const column of columns) {
    const last = joined.at(-1);
    const isAffix =
      last &&
      ((holdsAffixes(column) && holdsFigures(kindOfColumn(last.cells))) ||
        (holdsAffixes(last) && kindOfColumn(column.cells) === 'amount') ||
        last.cells.concat(column.cells).some(({ text }) => text === ':'));
    if (isAffix) joined[joined.length - 1] = joinColumns(last, column);
    else joined.push(column);
  }
  return joined;
}
