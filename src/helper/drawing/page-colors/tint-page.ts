import { rotateSize, rotateRect, type Rect } from '../../base/geometry.js';
import { timeSlicer } from '../../base/time-slicing.js';
import type { PagedDocument, RenderOptions } from '../../document/paged-document.js';
import { canReadBack } from '../read-back.js';
import { blendTheme } from './blend-theme.js';
import { createCanvas, type Canvas } from './blending.js';
import { readKeptAreas } from './kept-areas.js';
import { recolor, type TONES } from './recolor.js';
import { restoreUnlessScan } from './scan-switch.js';

const BAND_PIXELS = 1 << 17;

type Box = [x: number, y: number, width: number, height: number];

/**
 * Returns a page's bitmap, drawn with `options`, in a theme, and closes the one given. Photos, logos and
 * codes keep their colours.
 */
export async function tintPage(
  document: PagedDocument,
  page: number,
  bitmap: ImageBitmap,
  theme: keyof typeof TONES,
  options: RenderOptions,
): Promise<ImageBitmap> {
  let context: Canvas | undefined;
  try {
    const { pictures, unlessScan } = await readKeptAreas(document, page, options);
    const size = await document.getPageSize(page);
    context = createCanvas(bitmap.width, bitmap.height);
    context.drawImage(bitmap, 0, 0);
    if (canReadBack(new OffscreenCanvas(1, 1))) await recolorInBands(context, theme, options.signal);
    else blendTheme(context, bitmap, theme);

    const scale = (options.width ?? bitmap.width) / rotateSize(size, options.rotation).width;
    const { x: left = 0, y: top = 0 } = options.region ?? {};
    const boxOf = (area: Rect) => {
      const { x, y, width, height } = rotateRect(area, size, options.rotation ?? 0);
      return [x * scale - left, y * scale - top, width * scale, height * scale].map(Math.round) as Box;
    };
    for (const box of pictures.map(boxOf)) context.drawImage(bitmap, ...box, ...box);
    if (unlessScan) {
      for (const area of unlessScan.areas) context.rect(...boxOf(area));
      context.clip();
      restoreUnlessScan(context, bitmap, unlessScan.scanSwitch);
    }
    return context.canvas.transferToImageBitmap();
  } finally {
    bitmap.close();
    if (context) context.canvas.width = context.canvas.height = 0;
  }
}

async function recolorInBands(
  context: Canvas,
  theme: keyof typeof TONES,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { width, height } = context.canvas;
  const pause = timeSlicer();
  const rows = Math.ceil(BAND_PIXELS / width);
  for (let y = 0; y < height; y += rows) {
    signal?.throwIfAborted();
    const band = context.getImageData(0, y, width, rows);
    recolor(band.data, theme);
    context.putImageData(band, 0, y);
    await pause();
  }
}
