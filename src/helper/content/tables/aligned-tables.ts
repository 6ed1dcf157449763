/** Finds the tables of a block by the alignment of its text, and by what rules it has. */
import { readAmount } from './amounts.js';
import { boxAround, meets, middleOf, overlap, widthOf } from './boxes.js';
import {
  columnOf,
  columnsUnder,
  divideAt,
  divideTightColumns,
  findColumns,
  holdsAffixes,
  joinColumns,
  joinWithinRules,
  type Column,
} from './columns.js';
import { holdsFigures, kindOfColumn, type Draft } from './draft.js';
import { assignHeadings, countHeadingLines, findHead } from './headings.js';
import { isFigure, isMoney, isText } from './kinds.js';
import { count, least, median, share } from './lists.js';
import { lineOf, toLines, type Line, type Phrase } from './phrases.js';
import { findRecords, type PlacedLine } from './records.js';
import { findSeeds, growRegion } from './regions.js';
import { isRuledBetween, type Rules } from './rules.js';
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
    isUncertain: headed?.isUncertain ?? false,
  };
  const verdict = judge(draft, records.flat(), rules);
  return verdict === 'none' ? undefined : { ...draft, isFragment: verdict === 'fragment' };
}

/** Notes on a row may run on under the figures, whose headings have nothing to do with them. */
function cellsOf(record: readonly PlacedLine[], columns: readonly Column[]): Phrase[][] {
  const cells = columns.map((_, at) => record.flatMap((line) => line.cells[at] ?? []));
  const first = cells.findIndex((cell) => cell.some(isText));
  const isFigures = (at: number) => at > first && holdsFigures(kindOfColumn(columns[at]?.cells ?? []));
  if (
    !cells.some((cell, at) => cell.some(({ text }) => /\p{L} ?:/u.test(text)) && isFigures(at)) ||
    cells.some((cell, at) => isFigures(at) && cell.length > 0 && cell.every(isFigure))
  )
    return cells;
  return cells.map((cell, at) =>
    at < first ? cell : at === first ? record.flatMap((line) => line.cells.slice(first).flat()) : [],
  );
}

function placePhrases(phrases: readonly Phrase[], columns: readonly Column[]): Phrase[][] {
  const cells = columns.map((): Phrase[] => []);
  for (const phrase of phrases) {
    const column = columnOf(phrase, columns);
    cells[column ? columns.indexOf(column) : 0]?.push(phrase);
  }
  // Words never share a cell with an amount. They are its label, and go to the column before.
  cells.forEach((cell, at) => {
    const before = cells[at - 1];
    if (
      !before ||
      cell.length < 2 ||
      before.some(isMoney) ||
      kindOfColumn(columns[at]?.cells ?? []) !== 'amount'
    )
      return;
    const amount = cell.findIndex(isMoney);
    if (amount > 0 && cell.slice(0, amount).every(isText)) before.push(...cell.splice(0, amount));
  });
  return cells;
}

/** The label of a total is often set just before its amount. It belongs with the other labels, not under a price. */
function moveLabels(rows: Phrase[][][]): void {
  const whole = rows.filter(([first]) => first?.length);
  const kinds = (rows[0] ?? []).map((_, at) => kindOfColumn(whole.flatMap((row) => row[at] ?? [])));
  const letters = (at: number) => whole.reduce((sum, row) => sum + (row[at]?.[0]?.text.length ?? 0), 0);
  const description =
    least(
      kinds.flatMap((kind, at) => (kind === 'text' ? at : [])),
      (at) => -letters(at),
    ) ?? Infinity;
  for (const row of rows) {
    const first = row.findIndex((cell) => cell.length > 0);
    const labels = description < first ? row[description] : undefined;
    const rest = row.slice(first + 1).flat();
    const isLabel =
      (holdsFigures(kinds[first]) || rest.length === 1) &&
      row[first]?.every(({ text }) => /\p{L}{3}/u.test(text)) &&
      rest.some(isMoney);
    if (labels && isLabel) labels.push(...(row[first]?.splice(0) ?? []));
  }
}

/** Marks in the margin make no column. */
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
  while (isStray(columns[0])) columns.shift();
  while (isStray(columns.at(-1)) && !holdsAffixes(columns.at(-1) ?? { left: 0, right: 0, cells: [] }))
    columns.pop();
}

/** Signs such as CR, set apart from their amounts, make no column. */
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

