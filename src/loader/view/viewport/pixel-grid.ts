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
