/** A page as blocks that can be laid out at any width. */
import type { Rect } from '../../base/geometry.js';
import { UNSPACED, type TextRun } from '../../document/page-content.js';

/** A run, with its offset into the page's text. */
export interface Word extends TextRun {
  start: number;
}

/** Some of the page's text, and what is to follow it: a space, a line break or nothing. */
export interface Piece {
  text: string;
  start: number;
  after: string;
  isBold: boolean;
}

export interface TableCell {
  pieces: Piece[];
  isHeader: boolean;
  colSpan?: number | undefined;
  rowSpan?: number | undefined;
}

/** `box` is where it is on the page. */
export type FlowBlock = { box: Rect } & (
  | { kind: 'heading'; level: number; pieces: Piece[] }
  | { kind: 'paragraph'; pieces: Piece[] }
  /** Its bullet or number is its first text. */
  | { kind: 'item'; pieces: Piece[] }
  | { kind: 'table'; rows: TableCell[][] }
  /** Shown as it is drawn. `pieces` is the text in it. */
  | { kind: 'picture'; pieces: Piece[] }
);

export interface PageFlow {
  blocks: FlowBlock[];
  /** Running headers and footers. */
  aside: Piece[];
}

const UNSPACED_END = new RegExp(`${UNSPACED.source}$`, 'u');

/** Joins lines into running text. A word that a line end has split is made whole. */
export function joinLines(
  words: readonly Word[],
  keepsBreak: (last: Word) => boolean = () => false,
): Piece[] {
  return words.map((word, index) => {
    const { text, start, after, isBold = false } = word;
    const next = words[index + 1];
    const piece = { text, start, isBold, after: next ? after : '' };
    if (!next || after !== '\n' || keepsBreak(word)) return piece;
    if (/\p{Ll}[-\u00ad\u2010]$/u.test(text) && /^\p{Ll}/u.test(next.text))
      return { ...piece, text: text.slice(0, -1), after: '' };
    return { ...piece, after: UNSPACED_END.test(text) || /\S-$/.test(text) ? '' : ' ' };
  });
}

export function textOf(words: readonly { text: string; after: string }[]): string {
  return words
    .map(({ text, after }) => text + after)
    .join('')
    .trim();
}
