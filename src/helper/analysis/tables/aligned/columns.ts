/** Finds a table's columns from the lines of its body. */
import { isProse } from '../../layout/blocks/prose.js';
import { isAmountAffix } from '../../base/amounts.js';
import { boxAround, centerOf, middleOf, overlap, widthOf, type Span } from '../../base/boxes.js';
import { holdsFigures, kindOfColumn } from '../page/draft.js';
import { isDate, isFigure, isMoney, isText } from '../../base/kinds.js';
import { count, least, share } from '../../base/lists.js';
import { dividePhrase, joinPhrases, lineOf, partsOf, type Line, type Phrase } from '../page/phrases.js';
import type { Rules } from '../../layout/lines/rules.js';

export interface Column extends Span {
  /** The phrases that overlap no other column. */
  cells: Phrase[];
}

export const columnsUnder = <T extends Span>(columns: readonly T[], phrase: Span) =>
  columns.filter((column) => overlap(column, phrase) > 0);

export const joinColumns = (a: Column, b: Column): Column => ({
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
  cells: [...a.cells, ...b.cells],
});

/**
 * Returns the columns from left to right. A line with one phrase may be a title or a note, so it counts only if it is
 * an amount.
 */
export function findColumns(lines: readonly Line[], headings: readonly Phrase[] = []): Column[] {
  const fullest = Math.max(...lines.map(({ phrases }) => phrases.length));
  const isFull = ({ phrases }: Line) => phrases.some(isMoney) || 2 * phrases.length > fullest;
  const rows = lines.filter(({ phrases }) => phrases.length > 1 || phrases.some(isMoney));
  const columns: Column[] = [];
  const bridges: Phrase[] = [];
  const byWidth = (some: Line[]) =>
    some.flatMap(({ phrases }) => phrases).sort((a, b) => widthOf(a) - widthOf(b));
  for (const phrase of [...byWidth(rows.filter(isFull)), ...byWidth(rows.filter((line) => !isFull(line)))]) {
    const { left, right } = phrase;
    let column: Column | undefined;
    let isBridge = false;
    for (const each of columns) {
      if (Math.min(each.right, right) <= Math.max(each.left, left)) continue;
      isBridge = column !== undefined;
      column ??= each;
    }
    // The label of a total may lie across the dates or figures of other rows.
    const isLabel =
      column &&
      isText(phrase) &&
      widthOf(phrase) > 2 * widthOf(column) &&
      (share(column.cells, ({ kind }) => kind === 'date') > 0.8 ||
        (column.cells.length > 2 && share(column.cells, isMoney) > 0.8));
    if (!column) columns.push({ left: phrase.left, right: phrase.right, cells: [phrase] });
    else if (isBridge || isLabel) bridges.push(phrase);
    else {
      column.left = Math.min(column.left, phrase.left);
      column.right = Math.max(column.right, phrase.right);
      column.cells.push(phrase);
    }
  }
  // With vertically centred cells, the descriptions may never share a line with the figures. They still form a column.
  const alone = lines
    .flatMap((line) => (rows.includes(line) ? [] : line.phrases))
    .filter((phrase) => columnsUnder(columns, phrase).length === 0);
  const stacked = alone.filter(({ left }) => Math.abs(left - (alone[0]?.left ?? 0)) < 1);
  if (stacked.length > rows.length) {
    const { left, right } = boxAround(stacked);
    columns.push({ left, right, cells: stacked });
  }
  columns.sort((a, b) => a.left - b.left);

  // Merge two neighbouring columns if more phrases span both than there are lines with a cell in each.
  for (let at = 0, left, right; (left = columns[at]) && (right = columns[at + 1]);) {
    const [a, b] = [left, right];
    const across = bridges.filter(
      (phrase) => overlap(phrase, a) > 0 && overlap(phrase, b) > 0 && divideAt(phrase, [a, b]).length === 1,
    );
    const together = linesWithBoth(a, b);
    const isHeaded = (own: Column, other: Column) =>
      headings.some((heading) => overlap(heading, own) > 0 && overlap(heading, other) <= 0);
    const isValues =
      (kindOfColumn(b.cells) === 'amount' && b.cells.length > across.length) ||
      (together > 0 && isHeaded(a, b) && isHeaded(b, a)) ||
      (together > 1 && [a, b].every(({ cells }) => holdsFigures(kindOfColumn(cells))));
    if (
      across.length === 0 ||
      isValues ||
      across.length < together ||
      (across.length === together && together > 1)
    )
      at++;
    else {
      const joined = joinColumns(a, b);
      const own = across.filter((phrase) => columnsUnder(columns, phrase).length === 2);
      for (const phrase of own) Object.assign(joined, joinColumns(joined, { ...phrase, cells: [phrase] }));
      columns.splice(at, 2, joined);
    }
  }
  return columns;
}

export function linesWithBoth(a: Column, b: Column): number {
  return count(a.cells, (cell) =>
    b.cells.some((other) => Math.abs(other.baseline - cell.baseline) < 0.4 * cell.size),
  );
}

