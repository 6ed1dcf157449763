/** Works out which character each code of a missing font stands for, where pdf.js would draw another or none. */
import { seam, type Font, type FontProperties, type Glyph } from '../core/seam.js';
import { isStandardSymbolFont, picturesOf } from './symbol-fonts.js';

/** The text to draw. It is `undefined` if pdf.js's choice is right, and `null` if the file does not identify the character. */
type Meaning = string | undefined | null;

const guessed = new WeakSet<Glyph>();
const characters = new WeakMap<Font, () => string[]>();

/** Whether nothing in the file says which character this is, so that what is drawn may be another. */
export function isGuessed(glyph: Glyph): boolean {
  return guessed.has(glyph);
}

/** What a missing font can be expected to draw. `undefined` where the file gives only glyph numbers. */
export function charactersOf(font: Font): string[] | undefined {
  return characters.get(font)?.();
}

export function installCharacterLookup(): void {
  const { fallbackToSystemFont, _charToGlyph: toGlyph } = seam.Font.prototype;
  seam.Font.prototype._charToGlyph = function (code, isSpace) {
    const glyph = toGlyph.call(this, code, isSpace);
    if (!this.correctGlyph || glyph.isCorrected) return glyph;
    glyph.isCorrected = true;
    this.correctGlyph(glyph, code);
    return glyph;
  };

  seam.Font.prototype.fallbackToSystemFont = function (properties) {
    // pdf.js may replace this map with one that has only the first letter of each ligature.
    const { toUnicode, composite } = properties;
    fallbackToSystemFont.call(this, properties);
    if (this.isInvalidPDFjsFont) return;
    const hasMap = toUnicode instanceof seam.ToUnicodeMap;
    const stated = (code: number) => (hasMap ? asCharacters(toUnicode.get(code)) : undefined);
    const pictures = picturesOf(this.name);
    const meaningOf = (code: number): Meaning => {
      if (!pictures)
        return (composite ? compositeMeaning : simpleMeaning)(this, properties, code, stated(code));
      // Windows gives these fonts' characters the codes from F020 up.
      const own = composite ? (hasMap && toUnicode.get(code)?.charCodeAt(0)) || 0 : code;
      return (composite && own > 0xff ? stated(code) : undefined) ?? pictures[own & 0xff] ?? null;
    };

    this.correctGlyph = (glyph, code) => {
      const meaning = meaningOf(code);
      if (meaning === null) guessed.add(glyph);
      else if (meaning) {
        glyph.fontChar = meaning.replace('\u00ad', '-');
        // A simple font's map may give a glyph a text that differs from its look.
        if (pictures || composite || !stated(code)) glyph.unicode = meaning;
      }
    };

    if (composite && !hasMap) return;
    characters.set(this, () => {
      const codes = new Set(composite ? [] : this.toFontChar.keys());
      if (hasMap) toUnicode.forEach((code) => codes.add(code));
      return Array.from(
        codes,
        (code) => meaningOf(code) ?? String.fromCodePoint(this.toFontChar.get(code) ?? 32),
      );
    });
  };
}

function compositeMeaning(font: Font, properties: FontProperties, code: number, stated?: string): Meaning {
  // For vertical text, pdf.js goes on to choose the upright forms of punctuation.
  if (stated)
    return font.vertical && font.toFontChar.get(code) === stated.codePointAt(0) ? undefined : stated;
  const { toUnicode, hasIncludedToUnicodeMap } = properties;
  const isStatedToBeUnicode = hasIncludedToUnicodeMap && !(toUnicode instanceof seam.ToUnicodeMap);
  if (code === 0 || isStatedToBeUnicode) return undefined;
  // pdf.js knows the glyph numbers of the common Windows fonts. Its last resort is the number as a character.
  const known = font.toFontChar.get(code);
  return known !== undefined && (known !== code || toUnicode.has(code) === hasIncludedToUnicodeMap)
    ? undefined
    : null;
}

function simpleMeaning(font: Font, properties: FontProperties, code: number, stated?: string): Meaning {
  const { differences, defaultEncoding, baseEncodingName, hasIncludedToUnicodeMap } = properties;
  if (isStandardSymbolFont(font.name)) return undefined;
  const name = differences.get(code);
  if (name === '.notdef') return undefined;
  if (name) return characterNamed(name) ?? stated ?? readGlyphName(name);
  // A symbolic font has an encoding of its own, which was left out with it.
  const encoded = (baseEncodingName ?? !font.isSymbolicFont) && characterNamed(defaultEncoding[code] ?? '');
  if (encoded) return encoded;
  if (hasIncludedToUnicodeMap && stated) return stated;
  // With no font file, the symbolic flag is usually a mistake by the PDF's writer.
  return properties.file ? null : undefined;
}

/** Names such as `f_f_i` and `one.tabular`, by the Adobe Glyph List Specification. */
export function readGlyphName(name: string): string | null {
  const codes = name.replace(/\..*/, '').split('_').map(unicodeOfName);
  return codes.includes(-1) ? null : String.fromCodePoint(...codes);
}

/** `undefined` for a name that means nothing. */
function characterNamed(name: string): string | undefined {
  const code = unicodeOfName(name);
  return code < 0 ? undefined : String.fromCodePoint(seam.mapSpecialUnicodeValues(code));
}

function unicodeOfName(name: string): number {
  return seam.getUnicodeForGlyph(name, seam.getGlyphsUnicode());
}

/** Writers put these in a map where they do not know the character. */
function asCharacters(text: string | undefined): string | undefined {
  return text && !/[\0\ufffd-\uffff\p{Co}]/u.test(text) ? text : undefined;
}
