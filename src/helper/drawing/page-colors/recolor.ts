export type PageTheme = 'original' | 'dark' | 'sepia';

/** What white and black become. Both pairs have a contrast of more than 10 to 1. */
export const TONES = {
  dark: { paper: [27, 29, 33], ink: [230, 231, 233] },
  sepia: { paper: [244, 235, 214], ink: [46, 36, 24] },
} as const;

/** Recolours RGBA pixels in place. Each pixel's lightness is mapped to the range from ink to paper, and its hue is kept. */
export function recolor(pixels: Uint8ClampedArray, theme: keyof typeof TONES): void {
  const { paper, ink } = TONES[theme];
  const words = new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  // Most pixels equal the previous one, so reuse its result.
  for (let index = 0, before = -1, after = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    if (word === before) {
      words[index] = after;
      continue;
    }
    const at = 4 * index;
    const r = pixels[at] ?? 0;
    const g = pixels[at + 1] ?? 0;
    const b = pixels[at + 2] ?? 0;
    const luma = 0.3 * r + 0.59 * g + 0.11 * b;
    const grey = ink[1] + ((paper[1] - ink[1]) * luma) / 255;
    // Keep as much saturation as fits at the new lightness. Clipping a channel instead would shift the hue.
    const fit = Math.min(
      1,
      (255 - grey) / (Math.max(r, g, b) - luma + 0.01),
      grey / (luma - Math.min(r, g, b) + 0.01),
    );
    pixels[at] = ink[0] + ((paper[0] - ink[0]) * luma) / 255 + fit * (r - luma);
    pixels[at + 1] = grey + fit * (g - luma);
    pixels[at + 2] = ink[2] + ((paper[2] - ink[2]) * luma) / 255 + fit * (b - luma);
    before = word;
    after = words[index] ?? 0;
  }
}
