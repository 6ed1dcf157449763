import { layOut } from '../../../src/helper/analysis/layout/lay-out.ts';
import { splitRuns } from '../../../src/helper/analysis/layout/runs.ts';

/** A made-up upright text run. `y` is its baseline, from the top. Each character is half a font size wide. */
export const run = (text, x, y, { fontSize = 12, ...more } = {}) => ({
  text,
  after: '',
  x,
  y,
  length: (text.length * fontSize) / 2,
  angle: 0,
  fontSize,
  family: 'sans-serif',
  isRightToLeft: false,
  ...more,
});

/** The layout of a page with these runs on it. `sourceOf` gives each word's source. */
export function layoutOf(runs, { sourceOf = () => 'print', hasLostText = false, ...page } = {}) {
  const words = splitRuns(runs).map((word) => ({ ...word, source: sourceOf(word) }));
  return layOut(
    { size: { width: 600, height: 800 }, shapes: [], isScan: false, words, ...page },
    hasLostText,
  );
}
