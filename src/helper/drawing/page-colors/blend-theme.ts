import { blend, gray, type Canvas } from './blending.js';
import { TONES } from './recolor.js';

/** Like `recolor`, for a canvas that holds `page` and cannot be read. Greys come out the same, and colours a little duller. */
export function blendTheme(context: Canvas, page: ImageBitmap, theme: keyof typeof TONES): void {
  const { paper, ink } = TONES[theme];
  const isInverted = paper[1] < ink[1];
  const [darkest, lightest] = isInverted ? [paper, ink] : [ink, paper];
  if (isInverted) {
    blend(context, 'difference', gray(255));
    // This keeps the inverted lightness, and brings back the hue.
    blend(context, 'color', page);
  }
  const range = lightest.map((level, channel) => level - (darkest[channel] ?? 0));
  blend(context, 'multiply', range);
  blend(context, 'lighter', darkest);
}
