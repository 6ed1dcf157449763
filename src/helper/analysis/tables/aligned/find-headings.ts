/** Finds a table's heading lines. Distance constants are in font sizes. */
import { boxAround, centerOf, middleOf, overlap, widthOf } from '../../base/boxes.js';
import { columnsUnder, type Column } from './columns.js';
import { holdsFigures, kindOfColumn } from '../page/draft.js';
import { isFigure, isMoney, isText, isYear } from '../../base/kinds.js';
import { count, share } from '../../base/lists.js';
import { hasMoney, type Line } from '../page/phrases.js';
import { isAligned } from './regions.js';
import { isRuledBetween, linesBetween, type Rules } from '../../layout/lines/rules.js';

/**
 * The largest baseline distances: from the body to its heading, between the lines of a heading, and up to a heading
 * that spans columns.
 */
const STEP = { first: 4.5, next: 1.75, spanning: 2.6 };
/** The most titles and notes between a heading and the first row. */
const MAX_BETWEEN = 3;

/** The lines above a body that belong to its table, from top to bottom. */
export interface Head {
  headings: Line[];
  /** The titles and notes between the headings and the first row. */
  between: Line[];
}

export function findHead(
  above: readonly Line[],
  body: readonly Line[],
  columns: readonly Column[],
  rules: Rules,
): Head {
  const span = boxAround(body);
  const [first, second] = body;
  const none = { headings: [], between: [] };
  if (!first) return none;
  const isHeading = (line: Line) => {
    const { phrases, isBold, baseline, size } = line;
    const over = phrases.filter((phrase) => overlap(phrase, span) > -phrase.size);
    const covered = count(columns, (column) =>
      over.some((phrase) => overlap(phrase, column) > -2 * phrase.size),
    );
    const isSentence = over.some(
      (phrase) => phrase.parts.length > 7 && columnsUnder(columns, phrase).length > 1,
    );
    const before = above[above.indexOf(line) - 1]?.phrases ?? [];
    const isLastRow =
      count(
        over,
        (phrase) => isFigure(phrase) && before.some((other) => isFigure(other) && isAligned(phrase, other)),
      ) > 1 ||
      (!isBold && before.length >= over.length && before.every(isText));
    const isSetOff = (isBold || isRuledBetween(rules, span, baseline, baseline + size)) && !isLastRow;
    // In a list of labels and values, a first row whose value is words is not a heading.
    if (columns.length === 2 && !isSetOff && !isBold && share(columns[1]?.cells ?? [], isMoney) < 0.8)
      return false;
    const isRow =
      (!isSetOff && share(over, (phrase) => isFigure(phrase) && !isYear(phrase)) > 0.34) ||
      (over[0]?.text.endsWith(':') && !over.at(-1)?.text.endsWith(':'));
    const figures = columns.findLast(({ cells }) => kindOfColumn(cells) === 'amount');
    const reachesFigures =
      !figures || over.length > 2 || line.right > (columns[columns.indexOf(figures) - 1]?.right ?? 0);
    return (
      reachesFigures &&
      size < 1.45 * first.size &&
      over.length > 1 &&
      !over.some(hasMoney) &&
      !isSentence &&
      !isRow &&
      2 * covered >= columns.length
    );
  };
  const isOverFigures = ({ phrases, left }: Line) =>
    left > (columns[0]?.right ?? 0) &&
    phrases.every(
      (phrase) =>
        !isMoney(phrase) &&
        columnsUnder(columns, phrase).some(({ cells }) => holdsFigures(kindOfColumn(cells))),
    );
  const near = above.slice(-MAX_BETWEEN - 1);
  let at = near.findLastIndex(isHeading);
  if (
    at < 0 &&
    near.at(-1) &&
    isOverFigures(near.at(-1) ?? first) &&
    first.baseline - (near.at(-1)?.baseline ?? 0) < STEP.next * first.size
  )
    at = near.length - 1;
  const lowest = near[at];
  if (!lowest) return none;
  const between = near.slice(at + 1);
  const rowStep = second ? second.baseline - first.baseline : 0;
  const steps = [...between, first].map((line, index) => line.baseline - (near[at + index]?.baseline ?? 0));
  const isTooFar = steps.some((step) => step > Math.max(STEP.first * first.size, 1.3 * rowStep));
  // A line with no wide gap in it heads a table only from directly above.
  const isOneCell = count(lowest.phrases, ({ words }) => words.some(({ endsCell }) => endsCell)) < 2;
  if (
    isTooFar ||
    (isOneCell && between.length > 0 && !lowest.isBold) ||
    between.some(
      ({ phrases, size }) =>
        phrases.some(isMoney) ||
        count(phrases, isFigure) > 2 ||
        size > 1.35 * Math.max(lowest.size, first.size),
    )
  )
    return none;

  const headings = [lowest];
  // Add the lines below that continue the heading, which may wrap in only one of its columns.
  for (let line; (line = between[0]); headings.push(line), between.shift()) {
    const last = headings.at(-1) ?? lowest;
    const next = between[1] ?? first;
    const isRuledBelow = isRuledBetween(rules, span, middleOf(line), middleOf(next));
    const isCloser =
      line.baseline - last.baseline < 0.85 * (next.baseline - line.baseline) && line.isBold === last.isBold;
    const isOwn = isRuledBelow
      ? line.baseline - last.baseline < STEP.spanning * line.size
      : isCloser || (line.left > (columns[0]?.right ?? 0) && isOverFigures(line));
    if (!isOwn || isRuledBetween(rules, span, middleOf(last), middleOf(line))) break;
  }
  for (const line of above
    .slice(0, above.length - near.length + at)
    .reverse()
    .slice(0, 7)) {
    if (!extendsHeading(line, headings, columns, rules)) break;
    headings.unshift(line);
  }
  return { headings, between };
}

