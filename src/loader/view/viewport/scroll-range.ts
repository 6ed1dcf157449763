import { clamp } from '../../ui/geometry.js';

/** The longest scroll range. Browsers stop at about 2^24 pixels, and lose subpixel precision well before that. */
const MAX_DEVICE_PIXELS = 2 ** 22;
/** This share at each end is not compressed, so that the first and last pages scroll normally. */
const END_SHARE = 0.05;

/** Maps content of any length onto a limited scroll range, by skipping a distance that grows with the position. */
export class ScrollRange {
  readonly length: number;
  readonly excess: number;

  constructor(contentLength: number, pixelRatio: number) {
    this.length = Math.min(contentLength, MAX_DEVICE_PIXELS / pixelRatio);
    this.excess = contentLength - this.length;
  }

  /** The distance that is skipped before this position in the content. */
  skippedBefore(position: number): number {
    return this.#share(position, this.length + this.excess);
  }

  /** The distance that is skipped before this scroll position. */
  skippedAtScroll(scrolled: number): number {
    return this.#share(scrolled, this.length);
  }

  #share(position: number, length: number): number {
    const end = this.length * END_SHARE;
    return this.excess && this.excess * clamp((position - end) / (length - 2 * end), { min: 0, max: 1 });
  }
}
