/** Turns a found table into a reflow block. Distance constants are in font sizes. */
import { containsCenterOf, type Rect } from '../../base/geometry.js';
import { boxOf, UNSPACED } from '../../document/page-content.js';
import { isAmount, isAmountAffix } from '../base/amounts.js';
import type { Cell, FoundTable } from '../tables/table.js';
import { mergePieces, pictureOf, type FlowBlock, type Piece, type TableCell, type Word } from './flow.js';
import { splitAtDots, withoutLeaders } from './leaders.js';

const LONGEST_MARK = 3;
/** A letter or digit is a footnote mark if its size is under this fraction of the word beside it. */
const MARK_SIZE = 0.9;
const MARK_REACH = 2;
/** A sign this near to an amount may be part of it. */
const SIGN_REACH = 2;

export function wordsOfTable({ headings, rows }: FoundTable): Word[] {
  return [...new Set([headings ?? [], ...rows].flat().flatMap(({ words }) => words))];
}

/** `loose` are the page's words that are in no table cell. The returned `taken` are those of them that the block shows or drops. */
export function toTableBlock(table: FoundTable, loose: readonly Word[]): { block: FlowBlock; taken: Word[] } {
  const { box, headings, rows, ledger, balances, isRightToLeft } = table;
  const inside = loose.filter((word) => containsCenterOf(box, boxOf(word)));
  const cells = [headings ?? [], ...rows].flat();
  const marks = new Map<Cell, Word[]>();
  const others: Word[] = [];
  for (const word of withoutLeaders(inside, 'table')) {
    const beside = cellBeside(word, cells);
    const isSign =
      isAmountAffix(word.text) && beside && beside.gap < SIGN_REACH && isAmount(beside.cell.text);
    const isMark =
      beside &&
      word.text.length <= LONGEST_MARK &&
      (beside.gap < MARK_REACH || !/[\p{L}\p{Nd}&]/u.test(word.text)) &&
      (!/[\p{L}\p{Nd}]/u.test(word.text) || word.fontSize < MARK_SIZE * beside.fontSize);
    // Without this sign or amount, the table would show different figures from the page. Show a picture instead.
    if (isSign || (!isMark && isAmount(word.text)))
      return { block: pictureOf([...wordsOfTable(table), ...inside], box), taken: inside };
    if (isMark) marks.set(beside.cell, [...(marks.get(beside.cell) ?? []), word]);
    else others.push(word);
  }

  const placed = new Set<Word>();
  const toCell = (cell: Cell): TableCell => {
    const carried = cell.text ? [{ text: cell.text, start: undefined, after: '', isBold: false }] : [];
    return {
      pieces: cell.words.length > 0 ? piecesOf(cell.words, placed) : carried,
      marks: piecesOf(marks.get(cell) ?? [], placed),
    };
  };
  return {
    block: {
      kind: 'table',
      box,
      headings: headings?.map(toCell) ?? null,
      rows: rows.map((row) => row.map(toCell)),
      ledger,
      balances,
      isRightToLeft,
    },
    taken: inside.filter((word) => !others.includes(word)),
  };
}

/**
 * Hyphens at line ends are kept, because they may be part of a reference. A word that is already in `placed` is a
 * repeat, and gets no offset.
 */
function piecesOf(words: readonly Word[], placed: Set<Word>): Piece[] {
  const pieces = words.flatMap((word, index) => {
    const next = words[index + 1];
    const isRepeat = placed.has(word);
    placed.add(word);
    const isSameLine = next !== undefined && Math.abs(next.y - word.y) < word.fontSize / 2;
    /** Whether the text that ends at this offset runs into the next word, with no space. */
    const isJoined = (end: number) =>
      !next ||
      (isSameLine
        ? word.after === '' && splitAtDots(next)[0]?.start === end
        : UNSPACED.test(word.text.slice(-1)));
    return splitAtDots(word).map(({ text, start, isBold = false }, at, parts) => ({
      text,
      start: isRepeat ? undefined : start,
      isBold,
      after: at === parts.length - 1 && isJoined(start + text.length) ? '' : ' ',
    }));
  });
  return mergePieces(pieces);
}

/** The cell with the nearest word on the same line. */
function cellBeside(
  word: Word,
  cells: readonly Cell[],
): { cell: Cell; gap: number; fontSize: number } | undefined {
  const own = boxOf(word);
  const gapTo = ({ x, width }: Rect) => Math.max(0, x - own.x - own.width, own.x - x - width);
  let nearest: ReturnType<typeof cellBeside>;
  for (const cell of cells)
    for (const other of cell.words) {
      const { fontSize, y } = other;
      if (word.y < y - 0.7 * fontSize || word.y > y + 0.3 * fontSize) continue;
      const gap = gapTo(boxOf(other)) / fontSize;
      if (gap < (nearest?.gap ?? Infinity)) nearest = { cell, gap, fontSize };
    }
  return nearest;
}
