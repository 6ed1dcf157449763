/** Sorts a page's glyphs into print, watermarks and OCR text, and drops those that nobody can see. */
import { median } from '../../base/lists.js';
import type { DrawnPage, Glyph, GlyphRun } from './glyph.js';
import { findOutlined, findRecognised } from './pictured-text.js';
import { channelsOf, coreOf, looksSame, Visibility, WHITE } from './visibility.js';

/**
 * Text is too small to read at `points` or less. Up to twice that, it is hidden too if it is under `share` of the page's
 * usual size.
 */
const TINY = { points: 1.001, share: 0.3 };
/** In points. Sizes on a smaller page than this count for more, because the page is enlarged to fit the screen. */
const SMALL_PAGE = 200;
/**
 * `slanted` and `level` are the smallest sizes of a watermark, as multiples of the page's usual font size. A level one
 * must also be at least `points` large, and lighter than `faint`, where 0 is white and 1 is black.
 */
const WATERMARK = { slanted: 1.8, level: 2.5, points: 30, faint: 0.4 };

/** Each list is in the order that it is drawn. */
export type SortedGlyphs = Record<'printed' | 'watermarks' | 'recognised', Glyph[]>;

export function sortGlyphs(page: DrawnPage): SortedGlyphs {
  const { glyphs, size } = page;
  const visibility = new Visibility(page);
  const smallest = TINY.points * Math.min(1, Math.max(size.width, size.height) / SMALL_PAGE);
  let usual: number | undefined;
  const usualSize = () => (usual ??= median(glyphs.map(({ run }) => run.size)));
  const isTiny = (height: number) =>
    height <= smallest || (height < 2 * smallest && height < TINY.share * usualSize());

  const [seen, unseen, watermarks]: [Glyph[], Glyph[], Glyph[]] = [[], [], []];
  for (let from = 0, to = 0, first; (first = glyphs[from]); from = to) {
    const { run } = first;
    let [left, right, widest] = [first.left, first.right, 0];
    for (let glyph; (glyph = glyphs[to]) && glyph.run === run; to++) {
      left = Math.min(left, glyph.left);
      right = Math.max(right, glyph.right);
      widest = Math.max(widest, glyph.right - glyph.left);
    }
    // Some fonts draw far larger than their stated size.
    if (isTiny(Math.max(run.size, widest / 2))) continue;
    const isSeen = visibility.testFor(run, coreOf(run, left, right));
    const shown = isWatermark(run, usualSize) ? watermarks : seen;
    for (let at = from, glyph; at < to && (glyph = glyphs[at]); at++)
      (!isSeen || isSeen(glyph) ? shown : unseen).push(glyph);
  }
  if (unseen.length === 0) return { printed: seen, watermarks, recognised: [] };

  const outlined = findOutlined(visibility, unseen);
  const rest = unseen.filter((glyph) => !outlined.has(glyph));
  const recognised = findRecognised(page, visibility, { seen, unseen: rest });
  return {
    printed: [...seen, ...outlined],
    watermarks,
    recognised: rest.filter((each) => recognised.has(each)),
  };
}

function isWatermark(run: GlyphRun, usualSize: () => number): boolean {
  const { angle, size, color, alpha } = run;
  if (run.isWatermark) return true;
  if (Math.abs(Math.sin(2 * angle)) > 0.3) return size >= WATERMARK.slanted * usualSize();
  // Large white text is a title on a dark background.
  if (size < WATERMARK.points || looksSame(color, WHITE)) return false;
  const ink = alpha * (1 - channelsOf(color ?? 0).reduce((sum, value) => sum + value) / 765);
  return ink < WATERMARK.faint && size >= WATERMARK.level * usualSize();
}
