/** Groups the lines of a table into rows. A line that could belong to the row above or below becomes a row of its own. */
import { boxAround, middleOf, widthOf, type Span } from '../../base/boxes.js';
import { holdsFigures, kindOfColumn, type ColumnKind } from '../page/draft.js';
import { isFigure, isMoney, isText } from '../../base/kinds.js';
import { count, cut, share } from '../../base/lists.js';
import { partsOf } from '../page/phrases.js';
import { isRuledBetween, type Rules } from '../../layout/lines/rules.js';
import { isTitle, STEP, styleOf, WIDER, type Entry, type PlacedLine, type TableStyle } from './row-style.js';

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
      !band.some(({ line }, at) => isFoot(line, band[at - 1]?.line)) &&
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
  const table = styleOf(entries, columns, kinds, dates);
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
  // In a table of amounts, a plain number on a line with no amount may be the wrapped end of a reference.
  const isReference =
    kinds.includes('amount') &&
    !phrases.some(isMoney) &&
    !filled.some((at) => kinds[at] === 'amount') &&
    (dates >= 0 || (cells[0]?.length === 0 && filled.length < 2));
  return isReference ? [] : filled;
}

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

/** Decides where each row starts, among the lines from one anchor (a line with figures) to the next. */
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
        entry.step > table.widestWrap ||
        (table.place === 'unknown' &&
          !table.isSpaced &&
          !/^\p{Ll}/u.test(entry.line.phrases[0]?.text ?? '')) ||
        entry.step > STEP.wrapped * Math.max(entry.line.size, above.line.size);
      const isNewDate =
        entry.hasDate &&
        !(entry === lower && (table.place === 'middle' || table.place === 'last')) &&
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

/** Whether the line has words under several amounts, as captions for them. */
const isFoot = (line: PlacedLine, above: PlacedLine | undefined) =>
  count(line.cells, (cell, at) => cell.some(isText) && above?.cells[at]?.some(isMoney)) > 2;

/** Whether the line is a note on the row above. Figures do not wrap, so words under a figure are not its continuation. */
function isNote({ line, values }: Entry, above: Entry, { kinds }: TableStyle): boolean {
  if (values.length > 0 || above.values.length === 0) return false;
  if (isFoot(line, above.line)) return true;
  return line.cells.some(
    (cell, at) =>
      holdsFigures(kinds[at]) &&
      above.line.cells[at]?.some(isFigure) &&
      cell.some((phrase) => isText(phrase) && /\p{L}{4}.*\s|\s.*\p{L}{4}/u.test(phrase.text)),
  );
}

/** Whether the wording or the length of a line shows that the next one continues it. */
function runsOn(above: PlacedLine, line: PlacedLine, { columns, kinds }: TableStyle): boolean {
  const column = line.cells.findIndex(
    (cell, at) => cell.some(isText) || (cell.length > 0 && kinds[at] === 'text'),
  );
  const [end, start] = [above.cells[column]?.at(-1), line.cells[column]?.[0]];
  const hasFigures = (each: PlacedLine) =>
    each.cells.some((cell, at) => at > 0 && holdsFigures(kinds[at]) && cell.length > 0);
  // A line with only figures and a line with only a label together form one row.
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

/** Finds the rows of a table with no figures: by wider line spacing, or else by a first cell that does not start in lower case. */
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
