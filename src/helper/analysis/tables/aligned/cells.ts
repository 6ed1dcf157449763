/** Puts the phrases of a table's lines into its cells. */
import { columnOf, type Column } from './columns.js';
import { holdsFigures, kindOfColumn } from '../page/draft.js';
import { isFigure, isMoney, isText } from '../../base/kinds.js';
import { least } from '../../base/lists.js';
import type { Phrase } from '../page/phrases.js';
import type { PlacedLine } from './row-style.js';

/**
 * A row's phrases by column. A note such as "Ref: …" may extend under the columns of figures, and is then kept whole in
 * the first text column.
 */
export function cellsOf(record: readonly PlacedLine[], columns: readonly Column[]): Phrase[][] {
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

export function placePhrases(phrases: readonly Phrase[], columns: readonly Column[]): Phrase[][] {
  const cells = columns.map((): Phrase[] => []);
  for (const phrase of phrases) {
    const column = columnOf(phrase, columns);
    cells[column ? columns.indexOf(column) : 0]?.push(phrase);
  }
  // Words before an amount in the same cell are its label, so move them to the previous column.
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

/** Moves the label of a total, which is often printed just before its amount, to the column of descriptions. */
export function moveLabels(rows: Phrase[][][]): void {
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
