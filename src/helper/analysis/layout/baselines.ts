import { REACH } from './overprints.js';

/** Glyphs that follow one another from left to right. `left` and `right` are the origins of the first and the last. */
interface Stretch {
  y: number;
  left: number;
  right: number;
  size: number;
}

/** No legible text has more stretches at one height. */
const MAX_NEIGHBOURS = 256;

/** Tells, far sooner than `findOverprints`, that a page repeats no glyph. Most pages repeat none. */
export class Baselines {
  readonly #stretches: Stretch[] = [];
  #latest: Stretch = { y: NaN, left: NaN, right: NaN, size: NaN };
  #latestWidth = NaN;

  /** Takes each `PlacedGlyph` as it is drawn. */
  add(x: number, y: number, width: number, size: number): void {
    // `findOverprints` passes over these too.
    if (!(width > 0 && size > 0 && Math.abs(x) + Math.abs(y) < 1e9)) return;
    const latest = this.#latest;
    const step = x - latest.right;
    // Half a glyph further on, it is too far to repeat any before it in the stretch.
    if (y === latest.y && size === latest.size && step >= this.#latestWidth / 2 && step < 2 * size)
      latest.right = x;
    else this.#stretches.push((this.#latest = { y, left: x, right: x, size }));
    this.#latestWidth = width;
  }

  /** Whether two stretches come near enough for a glyph of one to repeat a glyph of the other. In doubt, it says so. */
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
