/** Sorts a page's glyphs into print, watermarks and OCR text, and drops those that nobody can see. */
import { holdsBox } from '../../base/boxes.js';
import { median } from '../../base/lists.js';
import { splitClusters, type DrawnPage, type Glyph, type GlyphRun } from './glyph.js';
import { findOutlined, findRecognised } from './pictured-text.js';
import { coreOf, Visibility } from './visibility.js';

/**
 * Text is too small to read at `points` or less. Up to `margin` times that, it is hidden too if it is under `share` of the page's
 * usual size.
 */
const TINY = { points: 1.001, margin: 1.6, share: 0.3 };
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
    height <= smallest || (height < TINY.margin * smallest && height < TINY.share * usualSize());

  /** Most runs are plain print, and need none. */
  const sorters = new Map<GlyphRun, Sorter>();
  for (const run of runs) {
    const isSeen = visibility.testFor(run);
    const isMark = isWatermark(run, usualSize, visibility);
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

export const isSlanted = ({ angle }: GlyphRun) => angle !== 0 && Math.abs(Math.sin(2 * angle)) > 0.3;

function isWatermark(run: GlyphRun, usualSize: () => number, visibility: Visibility): boolean {
  const { size, color, alpha } = run;
  if (run.isWatermark) return true;
  if (isSlanted(run)) return size >= WATERMARK.slanted * usualSize();
  if (
    size < WATERMARK.points ||
    alpha * inkOf(color) >= WATERMARK.faint ||
    size < WATERMARK.level * usualSize()
  )
    return false;
  // Pale text stands out on a dark box or on a picture.
  const core = coreOf(run, run.left, run.right);
  const behind = visibility.shapesAt(core, run.order)?.findLast((shape) => holdsBox(shape, core));
  return !behind || alpha < WATERMARK.faint || inkOf(behind.color) < WATERMARK.faint;
}

/** From 0 for white to 1 for black. An unknown colour counts as black. */
const inkOf = (color = 0) => 1 - ((color >> 16) + ((color >> 8) & 255) + (color & 255)) / 765;
