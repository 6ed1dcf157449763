/** Cuts glyphs, in the order that they are drawn, wherever a word may end. Distance constants are in font sizes. */
import { cut, median, type Group } from '../../base/lists.js';
import { textOf, type Glyph, type GlyphRun } from '../glyphs/glyph.js';

/** The widest gap inside a word: in general, and where the file draws a space. */
const GAP = { letters: 0.1, space: 0.03 };
/** How far a glyph of a word may be raised or lowered, and how many times as large as its neighbour it may be. */
const SHIFT = 0.6;
const SIZE_RATIO = 2.8;
/** A glyph that starts less than this far on, or half the width of the glyph before, is drawn over that one. */
const STEP = 0.2;
/**
 * Letter spacing is a gap of at least `least` between most glyphs, which varies by up to `kerning`. Below `thin`, it is
 * narrower than any space. Beyond `wide`, only a decimal number is joined, up to `most`.
 */
const SPACING = { least: 0.05, kerning: 0.13, thin: 0.19, wide: 0.6, most: 1.05 };
/** Accents that some writers draw as glyphs of their own, over their letter. */
const ACCENTS = new Map(
  Array.from('`´ˆ˜¯˘˙¨˚˝ˇ¸˛', (accent, at) => [
    accent,
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328'.charAt(at),
  ]),
);

export const gapBetween = (first: Glyph, second: Glyph) =>
  (second.left - first.right) / Math.max(first.run.size, second.run.size);

/** Whether a gap before a glyph, in font sizes, separates two words. */
export const isWordGap = (gap: number, { followsSpace }: Glyph) =>
  gap > (followsSpace ? GAP.space : GAP.letters);

/** Whether text of these two runs can be one word. */
export function areLevel(a: GlyphRun, b: GlyphRun): boolean {
  if (a === b) return true;
  const size = Math.max(a.size, b.size);
  return (
    a.angle === b.angle &&
    a.field === b.field &&
    Math.abs(a.baseline - b.baseline) < SHIFT * size &&
    size < SIZE_RATIO * Math.min(a.size, b.size)
  );
}

export function toPieces(glyphs: readonly Glyph[]): Group<Glyph>[] {
  const { tokens, loose } = toTokens(glyphs);
  if (loose.size === 0) return tokens;
  const drawsSpaces = glyphs.some(({ followsSpace }) => followsSpace);
  const spacings = new Map([...loose].map((token) => [token, spacingOf(token)]));
  const isSpacedOut = (token: Group<Glyph> | undefined) =>
    token !== undefined && isLetterSpaced(token, spacings.get(token) ?? 0, drawsSpaces);
  return tokens.flatMap((token, index) => {
    const spacing = spacings.get(token);
    if (spacing === undefined) return [token];
    // A short word, such as "OF", is spaced out if the word next to it is, and by as much.
    const isLike = (other: Group<Glyph> | undefined) =>
      other && Math.abs((spacings.get(other) ?? Infinity) - spacing) < SPACING.least && isSpacedOut(other);
    const next = tokens[index + 1];
    const isJoined =
      isSpacedOut(token) ||
      (token[0].followsSpace && isLike(tokens[index - 1])) ||
      (next?.[0].followsSpace && isLike(next));
    const widest = isJoined ? spacing + SPACING.kerning : GAP.letters;
    return cut(token, (glyph, previous) => gapBetween(previous, glyph) > widest);
  });
}

/** A token runs from one drawn space or jump to the next. `loose` are those with a gap in them. */
function toTokens(glyphs: readonly Glyph[]): { tokens: Group<Glyph>[]; loose: Set<Group<Glyph>> } {
  const tokens: Group<Glyph>[] = [];
  const loose = new Set<Group<Glyph>>();
  let token: Group<Glyph> | undefined;
  for (const glyph of glyphs) {
    const last = token?.[token.length - 1];
    const gap = last && areLevel(last.run, glyph.run) ? gapBetween(last, glyph) : Infinity;
    if (token && last && gap <= SPACING.most && !(glyph.followsSpace && gap > GAP.space)) {
      const width = last.right - last.left;
      if (glyph.right === glyph.left && gap > -SPACING.most) {
        // A combining mark can be anywhere over its letter.
        token.push({ ...glyph, left: last.right, right: last.right });
        continue;
      }
      const accented = gap < -GAP.letters && glyph.right > last.left && withAccent(last, glyph);
      if (accented) {
        token[token.length - 1] = accented;
        continue;
      }
      if (width > 0 ? glyph.left - last.left >= Math.min(width / 2, STEP * last.run.size) : gap > -SHIFT) {
        if (gap > GAP.letters) loose.add(token);
        token.push(glyph);
        continue;
      }
    }
    tokens.push((token = [glyph]));
  }
  return { tokens, loose };
}

function withAccent(first: Glyph, second: Glyph): Glyph | undefined {
  const [letter, accent] = ACCENTS.has(first.text) ? [second, first] : [first, second];
  const mark = ACCENTS.get(accent.text);
  if (!mark || !/^\p{L}$/u.test(letter.text)) return undefined;
  const text = (letter.text.replace('ı', 'i') + mark).normalize();
  return { ...letter, text, followsSpace: first.followsSpace };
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
