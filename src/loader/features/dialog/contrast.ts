/** Contrast as WCAG 2.2 defines it. Channels run from 0 to 1. */

export type Rgb = readonly [number, number, number];
export type Rgba = readonly [...Rgb, number];

/** The least contrast for body text at level AA. */
const READABLE = 4.5;

const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [1, 1, 1];

export function contrast(a: Rgb, b: Rgb): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

/** The first choice that is readable against `color`, or else white or black, one of which always is. */
export function readableOn(color: Rgb, choices: readonly Rgb[]): Rgb {
  return [...choices, WHITE].find((choice) => contrast(choice, color) >= READABLE) ?? BLACK;
}

/** What a translucent colour looks like over another. */
export function blend([r, g, b, alpha]: Rgba, [underR, underG, underB]: Rgb): Rgb {
  const mix = (over: number, under: number) => over * alpha + under * (1 - alpha);
  return [mix(r, underR), mix(g, underG), mix(b, underB)];
}

function luminance([r, g, b]: Rgb): number {
  const linear = (channel: number) =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}
