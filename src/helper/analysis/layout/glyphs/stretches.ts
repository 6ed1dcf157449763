import type { Box } from '../../base/boxes.js';
import { cut } from '../../base/lists.js';
import type { Glyph } from './glyph.js';
import { coreOf } from './visibility.js';

/** In font sizes: the widest gap in a stretch, and how far its baseline may vary. */
const GAP = 0.6;
const LEVEL = 0.1;

/** Groups glyphs that are drawn one after the other along a baseline. */
export function stretchesOf(glyphs: readonly Glyph[]): { glyphs: Glyph[]; core: Box; size: number }[] {
  return cut(
    glyphs,
    ({ run, left }, previous) =>
      run.angle !== previous.run.angle ||
      run.size !== previous.run.size ||
      Math.abs(run.baseline - previous.run.baseline) > LEVEL * run.size ||
      left < previous.left ||
      left > previous.right + GAP * run.size,
  ).map((own) => {
    const [{ run, left }] = own;
    return { glyphs: own, core: coreOf(run, left, own.at(-1)?.right ?? left), size: run.size };
  });
}
