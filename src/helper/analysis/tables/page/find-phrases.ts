/** Joins a page's words into phrases. Distance constants are in font sizes. */
import { toUprightPoint } from '../../../base/geometry.js';
import type { PlacedWord } from '../../../document/page-layout.js';
import { isAmount, isAmountAffix, isCurrency, isNumber } from '../../base/amounts.js';
import { middleOf, widthOf, type Box } from '../../base/boxes.js';
import { isFigure, isMoney, kindOf } from '../../base/kinds.js';
import { count, cut, type Group } from '../../base/lists.js';
import { LINE_REACH } from '../../layout/lines/group-lines.js';
import { areTouchingFigures, ASCENT, DESCENT } from '../../layout/lines/lines.js';
import { dividePhrase, joinPhrases, toLines, type Phrase } from './phrases.js';
import { isRuledApart, type Rules } from '../../layout/lines/rules.js';

/** The widest gap between groups of digits, beside a figure, and between words. */
const GAP = { digits: 0.45, figure: 0.68, words: 0.95 };
const TYPED_RULE = /^([-_=─━═+|~]{4,}|\*{20,})$/;
const LEADER = /^[.·…_]+$/;
const TIMES = /^[x×@]$/;
const BAR = /^[|│]$/;
const FOOTNOTE_MARK = /^\(?[*†‡§#¹²³⁰⁴-⁹][*†‡§#¹²³⁰⁴-⁹,]*\)?$/;

export interface PageWords {
  upright: Phrase[];
  turned: Phrase[];
  /** Rules that are typed as dashes. */
  typed: Box[];
}

/** Turns the page so that text at `pageAngle` is upright. */
export function placeWords(words: readonly PlacedWord[], pageAngle: number): PageWords {
  const placed: PageWords = { upright: [], turned: [], typed: [] };
  const turn = -pageAngle;
  const place = ({ x, y, angle }: PlacedWord, along: number) => {
    const point = toUprightPoint(x + along * Math.cos(angle), y + along * Math.sin(angle), pageAngle);
    return { left: point.x, top: point.y };
  };
  const isUpright = ({ angle }: PlacedWord) => Math.cos(angle + turn) > 0.995;
  for (const word of words.filter(isUpright)) {
    const { left, top: baseline } = place(word, 0);
    const phrase = toPhrase([word], left, left + word.length, baseline);
    if (TYPED_RULE.test(word.text)) placed.typed.push(phrase);
    else placed.upright.push(phrase);
  }
  const turned = cut(
    words.filter((word) => !isUpright(word)),
    (word, previous) => {
      const [start, end] = [place(word, 0), place(previous, previous.length)];
      return Math.hypot(start.left - end.left, start.top - end.top) > GAP.words * word.fontSize;
    },
  );
  for (const group of turned) {
    const [first, last = first] = [group[0], group.at(-1)];
    const [start, end] = [place(first, 0), place(last, last.length)];
    const foot = start.top > end.top ? start : end;
    const x = foot.left + 0.3 * first.fontSize * Math.sin(first.angle + turn);
    const reach = 0.4 * first.fontSize;
    const phrase = { ...toPhrase(group, x - reach, x + reach, foot.top), isTurned: true };
    const before = placed.turned.at(-1);
    const isNextLine =
      before &&
      Math.abs((before.left - phrase.left) * Math.sin(first.angle + turn)) < 1.4 * phrase.size &&
      Math.abs(before.baseline - phrase.baseline) < 2 * phrase.size;
    if (isNextLine)
      Object.assign(before, {
        left: Math.min(before.left, phrase.left),
        right: Math.max(before.right, phrase.right),
        text: `${before.text} ${phrase.text}`,
        words: [...before.words, ...group],
      });
    else placed.turned.push(phrase);
  }
  return placed;
}

function toPhrase(words: Group<PlacedWord>, left: number, right: number, baseline: number): Phrase {
  const { fontSize: size, isBold = false } = words[0];
  const text = words.length === 1 ? words[0].text : words.map((word) => word.text).join(' ');
  return {
    left,
    right,
    top: baseline - ASCENT * size,
    bottom: baseline + DESCENT * size,
    text,
    kind: kindOf(text),
    words,
    parts: [],
    baseline,
    size,
    isBold,
    isMirrored: false,
  };
}

/** With `joinsDigits`, "1 234" is one number. */
export function findPhrases(words: readonly Phrase[], rules: Rules, joinsDigits: boolean): Phrase[] {
  const phrases = toLines(words, LINE_REACH.loose).flatMap((line) => {
    const near = {
      ...rules,
      down: rules.down.filter(({ top, bottom }) => top < line.bottom && bottom > line.top),
    };
    const isApart = (word: Phrase, previous: Phrase, gap: number) =>
      gapBetween(previous, word) > gap ||
      Math.abs(middleOf(word) - middleOf(previous)) > 0.5 * Math.max(word.size, previous.size) ||
      areTouchingFigures(previous, word, gapBetween(previous, word)) ||
      isRuledApart(near, previous, word);
    const parts = joinAmounts(withoutMarks(line.phrases).flatMap(withoutLeader), isApart, joinsDigits);
    return cut(parts, (part, previous) => {
      if (!joinsDigits && isFigure(previous) && isMoney(part)) return true;
      if (
        isFigure(part) &&
        isFigure(previous) &&
        [part, previous].every(({ text }) => /\d[.,]\d+%?\)?$/.test(text) || isAmount(text))
      )
        return true;
      return isApart(
        part,
        previous,
        (isFigure(part) || isFigure(previous) || previous.kind === 'date') &&
          !TIMES.test(part.text) &&
          !TIMES.test(previous.text)
          ? GAP.figure
          : GAP.words,
      );
    }).map((group) => joinPhrases(group));
  });
  return freeAmounts(phrases);
}

const gapBetween = (first: Phrase, second: Phrase) =>
  (second.left - first.right) / Math.max(first.size, second.size);

const isRaised = (word: Phrase, before: Phrase) =>
  word.size < 0.9 * before.size && before.baseline - word.baseline > 0.15 * before.size;

/** Drops dot leaders, bars that are typed as rules, and the footnote marks of amounts. */
function withoutMarks(line: readonly Phrase[]): Phrase[] {
  const hasBars = count(line, ({ text }) => BAR.test(text)) > 1;
  return line.filter((word, index) => {
    const before = line[index - 1];
    const after = line[index + 1];
    if (hasBars && BAR.test(word.text)) return false;
    if (LEADER.test(word.text))
      return (
        word.text.length < 4 &&
        ![before, after].some(
          (other) => other && LEADER.test(other.text) && Math.abs(other.left - word.left) < 2.5 * word.size,
        )
      );
    if (
      /^[(,)]*[¹²³⁰⁴-⁹][(,)¹²³⁰⁴-⁹]*$/.test(word.text) &&
      [before, after].some((other) => other && isMoney(other))
    )
      return false;
    if (
      !before ||
      word.text.length > 3 ||
      gapBetween(before, word) > GAP.figure ||
      !(isMoney(before) || /^\d+[.,]\d$/.test(before.text))
    )
      return true;
    const isCents = /^\d\d$/.test(word.text) && !/[.,]\d\d$/.test(before.text);
    const isMark = isRaised(word, before) || word.size > 1.25 * before.size;
    return !FOOTNOTE_MARK.test(word.text) && (!isMark || isCents || isAmountAffix(word.text));
  });
}

/** Removes a leader that is attached to a word, or a footnote mark that is attached to an amount. */
function withoutLeader(part: Phrase): Phrase[] {
  const [, start = '', rest = ''] = /^(.*?)([.…_]{4,}|[*†‡¹²³⁰⁴-⁹]+)$/.exec(part.text) ?? [];
  if (!rest || (!LEADER.test(rest) && !isAmount(start))) return [part];
  if (!start) return [];
  // Dots and marks are about half as wide as letters.
  const width =
    (widthOf(part) * start.length) /
    (start.length + rest.length * (part.words[0]?.family === 'monospace' ? 1 : 0.55));
  return [{ ...part, text: start, kind: kindOf(start), right: part.left + width }];
}

/** Joins each amount with its groups of digits, its currency and its sign. */
function joinAmounts(
  line: readonly Phrase[],
  isApart: (word: Phrase, previous: Phrase, gap: number) => boolean,
  joinsDigits: boolean,
): Phrase[] {
  const joined: Phrase[] = [];
  line.forEach((part, index) => {
    const [last, next] = [joined.at(-1), line[index + 1]];
    const reach = () => {
      if (!last) return undefined;
      if (/\d$/.test(last.text) && /^\d{3}(?!\d)/.test(part.text))
        return !joinsDigits || isRaised(part, last)
          ? undefined
          : part.words[0]?.family === 'monospace'
            ? GAP.figure
            : GAP.digits;
      // Accounting formats put the currency sign at the far left of the column.
      if (isAmountAffix(last.text) && isFigure(part))
        return /^[-−(]?\p{Sc}\(?$/u.test(last.text)
          ? 9
          : isCurrency(last.text) || /^[-−+(△▲]$/.test(last.text)
            ? GAP.figure
            : undefined;
      if (!isFigure(last) || !isAmountAffix(part.text)) return undefined;
      const isNearerNext =
        next && gapBetween(part, next) < gapBetween(last, part) + 0.05 && !isAmountAffix(next.text);
      return isNearerNext ? undefined : GAP.figure;
    };
    const gap = reach();
    if (last && gap !== undefined && !isApart(part, last, gap) && isNumber(`${last.text} ${part.text}`))
      joined[joined.length - 1] = { ...joinPhrases([last, part]), parts: [] };
    else joined.push(part);
  });
  return joined;
}

/** Splits an amount off the end of a phrase if it is right-aligned with a column of amounts, however small the gap before it. */
function freeAmounts(phrases: readonly Phrase[]): Phrase[] {
  const amounts = phrases.filter(isMoney);
  const isInColumn = (part: Phrase) =>
    isMoney(part) &&
    count(
      amounts,
      (other) =>
        Math.abs(other.right - part.right) < 0.15 * part.size + 0.5 &&
        Math.abs(other.baseline - part.baseline) < 14 * part.size,
    ) >= 2;
  return phrases.flatMap((phrase) => {
    const last = phrase.parts.at(-1);
    return last && !isMoney(phrase) && isInColumn(last)
      ? dividePhrase(phrase, (part) => part === last)
      : phrase;
  });
}