/** Text also lines up in lists, addresses, charts and justified prose. */
function judge(
  { box, rows, headings, columns }: Draft,
  lines: readonly Line[],
  rules: Rules,
): 'table' | 'fragment' | 'none' {
  const kinds = columns.map((_, at) => kindOfColumn(rows.flatMap((row) => row[at] ?? [])));
  const full = rows.filter((row) => count(row, (cell) => cell.length) > 1);
  const moneyed = count(full, (row) => row.some((cell) => cell.some(isMoney)));
  const size = median(lines.map((line) => line.size));
  if (
    isChart(box, lines, size, rules) ||
    ((kinds.every((kind) => kind !== 'text' && kind !== 'date') ||
      share(rows.flat(), (cell) => cell.length) < 0.45) &&
      columns.some((_, at) => isAxis(rows.flatMap((row) => row[at] ?? []))))
  )
    return 'none';
  const named = headings ? count(headings, (heading) => heading.length) : 0;
  const isRuled = (line: Line, at: number) =>
    isRuledBetween(
      rules,
      box,
      at === 0 ? line.top - 2 * size : middleOf(lines[at - 1] ?? line),
      middleOf(line),
    );
  if (kinds.includes('amount') && moneyed > 0) {
    const isNamed =
      named >= 2 &&
      (named >= 3 || lines.some(isRuled) || headings?.flat().every(({ isBold }) => isBold)) &&
      share(headings ?? [], (heading) => heading.length) > 0.7;
    return (moneyed > 1 && 3 * full.length > rows.length) || isNamed ? 'table' : 'fragment';
  }
  const filled = share(full.flat(), (cell) => cell.length);
  const isList =
    rows.every(([first = []]) =>
      first.every(({ text }) => /^(\W{1,2}|\(?\w{1,3}[.)]|\d{1,3}(\.\d+)*|o)$/u.test(text)),
    ) &&
    columns.length === 2 &&
    kinds[1] === 'text';
  const isBold = headings?.flat().every((phrase) => phrase.isBold);
  if (
    rows.length === 1 &&
    named === columns.length &&
    count(kinds, holdsFigures) > 1 &&
    named > 2 &&
    (isBold || lines.some(isRuled))
  )
    return 'table';
  if (full.length < 2 || filled < 0.55 || isList || 2 * full.length < rows.length) return 'none';
  const values = count(kinds.slice(1), holdsFigures);
  if (values >= 2 && (full.length > 2 || named > 2)) return 'table';
  const isProse =
    share(
      lines.flatMap(({ phrases }) => phrases),
      (phrase) => widthOf(phrase) > 14 * size,
    ) > 0.5;
  const isSetOff =
    named >= 2 &&
    (lines.slice(0, 1).some(isRuled) ||
      (headings?.flat().every(({ isBold }) => isBold) && columns.length + values > 2));
  return isSetOff && full.length > 2 && !isProse ? 'table' : 'none';
}

/** The labels of a chart's axis go down in equal steps. */
function isAxis(cells: readonly Phrase[]): boolean {
  const values = cells.flatMap(({ text }) => readAmount(text.replace('%', ''), '.') ?? []);
  const steps = values.slice(1).map((value, at) => (values[at] ?? 0) - value);
  return steps.length > 1 && steps.every((step) => step > 0 && Math.abs(step / (steps[0] ?? 1) - 1) < 1e-6);
}

/** A chart has curves or bars among its numbers. */
function isChart(box: Draft['box'], lines: readonly Line[], size: number, { curves, fills }: Rules): boolean {
  const isInside = (shape: Draft['box']) =>
    meets(shape, box) &&
    widthOf(shape) < 1.1 * widthOf(box) &&
    shape.bottom - shape.top < 1.1 * (box.bottom - box.top);
  const slopes = curves.filter(
    (curve) => isInside(curve) && Math.max(widthOf(curve), curve.bottom - curve.top) > 2 * size,
  );
  const phrases = lines.flatMap((line) => line.phrases);
  const bars = fills.filter((fill) => isInside(fill) && !phrases.some((phrase) => meets(phrase, fill, -1)));
  const lengths = new Set(bars.map((bar) => Math.round(bar.bottom - bar.top)));
  const isDated = count(phrases, ({ kind }) => kind === 'date') > lines.length / 3;
  return !isDated && (slopes.length > 3 || (bars.length > 3 && lengths.size > 3));
}
