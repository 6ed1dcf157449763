/** Groups the lines of a table into rows. A line that may belong to either neighbour stays a row of its own. */
import { boxAround, middleOf, widthOf, type Span } from '../base/boxes.js';
import { holdsFigures, kindOfColumn, type ColumnKind } from '../page/draft.js';
import { isFigure, isMoney, isText } from '../base/kinds.js';
import { count, cut, median, share } from '../base/lists.js';
import { partsOf, type Line, type Phrase } from '../page/phrases.js';
import { isRuledBetween, type Rules } from '../page/rules.js';

/** A line, with its phrases by column. */
export interface PlacedLine extends Line {
  cells: Phrase[][];
}

interface Entry {
  line: PlacedLine;
  /** The columns in which it has a figure. A line with any is the anchor of a row. */
  values: number[];
  hasDate: boolean;
  /** From the line before, in points. */
  step: number;
  isRuledOff: boolean;
  startsRow: boolean;
}

/** Steps that differ by more than this factor differ on purpose. */
const WIDER = 1.13;
/** In font sizes: lines closer than `beside` stand side by side, and a wrapped line is within `wrapped`. */
const STEP = { beside: 0.8, wrapped: 1.8 };

export function findRecords(
  lines: readonly PlacedLine[],
  columns: readonly Span[],
  rules: Rules,
): PlacedLine[][] {
  const full = lines.filter(({ phrases }) => phrases.length > 1 || phrases.some(isMoney));
  const moneyed = full.filter(({ phrases }) => phrases.some(isMoney));
  const kinds = columns.map((_, at) => {
    const [own = [], all = []] = [moneyed, full].map((some) => some.flatMap(({ cells }) => cells[at] ?? []));
    return kindOfColumn(moneyed.length > full.length / 3 && own.length > 0 ? own : all);
  });
  const dates = kinds.slice(0, 3).indexOf('date');
  const span = boxAround(lines);
  const entries = lines.map((line, index): Entry => {
    const above = lines[index - 1];
    return {
      line,
      values: valuesOf(line, kinds, dates),
      hasDate: line.cells[dates]?.some(({ kind }) => kind === 'date') ?? false,
      step: above ? line.baseline - above.baseline : Infinity,
      isRuledOff: !above || isRuledBetween(rules, span, middleOf(above), middleOf(line)),
      startsRow: false,
    };
  });
  const bands = cut(entries, ({ isRuledOff }) => isRuledOff);
  const isOneRow = (band: Entry[]) => {
    const values = band.flatMap((entry) => entry.values);
    return (
      new Set(values).size === values.length &&
      count(band, ({ hasDate }) => hasDate) < 3 &&
      count(
        band,
        ({ values, line }) => values.length > 0 && line.phrases.some(isText) && line.phrases.some(isMoney),
      ) < 2
    );
  };
  const hasValues = entries.some(({ values }) => values.length > 0);
  const isRuled =
    bands.length > 2
      ? share(bands, isOneRow) >= 0.75 && (hasValues || bands.length > entries.length / 6)
      : false;
  const leading = Math.min(
    ...entries.filter(({ step, line }) => step >= 0.95 * line.size).map(({ step }) => step),
  );
  const stretches = cut(entries, (_, previous) => previous.values.length > 0)
    .slice(1)
    .filter((stretch) => stretch.at(-1)?.values.length);
  const table = {
    columns,
    kinds,
    leading,
    isSpaced:
      share(stretches, (stretch) =>
        stretch.some(({ step, isRuledOff }) => isRuledOff || step > WIDER * leading + 0.2),
      ) > 0.9,
    place: placeOfValues(entries, dates),
    isPaired: pairedColumns(entries, kinds),
  };
  for (const band of bands) {
    band[0].startsRow = true;
    if (isRuled && isOneRow(band)) setTitlesApart(band);
    else if (hasValues) divide(band, table);
    else divideText(band, entries);
  }
  return cut(entries, ({ startsRow }) => startsRow).map((record) => record.map(({ line }) => line));
}

function valuesOf({ cells, phrases }: PlacedLine, kinds: readonly ColumnKind[], dates: number): number[] {
  const filled = cells.flatMap((cell, at) =>
    holdsFigures(kinds[at]) &&
    (at > 0 || kinds[0] === 'amount') &&
    cell.some((phrase) => isFigure(phrase) || phrase.kind === 'nil')
      ? at
      : [],
  );
  // Beside amounts, a number alone may be the rest of a reference.
  const isReference =
    kinds.includes('amount') &&
    !phrases.some(isMoney) &&
    !filled.some((at) => kinds[at] === 'amount') &&
    (dates >= 0 || (cells[0]?.length === 0 && filled.length < 2));
  return isReference ? [] : filled;
}

