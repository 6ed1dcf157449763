/** Divides a page into blocks, so that unrelated things that stand side by side are not read as one table. */
import { boxAround, centerOf, overlap, widthOf, type Span } from '../base/boxes.js';
import { isFigure, isMoney, isText, isYear } from '../base/kinds.js';
import { count, cut, share } from '../base/lists.js';
import { toLines, type Line, type Phrase } from '../page/phrases.js';
import { linesBetween, type Rules } from '../page/rules.js';

/** A vertical strip of white space with text on both sides. `from` and `to` are line indexes. */
interface Gutter extends Span {
  from: number;
  to: number;
}

/** The narrowest gutter, in font sizes. */
const NARROWEST = 0.8;
const MAX_DEPTH = 8;
const MAX_GUTTERS = 40;

/** Returns the lines of each block. */
export function findBlocks(phrases: readonly Phrase[], rules: Rules, depth = 0): Line[][] {
  const lines = toLines(phrases);
  for (const gutter of depth < MAX_DEPTH ? findGutters(lines, rules) : []) {
    const [from, to] = dividedPart(lines, gutter, rules) ?? [];
    if (from === undefined) continue;
    const within = (start: number, end?: number) => lines.slice(start, end).flatMap((line) => line.phrases);
    const parts = [within(0, from), ...sidesOf(within(from, to), gutter), within(to ?? 0)];
    return parts.flatMap((part) => findBlocks(part, rules, depth + 1));
  }
  return lines.length > 0 ? [lines] : [];
}

function sidesOf(phrases: readonly Phrase[], gutter: Span): [Phrase[], Phrase[]] {
  const x = centerOf(gutter);
  return [phrases.filter(({ left }) => left < x), phrases.filter(({ left }) => left >= x)];
}

/** Returns the gutters, tallest first. A horizontal rule across a gutter ends it. */
function findGutters(lines: readonly Line[], rules: Rules): Gutter[] {
  const all = boxAround(lines);
  const found: Gutter[] = [];
  let open: Gutter[] = [];
  lines.forEach((line, index) => {
    const above = lines[index - 1]?.baseline ?? line.top;
    const crossing = linesBetween(rules.across, above, line.baseline - 1).concat(
      linesBetween(rules.edges, above, line.baseline - 1),
    );
    const narrowest = NARROWEST * Math.min(line.size, 10);
    const gaps = gapsOf(line, all).filter((gap) => widthOf(gap) >= narrowest);
    const next: Gutter[] = [];
    const keep = (left: number, right: number, from: number) => {
      // Gutters that started higher up are added first. Skip one with almost the same edges as one of those.
      if (!next.some((other) => Math.abs(other.left - left) + Math.abs(other.right - right) < narrowest))
        next.push({ left, right, from, to: index + 1 });
    };
    for (const gutter of open) {
      let goesOn = false;
      for (const gap of gaps) {
        const left = Math.max(gap.left, gutter.left);
        const right = Math.min(gap.right, gutter.right);
        if (
          right - left < narrowest ||
          crossing.some((rule) => rule.left < left + 1 && rule.right > right - 1)
        )
          continue;
        keep(left, right, gutter.from);
        goesOn = true;
      }
      if (!goesOn) found.push(gutter);
    }
    for (const { left, right } of gaps) keep(left, right, index);
    open = next;
  });
  const tallest: Gutter[] = [];
  for (const gutter of [...found, ...open].sort((a, b) => b.to - b.from - (a.to - a.from))) {
    const { from, to, left, right } = gutter;
    if (to - from < 3 || tallest.length === MAX_GUTTERS) break;
    const isNew = !tallest.some(
      (other) => other.from <= from && other.to >= to && overlap(other, gutter) > 0,
    );
    if (isNew && left > all.left && right < all.right) tallest.push(gutter);
  }
  // A separate block starts with words or dates. If only numbers follow the gutter, they are more columns of the same
  // table.
  return tallest.filter(
    (gutter) =>
      count(lines.slice(gutter.from, gutter.to), ({ phrases }) => {
        const kind = phrases.find(({ left }) => left >= gutter.right)?.kind;
        return kind === 'text' || kind === 'date';
      }) > 1,
  );
}

function gapsOf({ phrases }: Line, all: Span): Span[] {
  const gaps = phrases.map(({ left }, at) => ({ left: phrases[at - 1]?.right ?? all.left, right: left }));
  return [...gaps, { left: phrases.at(-1)?.right ?? all.left, right: all.right }];
}

/**
 * The range of lines in which the two sides of a gutter are unrelated. A gutter may continue between two columns of a
 * table, so each stretch between wide vertical gaps is judged separately.
 */
function dividedPart(lines: readonly Line[], gutter: Gutter, rules: Rules): [number, number] | undefined {
  const stretches = cut(
    lines.slice(gutter.from, gutter.to),
    (line, previous) => line.top - previous.bottom > 1.4 * line.size,
  );
  const verdicts = stretches.map((stretch) => {
    const [left = [], right = []] = sidesOf(
      stretch.flatMap((line) => line.phrases),
      gutter,
    ).map((side) => toLines(side));
    if (left.length === 0 || right.length === 0) return 'one-sided';
    return areUnrelated(left, right, gutter, rules) ? 'divided' : !hasFigures(stretch) ? 'wordy' : 'whole';
  });
  let from = verdicts.indexOf('divided');
  if (from < 0) return undefined;
  let to = from;
  while (from > 0 && verdicts[from - 1] !== 'whole') from--;
  while (to < verdicts.length && verdicts[to] !== 'whole') to++;
  // Leave the last lines undivided if they may be the heading of a table below.
  const [last, next] = [lines[gutter.to - 1], lines[gutter.to]];
  const isFollowed = to < verdicts.length || (last && next && next.top - last.bottom < last.size);
  while (verdicts[to - 1] === 'wordy' || (isFollowed && verdicts[to - 1] === 'one-sided')) to--;
  return [
    gutter.from + stretches.slice(0, from).flat().length,
    gutter.from + stretches.slice(0, to).flat().length,
  ];
}

