import { seam } from '../seam.js';

const RIGHT_TO_LEFT = /^[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+$/;

/**
 * pdf.js reverses right-to-left text letter by letter, and so misspells every ligature. Spelling each backwards first
 * puts it right. Letters lose their shaped forms too, so that the text is what a person would type.
 */
export function installLigatureOrder(): void {
  const spell = (glyph: string) =>
    RIGHT_TO_LEFT.test(glyph) ? Array.from(glyph.normalize('NFKC')).reverse().join('') : glyph;
  seam.joinGlyphs = (glyphs) => glyphs.map(spell).join('');
}
