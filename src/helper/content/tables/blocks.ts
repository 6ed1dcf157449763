/** Divides a page into blocks, so that what only stands side by side is not read as one table. */
import { boxAround, centerOf, overlap, widthOf, type Span } from './boxes.js';
import { isFigure, isText } from './kinds.js';
import { count, cut, share } from './lists.js';
import { toLines, type Line, type Phrase } from './phrases.js';
import { linesBetween, type Rules } from './rules.js';

/** A strip of white with text on both sides, from one line to another. */
interface Gutter extends Span {
  from: number;
  to: number;
}

/** In font sizes. */
const NARROWEST = 0.8;
const MAX_DEPTH = 8;

/** Each block as its lines. */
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

/** The tallest first. A rule across a gutter ends it. */
function findGutters(lines: readonly Line[], rules: Rules): Gutter[] {
  const all = boxAround(lines);
  const found: Gutter[] = [];
  let open: Gutter[] = [];
  lines.forEach((line, index) => {
    const above = lines[index - 1]?.baseline ?? line.top;
    const crossing = [rules.across, rules.edges].flatMap((each) =>
      linesBetween(each, above, line.baseline - 1),
    );
    const edges = [all.left, ...line.phrases.flatMap(({ left, right }) => [left, right]), all.right];
    const gaps = line.phrases
      .concat(line.phrases.slice(0, 1))
      .map((_, at) => ({ left: edges[2 * at] ?? 0, right: edges[2 * at + 1] ?? 0 }));
    const isWide = (span: Span) => widthOf(span) >= NARROWEST * Math.min(line.size, 10);
    const next: Gutter[] = [];
    const keep = (gutter: Gutter) =>
      next.some(({ left, right }) => left === gutter.left && right === gutter.right) || next.push(gutter);
    for (const gutter of open) {
      const parts = gaps
        .map(({ left, right }) => ({
          ...gutter,
          left: Math.max(left, gutter.left),
          right: Math.min(right, gutter.right),
          to: index + 1,
        }))
        .filter(
          (part) =>
            isWide(part) &&
            !crossing.some(({ left, right }) => left < part.left + 1 && right > part.right - 1),
        );
      if (parts.length === 0) found.push(gutter);
      parts.forEach(keep);
    }
    for (const gap of gaps.filter(isWide)) keep({ ...gap, from: index, to: index + 1 });
    open = next;
  });
  const tall = [...found, ...open]
    .filter(({ from, to, left, right }) => to - from >= 3 && left > all.left && right < all.right)
    .sort((a, b) => b.to - b.from - (a.to - a.from));
  return tall
    .filter(
      (gutter, index) =>
        !tall
          .slice(0, index)
          .some((other) => other.from <= gutter.from && other.to >= gutter.to && overlap(other, gutter) > 0),
    )
    .slice(0, 40);
}

/**
 * The lines along a gutter whose two sides have nothing to do with each other. A gutter may run on between two columns
 * of a table, so each stretch between wide gaps is judged alone.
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
    if (left.length === 0 || right.length === 0) return 'either';
    return areUnrelated(left, right, gutter, rules)
      ? 'divided'
      : stretch.length < 3 && !stretch.some(({ phrases }) => phrases.some(isFigure))
        ? 'either'
        : 'whole';
  });
  let from = verdicts.indexOf('divided');
  if (from < 0) return undefined;
  let to = from;
  while (from > 0 && verdicts[from - 1] !== 'whole') from--;
  while (to < verdicts.length && verdicts[to] !== 'whole') to++;
  // What lies just above a table may be its heading.
  while (to < verdicts.length && verdicts[to - 1] === 'either') to--;
  return [
    gutter.from + stretches.slice(0, from).flat().length,
    gutter.from + stretches.slice(0, to).flat().length,
  ];
}

const isWordy = (phrase: Phrase) =>
  isText(phrase) &&
  widthOf(phrase) > 9 * phrase.size &&
  (phrase.parts.length >= 4 || /[\u3040-\u9fff]{9}/.test(phrase.text));

/** Lines of one phrase that run on from each other. */
function isProse(lines: readonly Line[]): boolean {
  const runsOn = ({ phrases: [first] }: Line, index: number) =>
    first && /^\p{Ll}/u.test(first.text) && lines[index - 1]?.phrases.some(isWordy);
  return (
    count(lines, runsOn) >= Math.max(2, 0.25 * lines.length) &&
    share(lines, ({ phrases }) => phrases.some(isWordy)) >= 0.5
  );
}

/** A side that starts with figures is the rest of a table, unless they are dates. */
const hasLabels = (lines: readonly Line[]) =>
  share(
    lines,
    ({ phrases: [first, second] }) => first && (isText(first) || (first.kind === 'date' && second)),
  ) >= 0.7;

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
          others.some((other) => Math.abs(other.baseline - line.baseline) < 0.12 * line.size),
        );
  };
  const isStaggered = Math.max(matched(left, right), matched(right, left)) < 0.62;
  const [isLeftProse, isRightProse] = [isProse(nearest(left, -1)), isProse(nearest(right, 0))];
  if (isLeftProse && isRightProse) return true;
  if (isProse(left) && !hasValues(left) && hasLabels(right) && (isStaggered || hasValues(right)))
    return share(left, ({ phrases }) => phrases.length > 1) < 0.2;
  if (isProse(right) && !hasValues(right) && hasValues(left) && isStaggered) return true;
  if (!hasLabels(right) || !(hasLabels(left) || hasValues(left))) return false;
  return (
    (isStaggered && !isCentered(left, right)) ||
    isFramed(right, 'left', gutter, rules) ||
    (hasValues(left) && isFramed(left, 'right', gutter, rules))
  );
}

/** In a table whose cells are centred vertically, lines are out of step by just half a line. */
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
