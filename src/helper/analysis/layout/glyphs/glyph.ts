/** What a page draws, as the engine reads it. Lengths are points, from the top left corner of the page as it is shown. */
import type { Size } from '../../../base/geometry.js';
import type { Shape, Word } from '../../../document/page-layout.js';
import type { Box } from '../../base/boxes.js';

/** What the glyphs of one text operator share. */
export interface GlyphRun extends Pick<Word, 'angle' | 'family' | 'isBold' | 'tag' | 'field'> {
  /** As seen with the page turned so that the run is upright. */
  baseline: number;
  size: number;
  /** As 0xRRGGBB, where it is known. */
  color: number | undefined;
  /** 0 for text that is not painted at all. */
  alpha: number;
  clip: Box;
  /** How many shapes were drawn before it. */
  order: number;
  /** Whether the file marks it as a watermark. */
  isWatermark: boolean;
}

/** One character, or several for a ligature. It is never a space. */
export interface Glyph {
  text: string;
  /** Along its run's baseline. A combining mark has no width. */
  left: number;
  right: number;
  /** Whether the file draws a space just before it. */
  followsSpace: boolean;
  run: GlyphRun;
}

export function textOf(glyphs: readonly Glyph[]): string {
  let text = '';
  for (const glyph of glyphs) text += glyph.text;
  return text;
}

export interface DrawnShape extends Box, Pick<Shape, 'kind' | 'color'> {
  /** The part of it that certainly hides what lies below. */
  cover: Box | undefined;
  /** Whether it is an image with enough pixels to show text. */
  isDetailed: boolean;
  /** Whether it lies over the page's own content, as a watermark or an annotation does. */
  isOverlay: boolean;
}

/** Both lists are in the order that they are drawn. */
export interface DrawnPage {
  size: Size;
  glyphs: Glyph[];
  shapes: DrawnShape[];
}
