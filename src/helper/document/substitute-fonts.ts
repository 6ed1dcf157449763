/** Our own fonts, which have the widths of Helvetica, Times and Courier. `scripts/build/fonts.js` writes them. */
import type { Typeface } from './form.js';

const FAMILIES = { 'sans-serif': 'Arimo', serif: 'Tinos', monospace: 'Cousine' };

/** `latin` has only the characters of PDF's base encodings, and is a tenth of the size. */
export type Coverage = 'latin' | 'full';

export function substituteName({ generic, isBold, isItalic }: Typeface, coverage: Coverage): string {
  const style = (isBold ? 'Bold' : '') + (isItalic ? 'Italic' : '') || 'Regular';
  return `${FAMILIES[generic]}-${style}-${coverage}`;
}

export function substitutePath(face: Typeface, coverage: Coverage): string {
  return `fonts/${substituteName(face, coverage)}.ttf`;
}
