/** A phrase is a group of words that belong together on a line. */
import type { PlacedWord } from '../../../document/page-layout.js';
import { boxAround, widthOf, type Box } from '../../base/boxes.js';
import { kindOf, type Kind } from '../../base/kinds.js';
import { cut, type Group } from '../../base/lists.js';
import { groupLines, LINE_REACH } from '../../layout/lines/group-lines.js';
import { ASCENT, DESCENT } from '../../layout/lines/lines.js';

export interface Phrase extends Box {
  text: string;
  kind: Kind;
  words: PlacedWord[];
  /** The pieces that it can be split into: its words, with an amount and its currency as one piece. Empty for a single word. */
  parts: Phrase[];
  baseline: number;
  size: number;
  isBold: boolean;
  /** Set for slanted or rotated text, whose position is that of its lowest end. */
  isTurned?: boolean;
  /** Set in a right-to-left table, which is mirrored so that it reads from left to right. */
  isMirrored: boolean;
}

export interface Line extends Box {
  /** From left to right. */
  phrases: Phrase[];
  baseline: number;
  size: number;
  isBold: boolean;
}

export const partsOf = (phrase: Phrase) => (phrase.parts.length > 0 ? phrase.parts : [phrase]);

/** Whether it is an amount, or has one among its words. */
export const hasMoney = (phrase: Phrase) =>
  partsOf(phrase).some(({ kind, text }) => kind === 'amount' && !/^\D*(0+|1[,.' ]000)\D*$/.test(text)) ||
  phrase.kind === 'amount';

/** The words of one line, in the order that they are read. */
export function readWords(phrases: readonly Phrase[]): Pick<Phrase, 'text' | 'words'> {
  if (phrases.length === 1 && phrases[0]) return phrases[0];
  const words: PlacedWord[] = [];
  for (const phrase of phrases) for (const word of phrase.words) words.push(word);
  if (!words.some(({ isRightToLeft }) => isRightToLeft)) {
    // In a mirrored table, the phrases of left-to-right text are in reverse order.
    if (!phrases[0]?.isMirrored) return { text: phrases.map(({ text }) => text).join(' '), words };
    const ordered = [...phrases].reverse();
    return {
      text: ordered.map(({ text }) => text).join(' '),
      words: ordered.flatMap((phrase) => phrase.words),
    };
  }
  // The page's text is already in reading order for mixed directions, so sort by offset.
  words.sort((a, b) => a.start - b.start);
  return {
    text: words.map(({ text }) => text).join(' '),
    words,
  };
}

export function joinPhrases(phrases: Readonly<Group<Phrase>>): Phrase {
  if (phrases.length === 1) return phrases[0];
  const { baseline, size } = phrases.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  const { left, right } = boxAround(phrases);
  const { text, words } = readWords(phrases);
  const isBold = phrases.every((phrase) => phrase.isBold);
  return {
    left,
    right,
    top: baseline - ASCENT * size,
    bottom: baseline + DESCENT * size,
    text,
    kind: kindOf(text),
    words,
    parts: phrases.every(({ parts }) => parts.length === 0) ? [...phrases] : phrases.flatMap(partsOf),
    baseline,
    size,
    isBold,
    isMirrored: phrases[0].isMirrored,
  };
}

/** Divides a phrase before each part that `starts` accepts. */
export function dividePhrase(phrase: Phrase, starts: (part: Phrase, previous: Phrase) => unknown): Phrase[] {
  const groups = cut(phrase.parts, starts);
  return groups.length > 1 ? groups.map((group) => joinPhrases(group)) : [phrase];
}

export function lineOf(phrases: readonly Phrase[]): Line {
  const { baseline, size } = phrases.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  const isBold = phrases.every((phrase) => phrase.isBold);
  const { left, right, top, bottom } = boxAround(phrases);
  return {
    left,
    right,
    top,
    bottom,
    phrases: phrases.slice().sort((a, b) => a.left - b.left),
    baseline,
    size,
    isBold,
  };
}

/** Groups phrases into lines, from top to bottom. */
export function toLines(phrases: readonly Phrase[], reach = LINE_REACH.tight): Line[] {
  return groupLines(phrases, reach).map(lineOf);
}