const isWordy = (phrase: Phrase) =>
  isText(phrase) &&
  widthOf(phrase) > 9 * phrase.size &&
  (phrase.parts.length >= 4 || /[\u3040-\u9fff]{9}/.test(phrase.text));

/** Whether the lines are prose: most have a long phrase of words, and several continue a sentence in lower case. */
function isProse(lines: readonly Line[]): boolean {
  const runsOn = ({ phrases: [first] }: Line, index: number) =>
    first && /^\p{Ll}/u.test(first.text) && lines[index - 1]?.phrases.some(isWordy);
  return (
    count(lines, runsOn) >= Math.max(lines.length > 4 ? 3 : 2, 0.25 * lines.length) &&
    share(lines, ({ phrases }) => phrases.some(isWordy)) >= 0.5
  );
}

/** Whether most lines start with words, or with a date and more. Lines that start with numbers are the rest of a table. */
const hasLabels = (lines: readonly Line[]) =>
  share(
    lines,
    ({ phrases: [first, second] }) => first && (isText(first) || (first.kind === 'date' && second)),
  ) >= 0.7;

const hasFigures = (lines: readonly Line[]) =>
  lines.some(({ phrases }) =>
    phrases.some(
      (phrase) =>
        isMoney(phrase) || (/^[^\p{L}(]+$/u.test(phrase.text) && isFigure(phrase) && !isYear(phrase)),
    ),
  );

const hasValues = (lines: readonly Line[]) =>
  count(lines, ({ phrases }) => phrases.slice(1).some(isFigure)) >= 2;

function areUnrelated(left: Line[], right: Line[], gutter: Span, rules: Rules): boolean {
  const nearest = (lines: Line[], at: number) =>
    lines.map((line) => ({ ...line, phrases: at === 0 ? line.phrases.slice(0, 1) : line.phrases.slice(-1) }));
  const matched = (lines: Line[], others: Line[]) => {
    const { top, bottom } = boxAround(others);
    const beside = lines.filter(({ baseline }) => baseline > top && baseline < bottom + 1);
    return beside.length < 2
      ? 1
      : share(beside, (line) =>
          others.some((other) => Math.abs(other.baseline - line.baseline) < 0.16 * line.size),
        );
  };
  const isStaggered = Math.max(matched(left, right), matched(right, left)) < 0.62;
  const [isLeftProse, isRightProse] = [isProse(nearest(left, -1)), isProse(nearest(right, 0))];
  if (isLeftProse && isRightProse) return true;
  if (isProse(left) && !hasValues(left) && hasLabels(right) && (isStaggered || hasValues(right)))
    return share(left, ({ phrases }) => phrases.length > 1) < 0.2;
  if (isProse(right) && !hasValues(right) && hasValues(left) && isStaggered) return true;
  // With no figures, this may be a table's heading, whose cells are often staggered and separately ruled. Do not divide
  // it.
  if (!hasFigures(left) && !hasFigures(right)) return false;
  if (!hasLabels(right) || !(hasLabels(left) || hasValues(left))) return false;
  return (
    repeatsHeadings(left, right) ||
    (isStaggered && !isCentered(left, right)) ||
    isFramed(right, 'left', gutter, rules) ||
    (hasValues(left) && isFramed(left, 'right', gutter, rules))
  );
}

/** Whether each side has labels and values of its own, and both have the same heading over their last column. */
function repeatsHeadings(left: Line[], right: Line[]): boolean {
  const [first, second] = [left, right].map(([line]) =>
    line && line.phrases.length > 1 && line.phrases.every(isText) ? line.phrases.at(-1)?.text : undefined,
  );
  const isLabelled = share(right, ({ phrases: [label] }) => /\p{L}{4}/u.test(label?.text ?? '')) > 0.7;
  return first !== undefined && first === second && isLabelled && hasValues(left) && hasValues(right);
}

/** Whether the stagger comes from vertically centred cells, whose lines are offset by exactly half a line. */
function isCentered(left: Line[], right: Line[]): boolean {
  const isBetween = (line: Line, others: Line[]) =>
    others.some((other, at) =>
      [other, others[at + 1] ?? other].some(
        ({ baseline }) => Math.abs((other.baseline + baseline) / 2 - line.baseline) < 0.08 * line.size,
      ),
    );
  return (
    share(left, (line) => isBetween(line, right)) > 0.9 || share(right, (line) => isBetween(line, left)) > 0.9
  );
}

/** Whether a side has rules of its own, which run under its labels and its values and stop at the gutter. */
function isFramed(lines: Line[], end: 'left' | 'right', gutter: Span, rules: Rules): boolean {
  const { top, bottom } = boxAround(lines);
  const reach = 1.5 * (lines[0]?.size ?? 0);
  const isOwn = (rule: Span) =>
    rule[end] > gutter.left - 1 &&
    rule[end] < gutter.right + 1 &&
    count(lines, ({ phrases }) => count(phrases, (phrase) => overlap(phrase, rule) > 0) >= 2) >= 2;
  return [rules.across, rules.edges].some((each) =>
    linesBetween(each, top - reach, bottom + reach).some(isOwn),
  );
}
