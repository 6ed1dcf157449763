/** Groups words into lines, and splits each line into spans at its wide gaps. */
import { union, type Rect } from '../../base/geometry.js';
import { findRows, isMostlyRightToLeft, readRow, uprightBox, type Cell } from '../layout/rows.js';
import { isAmount, isAmountAffix } from '../tables/base/amounts.js';
import { boxAround, textOf, type Word } from './flow.js';

const BULLET = /^([•◦▪‣●○■–—*·\uf0b7-]|\(?(\d{1,2}|[a-z]|[ivx]{1,4})[.)]|\[\d+\])(\s|$)|^[•◦▪‣●○■\uf0b7]/;

/** Positions increase in the reading direction, so right-to-left text needs no rules of its own. */
export interface Span {
  words: Word[];
  text: string;
  from: number;
  to: number;
  baseline: number;
  size: number;
  isBold: boolean;
  isAmount: boolean;
  box: Rect;
}

export interface Line extends Omit<Span, 'isAmount'> {
  spans: Span[];
}

/** The direction of some text. */
export interface Direction {
  angle: number;
  isRightToLeft: boolean;
}

export const startsItem = ({ text }: { text: string }) => BULLET.test(text);
export const endsInColon = ({ text }: { text: string }) => /[:：]$/.test(text);

export function directionOf(words: readonly Word[], angle = 0): Direction {
  return { angle, isRightToLeft: isMostlyRightToLeft(words.map((word) => uprightBox(word, angle))) };
}

/** Rejoins the words of each text run, so that they keep their order and their spaces. */
export function joinWords(words: readonly Word[]): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const [a, b] = [last ?? word, word].map((each) => uprightBox(each, word.angle));
    const goesOn =
      last?.after === ' ' &&
      word.start === last.start + last.text.length + 1 &&
      (['angle', 'fontSize', 'isBold', 'isRightToLeft', 'tag'] as const).every(
        (key) => last[key] === word[key],
      );
    if (
      goesOn &&
      a &&
      b &&
      Math.abs(a.baseline - b.baseline) < 0.01 &&
      Math.max(b.left - a.right, a.left - b.right) < word.fontSize
    ) {
      const { x, y } = a.left <= b.left ? last : word;
      const length = Math.max(a.right, b.right) - Math.min(a.left, b.left);
      Object.assign(last, { text: `${last.text} ${word.text}`, after: word.after, x, y, length });
    } else joined.push({ ...word });
  }
  return joined;
}

/** Returns the lines from top to bottom. Each spans the full width, ignoring columns. */
export function readLines(words: readonly Word[], { angle, isRightToLeft }: Direction): Line[] {
  return findRows(words.map((word) => uprightBox(word, angle))).map((row) => {
    const spans = (isRightToLeft ? row.reverse() : row).map((cell) => toSpan(cell, isRightToLeft));
    for (const { words } of spans.slice(0, -1)) Object.assign(words.at(-1) ?? {}, { after: ' ' });
    return { ...joinSpans(spans), spans: attachSigns(spans) };
  });
}

function toSpan(cell: Cell, isRightToLeft: boolean): Span {
  const words = readRow([cell], isRightToLeft) as Word[];
  const text = textOf(words);
  return {
    words,
    text,
    from: isRightToLeft ? -cell.right : cell.left,
    to: isRightToLeft ? -cell.left : cell.right,
    baseline: cell.baseline,
    size: cell.size,
    isBold: words.every((word) => word.isBold),
    isAmount: isAmount(text),
    box: boxAround(words),
  };
}

function joinSpans(spans: readonly Span[]): Span {
  const words = spans.flatMap((span) => span.words);
  const text = textOf(words);
  return {
    ...spans.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a)),
    words,
    text,
    from: spans[0]?.from ?? 0,
    to: spans.at(-1)?.to ?? 0,
    isBold: spans.every(({ isBold }) => isBold),
    isAmount: isAmount(text),
    box: union(spans.map(({ box }) => box)),
  };
}

/** Joins a bullet to its item, a colon to its label, and a currency or sign to its amount, however wide the gap. */
function attachSigns(spans: readonly Span[]): Span[] {
  const attached: Span[] = [];
  for (const span of spans) {
    const last = attached.at(-1);
    const isItem = last && last.text.length < 6 && startsItem(last) && /\p{L}/u.test(span.text);
    const isSigned =
      last && (isAmountAffix(last.text) || isAmountAffix(span.text)) && isAmount(`${last.text} ${span.text}`);
    if (last && ((isItem && !/\s/.test(last.text)) || isSigned || span.text.startsWith(':')))
      attached.splice(-1, 1, joinSpans([last, span]));
    else attached.push(span);
  }
  return attached;
}
