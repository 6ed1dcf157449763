/** Gives each column its heading. Distance constants are in font sizes. */
import { boxAround, centerOf, overlap, widthOf, type Span } from '../../base/boxes.js';
import { columnsUnder, holdsAffixes, joinColumns, linesWithBoth, type Column } from './columns.js';
import { holdsFigures, kindOfColumn } from '../page/draft.js';
import { count, least } from '../../base/lists.js';
import { dividePhrase, lineOf, type Line, type Phrase } from '../page/phrases.js';
import { linesBetween, type Rules } from '../../layout/lines/rules.js';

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
    // A heading also takes the other columns under it, unless they have a heading of their own.
    const amounts = under.filter(({ cells }) => kindOfColumn(cells) === 'amount');
    const own = (amounts.length > 0 && best && amounts.includes(best) ? amounts : under).filter(
      (column) => column === best || !leaves.some((other) => other !== leaf && overlap(other, column) > 0),
    );
    if (own.length === 0) replace([], (own[0] = { left: leaf.left, right: leaf.right, cells: [] }));
    ownerOf.set(leaf, own);
  }
  const isHeaded = (column: Column | undefined) =>
    [...ownerOf.values()].some((owners) => column && owners.includes(column));
  const isBare = (column: Column | undefined): column is Column =>
    column?.cells.every(({ kind }) => kind === 'nil') === true && isHeaded(column);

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
    // Between two empty headed columns, choose by alignment: a left-aligned column takes the heading on its right, and
    // any other the one on its left.
    const edge =
      edgeOf([column]) ??
      (holdsFigures(kind) ? edgeOf(body.filter(({ cells }) => holdsFigures(kindOfColumn(cells)))) : 'left');
    let partner = bare.length > 1 ? bare[edge === 'left' ? 1 : 0] : bare[0];
    isUncertain ||=
      bare.length > 1 &&
      edge === undefined &&
      column.left - (before?.right ?? 0) > 0.5 * ((after?.left ?? 0) - column.right);
    const isPrefix =
      after &&
      holdsAffixes(column) &&
      kindOfColumn(after.cells) === 'amount' &&
      !(before && holdsFigures(kindOfColumn(before.cells)));
    if (!partner && !isPrefix && before && isFree(before) && isPartOf(column, before)) partner = before;
    if (!partner && after && isFree(after) && holdsAffixes(column)) partner = after;
    if (!partner) continue;
    replace([column, partner], joinColumns(column, partner));
    at = Math.max(-1, at - 2);
  }
  // If some figures have no heading and some heading has no figures, every column between them may be off by one.
  isUncertain ||=
    columns.some(isBare) &&
    columns.some(
      (column) =>
        !isHeaded(column) &&
        holdsFigures(kindOfColumn(column.cells)) &&
        column.cells.length > 1 &&
        column !== columns[0],
    );
  // Merge the columns under one heading, unless several of them hold amounts.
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

/** The edge at which the cells of these columns are aligned, or `undefined` if both edges fit equally well. */
function edgeOf(columns: readonly Column[]): keyof Span | undefined {
  const [left = 0, right = 0] = (['left', 'right'] as const).map((edge) =>
    columns.reduce(
      (sum, column) => sum + count(column.cells, (cell) => Math.abs(cell[edge] - column[edge]) < 1),
      0,
    ),
  );
  return left === right ? undefined : left > right ? 'left' : 'right';
}

/** Whether a column with no heading is really part of the column before it. */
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

/** Whether a heading spans several lower headings, by its underline or by its place over the gap between two. */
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

/** Splits a phrase that covers several columns, because neighbouring headings may be only one space apart. */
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

/** The columns spanned by an upper-level heading. `repeated` are the columns whose own heading occurs more than once. */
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
  if (
    groups.includes(phrase) &&
    new Set(groups.map(({ text }) => text)).size > 1 &&
    size > 1 &&
    Number.isInteger(size)
  )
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
