/** Finds the lines that head a table, and gives each column its heading. Constant distances are in font sizes. */
import { boxAround, centerOf, middleOf, overlap, widthOf, type Span } from './boxes.js';
import { columnsUnder, holdsAffixes, joinColumns, linesWithBoth, type Column } from './columns.js';
import { holdsFigures, kindOfColumn } from './draft.js';
import { isFigure, isMoney, isText, isYear } from './kinds.js';
import { count, least, share } from './lists.js';
import { dividePhrase, hasMoney, lineOf, type Line, type Phrase } from './phrases.js';
import { isAligned } from './regions.js';
import { isRuledBetween, linesBetween, type Rules } from './rules.js';

/** The widest step from the body up to its heading, and between the lines of a heading. */
const STEP = { first: 4.5, next: 1.75, spanning: 2.6 };
/** The most titles and notes between a heading and the first row. */
const MAX_BETWEEN = 3;

/** The lines above a body that belong to its table, from top to bottom. */
export interface Head {
  headings: Line[];
  /** Those between the headings and the first row. */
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
    // The first of a list of labels and values may have words for its value.
    if (columns.length === 2 && !isSetOff && !isBold && share(columns[1]?.cells ?? [], isMoney) < 0.8)
      return false;
    const isRow =
      (!isSetOff && share(over, (phrase) => isFigure(phrase) && !isYear(phrase)) > 0.34) ||
      (over[0]?.text.endsWith(':') && !over.at(-1)?.text.endsWith(':'));
    return over.length > 1 && !over.some(hasMoney) && !isSentence && !isRow && 2 * covered >= columns.length;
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
  if (
    isTooFar ||
    between.some(
      ({ phrases, size }) =>
        phrases.some(isMoney) ||
        count(phrases, isFigure) > 2 ||
        size > 1.35 * Math.max(lowest.size, first.size),
    )
  )
    return none;

