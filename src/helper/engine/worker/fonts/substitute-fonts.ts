/**
 * A font that the file leaves out is drawn by character, never by glyph number. The browser then takes each character
 * from the first font that has it: ours for Helvetica, Times and Courier, and otherwise a system font.
 */
import type { Typeface } from '../../../document/form.js';
import { substitutePath, type Coverage } from '../../../document/substitute-fonts.js';
import { mainThread } from '../core/main-thread.js';
import { seam, type Evaluator, type Font, type Wrapper } from '../core/seam.js';
import LATIN from './latin.json';
import { charactersOf, installCharacterLookup } from './font-characters.js';
import { hasOutline, outlinesOf } from './glyph-outlines.js';
import { expectLetters, installWordJoining } from './joined-words.js';
import { addToPage, prefetchSubstitute, standardFace } from './substitute-files.js';

/** With the control and private-use characters that the base encodings name, which no font of ours has. */
const IS_LATIN = new RegExp(`^[${LATIN}\\p{Cc}\\p{Co}]$`, 'u');

export function installSubstituteFonts(): void {
  installCharacterLookup();
  installWordJoining();
  mainThread.on('prefetch-font', ({ name }) => {
    void prefetchSubstitute(name).then((bytes) => mainThread.send({ kind: 'font-prefetched', bytes }));
  });
}

export const substituteMissingFont: Wrapper<Evaluator['translateFont']> = (translateFont) =>
  async function (request) {
    const font = await translateFont.call(this, request);
    if (!font.missingFile || font.isInvalidPDFjsFont) return font;
    const face = standardFace(font.name);
    // A font file that fails to load has been reported already, as a missing asset.
    await (face ? useOwnFont(font, face) : useSystemFont(font)).catch(() => undefined);
    // A word of joined Arabic letters is fitted to the width of its letters.
    if (expectLetters(rareCharactersOf(font) ?? [])) font.remeasure = true;
    return font;
  };

async function useOwnFont(font: Font, face: Typeface): Promise<void> {
  Object.assign(font, { systemFontInfo: null, fallbackName: face.generic });
  const rare = rareCharactersOf(font);
  font.loadedName = await addToPage(face, coverageFor(rare));
  const has = await recordOwnCharacters(font, face, rare);
  // Characters that come from a system font must be scaled to the widths that the file gives.
  font.remeasure ||= rare?.some((text) => !has(text)) ?? false;
}

async function recordOwnCharacters(font: Font, face: Typeface, rare: string[] | undefined) {
  const file = coverageFor(rare) === 'full' && (await seam.fetchBinaryData(substitutePath(face, 'full')));
  const outlines = file && outlinesOf(file);
  return (font.ownFontHas = (text) => (outlines ? hasOutline(outlines, text) : IS_LATIN.test(text)));
}

async function useSystemFont(font: Font): Promise<void> {
  const { systemFontInfo: system, bold: isBold, italic: isItalic } = font;
  if (!system) return;
  // Outlines are stored under this name, and pdf.js gives all the styles of a family the same one.
  font.loadedName = system.loadedName;
  // For Calibri and a few others, pdf.js ends the list with the URL of its own Helvetica. Ours takes its place.
  const [local = '', url] = system.src.split(',url(');
  if (!url) return;
  const own = (font.systemFontInfo = { ...system, src: local });
  const [face, rare] = [{ generic: 'sans-serif', isBold, isItalic } as const, rareCharactersOf(font)];
  const family = await addToPage(face, coverageFor(rare));
  await recordOwnCharacters(font, face, rare);
  own.css = system.css.replace(system.loadedName, `$&,"${family}"`);
}

function rareCharactersOf(font: Font): string[] | undefined {
  return charactersOf(font)?.filter((text) => !IS_LATIN.test(text));
}

function coverageFor(rare: string[] | undefined): Coverage {
  return rare?.length === 0 ? 'latin' : 'full';
}
