/** Chooses how to show a table that is too wide for a grid, and the role of each column there. */
import { textOf, type FlowTable, type TableCell } from '../../../../helper/analysis/reflow/flow.js';
import { isAmount, isAmountAffix, isNumber } from '../../../../helper/analysis/base/amounts.js';

/**
 * - `ledger`: a compact row for each transaction.
 * - `stacked`: a line for each cell, beside its heading.
 * - `folded`: a row's cells in order, on as many lines as they need. For simple lists with no headings.
 * - `picture`: a picture of the table, for when only a figure's position says what it means.
 */
export type NarrowForm = 'ledger' | 'stacked' | 'folded' | 'picture';

export interface Column {
  /** A `title` leads its row. A `side` says whether the amount is a debit or a credit. */
  part: 'title' | 'date' | 'first-amount' | 'second-amount' | 'side' | 'balance' | 'detail';
  /** The label that is shown beside its cells in a narrow form. */
  label: string | undefined;
  isFigures: boolean;
}

export interface TablePlan {
  form: NarrowForm;
  columns: Column[];
  /** Whether an amount's heading is beside it. Otherwise it is under it, to leave room for the description. */
  hasInlineLabels: boolean;
  /** The length of the longest figure, in characters. */
  longestFigure: number;
}

/** In characters. */
const SHORT_LABEL = 10;
const MAX_FOLDED_COLUMNS = 4;

export const textOfCell = (cell: TableCell | undefined) => textOf(cell?.pieces ?? []);

/** The row's only filled cell, such as the title of a section, or `undefined` for an ordinary row. */
export function loneCell(row: readonly TableCell[], { columns }: TablePlan): TableCell | undefined {
  const [cell, other] = row.filter(({ pieces }) => pieces.length > 0);
  const index = cell ? row.indexOf(cell) : -1;
  const mayLead = index === 0 || columns[index]?.part === 'title';
  return !other && mayLead && !isNumber(textOfCell(cell)) ? cell : undefined;
}

export function planTable({ headings, rows, ledger }: FlowTable): TablePlan {
  const texts = (rows[0] ?? headings ?? []).map((_, column) =>
    rows.map((row) => textOfCell(row[column])).filter(Boolean),
  );
  const names = texts.map((_, column) => textOfCell(headings?.[column]));
  const isFigures = texts.map(
    (own, column) =>
      Boolean(ledger?.amounts.includes(column)) ||
      ledger?.balance === column ||
      (own.some(isAmount) && own.filter(isNumber).length >= own.length / 2),
  );
  // Outside a grid, only its heading identifies a figure, so the headings must be distinct. A ledger's balance is
  // exempt, because it has a fixed place.
  const figureNames = names.filter((_, column) => isFigures[column] && column !== ledger?.balance);
  const areNamed =
    new Set(figureNames).size === figureNames.length && (figureNames.length < 2 || !figureNames.includes(''));
  const plain = headings ? 'stacked' : names.length <= MAX_FOLDED_COLUMNS ? 'folded' : 'picture';
  const form = !areNamed ? 'picture' : ledger ? 'ledger' : plain;

  // An invoice may start with the quantity.
  const title = isFigures.slice(0, 2).indexOf(false);
  const partOf = (column: number): Column['part'] => {
    if (!ledger || form !== 'ledger') return column === title ? 'title' : 'detail';
    if (column === ledger.description) return 'title';
    if (column === ledger.date) return 'date';
    if (column === ledger.balance) return 'balance';
    if (ledger.amounts.includes(column))
      return column === ledger.amounts[0] ? 'first-amount' : 'second-amount';
    const isBesideAmount = ledger.amounts.some((amount) => Math.abs(amount - column) === 1);
    return isBesideAmount && texts[column]?.every(isAmountAffix) ? 'side' : 'detail';
  };
  const columns = names.map((name, column): Column => {
    const part = partOf(column);
    const isLabelled = part !== 'title' && part !== 'date';
    return { part, label: (isLabelled && name) || undefined, isFigures: isFigures[column] ?? false };
  });
  const figures = texts.flatMap((own, column) => (isFigures[column] ? own.filter(isNumber) : []));
  const hasInlineLabels =
    ledger?.balance !== undefined &&
    ledger.amounts.every((column) => (names[column]?.length ?? 0) <= SHORT_LABEL);
  return {
    form,
    columns,
    hasInlineLabels,
    longestFigure: figures.reduce((most, { length }) => Math.max(most, length), 1),
  };
}