/** Divides a phrase that runs over several columns, where its words line up with them. */
export function divideAt(phrase: Phrase, columns: readonly Column[]): Phrase[] {
  const near = 0.1 * phrase.size;
  return dividePhrase(phrase, (part, previous) =>
    columns.some((column, index) => {
      const before = columns[index - 1];
      if (
        !before ||
        previous.right > column.left + near ||
        overlap(part, column) <= 0 ||
        phrase.left > before.right
      )
        return false;
      if (isFigure(part) && isFigure(previous) && holdsFigures(kindOfColumn(column.cells))) return true;
      const isWideGap = part.left - previous.right > 0.45 * part.size || previous.kind === 'date';
      return (
        isWideGap &&
        count(column.cells, (cell) => Math.abs(cell.left - part.left) < near) >= 0.6 * column.cells.length &&
        column.cells.length > 1
      );
    }),
  );
}

/**
 * Splits columns that are only a space apart. A column is split at a strip of white space that runs through all its
 * phrases, if there are dates before it, figures after it, or a different heading over each side.
 */
export function divideTightColumns(lines: readonly Line[], headings: readonly Phrase[]): readonly Line[] {
  const cuts = findColumns(lines, headings).flatMap((column) => {
    if (isProse(column.cells.map((cell) => [cell]))) return [];
    const cells = column.cells.filter(({ parts }) => parts.length > 1);
    const parts = column.cells.flatMap(partsOf).sort((a, b) => a.left - b.left);
    const over = columnsUnder(headings, column);
    const found: number[] = [];
    let reached = Infinity;
    for (const part of parts) {
      const x = (reached + part.left) / 2;
      if (part.left - reached > 0.2 * part.size && isDivision(cells, x, found.at(-1) ?? -Infinity, over))
        found.push(x);
      reached = reached === Infinity ? part.right : Math.max(reached, part.right);
    }
    return found.map((x) => ({ x, cells }));
  });
  if (cuts.length === 0) return lines;
  const divide = (phrase: Phrase) =>
    dividePhrase(phrase, (part, previous) =>
      cuts.some(({ x, cells }) => previous.right < x && part.left > x && cells.includes(phrase)),
    );
  return lines.map(({ phrases }) => lineOf(phrases.flatMap(divide)));
}

function isDivision(cells: readonly Phrase[], x: number, from: number, headings: readonly Phrase[]): boolean {
  const pairs = cells.flatMap(({ parts }) => {
    const [[first, ...before], [next, ...after]] = [
      parts.filter(({ left }) => left > from && left < x),
      parts.filter(({ left }) => left > x),
    ];
    return first && next
      ? { before: joinPhrases([first, ...before]), next, after: joinPhrases([next, ...after]) }
      : [];
  });
  if (headings.some(({ right }) => right < x + 2) && headings.some(({ left }) => left > x - 2))
    return pairs.length > 1 || pairs.some(({ before, next }) => next.left - before.right > 0.45 * next.size);
  const isEdge = (part: Phrase, edge: keyof Span) =>
    headings.flatMap(partsOf).some((word) => Math.abs(word[edge] - part[edge]) < 0.1 * part.size);
  if (
    pairs.length > 0 &&
    pairs.every(({ before, next }) => !isText(before) && isEdge(before, 'right') && isEdge(next, 'left'))
  )
    return true;
  if (pairs.length < 2) return false;
  if (
    share(pairs, ({ before, after }) => isDate(before.text) && (isText(after) || after.kind === 'date')) > 0.8
  )
    return !pairs.every(
      ({ before, after }) => isDate(`${before.text} ${after.text}`) || /^(-|–|to)\s/.test(after.text),
    );
  return (
    pairs.length > 2 &&
    share(pairs, ({ before, next }) => isFigure(before) && isMoney(next) && !next.text.startsWith('(')) > 0.8
  );
}

/** Merges the columns between two vertical rules, unless most of their cells are side by side on the same lines. */
export function joinWithinRules(columns: Column[], lines: readonly Line[], { down }: Rules): void {
  const [top, bottom] = [lines[0], lines.at(-1)].map((line) => (line ? middleOf(line) : 0)) as [
    number,
    number,
  ];
  const middle = lines[lines.length >> 1];
  const xs = down
    .filter((rule) =>
      [top, bottom, middle ? middleOf(middle) : 0].some((y) => rule.top < y && rule.bottom > y),
    )
    .map(({ left }) => left);
  const isRuled = (a: Column, b: Column) => xs.some((x) => x > centerOf(a) && x < centerOf(b));
  if (share(columns.slice(1), (column, at) => isRuled(columns[at] ?? column, column)) < 0.6) return;
  for (let at = 0, a, b; (a = columns[at]) && (b = columns[at + 1]);) {
    if (isRuled(a, b) || linesWithBoth(a, b) > Math.min(a.cells.length, b.cells.length) / 2) at++;
    else columns.splice(at, 2, joinColumns(a, b));
  }
}

export const holdsAffixes = ({ cells }: Column) =>
  cells.length > 0 && cells.every(({ text }) => isAmountAffix(text));

/** The column of a phrase. If it spans several, a figure goes to the one that it overlaps most, and text to the first. */
export function columnOf(phrase: Phrase, columns: readonly Column[]): Column | undefined {
  const under = columnsUnder(columns, phrase);
  if (under.length > 1 && isFigure(phrase)) return least(under, (column) => -overlap(column, phrase));
  return (
    under[0] ??
    least(
      columns,
      (column) =>
        -overlap(column, phrase) +
        (isText(phrase) && kindOfColumn(column.cells) === 'amount' ? 2 * phrase.size : 0),
    )
  );
}
