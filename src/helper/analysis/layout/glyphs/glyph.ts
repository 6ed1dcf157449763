/** What a page draws, as the engine reads it. Lengths are points, from the top left corner of the page as it is shown. */
import type { Size } from '../../../base/geometry.js';
import type { Shape, Word } from '../../../document/page-layout.js';
import type { Box } from '../../base/boxes.js';

/** What the glyphs of one text operator share. */
export interface GlyphRun extends Pick<Word, 'angle' | 'family' | 'isBold' | 'tag' | 'field'> {
  /** As seen with the page turned so that the run is upright. */
  baseline: number;
  /** Its glyphs lie between these two positions along the baseline. */
  left: number;
  right: number;
  size: number;
  /** As 0xRRGGBB, where it is known. */
  color: number | undefined;
  /** 0 for text that is not painted at all. */
  alpha: number;
  clip: Box;
  /** How many shapes were drawn before it. */
  order: number;
  /** How many times the text matrix was set before it. The runs of one cell usually share this. */
  matrix: number;
  /** Whether the file marks it as a watermark. */
  isWatermark: boolean;
  /** The relative width of each character that its clusters hold. */
  advances: ReadonlyMap<string, number>;
}

/**
 * A glyph other than a space. To save time, plain letters and digits that follow one another with no gap are recorded as
 * one cluster, which `splitClusters` takes apart.
 */
export interface Glyph {
  text: string;
  /** Along its run's baseline. A combining mark has no width. */
  left: number;
  right: number;
  /** Whether the file draws a space just before it. */
  followsSpace: boolean;
  isCluster: boolean;
  run: GlyphRun;
}

export function textOf(glyphs: readonly Glyph[]): string {
  let text = '';
  for (const glyph of glyphs) text += glyph.text;
  return text;
}

export function splitClusters(glyphs: readonly Glyph[]): Glyph[] {
  const single: Glyph[] = [];
  for (const glyph of glyphs) {
    if (!glyph.isCluster) {
      single.push(glyph);
      continue;
    }
    const { run } = glyph;
    const advances = Array.from(glyph.text, (text) => run.advances.get(text) ?? 1);
    const scale = (glyph.right - glyph.left) / advances.reduce((sum, advance) => sum + advance);
    let { left } = glyph;
    advances.forEach((advance, at) => {
      const followsSpace = at === 0 && glyph.followsSpace;
      single.push({
        text: glyph.text.charAt(at),
        left,
        right: (left += scale * advance),
        followsSpace,
        isCluster: false,
        run,
      });
    });
  }
  return single;
}

export interface DrawnShape extends Box, Pick<Shape, 'kind' | 'color'> {
  /** The part of it that certainly hides what lies below. */
  cover: Box | undefined;
  /** Whether it is an image with enough pixels to show text. */
  isDetailed: boolean;
  /** Whether it lies over the page's own content, as a watermark or an annotation does. */
  isOverlay: boolean;
}

/** Each list is in the order that they are drawn. */
export interface DrawnPage {
  size: Size;
  runs: GlyphRun[];
  glyphs: Glyph[];
  shapes: DrawnShape[];
  /** Whether some glyph is an accent, or has no width. */
  hasAccents: boolean;
}
