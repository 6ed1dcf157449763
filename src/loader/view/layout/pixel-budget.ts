/** How many pixels each page gets, at any zoom and on any screen. All sizes are device pixels. */
import { pixelHeight, type Rect, type Size } from '../../../helper/base/geometry.js';
import { clamp } from '../../ui/geometry.js';

/** A whole page may have `views` times the pixels of the view, clamped between `min` and `max`. */
const WHOLE_PAGE = { views: 2, min: 4e6, max: 8e6 };
/** Under the 16.7 million pixels and 16,384 a side that every browser can draw. */
const MAX_PIXELS = 16e6;
const MAX_SIDE = 16000;
/** A close-up reaches this fraction of the view past each edge, so a small pan stays sharp. */
const CLOSE_UP_MARGIN = 0.125;

/** A page drawn `pageWidth` wide, of which `region` is kept. */
export interface Picture {
  pageWidth: number;
  region: Rect;
}

/** The whole page: at its own size if the budget allows, and smaller if not. */
export function wholePage(page: Size, view: Size): Picture {
  const budget = clamp(WHOLE_PAGE.views * view.width * view.height, WHOLE_PAGE);
  const shrink = Math.min(1, Math.sqrt(budget / (page.width * page.height)), MAX_SIDE / page.height);
  const width = Math.max(1, Math.floor(page.width * shrink));
  return { pageWidth: width, region: { x: 0, y: 0, width, height: pixelHeight(page, width) } };
}

/** The visible part of a page and a margin. Only a view larger than any canvas gets less than full sharpness. */
export function closeUp(page: Size, visible: Rect, view: Size, step: number): Picture {
  const margin = { width: view.width * CLOSE_UP_MARGIN, height: view.height * CLOSE_UP_MARGIN };
  const withMargin = intersect(grow(visible, margin, step), { x: 0, y: 0, ...page });
  const region = withMargin && withMargin.width * withMargin.height <= MAX_PIXELS ? withMargin : visible;
  const { x, y, width, height } = region;
  const shrink = Math.min(1, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  return {
    pageWidth: Math.round(page.width * shrink),
    region: grow(
      { x: x * shrink, y: y * shrink, width: width * shrink, height: height * shrink },
      { width: 0, height: 0 },
      step,
    ),
  };
}

/** The size of a picture that covers the view at any alignment to the pixel grid. */
export function screenful(view: Size, step: number): Size {
  const side = (length: number) => snap(length, step, Math.ceil) + step;
  return { width: side(view.width), height: side(view.height) };
}

/**
 * The visible part of a page, with no margin. If it fills most of the view, it gets the `screenful` size, whose canvas
 * can be allocated in advance.
 */
export function bareCloseUp(page: Size, visible: Rect, view: Size, step: number): Picture {
  const tight = closeUp(page, visible, { width: 0, height: 0 }, step);
  const { width, height } = screenful(view, step);
  const { region } = tight;
  const isScreenful =
    width <= page.width &&
    height <= page.height &&
    width * height <= Math.min(MAX_PIXELS, 2 * region.width * region.height) &&
    tight.pageWidth === page.width;
  if (!isScreenful) return tight;
  const [x, y] = [Math.min(region.x, page.width - width), Math.min(region.y, page.height - height)];
  return { pageWidth: page.width, region: { x, y, width, height } };
}

export function intersect(a: Rect, b: Rect): Rect | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 1 && height >= 1 ? { x, y, width, height } : undefined;
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}

/** Grows a rectangle on every side, and rounds it outward to the pixel grid. */
function grow(rect: Rect, by: Size, step: number): Rect {
  const x = snap(rect.x - by.width, step, Math.floor);
  const y = snap(rect.y - by.height, step, Math.floor);
  return {
    x,
    y,
    width: snap(rect.x + rect.width + by.width, step, Math.ceil) - x,
    height: snap(rect.y + rect.height + by.height, step, Math.ceil) - y,
  };
}

/**
 * Edges go on multiples of this many device pixels, so that no picture is resampled. Some browsers snap
 * boxes to device pixels and some to CSS pixels; at a whole ratio, CSS pixels suit both.
 */
export function gridStep(pixelRatio: number): number {
  return Number.isInteger(pixelRatio) ? pixelRatio : 1;
}

/** A length in device pixels, on the grid. */
export function snap(length: number, step: number, round = Math.round): number {
  return round(length / step) * step;
}