/** Where in a row of several lines its figures are, if the table shows that. */
type Place = 'first' | 'last' | 'middle' | undefined;

function placeOfValues(entries: readonly Entry[], dates: number): Place {
  const isLoose = (entry: Entry | undefined) => entry?.values.length === 0;
  const isBeside = (entry: Entry | undefined) =>
    entry !== undefined && entry.step < STEP.beside * entry.line.size;
  if (
    entries.some(
      (entry, at) =>
        !isLoose(entry) &&
        isBeside(entry) &&
        isBeside(entries[at + 1]) &&
        isLoose(entries[at - 1]) &&
        isLoose(entries[at + 1]),
    )
  )
    return 'middle';
  if (dates < 0) return undefined;
  const days = cut(entries, ({ hasDate }) => hasDate).filter(([{ hasDate }]) => hasDate);
  const early = count(days, (day) => isLoose(day[0]) && !day.every(isLoose));
  const late = count(days, (day) => !isLoose(day[0]) && isLoose(day.at(-1)));
  return early > 0 && early >= late ? 'last' : 'first';
}

/** Tells whether a line's figures are those that the table always sets lower than the rest of their row. */
function pairedColumns(
  entries: readonly Entry[],
  kinds: readonly ColumnKind[],
): (lower: Entry, upper: Entry) => boolean {
  const anchors = entries.filter(({ values }) => values.length > 0);
  const step =
    median(anchors.slice(2).map(({ line }, at) => line.baseline - (anchors[at]?.line.baseline ?? 0))) / 2;
  return (lower, upper) => {
    // Beside an amount, a number may be the second line of a code.
    const amounts = lower.values.filter((column) => kinds[column] === 'amount');
    const own = amounts.length > 0 ? amounts : lower.values;
    if (lower.hasDate || own.some((column) => upper.values.includes(column))) return false;
    const distance = lower.line.baseline - upper.line.baseline;
    if (distance < STEP.beside * lower.line.size) return true;
    const same = anchors.filter(({ values }) => values.some((column) => own.includes(column)));
    const isAlways =
      same.length > 1 &&
      Math.abs(2 * same.length - anchors.length) <= 1 &&
      same.every(({ values, hasDate }) => !hasDate && values.length === lower.values.length);
    return isAlways && (distance < 0.85 * step || !lower.line.phrases.some(isText));
  };
}

interface TableStyle {
  columns: readonly Span[];
  kinds: readonly ColumnKind[];
  /** The step to a wrapped line. */
  leading: number;
  /** Whether all rows are set further apart than that. */
  isSpaced: boolean;
  place: Place;
  isPaired(lower: Entry, upper: Entry): boolean;
}

const isTitle = ({ line, values, hasDate }: Entry, anchor: Entry) =>
  values.length === 0 &&
  !hasDate &&
  line.phrases.length === 1 &&
  ((line.isBold && !anchor.line.phrases.some(({ isBold }) => isBold)) || line.size > 1.1 * anchor.line.size);

function setTitlesApart([first, second, ...rest]: Entry[]): void {
  const anchor = [second, ...rest].find((entry) => entry?.values.length);
  if (
    first &&
    second &&
    anchor &&
    isTitle(first, anchor) &&
    second.step > STEP.beside * 1.6 * second.line.size
  )
    second.startsRow = true;
}

