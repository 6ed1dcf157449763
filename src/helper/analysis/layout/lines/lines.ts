/** Groups words into lines, and cuts each line into cells at its wide gaps. Distance constants are in font sizes. */
import { toUprightPoint } from '../../../base/geometry.js';
import type { Word } from '../../../document/page-layout.js';
import { isAmountAffix } from '../../base/amounts.js';
import { boxAround, type Box } from '../../base/boxes.js';
import { kindOf, type Kind } from '../../base/kinds.js';
import { lastOf, type Group } from '../../base/lists.js';
import { groupLines, type OnBaseline } from './group-lines.js';

/** A wider gap than this separates two cells. */
const CELL_GAP = 1;
/** No space between groups of digits is this narrow. */
const TOUCHING = 0.105;
/** How far a line reaches above and below its baseline. */
export const ASCENT = 0.75;
export const DESCENT = 0.15;

/** The direction of some text. */
export interface Direction {
  angle: number;
  isRightToLeft: boolean;
}

/** A word as seen with its text upright. Right-to-left text is mirrored, so that `left` is always where reading starts. */
export interface Upright<W extends Word = Word> extends OnBaseline {
  word: W;
  isMirrored: boolean;
}

/** Words with no wide gap between them. */
export class Cell<W extends Word = Word> implements Box, OnBaseline {
  left: number;
  right: number;
  baseline: number;
  size: number;
  #kind: Kind | undefined;

  constructor(readonly items: Group<Upright<W>>) {
    let longest = items[0];
    this.left = longest.left;
    this.right = longest.right;
    for (const item of items) {
      this.right = Math.max(this.right, item.right);
      if (item.right - item.left > longest.right - longest.left) longest = item;
    }
    this.baseline = longest.baseline;
    this.size = longest.size;
  }

  get top(): number {
    return this.baseline - ASCENT * this.size;
  }

  get bottom(): number {
    return this.baseline + DESCENT * this.size;
  }

  /** Its words from left to right. */
  get text(): string {
    const texts = this.items.map(({ word }) => word.text);
    return (this.#isMirrored() ? texts.reverse() : texts).join(' ');
  }

  /** A currency, a sign or a leader that stands alone counts as `nil`. */
  get kind(): Kind {
    if (this.#kind) return this.#kind;
    const { text } = this;
    return (this.#kind = isAmountAffix(text) || /^[^\p{L}\p{N}]{4,}$/u.test(text) ? 'nil' : kindOf(text));
  }

  /** In reading order. Text in the other direction, such as a Latin name among Arabic, keeps its own order. */
  get words(): W[] {
    const words = this.items.map(({ word }) => word);
    if (this.#isMirrored()) words.reverse();
    if (!words.some((word) => word.isRightToLeft)) return words;
    const isRightToLeft = isMostlyRightToLeft(words);
    const ordered: W[] = [];
    let stretchStart = 0;
    for (const word of isRightToLeft ? words.reverse() : words) {
      const isAgainst = word.isRightToLeft !== isRightToLeft && /[\p{L}\p{N}]/u.test(word.text);
      const last = ordered[stretchStart];
      if (isAgainst && last && isRightToLeft && areTwoFigures(word, last)) stretchStart = ordered.length;
      if (isAgainst) ordered.splice(stretchStart, 0, word);
      else stretchStart = ordered.push(word);
    }
    return ordered;
  }

  #isMirrored(): boolean {
    return this.items[0].isMirrored;
  }
}

/** Figures follow one another in the direction of their text, but the groups of one number never do. */
const areTwoFigures = (left: Word, right: Word) =>
  !/\p{L}/u.test(left.text + right.text) && !(/^[^.,]*\d$/.test(left.text) && /^\d/.test(right.text));

export interface Line<W extends Word = Word> extends Box, OnBaseline {
  /** In the reading direction. */
  cells: Cell<W>[];
}

export function isMostlyRightToLeft(words: readonly Word[]): boolean {
  if (!words.some(({ isRightToLeft }) => isRightToLeft)) return false;
  const weight = ({ isRightToLeft, text, length }: Word) =>
    isRightToLeft ? length : /\p{L}/u.test(text) ? -length : 0;
  return words.reduce((sum, word) => sum + weight(word), 0) > 0;
}

export function toUpright<W extends Word>(word: W, { angle, isRightToLeft }: Direction): Upright<W> {
  const { x, y: baseline } = toUprightPoint(word.x, word.y, angle);
  const left = isRightToLeft ? -x - word.length : x;
  return { word, left, right: left + word.length, baseline, size: word.fontSize, isMirrored: isRightToLeft };
}

/** Two figures with no space between them are two words only because they are in two cells. */
export function areTouchingFigures(
  first: Pick<Word, 'text'>,
  second: Pick<Word, 'text'>,
  gap: number,
): boolean {
  return gap < TOUCHING && /\d$/.test(first.text) && /^\d/.test(second.text);
}

/** Returns the lines from top to bottom. Each spans the full width of the words, whatever columns they have. */
export function toLines<W extends Word>(items: readonly Upright<W>[]): Line<W>[] {
  return groupLines(items).map((line) => {
    const cells: Cell<W>[] = [];
    let group: Group<Upright<W>> | undefined;
    let right = -Infinity;
    let size = 0;
    for (const item of line) {
      const gap = (item.left - right) / Math.min(size, item.size);
      if (group && gap < CELL_GAP && !areTouchingFigures(lastOf(group).word, item.word, gap))
        group.push(item);
      else {
        if (group) cells.push(new Cell(group));
        group = [item];
      }
      right = Math.max(right, item.right);
      size = item.size;
    }
    if (group) cells.push(new Cell(group));
    return lineOf(cells);
  });
}

export function lineOf<W extends Word>(cells: Cell<W>[]): Line<W> {
  const { left, right, top, bottom } = boxAround(cells);
  const { baseline, size } = cells.reduce((a, b) => (b.right - b.left > a.right - a.left ? b : a));
  return { left, right, top, bottom, baseline, size, cells };
}

/** Groups the words of these cells into lines again, once they are apart from what stood beside them. */
export function regroup<W extends Word>(cells: readonly Cell<W>[]): Line<W>[] {
  return toLines(cells.flatMap(({ items }) => items));
}
