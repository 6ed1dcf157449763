/** Sets text on a grid of cells, as a line printer would. */
import type { TextRun } from '../../document/page-content.js';

const TAB = 8;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\u30fc\uff01-\uff60\p{Emoji_Presentation}]/u;
const WIDTHLESS = /[\p{Mn}\p{Me}\p{Cf}]/u;
/** A till receipt is narrow, and a mainframe's report 132 columns wide. Longer lines are prose, and are wrapped. */
const COLUMNS = { fewest: 48, most: 132, prose: 72 };

/** A part of the text that fits the width. */
export interface Row {
  start: number;
  end: number;
  cells: number;
  /** Where the next row starts. */
  next: number;
  after: TextRun['after'];
  endsPage: boolean;
}

/** Words that are separated by single spaces only. */
export interface Phrase {
  text: string;
  column: number;
  cells: number;
}

/** Wide enough for every line. If some must be wrapped anyway, wide enough for the rows of tables. */
export function* chooseColumns(text: string): Generator<void, number> {
  const widest = { line: COLUMNS.fewest, tableRow: COLUMNS.prose };
  let [isWrapping, hasWrapped] = [false, false];
  for (const { start, end, cells, after } of rowsOf(text, COLUMNS.most)) {
    const isWholeLine = !isWrapping && after === '\n';
    isWrapping = after !== '\n';
    hasWrapped ||= isWrapping;
    widest.line = Math.max(widest.line, cells);
    if (isWholeLine && cells > widest.tableRow && /\S(\t| {2})\s*\S/.test(text.slice(start, end)))
      widest.tableRow = cells;
    yield;
  }
  return hasWrapped ? widest.tableRow : widest.line;
}

/** Lines end with `\n`, and pages with `\f`. */
export function* rowsOf(text: string, columns: number): Generator<Row> {
  for (let start = 0; start < text.length;) {
    const row = rowAt(text, start, columns);
    yield row;
    start = row.next;
  }
}

export function phrasesOf(row: string): Phrase[] {
  let column = 0;
  return [...row.matchAll(/([^ \t]+(?: [^ \t]+)*)|[ \t]+/g)].flatMap(([text, words]) => {
    const start = column;
    for (const char of text) column += cellsOf(char, column);
    return words ? [{ text, column: start, cells: column - start }] : [];
  });
}

function rowAt(text: string, start: number, columns: number): Row {
  let [at, column, cells, wordStart] = [start, 0, 0, start];
  while (at < text.length && text[at] !== '\n' && text[at] !== '\f') {
    const char = String.fromCodePoint(text.codePointAt(at) ?? 0);
    column += cellsOf(char, column);
    if (char === ' ' || char === '\t') wordStart = at + 1;
    else if (column <= columns) cells = column;
    else {
      const end = wordStart > start ? wordStart : at;
      return { start, end, cells, next: end, after: wordStart > start ? ' ' : '', endsPage: false };
    }
    at += char.length;
  }
  return { start, end: at, cells, next: at + 1, after: '\n', endsPage: text[at] === '\f' };
}

function cellsOf(char: string, column: number): number {
  if (char === '\t') return TAB - (column % TAB);
  if (char < '\u0300') return 1;
  return WIDTHLESS.test(char) ? 0 : WIDE.test(char) ? 2 : 1;
}
