/**
 * Parts two cells that touch, so that they are not read as one number. Writers also draw a single number in several parts,
 * so it takes evidence: a rule, the figures themselves, or the columns of a row nearby. Distances are in font sizes.
 */
import { toPagePoint } from '../../../base/geometry.js';
import { isAmount, isAmountAffix, isNumber } from '../../base/amounts.js';
import { holdsPoint, type Box } from '../../base/boxes.js';
import { isDate } from '../../base/kinds.js';
import { cut, lastOf, type Group } from '../../base/lists.js';
import { textOf, type Glyph } from '../glyphs/glyph.js';
import { gapBetween } from './pieces.js';

type Word = Group<Glyph>;
type Line = Word[];

/** In glyphs. A longer word is not two cells. */
const LONGEST = 48;
/** In points: how far a rule may be from the point where two cells meet. */
const RULE_REACH = 0.75;
/** A page with more rules than this is a drawing. */
const MAX_RULES = 2000;
/** A word that is drawn in more parts than this is only kerned. */
const MAX_CELLS = 3;
/** An amount is at most this many words, as `1 200 000,00` is. */
const MAX_GROUPS = 3;
/** How many lines above and below are searched for columns, if they have at most this many `words`. */
const NEARBY = { lines: 6, words: 100 };
/** Columns are at least this far apart, and their edges vary by this much. */
const COLUMN = { gap: 0.5, edge: 0.1 };
/** A glyph that is this near to the end of the one before only carries on its text. */
const SEAMLESS = 0.005;
const COMPLETE = /\d[.,]\d\d\)?-?$/;
const STARTS_FIGURE = /^[\d\-−(\p{Sc}]/u;

const mayBeTwo = (word: Word) => word[0].run !== lastOf(word).run && word.length <= LONGEST;
const isCompleteAmount = (text: string) => COMPLETE.test(text) && isAmount(text);
const isFigure = (text: string) => isNumber(text) || isDate(text);
const isUnfinished = (text: string) => isAmountAffix(text) || /\d[.,'’]$/.test(text);

/** `lines` run from top to bottom, and `rules` are the page's thin lines. */
export function partCells(lines: readonly Line[], rules: readonly Box[]): Line[] {
  return lines.map((line, at) => {
    if (!line.some(mayBeTwo)) return line;
    const nearby = lines
      .slice(Math.max(0, at - NEARBY.lines), at + NEARBY.lines + 1)
      .filter((other) => other !== line && other.length <= NEARBY.words);
    return line.flatMap((word) => (mayBeTwo(word) ? partWord(word, line, nearby, rules) : [word]));
  });
}

function partWord(word: Word, line: Line, nearby: readonly Line[], rules: readonly Box[]): Word[] {
  const whole = textOf(word);
  if (!/\d/.test(whole)) return [word];
  const isMalformed = /\d[.,]\d\d/.test(whole) && !isFigure(whole);
  const pieces = piecesOf(word);
  return cut(word, (glyph, previous, part) => {
    if (glyph.run === previous.run || !STARTS_FIGURE.test(glyph.text)) return false;
    if (/\d$/.test(previous.text) && isRuledBefore(glyph, rules)) return true;
    const piece = pieces.find(([first]) => first === glyph);
    if (isMalformed && areTwoFigures(textOf(part), textOf(word.slice(word.indexOf(glyph))), Boolean(piece)))
      return true;
    if (!piece || !isFigure(textOf(piece)) || isUnfinished(textOf(part))) return false;
    const lefts = [part[0].left];
    if (part[0] === word[0] && mayOverflow(previous, glyph)) lefts.push(startOfCell(word, line));
    return nearby.some((other) => hasColumns(other, lefts, piece));
  });
}

/** The parts of a word that may be cells. Where each glyph has an operator of its own, a cell sets a new text matrix. */
function piecesOf(word: Word): Word[] {
  const byRun = cut(word, ({ run }, previous) => run !== previous.run);
  const { length } = textOf(word);
  if (byRun.length <= MAX_CELLS && byRun.length < length) return byRun;
  const byMatrix = cut(word, ({ run }, previous) => run.matrix !== previous.run.matrix);
  return byMatrix.length <= MAX_CELLS && byMatrix.length < length ? byMatrix : [];
}

/** Between two complete amounts, the place of the cut is certain. Otherwise it must be at the start of a piece. */
function areTwoFigures(before: string, after: string, isAtPiece: boolean): boolean {
  const texts = [before, after];
  if (texts.every(isCompleteAmount)) return true;
  return isAtPiece && /^\d/.test(after) && texts.some(isCompleteAmount) && texts.every(isFigure);
}

/** Whether a description may have run into the next column here. */
const mayOverflow = (last: Glyph, next: Glyph) =>
  last.run.matrix !== next.run.matrix ||
  /\p{L}$/u.test(last.text) ||
  Math.abs(gapBetween(last, next)) > SEAMLESS;

/** Where the words that lead up to this one start. */
function startOfCell(word: Word, line: Line): number {
  let [first] = word;
  for (const before of line.slice(0, line.indexOf(word)).reverse()) {
    if (lastOf(before).run.matrix !== first.run.matrix || gapBetween(lastOf(before), first) > 2 * COLUMN.gap)
      break;
    [first] = before;
  }
  return first.left;
}

/** Whether a line has one cell that starts at one of `lefts`, and then a figure that is aligned with `piece`. */
function hasColumns(line: Line, lefts: readonly number[], piece: Word): boolean {
  const [{ left, run }, last] = [piece[0], lastOf(piece)];
  const isAt = (x: number, edge: number) => Math.abs(x - edge) < COLUMN.edge * run.size;
  const endsAlike = (word: Word) => [last.right, last.run.right].some((x) => isAt(lastOf(word).right, x));
  return line.some((figure, at) => {
    const before = line[at - 1];
    if (!before || figure[0].run.angle !== run.angle) return false;
    const end = lastOf(before);
    if (!isAt(figure[0].left, left) && !line.slice(at, at + MAX_GROUPS).some(endsAlike)) return false;
    if (gapBetween(end, figure[0]) < COLUMN.gap || !isFigure(textOf(figure))) return false;
    // Accountants print the currency at the left of its amount's cell.
    if (isAmountAffix(textOf(before))) return false;
    return (
      isAt(end.right, left) || line.slice(0, at).some(([first]) => lefts.some((x) => isAt(first.left, x)))
    );
  });
}

/** Whether a rule crosses the whole height of the line, just before this glyph. */
function isRuledBefore({ left, run: { baseline, size, angle } }: Glyph, rules: readonly Box[]): boolean {
  if (rules.length > MAX_RULES) return false;
  const [foot, head] = [toPagePoint(left, baseline, angle), toPagePoint(left, baseline - 0.7 * size, angle)];
  return rules.some((rule) => {
    const near = {
      left: rule.left - RULE_REACH,
      right: rule.right + RULE_REACH,
      top: rule.top - RULE_REACH,
      bottom: rule.bottom + RULE_REACH,
    };
    return holdsPoint(near, foot) && holdsPoint(near, head);
  });
}
