import type { Box, Span } from '../../base/boxes.js';
import { isFigure, isMoney } from '../../base/kinds.js';
import { count } from '../../base/lists.js';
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
  const filled = count(all, ({ kind }) => kind !== 'nil');
  if (filled === 0) return all.length > 0 ? 'number' : 'empty';
  if (count(all, ({ kind }) => kind === 'date') >= 0.5 * filled) return 'date';
  if (count(all, isFigure) <= 0.5 * filled) return 'text';
  return count(all, isMoney) / filled >= 0.4 ? 'amount' : 'number';
}

export const holdsFigures = (kind: ColumnKind | undefined) => kind === 'amount' || kind === 'number';
