import type { Box, Span } from '../base/boxes.js';
import { isFigure, isMoney } from '../base/kinds.js';
import { share } from '../base/lists.js';
import type { Phrase } from './phrases.js';

/** A table whose cells are still phrases. */
export interface Draft {
  box: Box;
  columns: Span[];
  headings: Phrase[][] | null;
  rows: Phrase[][][];
  /** Set where it is a table, and its cells cannot be told for certain. */
  isUncertain?: boolean;
  /** Set where it is too little to be a table, unless it goes on from another. */
  isFragment?: boolean;
}

/** What most cells of a column hold. */
export type ColumnKind = 'amount' | 'number' | 'date' | 'text' | 'empty';

export function kindOfColumn(all: readonly Phrase[]): ColumnKind {
  const cells = all.filter(({ kind }) => kind !== 'nil');
  if (cells.length === 0) return all.length > 0 ? 'number' : 'empty';
  if (share(cells, ({ kind }) => kind === 'date') >= 0.5) return 'date';
  if (share(cells, isFigure) <= 0.5) return 'text';
  return share(cells, isMoney) >= 0.4 ? 'amount' : 'number';
}

export const holdsFigures = (kind: ColumnKind | undefined) => kind === 'amount' || kind === 'number';
