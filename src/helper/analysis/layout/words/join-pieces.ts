/** Joins the pieces that touch on the page, in whatever order they were drawn. Distance constants are in font sizes. */
import { toPagePoint, toUprightPoint } from '../../../base/geometry.js';
import { lastOf, type Group } from '../../base/lists.js';
import { splitClusters, textOf, type Glyph } from '../glyphs/glyph.js';
import { findOverprints } from '../glyphs/overprints.js';
import { groupByDirection, groupLines, type OnBaseline } from '../lines/group-lines.js';
import { withAccents } from './accents.js';
import { areLevel, gapBetween, isWordGap, toPieces } from './pieces.js';
import { areSmallDigits } from './small-digits.js';

/** How far two pieces of a word may overlap. Digits that overlap more than kerning explains are two numbers. */
const OVERLAP = { letters: 0.3, digits: 0.12 };
/** Within one text operator, a gap in a figure is kerning up to this width, which is less than a thin space. */
const IN_FIGURE = 0.16;
/** Raised cents may stand this far from their amount. */
const BEFORE_CENTS = 0.35;

interface Piece extends OnBaseline {
  glyphs: Group<Glyph>;
}

/** Returns each line's words from left to right, and each word's glyphs likewise. */
export function joinGlyphs(glyphs: readonly Glyph[], hasAccents: boolean): Group<Glyph>[][] {
  let lines = linesOf(glyphs, hasAccents);
  if (lines.some(hasOverlap)) {
    const single = splitClusters(glyphs);
    const overprints = findOverprints(
      single.map(({ text, left, right, run: { baseline, size, angle } }) => ({
        ...toPagePoint(left, baseline, angle),
        text,
        width: right - left,
        size,
      })),
    );
    if (overprints.size > 0)
      lines = linesOf(
        single.filter((_, index) => !overprints.has(index)),
        hasAccents,
      );
  }
  return lines.map(joinLine);
}

function linesOf(glyphs: readonly Glyph[], hasAccents: boolean): Piece[][] {
  const groups = groupByDirection(
    toPieces(hasAccents ? withAccents(splitClusters(glyphs)) : glyphs),
    (piece) => piece[0].run.angle,
    (piece) => lastOf(piece).right - piece[0].left,
  );
  return groups.flatMap(({ angle, items }) => groupLines(items.map((own) => toPiece(own, angle))));
}

function toPiece(glyphs: Group<Glyph>, angle: number): Piece {
  const { left, run } = glyphs[0];
  const right = lastOf(glyphs).right;
  if (run.angle === angle) return { glyphs, left, right, baseline: run.baseline, size: run.size };
  const { x, y } = toUprightPoint(left, run.baseline, angle - run.angle);
  return { glyphs, left: x, right: x + right - left, baseline: y, size: run.size };
}

function hasOverlap(line: readonly Piece[]): boolean {
  return line.some(({ left, size }, at) => at > 0 && left < (line[at - 1]?.right ?? left) - 0.05 * size);
}

function joinLine(line: readonly Piece[]): Group<Glyph>[] {
  const words: Group<Glyph>[] = [];
  let word: Group<Glyph> | undefined;
  for (const { glyphs } of line) {
    if (word && continues(lastOf(word), glyphs)) for (const glyph of glyphs) word.push(glyph);
    else words.push((word = glyphs));
  }
  return words.filter((each, at) => at === 0 || !isShadow(each, words[at - 1] ?? each));
}

/** A shadow that is too far off for its glyphs to be matched still has the same text, and overlaps most of it. */
function isShadow(word: Group<Glyph>, before: Group<Glyph>): boolean {
  return word[0].left < (before[0].left + lastOf(before).right) / 2 && textOf(word) === textOf(before);
}

function continues(last: Glyph, piece: Group<Glyph>): boolean {
  const first = piece[0];
  if (!areLevel(last, first)) return false;
  const gap = gapBetween(last, first);
  const joint = last.text.slice(-1) + first.text.charAt(0);
  const isKerned =
    last.run === first.run && !first.followsSpace && gap < IN_FIGURE && /^[-−\d.,][\d.,]$/.test(joint);
  if (isWordGap(gap, first)) return isKerned || (gap < BEFORE_CENTS && areSmallDigits(last, piece));
  return gap > -(/^[\d.,]{2}$/.test(joint) ? OVERLAP.digits : OVERLAP.letters);
}
