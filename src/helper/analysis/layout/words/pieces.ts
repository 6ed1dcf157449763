/** Cuts glyphs, in the order that they are drawn, wherever a word may end. Distance constants are in font sizes. */
import { cut, median, type Group } from '../../base/lists.js';
import { splitClusters, textOf, type Glyph } from '../glyphs/glyph.js';

/** The widest gap inside a word: in general, and where the file draws a space. */
const GAP = { letters: 0.1, space: 0.03 };
/** How far a glyph of a word may be raised or lowered, and how many times as large as its neighbour it may be. */
const SHIFT = 0.6;
const SIZE_RATIO = { letters: 2.8, figures: 5 };
/** A glyph that starts less than this far on, or half the width of the glyph before, is drawn over that one. */
const STEP = 0.2;
/**
 * Letter spacing is a gap of at least `least` between most glyphs, which varies by up to `kerning`. Below `thin`, it is
 * narrower than any space. Beyond `wide`, only a decimal number is joined, up to `most`. Two spacings within a `step` are the same.
 */
const SPACING = { least: 0.05, kerning: 0.13, thin: 0.19, wide: 0.6, most: 1.05, step: 0.02 };

export const gapBetween = (first: Glyph, second: Glyph) =>
  (second.left - first.right) / Math.max(first.run.size, second.run.size);

/** Whether a gap before a glyph, in font sizes, separates two words. */
export const isWordGap = (gap: number, { followsSpace }: Glyph) =>
  gap > (followsSpace ? GAP.space : GAP.letters);

/** Whether these two glyphs can be in one word. */
export function areLevel(first: Glyph, second: Glyph): boolean {
  const a = first.run;
  const b = second.run;
  if (a === b) return true;
  const size = Math.max(a.size, b.size);
  if (a.angle !== b.angle || a.field !== b.field || Math.abs(a.baseline - b.baseline) >= SHIFT * size)
    return false;
  const ratio = size / Math.min(a.size, b.size);
  return (
    ratio < SIZE_RATIO.letters || (ratio < SIZE_RATIO.figures && !/\p{L}/u.test(first.text + second.text))
  );
}

export function toPieces(glyphs: readonly Glyph[]): Group<Glyph>[] {
  const { tokens, loose } = toTokens(glyphs);
  if (loose.size === 0) return tokens;
  const drawsSpaces = glyphs.some(({ followsSpace }) => followsSpace);
  const spacings = new Map([...loose].map((token) => [token, spacingOf(token)]));
  const spacedOut = new Set(
    [...loose].filter((token) => isLetterSpaced(token, spacings.get(token) ?? 0, drawsSpaces)),
  );
  const stepOf = (token: Group<Glyph>) => Math.round((spacings.get(token) ?? 0) / SPACING.step);
  const known = new Set(Array.from(spacedOut, stepOf));
  return tokens.flatMap((token) => {
    const spacing = spacings.get(token);
    if (spacing === undefined) return [token];
    // A short word, such as "OF" or "11", is spaced out if another word on the page is, and by as much.
    const isLike =
      spacing > 0 && spacing <= SPACING.wide && [-1, 0, 1].some((by) => known.has(stepOf(token) + by));
    const widest = isLike || spacedOut.has(token) ? spacing + SPACING.kerning : GAP.letters;
    return cut(token, (glyph, previous) => gapBetween(previous, glyph) > widest);
  });
}

/** A token runs from one drawn space or jump to the next. `loose` are those with a gap in them. */
function toTokens(glyphs: readonly Glyph[]): { tokens: Group<Glyph>[]; loose: Set<Group<Glyph>> } {
  const tokens: Group<Glyph>[] = [];
  const loose = new Set<Group<Glyph>>();
  let from = 0;
  let last: Glyph | undefined;
  let isLoose = false;
  for (let at = 0; at <= glyphs.length; at++) {
    const glyph = at < glyphs.length ? glyphs[at] : undefined;
    const gap = last && glyph && areLevel(last, glyph) ? gapBetween(last, glyph) : Infinity;
    if (
      !last ||
      !glyph ||
      gap > SPACING.most ||
      (glyph.followsSpace && gap > GAP.space) ||
      stepsBack(last, glyph)
    ) {
      const own = glyphs.slice(from, at);
      const token = (isLoose ? splitClusters(own) : own) as Group<Glyph>;
      if (last) tokens.push(token);
      if (isLoose) loose.add(token);
      from = at;
      isLoose = false;
    } else isLoose ||= gap > GAP.letters;
    last = glyph;
  }
  return { tokens, loose };
}

function stepsBack(before: Glyph, glyph: Glyph): boolean {
  if (glyph.left >= before.right) return false;
  const last = splitClusters([before]).at(-1) ?? before;
  const width = last.right - last.left;
  return (
    glyph.left - last.left < (width > 0 ? Math.min(width / 2, STEP * last.run.size) : -SHIFT * last.run.size)
  );
}

/** The gap that most of the glyphs have, or 0. */
function spacingOf(token: readonly Glyph[]): number {
  const wide = token.filter(({ left, right }) => right > left);
  const gaps = wide.slice(1).map((glyph, at) => gapBetween(wide[at] ?? glyph, glyph));
  const usual = median(gaps);
  const regular = gaps.filter((gap) => gap > SPACING.least && Math.abs(gap - usual) < SPACING.kerning);
  return regular.length > 0.6 * gaps.length ? usual : 0;
}

/** Evenly spaced glyphs may also be single digits with spaces between them, in a file that draws no spaces. */
function isLetterSpaced(token: readonly Glyph[], spacing: number, drawsSpaces: boolean): boolean {
  if (spacing === 0) return false;
  const text = textOf(token);
  if (/\d[.,]\d\d/.test(text)) return true;
  if (spacing > SPACING.wide || token.length < 3) return false;
  return spacing < SPACING.thin || drawsSpaces || /\p{L}{4}/u.test(text);
}
