import { rotateSize, type Rect } from '../base/geometry.js';
import { createSurface, planDrawing, releaseSurface, toBitmap } from './drawing.js';
import type { PagedDocument, RenderOptions } from '../document/paged-document.js';
import { layOutBand, paintBand, wordingOf } from './warning-band.js';
import type { Warning, WarningContext } from '../document/warning.js';

/** The band takes at most this share of the page's height, which matters only on very short pages. */
const MAX_BAND_SHARE = 0.5;

/** Draws the warning at the top of a picture of the requested size, and the whole page, slightly smaller, below it. */
export async function renderWarnedPage(
  document: PagedDocument,
  page: number,
  options: RenderOptions,
  warning: Warning,
  warningContext: WarningContext,
): Promise<ImageBitmap> {
  const upright = await document.getPageSize(page);
  const size = rotateSize(upright, options.rotation);
  const { scale, region } = planDrawing(upright, options);
  const band = layOutBand(wordingOf(warning, warningContext), size.width);
  const [width, height] = [size.width * scale, size.height * scale];
  const bandScale = Math.min(width / band.width, (MAX_BAND_SHARE * height) / band.height);
  const top = Math.ceil(band.height * bandScale);
  const innerWidth = Math.max(1, Math.floor(width * (1 - top / height)));
  const left = Math.round((width - innerWidth) / 2);
  const innerHeight = Math.max(1, Math.round((innerWidth * height) / width));
  const shown = intersect(region, { x: left, y: top, width: innerWidth, height: innerHeight });
  const picture =
    shown &&
    (await document.renderPage(page, {
      ...options,
      warningContext: null,
      width: innerWidth,
      region: { ...shown, x: shown.x - left, y: shown.y - top },
    }));

  const surface = createSurface(region.width, region.height);
  const { context } = surface;
  try {
    context.fillStyle = '#fff';
    context.fillRect(0, 0, region.width, region.height);
    context.translate(-region.x, -region.y);
    if (picture) context.drawImage(picture, shown.x, shown.y);
    context.transform(bandScale, 0, 0, bandScale, (width - band.width * bandScale) / 2, 0);
    paintBand(context, band);
    return await toBitmap(surface);
  } finally {
    picture?.close();
    releaseSurface(surface);
  }
}

/** `undefined` if the rectangles overlap by less than a pixel. */
function intersect(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 1 && height >= 1 ? { x, y, width, height } : undefined;
}
