import type { Box, Span } from '../../base/boxes.js';
import { isFigure, isMoney } from '../../base/kinds.js';
import { share } from '../../base/lists.js';
import type { Phrase } from './phrases.js';

/** A table that has been located, but whose cells are still lists of phrases. */
export interface Draft {
  box: Box;
  columns: Span[];
  headings: Phrase[][] | null;
  rows: Phrase[][][];
  /** Set if it is a table, but its cells cannot be determined with certainty. */
  isUncertain?: boolean;
  /** Set if it is too small to be a table, unless it continues another one. */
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
