import { seam } from '../core/seam.js';

export function installGlyphTransform(): void {
  seam.glyphTransform = (ctm, textMatrix, width, height, rise) => {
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
