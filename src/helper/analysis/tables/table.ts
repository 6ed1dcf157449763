/** What the table engine finds on a page. */
import type { Rect } from '../../base/geometry.js';
import type { PlacedWord } from '../../document/page-layout.js';

export interface Cell {
  /** As printed, with its lines joined by a space. */
  text: string;
  /** In reading order. A heading that spans columns has its words in each of them. */
  words: PlacedWord[];
}

/** The columns of a list of transactions, by index. */
export interface Ledger {
  date: number;
  description: number;
  /** One for signed amounts, or one each for debits and credits. */
  amounts: number[];
  balance: number | undefined;
}

export interface FoundTable {
  box: Rect;
  /** The line above it, such as "Deposits". It is not part of the table. */
  title: string | undefined;
  headings: Cell[] | null;
  /** Whether the headings are printed on an earlier page, so that their cells have no words. */
  hasCarriedHeadings: boolean;
  /** Whether it continues the previous table, on this page or an earlier one, with the same columns. */
  isContinued: boolean;
  /** Each has a cell for every column, in reading order. */
  rows: Cell[][];
  balances: boolean | null;
  /** Whether its balance fails to follow from that of the table that it continues, as when rows are lost between them. */
  breaksBalance: boolean;
  ledger: Ledger | undefined;
  isRightToLeft: boolean;
}

export interface PageTables {
  /** In reading order. */
  tables: FoundTable[];
  /** Parts of the page that look like a table and cannot be read with certainty. A scanned page is one. */
  unread: Rect[];
}
