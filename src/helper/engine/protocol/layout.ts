/** What the worker adds to a page's text when its layout is asked for. Lengths are in the page's own coordinates. */
import type { Shape } from '../../document/page-layout.js';

export type Bounds = [left: number, bottom: number, right: number, top: number];

export interface Paint {
  /** As 0xRRGGBB, where it is known. */
  color: number | undefined;
  /** 0 for what is not painted at all. */
  alpha: number;
  /** The optional content that it belongs to, as pdf.js describes it. */
  layers: unknown[];
  isWatermark: boolean;
}

export interface DrawnShape extends Paint {
  kind: Shape['kind'];
  bounds: Bounds;
  /** Whether it certainly hides all that lies within its bounds. */
  isOpaque: boolean;
}

export interface TextPaint extends Paint {
  /** How many shapes were drawn before it. */
  order: number;
  clip: Bounds;
  isBold: boolean;
}

export interface DrawnWord {
  /** Distances from the start of its run. */
  from: number;
  to: number;
  /** One entry for each time that the word is drawn. */
  paints: TextPaint[];
}

/** Added to a text item: one entry for each word, or one for the whole item if its words cannot be told apart. */
export interface WithWords {
  words?: DrawnWord[];
}

/** The last item of the page's text, which holds its lines and fills. */
export interface ShapesItem {
  type: 'shapes';
  shapes: DrawnShape[];
}
