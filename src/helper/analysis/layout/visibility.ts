/** Separates the words that the user sees from hidden text and watermarks. An uncertain word counts as visible. */
import { containsCenterOf, grown, type Rect, type Size } from '../../base/geometry.js';
import { boxOf } from '../../document/page-content.js';
import type { PageLayout, PlacedWord, Shape } from '../../document/page-layout.js';

export interface PaintedShape extends Shape {
  isOpaque: boolean;
  isShown: boolean;
  isWatermark: boolean;
}

export interface WordPaint {
  color: number | undefined;
  alpha: number;
  /** How many shapes were drawn before it. */
  order: number;
  clip: Rect | undefined;
  isWatermark: boolean;
}

export interface PaintedWord {
  word: PlacedWord;
  /** One entry for each time that the word is drawn. Empty if its paint is unknown. */
  paints: WordPaint[];
}

const WHITE = 0xffffff;
/** Colours whose channels all differ by less than this look the same. */
const SAME_COLOR = 6;
/** Text under this many points cannot be read at any zoom that the viewer offers. */
const SMALLEST = 1;
/**
 * `slanted` and `level` are the smallest sizes of a watermark, as multiples of the page's usual font size. A level one
 * must also be lighter than `faint`, where 0 is white and 1 is black.
 */
const WATERMARK = { slanted: 1.8, level: 2.5, faint: 0.4 };
/** A scan covers at least this fraction of the page. */
const SCAN_AREA = 0.5;

/** A page with fewer than `FEW_WORDS` words and more than `OUTLINED_PAGE` small shapes has its text drawn as outlines. */
const FEW_WORDS = 12;
const OUTLINED_PAGE = 300;

export function sortByVisibility(
  painted: readonly PaintedWord[],
  shapes: readonly PaintedShape[],
  size: Size,
): Pick<PageLayout, 'words' | 'hidden' | 'shapes' | 'isScan'> {
  const shown = shapes.filter(({ isShown, isWatermark }) => isShown && !isWatermark);
  const ordered = shapes.map((shape, order) => ({ ...shape, order })).filter(({ isShown }) => isShown);
  const covers = ordered.filter(({ isOpaque }) => isOpaque);
  const images = ordered.filter(({ kind }) => kind === 'image');
  const small = shown.filter(({ width, height }) => Math.min(width, height) < 40);
  const backgrounds = [...new Set([WHITE, ...covers.map(({ color }) => color)])];
  const sizes = painted.map(({ word }) => word.fontSize).sort((a, b) => a - b);
  const usualSize = sizes[sizes.length >> 1] ?? 0;

  const isSeen = (word: PlacedWord, paint: WordPaint) => {
    const { color, alpha, order, clip } = paint;
    const core = coreOf(word);
    if (alpha <= 0.01) return isOutlined(word, small);
    if (word.fontSize < SMALLEST || isWatermark(word, paint, usualSize)) return false;
    if (clip && !touches(clip, core)) return false;
    if (covers.some((cover) => cover.order >= order && contains(cover, core))) return false;
    if (!backgrounds.some((background) => looksSame(color, background))) return true;
    const under = ordered.findLast(
      (shape) => shape.order < order && shape.kind !== 'line' && touches(shape, core),
    );
    return under
      ? !(under.isOpaque && contains(under, core) && looksSame(color, under.color))
      : !looksSame(color, WHITE);
  };
  const words: PlacedWord[] = [];
  const hidden: PlacedWord[] = [];
  for (const { word, paints } of painted)
    (paints.length === 0 || paints.some((paint) => isSeen(word, paint)) ? words : hidden).push(word);

  // OCR text is invisible, or lies under the picture that it was read from.
  const large = images.filter(({ width }) => width >= 0.6 * size.width);
  const isCovered =
    large.reduce((sum, { width, height }) => sum + width * height, 0) >= SCAN_AREA * size.width * size.height;
  const recognised = isCovered
    ? painted.filter(({ word, paints: [paint] }) =>
        large.some(
          (image) =>
            paint &&
            (paint.alpha === 0 || image.order >= paint.order) &&
            containsCenterOf(image, boxOf(word)),
        ),
      )
    : [];
  const isInvisible = recognised.every(({ paints }) => paints[0]?.alpha === 0);
  // An image over visible text may be a transparent watermark. It counts as a scan only if the page draws no other
  // shapes.
  const isOcr = recognised.length > painted.length / 2 && (isInvisible || shown.length === images.length);
  const isScan = isOcr || (words.length < FEW_WORDS && (isCovered || small.length > OUTLINED_PAGE));
  return isOcr
    ? { words: painted.map(({ word }) => word), hidden: [], shapes: shown, isScan }
    : { words, hidden, shapes: shown, isScan };
}

/** Some writers draw letters as outlines or as small images, and lay invisible text over them. */
function isOutlined(word: PlacedWord, shapes: readonly Rect[]): boolean {
  const [core, box] = [coreOf(word), grown(boxOf(word), 0.3 * word.fontSize)];
  const letters = shapes.filter((shape) => touches(shape, core) && contains(box, shape));
  return letters.reduce((sum, { width, height }) => sum + width * height, 0) > 0.4 * core.width * core.height;
}

/** The middle of a word, without its ends, ascenders and descenders. */
function coreOf(word: PlacedWord): Rect {
  const { angle, fontSize, x, y } = word;
  if (angle === 0)
    return {
      x: x + 0.1 * word.length,
      y: y - 0.55 * fontSize,
      width: 0.8 * word.length,
      height: 0.5 * fontSize,
    };
  const rise = 0.17 * fontSize;
  return boxOf(
    { ...word, x: x + rise * Math.sin(angle), y: y - rise * Math.cos(angle), fontSize: 0.45 * fontSize },
    0.1,
    0.9,
  );
}

function contains(outer: Rect, { x, y, width, height }: Rect): boolean {
  return (
    outer.x <= x && outer.y <= y && outer.x + outer.width >= x + width && outer.y + outer.height >= y + height
  );
}

function touches(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

const channelsOf = (color: number) => [color >> 16, (color >> 8) & 255, color & 255];

function looksSame(a: number | undefined, b: number | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const others = channelsOf(b);
  return channelsOf(a).every((value, index) => Math.abs(value - (others[index] ?? 0)) < SAME_COLOR);
}

function isWatermark({ angle, fontSize }: PlacedWord, paint: WordPaint, usualSize: number): boolean {
  if (paint.isWatermark) return true;
  if (fontSize < WATERMARK.slanted * usualSize) return false;
  const isSlanted = Math.abs(Math.sin(2 * angle)) > 0.3;
  const channels = channelsOf(paint.color ?? 0);
  const ink = paint.alpha * (1 - channels.reduce((sum, value) => sum + value) / 765);
  // Large white text is a title on a dark background, not a faint watermark.
  const isFaint = ink < WATERMARK.faint && !looksSame(paint.color, WHITE);
  return isSlanted || (isFaint && fontSize >= WATERMARK.level * usualSize && fontSize >= 30);
}
