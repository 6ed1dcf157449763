/** A page's words and shapes, which are the input for finding tables. Lengths are points, from the top left corner. */
import type { Rect, Size } from '../base/geometry.js';
import type { TextRun } from './page-content.js';

/** A word of a text run. `start` is its offset into the page's text. */
export interface PlacedWord extends TextRun {
  start: number;
}

/** Something that is drawn, other than text. A `line` is horizontal or vertical, and a `fill` is a rectangle. */
export interface Shape extends Rect {
  kind: 'line' | 'fill' | 'image' | 'other';
  /** As 0xRRGGBB, where it is known. */
  color?: number | undefined;
}

export interface PageLayout {
  size: Size;
  /** The words that can be seen, in the order of the page's text. */
  words: PlacedWord[];
  /** Words that are in the file and cannot be seen, and those of watermarks. */
  hidden: PlacedWord[];
  /** In the order that they are drawn. */
  shapes: Shape[];
  /** Whether the page is only a picture of text, so that any words come from OCR. */
  isScan: boolean;
  /** Whether some of the page's text could not be read. */
  hasLostText: boolean;
}

/** A table as it is printed. */
export interface Table {
  page: number;
  box: Rect;
  /** One for each column. A table that continues without headings gets those of its earlier part. */
  headings: string[] | null;
  /** All of one length, with `''` for an empty cell. */
  rows: string[][];
  /** Whether the running balance adds up, or `null` if the table has none. */
  balances: boolean | null;
}
