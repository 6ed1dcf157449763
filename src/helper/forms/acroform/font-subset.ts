/** The entry of `font-subset.js`, which the worker imports when a form's font lacks a letter. */
import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';

export { STAMP } from 'built:stamp';

registerFormat(TTFFont);

/** A TrueType font, and the characters that have been taken from it. Lengths are thousandths of the font size. */
export class FontSubset {
  /** By their glyph numbers in the subset. */
  readonly glyphs = new Map<number, { character: string; width: number }>();
  readonly #font: Font;
  readonly #subset: ReturnType<Font['createSubset']>;

  constructor(bytes: Uint8Array) {
    this.#font = create(bytes) as Font;
    this.#subset = this.#font.createSubset();
  }

  get description(): { name: string; box: number[]; italicAngle: number } & Record<
    'ascent' | 'descent' | 'capHeight',
    number
  > {
    const { postscriptName, bbox, italicAngle, ascent, descent, capHeight } = this.#font;
    return {
      name: postscriptName ?? 'Font',
      box: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map(this.#scaled),
      italicAngle,
      ascent: this.#scaled(ascent),
      descent: this.#scaled(descent),
      capHeight: this.#scaled(capHeight),
    };
  }

  has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  take(character: string): { number: number; width: number } {
    const glyph = this.#font.glyphForCodePoint(character.codePointAt(0) ?? 0);
    const [number, width] = [this.#subset.includeGlyph(glyph), this.#scaled(glyph.advanceWidth)];
    if (!this.glyphs.has(number)) this.glyphs.set(number, { character, width });
    return { number, width };
  }

  encode(): Uint8Array {
    return this.#subset.encode();
  }

  readonly #scaled = (length: number) => Math.round((1000 * length) / this.#font.unitsPerEm);
}
