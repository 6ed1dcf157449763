import { onAbort } from '../../../helper/base/cancellation.js';
import { pixelRegion, type Rect, type Size } from '../../../helper/base/geometry.js';
import { renderFailedMessage } from '../../../helper/drawing/drawing.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { canReadBack } from '../../../helper/drawing/read-back.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { releaseCanvas } from '../../ui/bitmap-canvas.js';
import { STAND_IN_KEYS, type Words } from '../../ui/language/words.js';
import { sizeOrFallback } from '../../core/session/fallback-size.js';
import { findPatches, patchToCanvas } from './barcode-patches.js';
import { isPhone } from './print-dialog.js';
import { CANVAS_BUDGET_PIXELS, pixelWidth, resolutionToFit, usualResolution } from './print-resolution.js';
import { PrintSheets, type Picture } from './print-sheets.js';
import { printableCanvas } from './printable-canvas.js';

export interface PrintOptions {
  isHighQuality: boolean;
  watermark: string | undefined;
  words: Words;
  onProgress(pagesDone: number): void;
  /** Aborting it stops the drawing, or takes the drawn pages away. */
  signal: AbortSignal;
}

export async function prepareSheets(document: PagedDocument, options: PrintOptions): Promise<PrintSheets> {
  const { isHighQuality, signal } = options;
  const sheets = new PrintSheets();
  onAbort(signal, () => sheets.destroy());
  let budget = CANVAS_BUDGET_PIXELS[isPhone() ? 'phone' : 'desktop'];
  const dotsAnInch = canReadBack()
    ? usualResolution(isHighQuality)
    : resolutionToFit(await readSizes(document, signal), budget, isHighQuality);
  for (let page = 1; page <= document.pageCount; page++) {
    const size = await sizeOrFallback(document, page);
    const { pictures, notice } = await draw(document, page, size, dotsAnInch, options);
    for (const picture of pictures) {
      const canvas = picture.element as HTMLCanvasElement;
      budget -= canvas.width * canvas.height;
      const image = budget < 0 ? await pack(canvas) : undefined;
      // If the Content Security Policy blocks blob images, or the browser scrambles canvas pixels, keep canvases for
      // all pages.
      if (budget < 0 && !image) budget = Infinity;
      picture.element = image ?? canvas;
    }
    sheets.add(size, pictures, notice);
    if (signal.aborted) sheets.destroy();
    signal.throwIfAborted();
    options.onProgress(page);
  }
  return sheets;
}

async function readSizes(document: PagedDocument, signal: AbortSignal): Promise<Size[]> {
  const sizes: Size[] = [];
  for (let page = 1; page <= document.pageCount; page++) {
    signal.throwIfAborted();
    sizes.push(await sizeOrFallback(document, page));
  }
  return sizes;
}

/** Draws the page, and then each barcode at a higher resolution. */
async function draw(
  document: PagedDocument,
  page: number,
  size: Size,
  dotsAnInch: number,
  { watermark, words, signal }: PrintOptions,
): Promise<{ pictures: Picture[]; notice: string | undefined }> {
  const width = pixelWidth(size, dotsAnInch);
  let notice = document.standIn ? words.localize(STAND_IN_KEYS[document.standIn]) : undefined;
  const pictures: Picture[] = [];
  try {
    const onFault = (error: SecurePdfError) => (notice = words.explain(error, page));
    const common = { intent: 'print', warningContext: null, watermark, onFault, signal } as const;
    const bitmap = await document.renderPage(page, { ...common, width });
    const { height } = bitmap;
    const patches = findPatches(bitmap, (72 * width) / size.width);
    pictures.push({ element: printableCanvas(bitmap) });
    for (const patch of patches) {
      const { box, factor } = patch;
      const region = pixelRegion(box, factor);
      const finer = await document
        .renderPage(page, { ...common, width: width * factor, region })
        .catch(() => signal.throwIfAborted());
      // If a patch fails, the page is still complete without it.
      if (finer)
        pictures.push({ element: patchToCanvas(finer, patch), part: asFractions(box, width, height) });
    }
    return { pictures, notice };
  } catch (cause) {
    for (const { element } of pictures) releaseCanvas(element as HTMLCanvasElement);
    signal.throwIfAborted();
    const error = toSecurePdfError(cause, 'render-failed', renderFailedMessage(page));
    if (error.code === 'asset-missing') throw error;
    return { pictures: [], notice: words.explain(error, page) };
  }
}

function asFractions(box: Rect, width: number, height: number): Rect {
  return { x: box.x / width, y: box.y / height, width: box.width / width, height: box.height / height };
}

async function pack(canvas: HTMLCanvasElement): Promise<HTMLImageElement | undefined> {
  if (!canReadBack()) return undefined;
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) return undefined;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(png) });
  const hasLoaded = await new Promise<boolean>((resolve) => {
    image.onload = image.onerror = (event) => resolve(typeof event !== 'string' && event.type === 'load');
  });
  URL.revokeObjectURL(image.src);
  if (hasLoaded) releaseCanvas(canvas);
  return hasLoaded ? image : undefined;
}
