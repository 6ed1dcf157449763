/** Decides what part each column of a table plays when the table is too wide to be set as a grid. */
import { textOf, type FlowTable, type TableCell } from '../../../../helper/analysis/reflow/flow.js';
import { isAmount, isAmountAffix, isNumber } from '../../../../helper/analysis/tables/base/amounts.js';

/**
 * - `ledger`: a compact row for each transaction.
 * - `stacked`: a line for each cell, beside its heading.
 * - `folded`: the cells of a row, in order, on as many lines as they need. It is for simple lists with no headings.
 * - `picture`: as it is drawn, since only its place says what a figure is.
 */
export type NarrowForm = 'ledger' | 'stacked' | 'folded' | 'picture';

export interface Column {
  /** A `title` leads its row. A `side` says whether the amount is a debit or a credit. */
  part: 'title' | 'date' | 'first-amount' | 'second-amount' | 'side' | 'balance' | 'detail';
  /** What its cells are shown beside, in a narrow form. */
  label: string | undefined;
  isFigures: boolean;
}

export interface TablePlan {
  form: NarrowForm;
  columns: Column[];
  /** Whether an amount has its heading beside it, rather than under it where the description needs the room. */
  hasInlineLabels: boolean;
  /** The length of the longest figure, in characters. */
  longestFigure: number;
}

/** In characters. */
const SHORT_LABEL = 10;
const MAX_FOLDED_COLUMNS = 4;

export const textOfCell = (cell: TableCell | undefined) => textOf(cell?.pieces ?? []);

/** The cell of a row that holds nothing else, such as the title of a section. */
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
  // Away from its column, a figure is known only by its heading. A ledger's balance has a place of its own.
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
