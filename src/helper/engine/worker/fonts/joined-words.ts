/**
 * A font that is not embedded is drawn by character, and an Arabic letter's shape depends on its neighbours. So letters
 * that touch are drawn as one text, which the browser shapes.
 */
import { seam } from '../core/seam.js';
import { placeGlyphs, type PlacedGlyph } from './placed-glyphs.js';

/** Letters with no shape chosen, as opposed to Arabic's presentation forms: Arabic, Syriac and N'Ko. */
const JOINING = /^(?:(?=\p{L})[\u0620-\u077f\u07ca-\u07fa\u0870-\u08c9]\p{Mn}*)+$/u;
/** In font sizes. The narrowest spaces between words are about 0.2. */
const TOUCHING = 0.15;

let isNeeded = false;

/** Call it with the characters of a font that is left out. Returns whether any of them joins. */
export function expectLetters(characters: string[]): boolean {
  const hasJoining = characters.some((text) => JOINING.test(text));
  isNeeded ||= hasJoining;
  return hasJoining;
}

/** A word may span operators, so from the first such letter on, each page's operations are sent together. */
export function installWordJoining(): void {
  const list = seam.OperatorList.prototype;
  const { flush } = list;
  list.flush = function (isLast, ...rest) {
    if (isNeeded && !isLast) return;
    if (isNeeded) joinWords(placeGlyphs(this.fnArray, this.argsArray));
    flush.call(this, isLast, ...rest);
  };
}

/** An embedded font's glyphs have private-use characters, and so are never touched. */
function joinWords(glyphs: Iterable<PlacedGlyph>): void {
  /** Each word has its glyphs from left to right. Most writers draw in that order, and some in the other. */
  const words: PlacedGlyph[][] = [];
  for (const placed of glyphs) {
    if (!JOINING.test(placed.glyph.fontChar)) continue;
    const word = words.at(-1) ?? [];
    if (touches(word.at(-1), placed)) word.push(placed);
    else if (touches(placed, word[0])) word.unshift(placed);
    else words.push([placed]);
  }
  const joined = words.filter((word) => word.length > 1) as [PlacedGlyph, ...PlacedGlyph[]][];
  for (const { glyph, text, index } of joined.flat()) text[index] = { ...glyph, fontChar: '' };
  // From the end of each list, so that an insertion moves no glyph that is still to be replaced.
  for (const word of joined.sort(([a], [b]) => b.index - a.index)) {
    const [left] = word;
    const right = word.at(-1) ?? left;
    const width = 1000 * offsetOf(right, left).x + right.glyph.width;
    const fontChar = word.reduce((letters, { glyph }) => glyph.fontChar + letters, '');
    // The number after the glyph cancels the extra advance.
    left.text.splice(left.index, 1, { ...left.glyph, fontChar, width }, width - left.glyph.width);
  }
}

function touches(left: PlacedGlyph | undefined, right: PlacedGlyph | undefined): boolean {
  if (!left || left.section !== right?.section) return false;
  const { x, y } = offsetOf(right, left);
  return x > 0 && Math.hypot(x - left.glyph.width / 1000, y) < TOUCHING;
}

/** Where a glyph starts, in the space of another. */
function offsetOf({ matrix }: PlacedGlyph, origin: PlacedGlyph): { x: number; y: number } {
  const { 4: x = 0, 5: y = 0 } = seam.Util.transform(seam.Util.inverseTransform(origin.matrix), matrix);
  return { x, y };
}
