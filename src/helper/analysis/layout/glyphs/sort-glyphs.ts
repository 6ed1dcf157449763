/** Sorts a page's glyphs into print, watermarks and OCR text, and drops those that nobody can see. */
import { median } from '../../base/lists.js';
import { splitClusters, type DrawnPage, type Glyph, type GlyphRun } from './glyph.js';
import { findOutlined, findRecognised } from './pictured-text.js';
import { channelsOf, looksSame, Visibility, WHITE } from './visibility.js';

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

type Fate = 'seen' | 'watermarks' | 'unseen' | 'tiny';
type Sorter = (glyph: Glyph) => Fate;

export function sortGlyphs(page: DrawnPage): SortedGlyphs {
  const { runs, glyphs, size } = page;
  const visibility = new Visibility(page);
  const smallest = TINY.points * Math.min(1, Math.max(size.width, size.height) / SMALL_PAGE);
  let usual: number | undefined;
  const usualSize = () => (usual ??= median(splitClusters(glyphs).map(({ run }) => run.size)));
  const isTiny = (height: number) =>
    height <= smallest || (height < 2 * smallest && height < TINY.share * usualSize());

  /** Most runs are plain print, and need none. */
  const sorters = new Map<GlyphRun, Sorter>();
  for (const run of runs) {
    const isSeen = visibility.testFor(run);
    const isMark = isWatermark(run, usualSize);
    if (isSeen ?? (isMark || isTiny(run.size))) sorters.set(run, sorterOf(isSeen, isMark, isTiny));
  }
  if (sorters.size === 0) return { printed: glyphs, watermarks: [], recognised: [] };

  const lists: Record<Fate, Glyph[]> = { seen: [], watermarks: [], unseen: [], tiny: [] };
  for (const glyph of glyphs) {
    const sorter = sorters.get(glyph.run);
    if (sorter) for (const each of splitClusters([glyph])) lists[sorter(each)].push(each);
    else lists.seen.push(glyph);
  }
  const { seen, unseen, watermarks } = lists;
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

function sorterOf(
  isSeen: ((glyph: Glyph) => boolean) | undefined,
  isMark: boolean,
  isTiny: (size: number) => boolean,
): Sorter {
  return (glyph) => {
    // Some fonts draw far larger than their stated size.
    if (isTiny(Math.max(glyph.run.size, (glyph.right - glyph.left) / 2))) return 'tiny';
    return isSeen?.(glyph) === false ? 'unseen' : isMark ? 'watermarks' : 'seen';
  };
}

function isWatermark(run: GlyphRun, usualSize: () => number): boolean {
  const { angle, size, color, alpha } = run;
  if (run.isWatermark) return true;
  if (angle !== 0 && Math.abs(Math.sin(2 * angle)) > 0.3) return size >= WATERMARK.slanted * usualSize();
  // Large white text is a title on a dark background.
  if (size < WATERMARK.points || looksSame(color, WHITE)) return false;
  const ink = alpha * (1 - channelsOf(color ?? 0).reduce((sum, value) => sum + value) / 765);
  return ink < WATERMARK.faint && size >= WATERMARK.level * usualSize();
}
