/** A page as blocks that can be laid out at any width. */
import { grown, union, type Rect } from '../../base/geometry.js';
import { boxOf, UNSPACED } from '../../document/page-content.js';
import type { PlacedWord } from '../../document/page-layout.js';
import type { FoundTable } from '../tables/table.js';

/** One word, or several that follow one another on a line. */
export type Word = PlacedWord;

/** A piece of the page's text. `after` is what follows it: a space, a line break or nothing. */
export interface Piece {
  text: string;
  /** Its offset in the page's text. `undefined` for a heading that is repeated from another cell or page. */
  start: number | undefined;
  after: string;
  isBold: boolean;
}

export interface TableCell {
  pieces: Piece[];
  /** Footnote marks that are printed beside it. */
  marks: Piece[];
}

export interface FlowTable extends Pick<FoundTable, 'ledger' | 'balances' | 'isRightToLeft'> {
  headings: TableCell[] | null;
  rows: TableCell[][];
}

/** A part of the page that is shown as it is drawn. */
export interface FlowPicture {
  box: Rect;
  /** The text in it. */
  pieces: Piece[];
  /** Whether it replaces text that could not be reflowed, such as an uncertain table or a scan. */
  isText: boolean;
  /** The most common font size of its text, if it has any. */
  fontSize: number | undefined;
}

/** `box` is where it is on the page. */
export type FlowBlock = { box: Rect } & (
  | { kind: 'heading'; level: number; pieces: Piece[] }
  | { kind: 'paragraph'; pieces: Piece[] }
  /** A list item. Its text starts with its bullet or number. */
  | { kind: 'item'; pieces: Piece[] }
  | ({ kind: 'table' } & FlowTable)
  | ({ kind: 'picture' } & FlowPicture)
);

export interface PageFlow {
  blocks: FlowBlock[];
  /** Running headers and footers. */
  aside: Piece[];
}

const UNSPACED_END = new RegExp(`${UNSPACED.source}$`, 'u');
/** In points. */
const PICTURE_MARGIN = 3;

/** Joins lines into running text, and rejoins words that are hyphenated at the end of a line. */
export function joinLines(
  words: readonly Word[],
  keepsBreak: (last: Word) => boolean = () => false,
): Piece[] {
  const pieces = words.map((word, index) => {
    const { text, start, after, isBold = false } = word;
    const next = words[index + 1];
    const piece = { text, start, isBold, after: next ? after : '' };
    if (!next || after !== '\n' || keepsBreak(word)) return piece;
    if (/\p{Ll}[-\u00ad\u2010]$/u.test(text) && /^\p{Ll}/u.test(next.text))
      return { ...piece, text: text.slice(0, -1), after: '' };
    return { ...piece, after: UNSPACED_END.test(text) || /[^\s\d]-$/.test(text) ? '' : ' ' };
  });
  return mergePieces(pieces);
}

/** Merges pieces that are adjacent in the page's text, because each piece becomes a DOM element. */
export function mergePieces(pieces: readonly Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    const end = last?.start === undefined ? undefined : last.start + last.text.length + last.after.length;
    if (last && last.after !== '\n' && last.isBold === piece.isBold && end === piece.start)
      Object.assign(last, { text: last.text + last.after + piece.text, after: piece.after });
    else merged.push({ ...piece });
  }
  return merged;
}

export function textOf(words: readonly { text: string; after: string }[]): string {
  return words
    .map(({ text, after }) => text + after)
    .join('')
    .trim();
}

export function boxAround(words: readonly Word[]): Rect {
  return union(words.map((word) => boxOf(word)));
}

/** The font size that most letters have. */
export function commonSize(words: readonly Word[]): number | undefined {
  const letters = new Map<number, number>();
  for (const { fontSize, text } of words) {
    const size = Math.round(2 * fontSize) / 2;
    letters.set(size, (letters.get(size) ?? 0) + text.length);
  }
  return [...letters].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** A picture of an area, widened to show all of its words. */
export function pictureOf(words: readonly Word[], area?: Rect): FlowBlock & { kind: 'picture' } {
  const boxes = words.map((word) => grown(boxOf(word), PICTURE_MARGIN));
  const inOrder = [...words].sort((a, b) => a.start - b.start);
  return {
    kind: 'picture',
    box: union(area ? [area, ...boxes] : boxes),
    pieces: joinLines(inOrder),
    isText: true,
    fontSize: commonSize(words),
  };
}
