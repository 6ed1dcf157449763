/** The lines and cells of the layout, with what the reader mode needs to know of each. */
import { union, type Rect } from '../../base/geometry.js';
import { isMostlyRightToLeft, toLines, toUpright, type Cell, type Direction } from '../layout/lines/lines.js';
import { isAmount, isAmountAffix } from '../base/amounts.js';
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

export const startsItem = ({ text }: { text: string }) => BULLET.test(text);
export const endsInColon = ({ text }: { text: string }) => /[:：]$/.test(text);

export function directionOf(words: readonly Word[], angle = 0): Direction {
  return { angle, isRightToLeft: isMostlyRightToLeft(words) };
}

/** Returns the lines from top to bottom. Each spans the full width, ignoring columns. */
export function readLines(words: readonly Word[], direction: Direction): Line[] {
  return toLines(words.map((word) => toUpright(word, direction))).map(({ cells }) => {
    const spans = cells.map((cell, at) => toSpan(cell, at === cells.length - 1));
    return { ...joinSpans(spans), spans: attachSigns(spans) };
  });
}

function toSpan(cell: Cell<Word>, endsLine: boolean): Span {
  const words = cell.words.map((word, at, all): Word => {
    // A renderer may give one word as several runs.
    const isJoined = word.after === '' && all[at + 1]?.start === word.start + word.text.length;
    return { ...word, after: isJoined ? '' : endsLine && at === all.length - 1 ? '\n' : ' ' };
  });
  const text = textOf(words);
  return {
    words,
    text,
    from: cell.left,
    to: cell.right,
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
