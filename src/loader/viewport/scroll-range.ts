import { clamp } from '../zoom/camera.js';

/** Browsers stop at about 2^24 pixels, and place layers to less than a pixel only well below that. */
const MAX_DEVICE_PIXELS = 2 ** 22;
/** Near either end nothing is left out, so the first and last pages can be scrolled to as usual. */
const END_SHARE = 0.05;

/** Fits content of any height into a scroller, by leaving out a share that grows with the position. */
export class ScrollRange {
  readonly height: number;
  readonly excess: number;

  constructor(contentHeight: number, pixelRatio: number) {
    this.height = Math.min(contentHeight, MAX_DEVICE_PIXELS / pixelRatio);
    this.excess = contentHeight - this.height;
  }

  /** How much is left out above this position in the content. */
  skippedAbove(y: number): number {
    return this.#share(y, this.height + this.excess);
  }

  /** The same, from a position of the scroller. */
  skippedAtScroll(scrollTop: number): number {
    return this.#share(scrollTop, this.height);
  }

  #share(position: number, length: number): number {
    const end = this.height * END_SHARE;
    return this.excess && this.excess * clamp((position - end) / (length - 2 * end), { min: 0, max: 1 });
  }
}
