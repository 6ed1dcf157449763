import { grown, rotateSize, rotateRect, type Rect } from '../../base/geometry.js';
import { timeSlicer } from '../../base/time-slicing.js';
import { documentCache } from '../../document/document-cache.js';
import type { PageSurvey } from '../../document/page-content.js';
import type { PagedDocument, RenderOptions } from '../../document/paged-document.js';
import { fractionOf, sortImages } from '../survey/scans.js';
import { recolor, type TONES } from './recolor.js';

const BAND_PIXELS = 1 << 17;
/** A QR code scans only with a light border of about this fraction of its side. */
const QUIET_ZONE = 0.1;
/** Writers draw rules and shading as images this thin, in points. */
const RULE = 3;

const keptAreasOf = documentCache<number, Rect[]>();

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
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  try {
    const known = keptAreasOf(document);
    const areas = known.get(page) ?? areasToKeep(await document.surveyPage(page, options));
    known.set(page, areas);
    const size = await document.getPageSize(page);
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('The browser has no memory left for a canvas.');
    context.drawImage(bitmap, 0, 0);

    const pause = timeSlicer();
    const rows = Math.ceil(BAND_PIXELS / canvas.width);
    for (let y = 0; y < canvas.height; y += rows) {
      options.signal?.throwIfAborted();
      const band = context.getImageData(0, y, canvas.width, rows);
      recolor(band.data, theme);
      context.putImageData(band, 0, y);
      await pause();
    }

    const scale = (options.width ?? bitmap.width) / rotateSize(size, options.rotation).width;
    const { x: left = 0, y: top = 0 } = options.region ?? {};
    for (const area of areas) {
      const { x, y, width, height } = rotateRect(area, size, options.rotation ?? 0);
      const box = [x * scale - left, y * scale - top, width * scale, height * scale].map(Math.round) as [
        number,
        number,
        number,
        number,
      ];
      context.drawImage(bitmap, ...box, ...box);
    }
    return canvas.transferToImageBitmap();
  } finally {
    bitmap.close();
    canvas.width = canvas.height = 0;
  }
}

function areasToKeep(survey: PageSurvey): Rect[] {
  const isCode = (rect: Rect) =>
    Math.abs(rect.width / rect.height - 1) < 0.05 &&
    rect.width < survey.size.width / 2 &&
    fractionOf(survey, rect, (low, high) => high - low < 12) > 0.98;
  return sortImages(survey)
    .pictures.filter(({ width, height }) => Math.min(width, height) > RULE)
    .map((rect) => (isCode(rect) ? grown(rect, QUIET_ZONE * rect.width) : rect));
}
