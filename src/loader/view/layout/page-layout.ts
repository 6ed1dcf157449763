import { pixelHeight, rotateSize, type Rect, type Size } from '../../../helper/base/geometry.js';
import { along, type Axis, type Range } from '../../ui/geometry.js';
import type { Arrangement } from './arrangement.js';
import { gridStep, snap } from './pixel-budget.js';

/** The view, and the space between the pages and around them. */
export interface ViewportMetrics {
  view: Size;
  gap: number;
  margin: number;
  /** Screen pixels per CSS pixel of the view. */
  pixelRatio: number;
}

/**
 * Pages in a column or a row, each fitted to the view. Lengths are CSS pixels at zoom 1. Gaps scale with the zoom as
 * pages do, so scaling this layout gives the layout at that zoom.
 *
 * In the paged layout, the content is only the `open` page. The others lie outside it, ready to be swiped in.
 */
export class PageLayout {
  readonly axis: Axis;
  readonly size: Size;
  /** Each page's size after rotation, in points. */
  readonly #sizes: Size[];
  readonly #fitted: Size[];
  /** Each page's start position along the axis, plus a final entry for the end of the last page. */
  readonly #starts: number[];

  constructor(
    sizes: readonly Size[],
    readonly metrics: ViewportMetrics,
    readonly arrangement: Arrangement,
    readonly open = 1,
  ) {
    const { view, gap, margin } = metrics;
    const axis = (this.axis = arrangement.layout === 'vertical' ? 'y' : 'x');
    this.#sizes = sizes.map((size) => rotateSize(size, arrangement.rotation));
    this.#fitted = this.#sizes.map((size) => this.#fit(size));
    let start = this.isPaged ? 0 : margin;
    const stretch = (size: Size) => (this.isPaged ? this.#slot(size).width : along(size, axis) + gap);
    const starts = [start, ...this.#fitted.map((size) => (start += stretch(size)))];
    const length = start - gap + margin;
    // A row that is shorter than the view sits in the middle.
    const shift = this.isPaged
      ? -(starts[open - 1] ?? 0)
      : axis === 'x'
        ? Math.max(0, (view.width - length) / 2)
        : 0;
    this.#starts = starts.map((each) => each + shift);
    const across = axis === 'x' ? 'height' : 'width';
    const breadth = this.#fitted.reduce(
      (most, size) => Math.max(most, size[across] + 2 * margin),
      view[across],
    );
    if (this.isPaged) this.size = this.#slot(this.#fitted[open - 1] ?? view);
    else
      this.size =
        axis === 'x' ? { width: length + 2 * shift, height: breadth } : { width: breadth, height: length };
  }

  get pageCount(): number {
    return this.#sizes.length;
  }

  get isPaged(): boolean {
    return this.arrangement.layout === 'paged';
  }

  box(page: number): Rect {
    const size = this.#fitted[page - 1] ?? { width: 1, height: 1 };
    const start = this.#starts[page - 1] ?? 0;
    const slot = this.isPaged ? this.#slot(size) : this.size;
    const centred = { x: (slot.width - size.width) / 2, y: (slot.height - size.height) / 2 };
    return { ...size, ...centred, [this.axis]: start + (this.isPaged ? centred.x : 0) };
  }

  /** From a page's leading edge to its trailing edge. */
  span(page: number): Range {
    const box = this.box(page);
    return { min: box[this.axis], max: box[this.axis] + along(box, this.axis) };
  }

  /** Where the content would start if that page were the open one. */
  startOf(page: number): number {
    return this.#starts[page - 1] ?? 0;
  }

  /** The page at this point of the axis. A gap belongs to the page after it. */
  pageAt(position: number): number {
    let [low, high] = [1, this.pageCount];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (position < this.span(middle).max) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** A page's box in device pixels. */
  pixelRect(page: number, zoom: number, pixelRatio: number): Rect {
    const step = gridStep(pixelRatio);
    const scaled = (length: number) => snap(length * zoom * pixelRatio, step);
    const box = this.box(page);
    const width = Math.max(step, scaled(box.width));
    const height = pixelHeight(this.#sizes[page - 1] ?? box, width);
    return { x: scaled(box.x), y: scaled(box.y), width, height: Math.max(step, snap(height, step)) };
  }

  #fit(size: Size): Size {
    const { view, margin } = this.metrics;
    const scaleTo = (side: keyof Size) => Math.max(1, view[side] - 2 * margin) / size[side];
    const { fit } = this.arrangement;
    const scale = fit === 'page' ? Math.min(scaleTo('width'), scaleTo('height')) : scaleTo(fit);
    return { width: size.width * scale, height: size.height * scale };
  }

  #slot({ width, height }: Size): Size {
    const { view, margin } = this.metrics;
    return {
      width: Math.max(view.width, width + 2 * margin),
      height: Math.max(view.height, height + 2 * margin),
    };
  }
}
