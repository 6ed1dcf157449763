/** Chooses the print resolution, within a memory budget. */
import type { Size } from '../../../helper/base/geometry.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';

/** `reduced` is for a file that allows only low-quality printing. */
const DOTS_AN_INCH = { full: 200, reduced: 150 };
/** The range for browsers whose canvases cannot be read. `most` keeps barcodes scannable, and `least` keeps small print legible. */
const UNREAD_DOTS_AN_INCH = { most: 400, least: 100 };
/** Paper larger than A2 gets fewer dots, to stay within what a phone can draw. */
const MAX_PAGE_PIXELS = 16e6;
/** About 12 A4 pages on a phone, or 40 on a desktop, stay as canvases. Later ones are packed as PNG, which takes far less memory. */
export const CANVAS_BUDGET_PIXELS = { phone: 48e6, desktop: 160e6 };
/** At the lowest resolution, pages that cannot be packed as PNG may take this many times the budget. */
const MAX_OVER_BUDGET = 2;

export const usualResolution = (isHighQuality: boolean): number =>
  DOTS_AN_INCH[isHighQuality ? 'full' : 'reduced'];

/**
 * The resolution for a browser that does not let canvases be read. There, pages cannot be packed as PNG and barcodes
 * cannot be found, so all pages use the highest resolution that fits the budget.
 */
export function resolutionToFit(pages: readonly Size[], budget: number, isHighQuality: boolean): number {
  const { most, least } = UNREAD_DOTS_AN_INCH;
  const pixelsAt = (dotsAnInch: number) =>
    pages.reduce((sum, size) => sum + (pixelWidth(size, dotsAnInch) ** 2 * size.height) / size.width, 0);
  const limit = MAX_OVER_BUDGET * budget;
  if (pixelsAt(least) > limit) {
    const count = Math.floor((pages.length * limit) / pixelsAt(least));
    throw new SecurePdfError(
      'too-large',
      `With this browser's privacy settings, about ${count} pages can be printed, and the document has ${pages.length}. ` +
        'Allow this site to use canvas image data, or print from another browser.',
    );
  }
  let dotsAnInch = isHighQuality ? most : DOTS_AN_INCH.reduced;
  while (dotsAnInch > least && pixelsAt(dotsAnInch) > budget) dotsAnInch -= 5;
  return dotsAnInch;
}

export function pixelWidth({ width, height }: Size, dotsAnInch: number): number {
  return Math.ceil(width * Math.min(dotsAnInch / 72, Math.sqrt(MAX_PAGE_PIXELS / (width * height))));
}
