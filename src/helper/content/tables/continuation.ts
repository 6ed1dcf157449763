/** Carries a table's headings and columns over to the rest of it, after a page break or an interruption. */
import type { ClosingBalance } from './balance.js';
import { centerOf, overlap, widthOf, type Span } from './base/boxes.js';
import { holdsFigures, type ColumnKind } from './page/draft.js';
import { least } from './base/lists.js';

/** What the rest of a table needs to know of it. */
export interface TableEnd {
  title: string | undefined;
  headings: string[] | null;
  columns: (Span & { kind: ColumnKind })[];
  balance: ClosingBalance | undefined;
}

type Columns = TableEnd['columns'];

const suits = (own: ColumnKind, other: ColumnKind) =>
  own === other ||
  own === 'empty' ||
  other === 'empty' ||
  (holdsFigures(own) && holdsFigures(other)) ||
  (own !== 'amount' && other === 'text');

/**
 * The ways in which some columns can be those of an earlier table: for each, the index of the earlier one. The first
 * way is by position, if that fits. The others keep only the order, for a page whose columns have other widths.
 */
export function matchColumns(
  own: Columns,
  earlier: Columns,
): { byPosition: number[] | undefined; byOrder: number[][] } {
  const nearest = own.map((column) => {
    const best = least(
      earlier,
      (other) =>
        -overlap(other, column) / Math.min(widthOf(other), widthOf(column)) +
        Math.abs(centerOf(other) - centerOf(column)) / 1e3,
    );
    return best && overlap(best, column) > 0 && suits(column.kind, best.kind) ? earlier.indexOf(best) : -1;
  });
  const isAlone = (at: number) =>
    own[at]?.kind !== 'amount' || nearest.every((other, index) => index === at || other !== nearest[at]);
  const isInPlace =
    nearest.every((index, at) => index >= 0 && index >= (nearest[at - 1] ?? 0) && isAlone(at)) &&
    new Set(nearest).size >= Math.max(2, earlier.length / 2);

  const orders = (from: number, start: number): number[][] => {
    const column = own[from];
    if (!column) return [[]];
    return earlier.flatMap(({ kind }, at) =>
      at >= start && earlier.length - at >= own.length - from && suits(column.kind, kind)
        ? orders(from + 1, at + 1).map((rest) => [at, ...rest])
        : [],
    );
  };
  return {
    byPosition: isInPlace ? nearest : undefined,
    byOrder: own.length > 2 && earlier.length - own.length <= 2 ? orders(0, 0) : [],
  };
}
