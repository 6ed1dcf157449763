/**
 * Decides whether text is read across a gap, like labels and their values, or is two separate blocks side by side.
 * Distance constants are in font sizes.
 */
import { isAmount, isCurrency } from '../base/amounts.js';
import { isDate } from '../base/kinds.js';
import { endsInColon, type Span } from './lines.js';

/** Spans whose baselines are closer than this are on one line. */
const SAME_LINE = 0.35;
/** A caption is at most this far above its value. */
const CAPTION_GAP = 3;
/** On a single line, a narrower gap may be a space in justified text. */
const LONE_GAP = 4;
/** The same limit, where only one of several lines continues after the gap. */
const WORD_GAP = 2;

/** A label has no other line within `LABEL_GAP`, and at most `LONGEST_LABEL` characters. */
const LABEL_GAP = 1.8;
const LONGEST_LABEL = 30;

/** For labels and values, at least this share of the shorter side's lines must be level with the other side's. */
const LEVEL_SHARE = 0.6;
/** A label and its value differ in size by no more than this factor. */
const SIZE_RATIO = 1.3;

const isLevel = (a: Span, b: Span) =>
  Math.abs(a.baseline - b.baseline) < SAME_LINE * Math.max(a.size, b.size);
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** An amount, a date or a reference. */
function isValue({ text }: Span): boolean {
  return (
    isAmount(text) || isCurrency(text) || count(text, /\p{Nd}/gu) >= Math.max(1, 0.6 * count(text, /\p{L}/gu))
  );
}

function hasCaption(value: Span, side: readonly Span[]): boolean {
  const column = side.filter((span) => span !== value && span.from < value.to && value.from < span.to);
  const isClose = (span: Span) => Math.abs(span.baseline - value.baseline) < CAPTION_GAP * value.size;
  const above = column.findLast((span) => span.baseline < value.baseline);
  const below = column.find((span) => span.baseline > value.baseline);
  return above !== undefined && isClose(above) && !isValue(above) && !(below?.isAmount && isClose(below));
}

/** Whether each line of one side is level with a line of the other, as in a table. */
export function areLevel(first: readonly Span[], second: readonly Span[]): boolean {
  const follows = (side: readonly Span[], other: readonly Span[]) =>
    side.length > 0 && side.every((span) => other.some((each) => isLevel(span, each)));
  return follows(first, second) || follows(second, first);
}

/**
 * Whether each line continues across the gap. `first` is the text before the gap and `second` the text after it, each
 * from the top.
 */
export function isReadAcross(first: readonly Span[], second: readonly Span[]): boolean {
  if (first.length === 0 || second.length === 0) return false;
  const lineOf = (span: Span, side: readonly Span[]) => side.filter((each) => isLevel(each, span));
  const starts = second.filter((span) => lineOf(span, second).every(({ from }) => from >= span.from));
  const partnerOf = (start: Span) => lineOf(start, first).sort((a, b) => b.to - a.to)[0];
  const pairs = starts.flatMap((value) => {
    const label = partnerOf(value);
    return label ? [{ label, value }] : [];
  });

  const needsLabel = (amount: Span) => {
    const partner = partnerOf(amount);
    const isTile = partner === undefined || (isValue(partner) && hasCaption(partner, first));
    return !(isTile && hasCaption(amount, second));
  };
  const isBare = (span: Span) =>
    span.isAmount && lineOf(span, first).length === 1 && !hasCaption(span, first);
  if (starts.some((span) => span.isAmount && needsLabel(span)) || first.some(isBare)) return true;

  // A tick or a date means nothing without the text that it is level with.
  const isSymbol = ({ text }: Span) => /^[\p{S}•]$/u.test(text);
  if (pairs.some(({ label, value }) => isSymbol(value) && !isSymbol(label))) return true;
  if (pairs.some(({ label, value }) => isDate(label.text) && value.text.split(' ').some(isAmount)))
    return true;

  // Several amounts that are each level with text before the gap are the rows of a table.
  const withAmounts = starts.filter((start) => lineOf(start, second).some((span) => span.isAmount));
  if (withAmounts.length > 1 && withAmounts.every((start) => partnerOf(start) && !endsInColon(start)))
    return true;

  const [pair] = pairs;
  if (pair && pairs.length === 1 && pair.value.from - pair.label.to < WORD_GAP * pair.value.size) return true;
  // Labels and values must be level on most lines.
  const lineCount = first.filter((span) => lineOf(span, first)[0] === span).length;
  if (!pair || pairs.length < LEVEL_SHARE * Math.min(starts.length, lineCount)) return false;
  const isOneLine = [...first, ...second].every((span) => isLevel(span, pair.value));
  if (isOneLine && pair.value.from - pair.label.to < LONE_GAP * pair.value.size) return true;
  if (isOneLine && withAmounts.length > 0 && !endsInColon(pair.value)) return true;
  const belongs = ({ label, value }: typeof pair) => {
    if (endsInColon(value) || /[:：]\s/.test(value.text)) return false;
    if (endsInColon(label)) return true;
    if (Math.max(label.size / value.size, value.size / label.size) > SIZE_RATIO) return false;
    if (isValue(value) && !/\p{L}{4}/u.test(value.text))
      return !hasCaption(value, second) || pairs.length > 3;
    // The lines of an address are close together, while a label has space above and below it.
    const standsAlone = first.every(
      (span) => isLevel(span, label) || Math.abs(span.baseline - label.baseline) > LABEL_GAP * label.size,
    );
    if (
      standsAlone &&
      pairs.length > 1 &&
      label.text.length <= LONGEST_LABEL &&
      !isValue(label) &&
      !hasCaption(
        value,
        second.filter(({ isBold }) => isBold),
      )
    )
      return true;
    const isKey = lineOf(label, first).length === 1 && isValue(label) && !/\p{L}{4}/u.test(label.text);
    return (isKey && !hasCaption(label, first)) || (!isOneLine && label.isBold && !value.isBold);
  };
  return pairs.filter(belongs).length >= pairs.length / 2;
}