function extendsHeading(
  line: Line,
  headings: readonly Line[],
  columns: readonly Column[],
  rules: Rules,
): boolean {
  const [top = line] = headings;
  const span = {
    left: Math.min(columns[0]?.left ?? 0, top.left),
    right: Math.max(columns.at(-1)?.right ?? 0, top.right),
  };
  const step = (top.baseline - line.baseline) / line.size;
  const isOutside =
    line.phrases.some((phrase) => overlap(phrase, span) < -3 * line.size) ||
    line.left < span.left - 6 * line.size;
  if (
    line.phrases.some(isMoney) ||
    isOutside ||
    step > STEP.spanning ||
    line.phrases.every(({ size }) => size > 1.25 * top.size)
  )
    return false;
  const [first] = line.phrases;
  const startsInFirst = first !== undefined && first.left < (columns[0]?.right ?? 0);
  if (startsInFirst && columnsUnder(columns, first).length > 1) return false;
  const isRuledAbove = isRuledBetween(rules, span, line.top - 1.5 * line.size, middleOf(line));
  const under = linesBetween(rules.across, middleOf(line), middleOf(top)).filter(
    (rule) => overlap(rule, line) > 0,
  );
  const isRuledOff = [...under, ...linesBetween(rules.edges, middleOf(line), middleOf(top))].some(
    (rule) => rule.left < span.left + line.size && overlap(rule, span) > 0.9 * widthOf(span),
  );
  if (isRuledOff) return isRuledAbove && !startsInFirst && line.phrases.length > 1;
  // A single phrase in the first column is the table's title, unless it has the heading's style and lies within its
  // rules.
  if (startsInFirst && line.phrases.length === 1)
    return (
      step < 0.9 ||
      (step < 1.35 &&
        line.isBold === top.isBold &&
        Math.abs(line.size - top.size) < 0.5 &&
        (isRuledAbove || top.left > first.right))
    );
  const isTitle =
    line.phrases.length === 1 &&
    under.length === 0 &&
    !isRuledAbove &&
    Math.abs(centerOf(line) - centerOf(span)) < line.size &&
    columnsUnder(columns, line).length !== 1;
  return (
    !isTitle &&
    (step <= STEP.next || under.length > 0 || isRuledAbove || (!startsInFirst && line.phrases.length > 1))
  );
}

/** Counts the first lines of a body that are really its heading: they line up like rows, but are bold or have a rule under them. */
export function countHeadingLines(body: readonly Line[], rules: Rules): number {
  const span = boxAround(body);
  const isWords = ({ phrases }: Line) => !phrases.some(isMoney);
  const isRuledUnder = (at: number) => {
    const [line, next] = [body[at], body[at + 1]];
    return line && next && isRuledBetween(rules, span, middleOf(line), middleOf(next));
  };
  const ruled = body.slice(0, 4).findIndex((_, at) => isRuledUnder(at)) + 1;
  const bold = body.findIndex(({ isBold }) => !isBold);
  const hasFigures = (lines: readonly Line[]) =>
    lines.some(({ phrases }) => phrases.slice(1).some((phrase) => isFigure(phrase) && !isYear(phrase)));
  const isOnlyRule =
    ruled > 0 && ![0, 1].some((more) => isRuledUnder(ruled + more)) && body.length > ruled + 2;
  const length = ruled > 0 && (isOnlyRule || bold >= ruled) ? ruled : bold > 0 && bold < 4 ? bold : 0;
  const lines = body.slice(0, length);
  return lines.every(isWords) && (!hasFigures(lines) || (isOnlyRule && length === 1)) ? length : 0;
}
