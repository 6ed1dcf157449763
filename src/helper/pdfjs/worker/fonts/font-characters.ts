/** Works out which character each code of a missing font stands for, where pdf.js would draw another or none. */
import { seam, type Font, type FontProperties, type Glyph } from '../seam.js';

/** Bullets, boxes and ticks. pdf.js reads these codes as ZapfDingbats, where a ticked box is an arrow. */
// prettier-ignore
const WINGDINGS: Record<number, string | undefined> = {
  0x22: '✂', 0x28: '☎', 0x2a: '✉', 0x6c: '●', 0x6d: '❍', 0x6e: '■', 0x6f: '□', 0x70: '□', 0x71: '❑', 0x72: '❒',
  0x75: '◆', 0x76: '❖', 0x78: '☒', 0x9f: '•', 0xa1: '○', 0xa4: '◉', 0xa7: '▪', 0xa8: '□', 0xab: '★', 0xd8: '➢',
  0xdf: '←', 0xe0: '→', 0xe8: '➔', 0xfb: '✗', 0xfc: '✓', 0xfd: '☒', 0xfe: '☑',
};

/** A text to draw; `undefined` where pdf.js has it right; `null` where the file does not say. */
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
  seam.Font.prototype.fallbackToSystemFont = function (properties) {
    // pdf.js may replace this map with one that has only the first letter of each ligature.
    const { toUnicode, composite } = properties;
    fallbackToSystemFont.call(this, properties);
    if (this.isInvalidPDFjsFont) return;
    const hasMap = toUnicode instanceof seam.ToUnicodeMap;
    const stated = (code: number) => (hasMap ? asCharacters(toUnicode.get(code)) : undefined);
    const meaningOf = (code: number) =>
      (composite ? compositeMeaning : simpleMeaning)(this, properties, code, stated(code));

    const seen = new WeakSet<Glyph>();
    this._charToGlyph = (code, isSpace) => {
      const glyph = toGlyph.call(this, code, isSpace);
      if (seen.has(glyph)) return glyph;
      seen.add(glyph);
      const meaning = meaningOf(code);
      if (meaning === null) guessed.add(glyph);
      else if (meaning) glyph.fontChar = (glyph.unicode = meaning).replace('\u00ad', '-');
      return glyph;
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
  if (/Wingdings(?![ -]?\d)/i.test(font.name)) return WINGDINGS[code];
  if (/Symbol|Dingbats|Wingdings/i.test(font.name)) return undefined;
  const name = differences.get(code);
  if (name === '.notdef') return undefined;
  if (name) return unicodeOfName(name) === -1 ? (stated ?? readGlyphName(name)) : undefined;
  // A symbolic font has an encoding of its own, which was left out with it.
  const isEncoded = defaultEncoding[code] && (baseEncodingName ?? !font.isSymbolicFont);
  if (isEncoded) return undefined;
  if (hasIncludedToUnicodeMap && stated) return stated;
  // Without a file, the flag is more often a writer's slip.
  return properties.file ? null : undefined;
}

/** Names such as `f_f_i` and `one.tabular`, by the Adobe Glyph List Specification. */
function readGlyphName(name: string): string | null {
  const codes = name.replace(/\..*/, '').split('_').map(unicodeOfName);
  return codes.includes(-1) ? null : String.fromCodePoint(...codes);
}

function unicodeOfName(name: string): number {
  return seam.getUnicodeForGlyph(name, seam.getGlyphsUnicode());
}

/** Writers put these in a map where they do not know the character. */
function asCharacters(text: string | undefined): string | undefined {
  return text && !/[\0\ufffd-\uffff\p{Co}]/u.test(text) ? text : undefined;
}
