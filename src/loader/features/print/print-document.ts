import { onAbort } from '../../../helper/base/cancellation.js';
import { renderFailedMessage } from '../../../helper/document/drawing.js';
import type { PagedDocument, PageSize } from '../../../helper/document/paged-document.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { bitmapToCanvas, releaseCanvas } from '../../ui/bitmap-canvas.js';
import { STAND_IN_KEYS, type Words } from '../../ui/language/words.js';
import { sizeOrFallback } from '../../core/fallback-size.js';
import { PrintSheets } from './print-sheets.js';

/** The lower is for an author who allows only "low quality" printing. */
const DOTS_AN_INCH = { full: 200, reduced: 150 };
/** Paper larger than A2 gets fewer dots, to stay within what a phone can draw. */
const MAX_PAGE_PIXELS = 16e6;
/** About 12 A4 pages on a phone, or 40 on a desktop, stay as canvases. Later ones are packed as PNG, which takes far less memory. */
const CANVAS_BUDGET_PIXELS = { phone: 48e6, desktop: 160e6 };

const isPhone = () => matchMedia('(pointer: coarse)').matches;

export interface PrintOptions {
  isHighQuality: boolean;
  watermark: string | undefined;
  words: Words;
  onProgress(pagesDone: number): void;
  /** Aborting it stops the drawing, or takes the drawn pages away. */
  signal: AbortSignal;
}

export async function prepareSheets(document: PagedDocument, options: PrintOptions): Promise<PrintSheets> {
  const { signal } = options;
  const sheets = new PrintSheets();
  onAbort(signal, () => sheets.destroy());
  let budget = CANVAS_BUDGET_PIXELS[isPhone() ? 'phone' : 'desktop'];
  for (let page = 1; page <= document.pageCount; page++) {
    const size = await sizeOrFallback(document, page);
    const { canvas, notice } = await draw(document, page, size, options);
    budget -= canvas ? canvas.width * canvas.height : 0;
    const image = canvas && budget < 0 ? await pack(canvas) : undefined;
    // Where the page's policy forbids such images, canvases have to do.
    if (budget < 0 && canvas && !image) budget = Infinity;
    sheets.add(size, image ?? canvas, notice);
    if (signal.aborted) sheets.destroy();
    signal.throwIfAborted();
    options.onProgress(page);
  }
  return sheets;
}

/** Aborts `job` when printing is over. */
export function openPrintDialog(sheets: PrintSheets, job: AbortController): void {
  job.signal.throwIfAborted();
  // A phone fires `afterprint` while its dialog still needs the pages, so there they stay until the next tap or key.
  const signs = ['pointerdown', 'keydown', ...(isPhone() ? [] : ['afterprint'])];
  for (const type of signs) addEventListener(type, () => job.abort(), { capture: true, signal: job.signal });
  sheets.present();
  print();
}

async function draw(
  document: PagedDocument,
  page: number,
  size: PageSize,
  { isHighQuality, watermark, words, signal }: PrintOptions,
): Promise<{ canvas?: HTMLCanvasElement; notice: string | undefined }> {
  const wanted = DOTS_AN_INCH[isHighQuality ? 'full' : 'reduced'] / 72;
  const width = Math.ceil(
    size.width * Math.min(wanted, Math.sqrt(MAX_PAGE_PIXELS / (size.width * size.height))),
  );
  let notice = document.standIn ? words.localize(STAND_IN_KEYS[document.standIn]) : undefined;
  try {
    const onFault = (error: SecurePdfError) => (notice = words.explain(error, page));
    const bitmap = await document.renderPage(page, { width, watermark, onFault, signal });
    return { canvas: bitmapToCanvas(bitmap), notice };
  } catch (cause) {
    signal.throwIfAborted();
    const error = toSecurePdfError(cause, 'render-failed', renderFailedMessage(page));
    if (error.code === 'asset-missing') throw error;
    return { notice: words.explain(error, page) };
  }
}

async function pack(canvas: HTMLCanvasElement): Promise<HTMLImageElement | undefined> {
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
