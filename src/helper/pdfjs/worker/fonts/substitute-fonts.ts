/**
 * A font that the file leaves out is drawn by character, never by glyph number. The browser then takes each character
 * from the first font that has it: ours for Helvetica, Times and Courier, and otherwise the device's.
 */
import { page } from '../core/page-channel.js';
import { seam, type Font } from '../core/seam.js';
import LATIN from './latin.json';
import { charactersOf, installCharacterLookup } from './font-characters.js';
import { hasOutline, outlinesOf } from './glyph-outlines.js';
import {
  addToPage,
  pathOf,
  prefetchSubstitute,
  standardFace,
  type Coverage,
  type Face,
} from './substitute-files.js';

/** With the control and private-use characters that the base encodings name, which no font of ours has. */
const IS_LATIN = new RegExp(`^[${LATIN}\\p{Cc}\\p{Co}]$`, 'u');

export function installSubstituteFonts(): void {
  installCharacterLookup();
  page.on('prefetch-font', ({ name }) => {
    void prefetchSubstitute(name).then((isLoaded) => page.send({ kind: 'font-prefetched', isLoaded }));
  });
  const evaluator = seam.PartialEvaluator.prototype;
  const { translateFont } = evaluator;
  evaluator.translateFont = async function (request) {
    const font = await translateFont.call(this, request);
    if (!font.missingFile || font.isInvalidPDFjsFont) return font;
    const face = standardFace(font.name);
    // The page has been told of a font file that is missing, and shows that error.
    await (face ? useOwnFont(font, face) : useDeviceFont(font)).catch(() => undefined);
    return font;
  };
}

async function useOwnFont(font: Font, face: Face): Promise<void> {
  Object.assign(font, { systemFontInfo: null, fallbackName: face.generic });
  const rare = rareCharactersOf(font);
  font.loadedName = await addToPage(face, coverageFor(rare));
  if (!rare?.length) return;
  // What comes from the device's fonts must be narrowed to its place.
  const outlines = outlinesOf(await seam.fetchBinaryData(pathOf(face, 'full')));
  font.remeasure ||= rare.some((text) => !hasOutline(outlines, text));
}

async function useDeviceFont(font: Font): Promise<void> {
  const { systemFontInfo: device, bold: isBold, italic: isItalic } = font;
  if (!device) return;
  // Outlines go by this name, and pdf.js gives all the styles of a family the same one.
  font.loadedName = device.loadedName;
  // For Calibri and a few others, pdf.js ends the list with the address of its own Helvetica. Ours takes its place.
  const [local = '', address] = device.src.split(',url(');
  if (!address) return;
  const own = (font.systemFontInfo = { ...device, src: local });
  const family = await addToPage(
    { generic: 'sans-serif', isBold, isItalic },
    coverageFor(rareCharactersOf(font)),
  );
  own.css = device.css.replace(device.loadedName, `$&,"${family}"`);
}

function rareCharactersOf(font: Font): string[] | undefined {
  return charactersOf(font)?.filter((text) => !IS_LATIN.test(text));
}

function coverageFor(rare: string[] | undefined): Coverage {
  return rare?.length === 0 ? 'latin' : 'full';
}