/** Cuts each stretch of lines from one anchor to the next. */
function divide(band: readonly Entry[], table: TableStyle): void {
  const anchors = band.flatMap(({ values }, at) => (values.length > 0 ? at : []));
  [-1, ...anchors].forEach((from, index) => {
    const to = anchors[index] ?? band.length;
    const [upper, lower] = [band[from], band[to]];
    if (upper && lower && table.isPaired(lower, upper)) return;
    const stretch = band.slice(Math.max(from, 0), to + 1);
    const row = band.slice(
      Math.max(
        0,
        band.slice(0, from + 1).findLastIndex(({ startsRow }) => startsRow),
      ),
      from + 1,
    );
    const steps = stretch.slice(1).map((entry, at) => ({ entry, above: stretch[at] ?? entry }));
    let hasDate = upper ? row.some((entry) => entry.hasDate) : stretch[0]?.hasDate;
    const anchor = upper ?? lower;
    for (const { entry, above } of steps) {
      const isBeside = entry.step < STEP.beside * entry.line.size;
      const isFar =
        entry.step > WIDER * table.leading + 0.2 ||
        entry.step > STEP.wrapped * Math.max(entry.line.size, above.line.size);
      const isNewDate =
        entry.hasDate &&
        (hasDate || above === upper) &&
        !(
          entry.values.length === 0 &&
          table.place === 'first' &&
          above === upper &&
          steps.some((other) => other.entry.step > WIDER * entry.step)
        );
      const isApart =
        anchor &&
        table.place !== 'last' &&
        (isTitle(entry, anchor) || isTitle(above, anchor)) &&
        !(entry.line.isBold && above.line.isBold && above !== upper);
      entry.startsRow =
        !isBeside && (isFar || Boolean(isNewDate) || Boolean(isApart) || isNote(entry, above, table));
      hasDate = entry.hasDate || (hasDate && !entry.startsRow);
    }

    if (table.place === undefined && !table.isSpaced)
      for (const { entry, above } of steps)
        entry.startsRow ||=
          entry.step >= STEP.beside * entry.line.size && !runsOn(above.line, entry.line, table);
    if (table.place === 'first' && !table.isSpaced && lower?.hasDate)
      lower.startsRow ||= lower.step >= STEP.beside * lower.line.size;
    if (!upper || !lower || steps.some(({ entry }) => entry.startsRow)) return;
    const at =
      table.place === 'last'
        ? 0
        : table.place === 'middle'
          ? row.length - 1
          : /^\p{Ll}/u.test(lower.line.phrases[0]?.text ?? '')
            ? 0
            : Infinity;
    (steps[at]?.entry ?? lower).startsRow = true;
  });
}

/** A code or a figure does not wrap, so words under one are a note on the row. */
function isNote({ line, values }: Entry, above: Entry, { kinds }: TableStyle): boolean {
  if (values.length > 0 || above.values.length === 0) return false;
  return line.cells.some(
    (cell, at) =>
      holdsFigures(kinds[at]) &&
      above.line.cells[at]?.some(isFigure) &&
      cell.some((phrase) => isText(phrase) && /\p{L}{4}.*\s|\s.*\p{L}{4}/u.test(phrase.text)),
  );
}

/** Whether the wording or the length of a line shows that the next one continues it. */
function runsOn(above: PlacedLine, line: PlacedLine, { columns, kinds }: TableStyle): boolean {
  const column = line.cells.findIndex((cell) => cell.some(isText));
  const [end, start] = [above.cells[column]?.at(-1), line.cells[column]?.[0]];
  const hasFigures = (each: PlacedLine) =>
    each.cells.some((cell, at) => at > 0 && holdsFigures(kinds[at]) && cell.length > 0);
  // Figures with no label, and a label with no figures, make a row.
  if (!start) return !hasFigures(above) || !hasFigures(line);
  if (!end) return hasFigures(above) && !hasFigures(line) && !above.phrases.some(isText);
  if (end.text.endsWith(':')) return false;
  if (/^[\p{Ll}(&]/u.test(start.text) || /([,/&–-]|\s(and|or|of|for|to|in|the|with))$/.test(end.text))
    return true;
  if (column > 0 && !hasFigures(line)) return line.cells[0]?.length === 0;
  const { right = 0, left = 0 } = columns[column] ?? {};
  const isFull =
    end.right + widthOf(partsOf(start)[0] ?? start) + 0.3 * end.size > right && right - left > 10 * end.size;
  return isFull && start.left > end.left - 1 && end.isBold === start.isBold;
}

/** With no figures to go by, rows are told by wider steps, or by their first cells. */
function divideText(band: readonly Entry[], all: readonly Entry[]): void {
  const steps = all.slice(1).map(({ step }) => step);
  const leading = Math.min(...steps);
  const isSpaced = count(steps, (step) => step > 1.25 * leading) > Math.max(1, steps.length / 8);
  for (const entry of band.slice(1)) {
    const [first] = entry.line.cells[0] ?? [];
    entry.startsRow = isSpaced
      ? entry.step > 1.25 * leading
      : first !== undefined && !/^\p{Ll}/u.test(first.text);
  }
}
