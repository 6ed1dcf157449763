/** Replaces glyphs with the `/ActualText` that marks them (ISO 32000-2, 14.9.4). */
import { toAsciiDigits } from '../../../analysis/base/amounts.js';
import { textOf, type Glyph } from '../../../analysis/layout/glyphs/glyph.js';
import { hasRightToLeft } from '../../../analysis/layout/words/spelling.js';
import { spell, UNNAMED } from './font-letters.js';

/** In font sizes. Glyphs that are further apart are on different lines. */
const SAME_LINE = 0.6;

/** The digits and what gives them their value. */
const figuresOf = (text: string) =>
  toAsciiDigits(text.normalize('NFKC'))
    .replace(/[\u00ad\u2010-\u2015−]/g, '-')
    .replace(/[^\d.,()-]/g, '');

/** Whether the glyphs plainly show a figure that the replacement changes. */
function isContradicted(own: string, actual: string): boolean {
  return /\d[.,]?\d|[-−]\d/.test(own) && figuresOf(own) !== figuresOf(actual);
}

/**
 * Browsers mark each glyph that their font names wrongly or not at all, and each cluster of a script such as Hindi. But a
 * replacement need not be what is printed, so glyphs that can be read win if it changes their figures or spans lines.
 */
export function withActualText(glyphs: readonly Glyph[], actual: string): readonly Glyph[] {
  const [first] = glyphs;
  if (!first || UNNAMED.test(actual.replace(/\s/g, ''))) return glyphs;
  const own = textOf(glyphs);
  const words = actual.replaceAll('\u00ad', '-').split(/\s+/).map(spell).filter(Boolean);
  const line = glyphs.filter(({ run }) => Math.abs(run.baseline - first.run.baseline) < SAME_LINE * run.size);
  const isDropped = actual === '' || (words.length === 0 && own.length > 1);
  if (
    !UNNAMED.test(own) &&
    (own === words.join('') || isDropped || line.length < glyphs.length || isContradicted(own, actual))
  )
    return glyphs;

  const wide = line.some(({ left, right }) => right > left)
    ? line.filter(({ left, right }) => right > left)
    : line;
  const left = wide.reduce((least, glyph) => Math.min(least, glyph.left), Infinity);
  const right = wide.reduce((most, glyph) => Math.max(most, glyph.right), left);
  const { run } = first;
  run.left = Math.min(run.left, left);
  run.right = Math.max(run.right, right);
  const pitch = (right - left) / words.join(' ').length;
  let offset = 0;
  return (hasRightToLeft(actual) ? words.reverse() : words).map((text, index) => {
    const start = left + offset * pitch;
    offset += text.length + 1;
    const followsSpace = index > 0 || first.followsSpace;
    return { text, left: start, right: start + text.length * pitch, followsSpace, isCluster: false, run };
  });
}
