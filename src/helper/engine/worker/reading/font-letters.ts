/** What each code of a font reads as, and how far it advances. */
import { isAccent } from '../../../analysis/layout/words/accents.js';
import { hasRightToLeft } from '../../../analysis/layout/words/spelling.js';
import type { Word } from '../../../document/page-layout.js';
import { dictionaryOf } from '../damage/damaged-fonts.js';
import { readGlyphName } from '../fonts/font-characters.js';
import { pictureOf } from '../fonts/symbol-fonts.js';
import { seam, type Font, type Glyph, type Outlines } from '../core/seam.js';
import { readShape } from './glyph-shapes.js';
import { readPicture } from './type3-pictures.js';

export interface Letter {
  /** A single space for any white space, and empty for a glyph that draws nothing else. */
  text: string;
  /** Of its code, in bytes. */
  length: number;
  /** In font sizes. */
  advance: number;
  /** Whether word spacing applies to it (ISO 32000-2, 9.3.3). */
  isWordSpace: boolean;
  /** Whether it is a combining mark, which takes no room of its own. */
  isMark: boolean;
  /** Whether it may be drawn over another letter, as an accent is. */
  isAccent: boolean;
  /** Whether it can be part of a cluster: it is one character, and has the advance that `advances` gives for that. */
  isPlain: boolean;
}

/** Writers map a glyph to one of these if they do not know its character. */
export const UNNAMED = /[\p{Cc}\p{Co}\ufffd-\uffff]/u;
/** Ligatures, the shaped forms of Hebrew and Arabic letters, and the radicals that some writers give for Chinese characters. */
const VARIANTS = /[\u2e80-\u2fdf\ufb00-\ufdff\ufe70-\ufefc]/g;
/** The average width of a letter, in font sizes, and how many times more or less it can plausibly be. */
const USUAL_WIDTH = { mean: 0.55, factor: 2.5 };

const WESTERN = /[ -\u017f\u2000-\u206f\p{Sc}−]/u;

const tables = new WeakMap<Font, FontLetters>();

export class FontLetters {
  readonly family: Word['family'];
  readonly isBold: boolean;
  /** How large its letters are, as a multiple of the font size. A Type 3 font can draw them at any scale. */
  readonly scale: number = 1;
  /** Whether its glyphs set their own colours. */
  readonly isColored: boolean = false;
  /** -1 for a font whose glyphs advance to the left. */
  readonly direction: number;
  readonly advances = new Map<string, number>();
  readonly #font: Font;
  readonly #letters: (Letter | undefined)[] = [];
  readonly #code = { charcode: 0, length: 1 };
  #outlines: Outlines | undefined;

  static of(font: Font): FontLetters {
    const table = tables.get(font) ?? new FontLetters(font);
    tables.set(font, table);
    return table;
  }

  private constructor(font: Font) {
    this.#font = font;
    this.family = /^(serif|monospace)$/.test(font.fallbackName) ? font.fallbackName : 'sans-serif';
    this.isBold = /bold|black|heavy|demi|-medi|CMBX/i.test(font.name);
    this.direction = Math.sign(unitOf(font)) || 1;
    if (!font.isType3Font) return;
    const widths = Object.values(font.widths).filter((width) => width > 0);
    const mean = widths.reduce((sum, width) => sum + width, 0) / widths.length;
    const scale = (mean * Math.abs(unitOf(font))) / USUAL_WIDTH.mean;
    if (scale > USUAL_WIDTH.factor || scale < 1 / USUAL_WIDTH.factor ** 2) this.scale = scale;
    const procedures = [...(font.charProcOperatorList?.values() ?? [])];
    this.isColored = procedures.some(({ fnArray }) => fnArray[0] === seam.OPS.setCharWidth);
  }