  const headings = [lowest];
  // A heading may wrap in one column only, under the line that has the others.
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
  // Alone in the first column, it is the table's title, unless it is set like the heading and within its rules.
  if (startsInFirst && line.phrases.length === 1)
    return (
      step < 0.9 ||
      (step < 1.35 &&
        line.isBold === top.isBold &&
        Math.abs(line.size - top.size) < 0.1 &&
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

/** How many of a body's first lines are its heading, though they line up like rows: they are ruled off, or bold. */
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

export interface Headed {
  columns: Column[];
  headings: Phrase[][];
  /** Set where figures could belong to either of two headings. */
  isUncertain: boolean;
}

/** Adds a column for each heading that has nothing under it, and joins the columns that share one. */
export function assignHeadings(lines: readonly Line[], body: readonly Column[], rules: Rules): Headed {
  const all = lines.flatMap(({ phrases }) => phrases);
  const isLeaf = (phrase: Phrase) =>
    !all.some(
      (other) => other.baseline > phrase.baseline + 0.5 * phrase.size && overlap(other, phrase) > 0,
    ) && !isSpanning(phrase, all, rules);
  const divided = lines.map(({ phrases }) =>
    lineOf(
      phrases
        .flatMap(divideAtWideSpaces)
        .flatMap((phrase) => divideHeading(phrase, body, isLeaf(phrase), all)),
    ),
  );
  const phrases = divided.flatMap((line) => line.phrases);
  const leaves = phrases.filter(isLeaf);
  const columns = [...body];
  const ownerOf = new Map<Phrase, Column[]>();
  const replace = (old: Column[], column: Column) => {
    columns.splice(
      0,
      Infinity,
      ...[...columns.filter((each) => !old.includes(each)), column].sort((a, b) => centerOf(a) - centerOf(b)),
    );
    for (const [phrase, owners] of ownerOf)
      ownerOf.set(phrase, [...new Set(owners.map((owner) => (old.includes(owner) ? column : owner)))]);
  };
  for (const leaf of leaves) {
    const under = columnsUnder(columns, leaf);
    const best = least(under, (column) => -overlap(column, leaf) / Math.min(widthOf(column), widthOf(leaf)));
    // A heading that only grazes a column which has its own does not head it.
    const amounts = under.filter(({ cells }) => kindOfColumn(cells) === 'amount');
    const own = (amounts.length > 0 && best && amounts.includes(best) ? amounts : under).filter(
      (column) => column === best || !leaves.some((other) => other !== leaf && overlap(other, column) > 0),
    );
    if (own.length === 0) replace([], (own[0] = { left: leaf.left, right: leaf.right, cells: [] }));
    ownerOf.set(leaf, own);
  }
  const isHeaded = (column: Column | undefined) =>
    [...ownerOf.values()].some((owners) => column && owners.includes(column));
  const isBare = (column: Column | undefined): column is Column => column?.cells.length === 0;

  let isUncertain = false;
  for (let at = 0, column; (column = columns[at]); at++) {
    if (isHeaded(column)) continue;
    const [before, after, own] = [columns[at - 1], columns[at + 1], column];
    const isFree = (other: Column) =>
      !rules.down.some(
        ({ left, top, bottom }) =>
          (left - centerOf(other)) * (left - centerOf(own)) < 0 &&
          top < (own.cells[0]?.top ?? 0) &&
          bottom > (own.cells[0]?.top ?? 0),
      );
    const bare = [before, after].filter(isBare).filter(isFree);
    const kind = kindOfColumn(column.cells);
    // A heading never lies beyond the edge that its column is aligned to.
    const edge =
      edgeOf([column]) ??
      (holdsFigures(kind) ? edgeOf(body.filter(({ cells }) => holdsFigures(kindOfColumn(cells)))) : 'left');
    let partner = bare.length > 1 ? bare[edge === 'left' ? 1 : 0] : bare[0];
    isUncertain ||=
      bare.length > 1 &&
      edge === undefined &&
      column.left - (before?.right ?? 0) > 0.5 * ((after?.left ?? 0) - column.right);
    if (!partner && before && isFree(before) && isPartOf(column, before)) partner = before;
    if (!partner && after && isFree(after) && holdsAffixes(column)) partner = after;
    if (!partner) continue;
    replace([column, partner], joinColumns(column, partner));
    at = Math.max(-1, at - 2);
  }
  // Text that is spaced out under one heading is one column.
  for (const leaf of leaves) {
    const owners = ownerOf.get(leaf) ?? [];
    if (
      owners.length > 1 &&
      count(owners, ({ cells }) => kindOfColumn(cells) === 'amount') <= Number(owners.some(holdsAffixes))
    )
      replace(owners, owners.reduce(joinColumns));
  }

  const extents = columns.map((column) => ({
    ...boxAround([
      ...leaves.filter((leaf) => ownerOf.get(leaf)?.length === 1 && ownerOf.get(leaf)?.[0] === column),
      { ...column, top: 0, bottom: 0 },
    ]),
    column,
  }));
  const nameOf = (column: Column) => leaves.find((leaf) => ownerOf.get(leaf)?.includes(column))?.text;
  const repeated = extents.filter(
    ({ column }) => nameOf(column) && count(columns, (other) => nameOf(other) === nameOf(column)) > 1,
  );
  for (const line of divided) {
    const upper = line.phrases.filter((phrase) => !ownerOf.has(phrase));
    for (const phrase of upper)
      ownerOf.set(
        phrase,
        spannedBy(phrase, line, extents, repeated, rules).map(({ column }) => column),
      );
  }
  return {
    columns,
    headings: columns.map((column) => phrases.filter((phrase) => ownerOf.get(phrase)?.includes(column))),
    isUncertain,
  };
}

/** The edge that the cells of some columns line up at, if they differ enough in width to show it. */
function edgeOf(columns: readonly Column[]): keyof Span | undefined {
  const [left = 0, right = 0] = (['left', 'right'] as const).map((edge) =>
    columns.reduce(
      (sum, column) => sum + count(column.cells, (cell) => Math.abs(cell[edge] - column[edge]) < 1),
      0,
    ),
  );
  return left === right ? undefined : left > right ? 'left' : 'right';
}

/** Whether a column with no heading is only the rest of the one before it. */
function isPartOf(column: Column, before: Column): boolean {
  const [kind, other] = [kindOfColumn(column.cells), kindOfColumn(before.cells)];
  if (holdsAffixes(column) || (other === 'text' && kind !== 'amount'))
    return other !== 'text' || kind === 'text' || linesWithBoth(column, before) < 0.6 * before.cells.length;
  return (
    linesWithBoth(column, before) === 0 &&
    (kind === 'text' || column.left - before.right < (column.cells[0]?.size ?? 0))
  );
}

const ruleUnder = (phrase: Phrase, rules: Rules) =>
  linesBetween(rules.across, phrase.baseline, phrase.baseline + 1.2 * phrase.size).find(
    (rule) => overlap(rule, phrase) > 0.8 * widthOf(phrase),
  );

/** Whether it stands over the gap between two lower headings. */
function isSpanning(phrase: Phrase, all: readonly Phrase[], rules: Rules): boolean {
  const lower = all.filter((other) => other.baseline > phrase.baseline + 0.8 * phrase.size);
  const rule = ruleUnder(phrase, rules);
  if (rule && count(lower, (other) => other.top > rule.top - 1 && overlap(other, rule) > 0) > 1) return true;
  const isNear = (gap: number) => gap > -1 && gap < 2.5 * phrase.size;
  const [before, after] = [
    lower.find(({ right }) => isNear(phrase.left - right)),
    lower.find(({ left }) => isNear(left - phrase.right)),
  ];
  const isAlone = (other: Phrase) =>
    !all.some((each) => Math.abs(each.baseline - phrase.baseline) < 1 && overlap(each, other) > 0);
  return (
    before !== undefined &&
    after !== undefined &&
    isAlone(before) &&
    isAlone(after) &&
    lower.every((other) => other.baseline > phrase.baseline + phrase.size)
  );
}

function divideAtWideSpaces(phrase: Phrase): Phrase[] {
  const gaps = phrase.parts.slice(1).map((part, at) => part.left - (phrase.parts[at]?.right ?? 0));
  const isEven =
    phrase.words[0]?.family === 'monospace' ||
    (gaps.length > 1 && Math.max(...gaps) < 1.2 * Math.min(...gaps));
  return isEven
    ? [phrase]
    : dividePhrase(phrase, (part, previous) => part.left - previous.right > 0.64 * phrase.size);
}

/** Headings may be only a space apart. */
function divideHeading(
  phrase: Phrase,
  columns: readonly Column[],
  isLeaf: boolean,
  all: readonly Phrase[],
): Phrase[] {
  const under = columnsUnder(columns, phrase);
  if (under.length < 2) return [phrase];
  const starts = under.slice(1).map((column, at) => {
    const gutter = { left: under[at]?.right ?? 0, right: column.left };
    const gaps = phrase.parts
      .slice(1)
      .map((part, index) => ({ part, left: phrase.parts[index]?.right ?? 0, right: part.left }));
    const near = gaps.filter(
      (gap) => overlap(gap, gutter) > -0.8 * phrase.size && (isLeaf || widthOf(gap) > 0.5 * phrase.size),
    );
    const isOwn = [under[at], column].every(
      (each) =>
        each &&
        !all.some(
          (other) =>
            other !== phrase &&
            Math.abs(other.baseline - phrase.baseline) < 1 &&
            overlap(other, each) > overlap(phrase, each),
        ),
    );
    const isAligned = (gap: Span) =>
      Math.min(Math.abs(gap.left - gutter.left), Math.abs(gap.right - gutter.right)) < 0.15 * phrase.size;
    return isOwn
      ? least(
          near,
          (gap) =>
            -widthOf(gap) -
            (isAligned(gap) ? 0.2 * phrase.size : 0) +
            0.01 * Math.abs(centerOf(gap) - centerOf(gutter)),
        )?.part
      : undefined;
  });
  return dividePhrase(phrase, (part) => starts.includes(part));
}

/** The columns under a heading that has others below it. `repeated` are those whose own heading occurs twice. */
function spannedBy<T extends Span>(
  phrase: Phrase,
  line: Line,
  columns: readonly T[],
  repeated: readonly T[],
  rules: Rules,
): T[] {
  const nearest = (column: T) => least(line.phrases, (other) => Math.abs(centerOf(other) - centerOf(column)));
  const rule = ruleUnder(phrase, rules);
  const ruled =
    rule && count(line.phrases, (other) => overlap(other, rule) > 0) === 1
      ? columns.filter((column) => overlap(column, rule) > widthOf(column) / 2)
      : [];
  if (ruled.length > 0 && ruled.length < columns.length) return ruled;
  const under = columnsUnder(columns, phrase);
  const groups = line.phrases.filter((other) =>
    repeated.some((column) => overlap(column, other) > -2 * other.size),
  );
  const size = repeated.length / groups.length;
  if (groups.includes(phrase) && groups.length > 1 && size > 1 && Number.isInteger(size))
    return repeated.slice(groups.indexOf(phrase) * size).slice(0, size);
  if (under.length === 1 && overlap(under[0] ?? phrase, phrase) > 0.6 * widthOf(phrase)) return under;
  const free = columns.filter(
    (column, at) => under.includes(column) || (at > 0 && nearest(column) === phrase),
  );
  const ranges = free.flatMap((first, from) =>
    free
      .slice(from)
      .map((last, more) => ({ left: first.left, right: last.right, own: free.slice(from, from + more + 1) })),
  );
  const centered = ranges.filter(
    (range) =>
      under.every((column) => range.own.includes(column)) &&
      Math.abs(centerOf(range) - centerOf(phrase)) < 1.2 * phrase.size,
  );
  return (
    least(centered, (range) => -range.own.length)?.own ??
    (under.length > 0
      ? under
      : columns.filter((column) => column === least(columns, (each) => -overlap(each, phrase))))
  );
}

/** Whether the first row of a grid names its columns. */
export function namesColumns(first: readonly Phrase[][], rest: readonly Phrase[][][]): boolean {
  const cells = first.flat();
  if (
    cells.some(isMoney) ||
    rest.length === 0 ||
    cells.some(({ text }) => text.endsWith(':') && first.length === 2)
  )
    return false;
  const isBold = (row: readonly Phrase[][]) => row.flat().every((phrase) => phrase.isBold);
  const isOverFigures = first.some(
    (cell, at) =>
      cell.some((phrase) => isText(phrase) || isYear(phrase)) &&
      kindOfColumn(rest.flatMap((row) => row[at] ?? [])) !== 'text',
  );
  return (
    (isBold(first) && share(rest, isBold) < 0.5) || isOverFigures || (first.length > 2 && cells.every(isText))
  );
}
