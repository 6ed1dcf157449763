/** Matches a table's columns with those of its earlier part, so that headings carry over a page break. */
import type { ClosingBalance } from './balance.js';
import { centerOf, overlap, widthOf, type Span } from '../base/boxes.js';
import { holdsFigures, type ColumnKind } from './page/draft.js';
import { least } from '../base/lists.js';

/** What is needed to continue a table. */
export interface TableEnd {
  title: string | undefined;
  headings: string[] | null;
  columns: (Span & { kind: ColumnKind })[];
  balance: ClosingBalance | undefined;
  /** Set after one page with no table, such as the back of a sheet. The table can continue after one such page, but not two. */
  isInterrupted?: boolean;
}

type Columns = TableEnd['columns'];

export interface Matches {
  /** For each column, the index of the earlier column in the same position. `undefined` unless all have one. */
  byPosition: number[] | undefined;
  /** Whether each of those pairs also shares an edge. */
  isExact: boolean;
  /** Every matching that keeps the columns' order, for a page whose columns have different widths. */
  byOrder: number[][];
}

/** Edges closer than this many points are the same. */
const SAME_EDGE = 3;

const suits = (own: ColumnKind, other: ColumnKind) =>
  own === other ||
  own === 'empty' ||
  other === 'empty' ||
  (holdsFigures(own) && holdsFigures(other)) ||
  (own === 'number' && other === 'text');

export function matchColumns(columns: Columns, earlier: Columns): Matches {
  const shift = shiftOf(columns, earlier);
  const own = columns.map((column) => ({
    ...column,
    left: column.left - shift,
    right: column.right - shift,
  }));
  const nearest = own.map((column, at) => {
    const best = least(
      earlier,
      (other) =>
        -overlap(other, column) / Math.min(widthOf(other), widthOf(column)) +
        Math.abs(centerOf(other) - centerOf(column)) / 1e3,
    );
    // A description can be just a date, so later date columns may match a text column.
    const isSuited =
      best && (suits(column.kind, best.kind) || (at > 1 && column.kind === 'date' && best.kind === 'text'));
    return isSuited && overlap(best, column) > 0 ? earlier.indexOf(best) : -1;
  });
  const isAlone = (at: number) =>
    own[at]?.kind !== 'amount' || nearest.every((other, index) => index === at || other !== nearest[at]);
  const isOrdered = nearest.every(
    (index, at) => index >= 0 && index >= (nearest[at - 1] ?? 0) && isAlone(at),
  );
  const isExact = isOrdered && own.every((column, at) => hasSameEdge(column, earlier[nearest[at] ?? 0]));
  const isInPlace = isOrdered && new Set(nearest).size >= Math.max(2, isExact ? 0 : earlier.length / 2);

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
    isExact,
    byOrder: own.length > 2 && earlier.length - own.length <= 2 ? orders(0, 0) : [],
  };
}

function hasSameEdge({ left, right }: Span, other: Span | undefined): boolean {
  return (
    other !== undefined && Math.min(Math.abs(left - other.left), Math.abs(right - other.right)) < SAME_EDGE
  );
}

/** How far the whole table is shifted sideways, as when front and back pages have different margins. */
function shiftOf([first, second]: Columns, earlier: Columns): number {
  if (!first || !second || first.kind !== earlier[0]?.kind) return 0;
  const shift = first.left - earlier[0].left;
  const moved = { left: second.left - shift, right: second.right - shift };
  return earlier.some((other, at) => at > 0 && hasSameEdge(moved, other)) ? shift : 0;
}
