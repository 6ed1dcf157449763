import { REACH } from './overprints.js';

/** Glyphs that follow one another from left to right. `left` and `right` are the origins of the first and the last. */
interface Stretch {
  y: number;
  left: number;
  right: number;
  size: number;
}

/** The most stretches to compare with one stretch. Legible text never has this many at one height. */
const MAX_NEIGHBOURS = 256;

/** A quick test for overlapping text, so that most pages can skip the slower `findOverprints`. */
export class Baselines {
  readonly #stretches: Stretch[] = [];
  #latest: Stretch = { y: NaN, left: NaN, right: NaN, size: NaN };
  #latestWidth = NaN;

  /** Records one glyph. Call it in drawing order. */
  add(x: number, y: number, width: number, size: number): void {
    // `findOverprints` ignores these glyphs too.
    if (!(width > 0 && size > 0 && Math.abs(x) + Math.abs(y) < 1e9)) return;
    const latest = this.#latest;
    const step = x - latest.right;
    // A glyph at least half a width further on cannot repeat an earlier glyph of the stretch, so it extends the
    // stretch.
    if (y === latest.y && size === latest.size && step >= this.#latestWidth / 2 && step < 2 * size)
      latest.right = x;
    else this.#stretches.push((this.#latest = { y, left: x, right: x, size }));
    this.#latestWidth = width;
  }

  /** Whether any two stretches are close enough for one to repeat a glyph of the other. It may give a false positive. */
  overlap(): boolean {
    const sorted = this.#stretches.sort((a, b) => a.y - b.y);
    const reach = REACH.alone * sorted.reduce((most, { size }) => Math.max(most, size), 0);
    for (let index = 0, stretch; (stretch = sorted[index]); index++)
      for (let next = index + 1, other; (other = sorted[next]) && other.y - stretch.y <= reach; next++) {
        const near = REACH.alone * Math.max(stretch.size, other.size);
        const gap = Math.max(other.y - stretch.y, other.left - stretch.right, stretch.left - other.right);
        if (gap <= near || next - index > MAX_NEIGHBOURS) return true;
      }
    return false;
  }
}
