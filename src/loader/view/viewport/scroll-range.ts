import { clamp } from '../../ui/geometry.js';

/** Browsers stop at about 2^24 pixels, and place layers to less than a pixel only well below that. */
const MAX_DEVICE_PIXELS = 2 ** 22;
/** Near either end nothing is left out, so the first and last pages can be scrolled to as usual. */
const END_SHARE = 0.05;

/** Fits content of any length into a scroller, by leaving out a fraction that grows with the position. */
export class ScrollRange {
  readonly length: number;
  readonly excess: number;

  constructor(contentLength: number, pixelRatio: number) {
    this.length = Math.min(contentLength, MAX_DEVICE_PIXELS / pixelRatio);
    this.excess = contentLength - this.length;
  }

  /** How much is left out before this position in the content. */
  skippedBefore(position: number): number {
    return this.#share(position, this.length + this.excess);
  }

  /** The same, from a position of the scroller. */
  skippedAtScroll(scrolled: number): number {
    return this.#share(scrolled, this.length);
  }

  #share(position: number, length: number): number {
    const end = this.length * END_SHARE;
    return this.excess && this.excess * clamp((position - end) / (length - 2 * end), { min: 0, max: 1 });
  }
}
