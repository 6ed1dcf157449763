/** Checks and sizes a request to draw a page, whatever engine draws it. */
import { pixelHeight, rotateSize, type Rect, type Size } from '../base/geometry.js';
import type { PageSurvey } from '../document/page-content.js';
import type { RenderOptions } from '../document/paged-document.js';
import { canReadBack } from './read-back.js';

/** The largest canvas that iOS draws; past it, a canvas stays blank with no error. */
export const MAX_CANVAS_PIXELS = 4096 * 4096;
export const CSS_PIXELS_PER_POINT = 96 / 72;
/** The pixels along a survey's longer side. On A4, one pixel is about two points. */
const SURVEY_PIXELS = 420;

export interface Surface {
  canvas: HTMLCanvasElement;
  context: CanvasRenderingContext2D;
}

export interface DrawingPlan {
  /** Pixels per point. */
  scale: number;
  region: Rect;
}

export function requirePage(page: number, pageCount: number): void {
  if (!Number.isInteger(page) || page < 1 || page > pageCount)
    throw new RangeError(`There is no page ${page}: the pages are numbered from 1 to ${pageCount}.`);
}

export const renderFailedMessage = (page: number): string => `Page ${page} could not be drawn.`;

export function planDrawing(upright: Size, { width, region, rotation }: RenderOptions): DrawingPlan {
  const size = rotateSize(upright, rotation);
  const pageWidth = Math.round(width ?? size.width * CSS_PIXELS_PER_POINT);
  const area = region ?? { x: 0, y: 0, width: pageWidth, height: pixelHeight(size, pageWidth) };
  requireDrawable(pageWidth, area);
  return { scale: pageWidth / size.width, region: area };
}

export function planSurvey(size: Size): DrawingPlan {
  return planDrawing(size, {
    width: Math.ceil((SURVEY_PIXELS * size.width) / Math.max(size.width, size.height)),
  });
}

/** Reads the bitmap's pixels, and closes it. They are transparent if the browser does not let them be read. */
export function takePixels(bitmap: ImageBitmap): PageSurvey['pixels'] {
  const { canvas, context } = createSurface(bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { width, height } = canvas;
  const pixels = canReadBack() ? context.getImageData(0, 0, width, height) : new ImageData(width, height);
  releaseSurface({ canvas });
  return pixels;
}

/**
 * When its OpenGL state is corrupted, WebKitGTK turns a canvas into an empty bitmap and reports no error. In that case,
 * make the bitmap from the pixel data, which is not affected.
 */
export async function toBitmap({ canvas, context }: Surface): Promise<ImageBitmap> {
  const bitmap = await createImageBitmap(canvas);
  if (!isEmpty(bitmap) || !canReadBack()) return bitmap;
  bitmap.close();
  return createImageBitmap(context.getImageData(0, 0, canvas.width, canvas.height));
}

/** A drawn page is opaque, so a transparent corner means that the bitmap is empty. */
function isEmpty(page: ImageBitmap): boolean {
  const { context } = createSurface(2, 2);
  context.drawImage(page, 0, 0, 2, 2, 0, 0, 2, 2);
  try {
    return context.getImageData(0, 0, 2, 2).data.every((byte) => byte === 0);
  } catch {
    // The canvas is tainted: a host's renderer has drawn an image from another origin.
    return false;
  }
}

export function createSurface(width: number, height: number): Surface {
  const canvas = Object.assign(document.createElement('canvas'), { width, height, dir: 'ltr' });
  // An opaque canvas would get coloured subpixel text, which shows as fringes once it is scaled.
  const context = canvas.getContext('2d', { alpha: true, willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for a canvas.');
  return { canvas, context };
}

/** Safari frees a canvas's memory at once only if it is resized to nothing. */
export function releaseSurface({ canvas }: Pick<Surface, 'canvas'>): void {
  canvas.width = canvas.height = 0;
}

function requireDrawable(pageWidth: number, { x, y, width, height }: Rect): void {
  if (![pageWidth, width, height].every((length) => length >= 1) || !Number.isFinite(pageWidth + x + y)) {
    throw new RangeError('A page or region must be drawn at least one pixel wide and high.');
  }
  if (width * height > MAX_CANVAS_PIXELS) {
    throw new RangeError(
      `${width} × ${height} pixels is more than a phone can draw at once. Draw it in regions.`,
    );
  }
}
