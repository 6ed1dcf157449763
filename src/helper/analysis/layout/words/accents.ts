/** Puts accents and combining marks with their letters. Distance constants are in font sizes. */
import type { Glyph } from '../glyphs/glyph.js';
import { areLevel, gapBetween } from './pieces.js';

/** How far a combining mark may be from the end of its letter. */
const MARK_REACH = 1;
/** An accent overlaps its letter by more than this. */
const OVERLAP = 0.1;
/** Accents that some writers draw as glyphs of their own, over their letter. */
const ACCENTS = new Map(
  Array.from('`´ˆ˜¯˘˙¨˚˝ˇ¸˛', (accent, at) => [
    accent,
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328'.charAt(at),
  ]),
);

export const isAccent = (text: string) => ACCENTS.has(text);

/** `glyphs` are in the order that they are drawn. */
export function withAccents(glyphs: readonly Glyph[]): readonly Glyph[] {
  const placed: Glyph[] = [];
  for (const glyph of glyphs) {
    const last = placed.at(-1);
    const gap = last && areLevel(last, glyph) ? gapBetween(last, glyph) : Infinity;
    const accented = last && gap < -OVERLAP && glyph.right > last.left && composed(last, glyph);
    if (accented) placed[placed.length - 1] = accented;
    else if (
      last &&
      glyph.left === glyph.right &&
      Math.abs(gap) < MARK_REACH &&
      !(glyph.followsSpace && gap > OVERLAP)
    )
      placed.push({ ...glyph, left: last.right, right: last.right });
    else placed.push(glyph);
  }
  return placed;
}

function composed(first: Glyph, second: Glyph): Glyph | undefined {
  const [letter, accent] = ACCENTS.has(first.text) ? [second, first] : [first, second];
  const mark = ACCENTS.get(accent.text);
  if (!mark || !/^\p{L}$/u.test(letter.text)) return undefined;
  const text = (letter.text.replace('ı', 'i') + mark).normalize();
  return { ...letter, text, followsSpace: first.followsSpace };
}
