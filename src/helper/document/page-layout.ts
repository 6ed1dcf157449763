/** A page's words and shapes, from which all its text is taken. Lengths are points, from the top left corner. */
import type { Rect, Size } from '../base/geometry.js';
import type { TextRun } from './page-content.js';

/** Text with no space in it. */
export interface Word extends Omit<TextRun, 'after'> {
  /** `ocr` is the invisible text of a picture, which may be wrong in any digit. */
  source: 'print' | 'ocr' | 'watermark';
  /** The id of the form field that shows it. */
  field?: string | undefined;
}

/** A word in the page's text. */
export interface PlacedWord extends Word, TextRun {
  /** Its offset in that text. */
  start: number;
  /** Whether a wide gap, a rule or the end of the line follows it. */
  endsCell: boolean;
}

/** Something that is drawn, other than text. A `line` is horizontal or vertical, and a `fill` is a rectangle. */
export interface Shape extends Rect {
  kind: 'line' | 'fill' | 'image' | 'other';
  /** As 0xRRGGBB, where it is known. An image has one only if it is a stencil mask. */
  color?: number | undefined;
}

/** What can be seen on a page. */
export interface PageWords {
  size: Size;
  /** In no particular order. */
  words: Word[];
  /** In the order that they are drawn. */
  shapes: Shape[];
  /** Whether the page is only a picture of text. */
  isScan: boolean;
}

/** A part of the page that is read on its own, row by row: a column of prose, a table, or a chart. */
export interface Block {
  /** Its printed words, in the order of the page's text. */
  words: PlacedWord[];
  /** Set for a chart, whose words are its labels. */
  chart?: Rect | undefined;
}

export interface PageLayout extends PageWords {
  /** The page's text, in reading order. */
  words: PlacedWord[];
  /** In reading order. */
  blocks: Block[];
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
