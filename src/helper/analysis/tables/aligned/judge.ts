/** Distinguishes a table from other aligned text: lists, addresses, charts and justified prose. */
import { readAmount } from '../../base/amounts.js';
import { meets, middleOf, widthOf, type Box } from '../../base/boxes.js';
import { holdsFigures, kindOfColumn, type ColumnKind, type Draft } from '../page/draft.js';
import { isFigure, isMoney } from '../../base/kinds.js';
import { count, median, share } from '../../base/lists.js';
import { isProseLine } from '../../layout/blocks/prose.js';
import type { Line, Phrase } from '../page/phrases.js';
import { isRuledBetween, type Rules } from '../../layout/lines/rules.js';

/** A `fragment` is too small to be a table, unless it continues another one. */
type Verdict = 'table' | 'fragment' | 'none';

interface Facts {
  draft: Draft;
  kinds: ColumnKind[];
  /** The rows that have more than one cell. */
  full: Phrase[][][];
  /** How many columns have a heading. */
  named: number;
  hasBoldHeadings: boolean;
  /** Whether a rule lies between the headings and the first row. */
  hasHeadingRule: boolean;
}

const LIST_MARKER = /^(\W{1,2}|\(?\w{1,3}[.)]|\d{1,3}(\.\d+)*|o)$/u;

export function judge(draft: Draft, lines: readonly Line[], rules: Rules): Verdict {
  const { box, rows, headings, columns } = draft;
  const cells = columns.map((_, at) => rows.flatMap((row) => row[at] ?? []));
  const size = median(lines.map((line) => line.size));
  const [first = box] = lines;
  const facts = {
    draft,
    kinds: cells.map(kindOfColumn),
    full: rows.filter((row) => count(row, (cell) => cell.length) > 1),
    named: count(headings ?? [], (heading) => heading.length),
    hasBoldHeadings: headings?.flat().every(({ isBold }) => isBold) ?? false,
    hasHeadingRule: isRuledBetween(rules, box, first.top - 2 * size, middleOf(first)),
  };
  const mayHaveAxis =
    facts.kinds.every((kind) => kind !== 'text' && kind !== 'date') ||
    share(rows.flat(), (cell) => cell.length) < 0.45;
  if ((mayHaveAxis && cells.some(isAxis)) || isChart(draft, lines, size, rules)) return 'none';
  // Transactions in a currency with no decimals may all be plain numbers.
  const isLedger =
    facts.kinds[0] === 'date' && facts.kinds.includes('text') && holdsFigures(facts.kinds.at(-1));
  if (isLedger || (facts.kinds.includes('amount') && facts.full.flat(2).some(isMoney)))
    return isTableOfAmounts(facts) ? 'table' : 'fragment';
  const isProse = share(cells.flat(), isProseLine) > 0.5 || (!facts.hasHeadingRule && cutsSentence(draft));
  const isClosed =
    isRuledBetween(rules, box, box.top - size, box.top + 1) &&
    isRuledBetween(rules, box, box.bottom - 1, box.bottom + size);
  return isOtherTable(facts, isProse && !isClosed) ? 'table' : 'none';
}

/** Whether a sentence starts among the headings and runs on in the first row. */
function cutsSentence({ headings, rows: [first] }: Draft): boolean {
  return (headings ?? []).some(
    (heading, at) => heading.some(isProseLine) && /^\p{Ll}/u.test(first?.[at]?.[0]?.text ?? ''),
  );
}

function isTableOfAmounts({ draft, kinds, full, named, hasBoldHeadings, hasHeadingRule }: Facts): boolean {
  const isNamed = named > 0.7 * draft.columns.length && (named > 2 || hasHeadingRule || hasBoldHeadings);
  return (
    isNamed ||
    (count(full, (row) => row.flat().some(kinds.includes('amount') ? isMoney : isFigure)) > 1 &&
      3 * full.length > draft.rows.length)
  );
}

/** A table with no amounts needs more evidence: several columns of numbers, or headings that are bold or ruled off. */
function isOtherTable(
  { draft: { rows, columns }, kinds, full, named, hasBoldHeadings, hasHeadingRule }: Facts,
  isProse: boolean,
): boolean {
  if (rows.length === 1)
    return (
      named === columns.length &&
      named > 2 &&
      count(kinds, holdsFigures) > 1 &&
      (hasBoldHeadings || hasHeadingRule)
    );
  const isList =
    columns.length === 2 &&
    kinds[1] === 'text' &&
    rows.every(([first = []]) => first.every(({ text }) => LIST_MARKER.test(text)));
  if (
    isList ||
    full.length < 2 ||
    2 * full.length < rows.length ||
    share(full.flat(), (cell) => cell.length) < 0.55
  )
    return false;
  const values = count(kinds.slice(1), holdsFigures);
  if (values >= 2) return full.length > 2 || named > 2;
  const isSetOff =
    hasHeadingRule ||
    (hasBoldHeadings && columns.length + values > 2 && share(rows.flat(), (cell) => cell.length) > 0.75) ||
    (values > 0 && full.length > 3);
  return named >= 2 && isSetOff && full.length > 2 && !isProse;
}

/** Whether the numbers decrease in equal steps, like the labels of a chart's axis. */
function isAxis(cells: readonly Phrase[]): boolean {
  const values = cells.flatMap(({ text }) => readAmount(text.replace('%', ''), '.') ?? []);
  const steps = values.slice(1).map((value, at) => (values[at] ?? 0) - value);
  return steps.length > 1 && steps.every((step) => step > 0 && Math.abs(step / (steps[0] ?? 1) - 1) < 1e-6);
}

/** Whether there are curves or bars among the numbers, as in a chart. */
function isChart(
  { box, headings }: Draft,
  lines: readonly Line[],
  size: number,
  { curves, fills }: Rules,
): boolean {
  const isInside = (shape: Box) =>
    meets(shape, box) &&
    widthOf(shape) < 1.1 * widthOf(box) &&
    shape.bottom - shape.top < 1.1 * (box.bottom - box.top);
  const slopes = curves.filter(
    (curve) => isInside(curve) && Math.max(widthOf(curve), curve.bottom - curve.top) > 2 * size,
  );
  const phrases = lines.flatMap((line) => line.phrases);
  const bars = fills.filter((fill) => isInside(fill) && !phrases.some((phrase) => meets(phrase, fill, -1)));
  // In a table with headings, bars that differ only in width are probably redactions, so ignore the width.
  const lengths = new Set(
    bars.map((bar) => Math.round(bar.bottom - bar.top + (headings ? 0 : widthOf(bar)))),
  );
  const isDated = count(phrases, ({ kind }) => kind === 'date') > lines.length / 3;
  return !isDated && (slopes.length > 3 || (bars.length > 3 && lengths.size > 3));
}