  /** The letter whose code starts at `at` in a string of the content. */
  letterAt(text: string, at: number): Letter {
    const { cMap } = this.#font;
    const read = this.#code;
    if (cMap) cMap.readCharCode(text, at, read);
    const code = cMap ? read.charcode : text.charCodeAt(at);
    const letter = this.#letters[code];
    return letter?.length === read.length ? letter : (this.#letters[code] = this.#read(code, read.length));
  }

  #read(code: number, length: number): Letter {
    const isWordSpace = code === 0x20 && length === 1;
    const font = this.#font;
    const glyph = font._charToGlyph(code, isWordSpace);
    const width = font.vertical ? -(glyph.vmetric?.[0] ?? -glyph.width) : glyph.width;
    const stated = this.#textOf(glyph, code);
    // Many fonts have one glyph for the hyphen and the soft hyphen, and their maps name the latter.
    const text = spell(stated === '\u00ad' && width > 0 ? '-' : stated);
    const isMark = /^\p{Mn}+$/u.test(text);
    const advance = width * unitOf(font);
    const mayOverlap = isMark || width === 0 || isAccent(text);
    const isSingle = width > 0 && text.length === 1 && text !== ' ' && !mayOverlap && !hasRightToLeft(text);
    if (isSingle && !this.advances.has(text)) this.advances.set(text, advance);
    const isPlain = isSingle && this.advances.get(text) === advance;
    return { text, length, advance, isWordSpace, isMark, isAccent: mayOverlap, isPlain };
  }

  #textOf(glyph: Glyph, code: number): string {
    const font = this.#font;
    const picture = this.#namedPicture(code) ?? pictureOf(font, glyph.unicode, code);
    if (picture) return picture;
    if (isUndefined(font, code)) return '\ufffd';
    // For a code that a font's own map leaves out, pdf.js gives the code as a character, which may be any digit or letter.
    const isLeftOut = !font.missingFile && !font.toUnicode.has(code) && dictionaryOf(font)?.has('ToUnicode');
    const stated = glyph.unicode;
    if (!isLeftOut && !UNNAMED.test(stated)) return stated;
    const name = font.composite ? undefined : font.differences.get(code);
    const standard = font.composite || font.isSymbolicFont ? undefined : font.defaultEncoding[code];
    const named = readGlyphName(name ?? standard ?? '');
    if (named && !UNNAMED.test(named)) return named;
    const shape = this.#readOutline(glyph);
    if (shape) return shape;
    if (!font.data && /^\s$/.test(stated)) return ' ';
    return isLeftOut ? '\ufffd' : stated.replace(/[\p{Cc}\ufffe\uffff]/gu, '\ufffd');
  }

  /** A glyph such as `/checkbox` has a name of its own, and its code only happens to be a digit's or a letter's. */
  #namedPicture(code: number): string | undefined {
    const { composite, differences, toUnicode, charProcOperatorList, fontMatrix } = this.#font;
    const name = (composite ? undefined : differences.get(code)) ?? '';
    if (toUnicode.has(code) || !/^[a-z]{5,}$/i.test(name)) return undefined;
    const procedure = charProcOperatorList?.get(name);
    return (procedure && fontMatrix && readPicture(procedure, fontMatrix)) ?? '\ufffd';
  }

  #readOutline({ fontChar, isInFont }: Glyph): string | undefined {
    const { data, missingFile } = this.#font;
    // A font that the file leaves out is drawn by character.
    if (missingFile) return /^\p{Cc}?$/u.test(fontChar) ? ' ' : UNNAMED.test(fontChar) ? undefined : fontChar;
    if (!data) return undefined;
    if (!isInFont) return ' ';
    try {
      const outlines = (this.#outlines ??= seam.FontRendererFactory.create({
        data,
        fontMatrix: this.#font.fontMatrix,
      }));
      const { glyphId } = seam.lookupCmap(outlines.cmap, fontChar);
      return readShape(outlines.compileGlyph(outlines.glyphs[glyphId], glyphId));
    } catch {
      return undefined;
    }
  }
}

/** Whether a font's CMap lacks a code, as after damage. In a Unicode CMap, writers use such codes for Western letters and signs. */
function isUndefined({ cMap, cidEncoding = '', toUnicode }: Font, code: number): boolean {
  if (!cMap || cMap.contains(code) || toUnicode.has(code)) return false;
  return !(/-(UCS2|UTF16)-/.test(cidEncoding) && code <= 0xffff && WESTERN.test(String.fromCharCode(code)));
}

const unitOf = ({ fontMatrix }: Font) => fontMatrix?.[0] ?? 0.001;

/** Text as a user would type it. White space between letters is dropped, and so are formatting characters. */
export function spell(text: string): string {
  const plain = text.replace(VARIANTS, (variant) => variant.normalize('NFKC'));
  return /^\s+$/.test(plain) ? ' ' : plain.replace(/[\s\p{Cf}]/gu, '');
}
