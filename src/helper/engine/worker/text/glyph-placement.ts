/** Where glyphs lie, worked out with pdf.js's own arithmetic, so that every result is the same to the last bit. */
import type { PlacedGlyph } from '../../../analysis/layout/overprints.js';
import { hooks } from '../core/hooks.js';

const lengthOf = (x = 0, y = 0) => Math.sqrt(x * x + y * y);

/** `advance` is in the units of `matrix`. */
export function placeGlyph(text: string, matrix: number[], advance: number): PlacedGlyph {
  const width = Math.abs(advance) * lengthOf(matrix[0], matrix[1]);
  return { text, x: matrix[4] ?? 0, y: matrix[5] ?? 0, width, size: lengthOf(matrix[2], matrix[3]) };
}

export function installGlyphPlacement(): void {
  hooks.extendRun = extendRun;
  hooks.glyphTransform = (ctm, textMatrix, width, height, rise) => {
    const { 0: a = 0, 1: b = 0, 2: c = 0, 3: d = 0, 4: e = 0, 5: f = 0 } = ctm;
    const { 0: ta = 0, 1: tb = 0, 2: tc = 0, 3: td = 0, 4: te = 0, 5: tf = 0 } = textMatrix;
    const x = tc * rise + te;
    const y = td * rise + tf;
    return [
      a * (ta * width) + c * (tb * width),
      b * (ta * width) + d * (tb * width),
      a * (tc * height) + c * (td * height),
      b * (tc * height) + d * (td * height),
      a * x + c * y + e,
      b * x + d * y + f,
    ];
  };
}

/** Stops at the first glyph that needs a decision: a space, a mark, one with no width, or one off the page. */
const extendRun: typeof hooks.extendRun = (glyphs, from, to, state, run, viewBox, baselines) => {
  const { ctm, textMatrix, textHScale, textRise, fontSize } = state;
  const { 0: a = 0, 1: b = 0, 2: c = 0, 3: d = 0, 4: e = 0, 5: f = 0 } = ctm;
  const { 0: left = 0, 1: bottom = 0, 2: right = 0, 3: top = 0 } = viewBox;
  const place = run.prevTransform;
  const { 0: xx, 1: xy, 2: yx, 3: yy } = place;
  const unit = state.fontMatrix[0] ?? 0;
  const scale = unit * fontSize;
  const em = lengthOf(xx, xy);
  const size = lengthOf(yx, yy);
  let at = from;
  for (let glyph; at < to && (glyph = glyphs[at]); at++) {
    const { category, width } = glyph;
    const { 4: x = 0, 5: y = 0 } = place;
    const advance = width * scale * textHScale;
    const isSpecial =
      glyph.isSpace ||
      category.isWhitespace ||
      category.isZeroWidthDiacritic ||
      category.isInvisibleFormatMark;
    if (isSpecial || !advance || !(x + width * scale >= left && x <= right && y >= bottom && y <= top)) break;
    baselines.add(x, y, Math.abs(width * unit) * em, size);
    state.translateTextMatrix(advance, 0);
    run.width += advance;
    run.str.push(glyph.unicode);
    const across = (textMatrix[2] ?? 0) * textRise + (textMatrix[4] ?? 0);
    const up = (textMatrix[3] ?? 0) * textRise + (textMatrix[5] ?? 0);
    place[4] = a * across + c * up + e;
    place[5] = b * across + d * up + f;
  }
  return at - from;
};
