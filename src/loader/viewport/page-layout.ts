import { pixelHeight, type PageSize, type Rect } from '../../helper/paged-document.js';
import type { Range, Size } from '../zoom/camera.js';
import { gridStep, snap } from './pixel-grid.js';

/** The space around and between pages, which a phone can spare less of. */
const GAP_PX = { narrow: 8, wide: 16 };
const NARROW_VIEW_PX = 600;

/**
 * Pages in a column, each fitted to the view's width. Lengths are CSS pixels at zoom 1. Gaps grow with the
 * zoom as pages do, so a transform of this layout and the layout at that zoom agree.
 */
export class PageLayout {
  readonly gap: number;
  readonly size: Size;
  readonly #sizes: readonly PageSize[];
  readonly #pageWidth: number;
  /** The top of each page, and one more for where a page after the last would start. */
  readonly #tops: number[];

  constructor(sizes: readonly PageSize[], viewWidth: number) {
    this.gap = viewWidth < NARROW_VIEW_PX ? GAP_PX.narrow : GAP_PX.wide;
    this.#sizes = [...sizes];
    this.#pageWidth = Math.max(1, viewWidth - 2 * this.gap);
    let top = this.gap;
    this.#tops = [
      top,
      ...sizes.map(({ width, height }) => (top += (this.#pageWidth * height) / width + this.gap)),
    ];
    this.size = { width: viewWidth, height: top };
  }

  get pageCount(): number {
    return this.#sizes.length;
  }

  /** From a page's top edge to its bottom edge. */
  span(page: number): Range {
    return { min: this.#tops[page - 1] ?? 0, max: (this.#tops[page] ?? 0) - this.gap };
  }

  /** The page at this height. A gap belongs to the page below it. */
  pageAt(y: number): number {
    let [low, high] = [1, this.pageCount];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (y < this.span(middle).max) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** A page's box in device pixels. */
  pixelRect(page: number, zoom: number, pixelRatio: number): Rect {
    const step = gridStep(pixelRatio);
    const scaled = (length: number) => snap(length * zoom * pixelRatio, step);
    const width = Math.max(step, scaled(this.#pageWidth));
    const height = pixelHeight(this.#sizes[page - 1] ?? { width: 1, height: 1 }, width);
    return {
      x: scaled(this.gap),
      y: scaled(this.span(page).min),
      width,
      height: Math.max(step, snap(height, step)),
    };
  }

  /** Where a height in another layout of the same pages lies in this one, measured from `page`. */
  carryOver(y: number, from: PageLayout, page: number): number {
    const [before, after] = [from.span(page), this.span(page)];
    const offset = y - before.min;
    if (offset >= 0) return after.min + (offset * (after.max - after.min)) / (before.max - before.min);
    return (
      after.min + offset * (offset >= -from.gap - 1 ? this.gap / from.gap : this.#pageWidth / from.#pageWidth)
    );
  }
}
