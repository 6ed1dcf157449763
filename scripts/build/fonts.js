// The fonts that stand in for Helvetica, Times and Courier, as src/helper/engine/worker/fonts asks for them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { ROOT } from '../paths.js';

export const FONT_FAMILIES = ['Arimo', 'Tinos', 'Cousine'];
const STYLES = {
  Regular: '400Regular',
  Italic: '400Regular_Italic',
  Bold: '700Bold',
  BoldItalic: '700Bold_Italic',
};

export const fontPackage = (family) => join(ROOT, 'node_modules/@expo-google-fonts', family.toLowerCase());
export const originalFont = (family, style) =>
  join(fontPackage(family), STYLES[style], `${family}_${STYLES[style]}.ttf`);

/** Each font's path in dist/standalone, and its content. They stay TrueType, whose outlines pdf.js can read. */
export function substituteFonts() {
  const latin = JSON.parse(readFileSync(join(ROOT, 'src/helper/engine/worker/fonts/latin.json'), 'utf8'));
  const everything = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
    .filter((character) => !/\p{Cs}/u.test(character))
    .join('');
  const coverages = { latin: everything.match(new RegExp(`[${latin}]`, 'gu')).join(''), full: everything };
  // Glyphs are drawn one at a time and at any scale, so they need no layout tables or hints.
  const options = { noHinting: true, noLayoutClosure: true, dropTables: ['GSUB', 'GPOS', 'GDEF', 'kern'] };
  return Promise.all(
    FONT_FAMILIES.flatMap((family) =>
      Object.keys(STYLES).flatMap((style) =>
        Object.entries(coverages).map(async ([coverage, characters]) => [
          `fonts/${family}-${style}-${coverage}.ttf`,
          await subsetFont(readFileSync(originalFont(family, style)), characters, options),
        ]),
      ),
    ),
  );
}
