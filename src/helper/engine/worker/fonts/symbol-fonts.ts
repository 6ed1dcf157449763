/** Picture fonts, whose codes pdf.js reads as letters and digits: a tick is a 3, and a ticked box an arrow or a P. */
import { seam, type Font } from '../core/seam.js';
import { dictionaryOf } from '../damage/damaged-fonts.js';

type Table = Record<number, string | undefined>;

// prettier-ignore
const TABLES: [RegExp, Table][] = [
  [/Wingdings[ -]?2/i, { 0x4f: '✗', 0x50: '✓', 0x51: '☒', 0x52: '☑', 0x53: '☒', 0x54: '☒', 0x97: '•', 0xa3: '□' }],
  [/Wingdings[ -]?3/i, { 0x70: '▲', 0x71: '▼', 0x74: '◀', 0x75: '▶' }],
  [/Webdings/i, { 0x33: '◀', 0x34: '▶', 0x35: '▲', 0x36: '▼', 0x61: '✓', 0x63: '□', 0x72: '✗' }],
  [/Wingdings/i, {
    0x22: '✂', 0x28: '☎', 0x2a: '✉', 0x46: '☞', 0x4a: '☺', 0x4c: '☹', 0x6c: '●', 0x6d: '❍', 0x6e: '■', 0x6f: '□',
    0x70: '□', 0x71: '❑', 0x72: '❒', 0x73: '⬧', 0x74: '⧫', 0x75: '◆', 0x76: '❖', 0x77: '⬥', 0x78: '☒', 0x9e: '·',
    0x9f: '•', 0xa0: '▪', 0xa1: '○', 0xa4: '◉', 0xa7: '▪', 0xa8: '□', 0xab: '★', 0xd8: '➢', 0xdf: '←', 0xe0: '→',
    0xe1: '↑', 0xe2: '↓', 0xe8: '➔', 0xf0: '⇨', 0xfb: '✗', 0xfc: '✓', 0xfd: '☒', 0xfe: '☑',
  }],
];

/** The commonest boxes, ticks, bullets and arrows of such a font, by code. `undefined` for any other font. */
export function picturesOf(fontName: string): Table | undefined {
  const table = TABLES.find(([name]) => name.test(fontName))?.[1];
  return table && { ...table, 0x20: ' ' };
}

/** Adobe's two, which pdf.js knows. It takes any font with "Symbol" in its name for one of them. */
export function isStandardSymbolFont(fontName: string): boolean {
  return /^(\w{6}\+)?(Symbol(?!a)|(ITC)?[ -]?(Zapf)?[ -]?Dingbats)/i.test(fontName);
}

const DINGBATS = /Dingbats|D050000L|Monotype ?Sorts/i;
/** Stands for a picture that no table names. */
const OTHER_PICTURE = '•';

/** The symbol that a glyph of a picture font shows. `undefined` if `stated`, the text that the file gives it, is right. */
export function pictureOf(font: Font, stated: string, code: number): string | undefined {
  const name = font.composite ? undefined : font.differences.get(code);
  const point = stated.codePointAt(0) ?? 0;
  // Windows gives these fonts' characters the codes from F020 up.
  const isPrivate = point >> 8 === 0xf0;
  const isMapped = font.composite || dictionaryOf(font)?.has('ToUnicode');
  const own = isMapped || isPrivate ? point & 0xff : code;
  if (/\bSymbol(?!a)/.test(font.name) && isPrivate) {
    const symbol = seam.getUnicodeForGlyph(
      seam.getEncoding('SymbolSetEncoding')[own] ?? '',
      seam.getGlyphsUnicode(),
    );
    return symbol < 0 ? undefined : String.fromCodePoint(seam.mapSpecialUnicodeValues(symbol));
  }
  const pictures = picturesOf(font.name);
  if (
    !(pictures ?? DINGBATS.test(font.name)) ||
    (point > 0xff && !isPrivate && (isMapped || font.missingFile))
  )
    return undefined;
  if (own === 0x20 || stated === ' ') return ' ';
  if (pictures) return pictures[own] ?? OTHER_PICTURE;
  const dingbats = seam.getDingbatsGlyphsUnicode();
  const dingbat = dingbats[name ?? ''] ?? dingbats[seam.getEncoding('ZapfDingbatsEncoding')[own] ?? ''];
  return dingbat ? String.fromCodePoint(dingbat) : OTHER_PICTURE;
}
