import { rotateSize } from '../../../helper/base/geometry.js';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { PageAppearance } from '../../core/viewer.js';
import { bitmapToCanvas, releaseCanvas } from '../../ui/bitmap-canvas.js';
import { drawPage } from './draw-page.js';

/** An A4 page is then 300 pixels wide, so that a 300 dpi JPEG is decoded at an eighth of its size. */
const PREVIEW_PIXELS = 128_000;
/** 12 MB, or 24 previews. */
const MAX_PIXELS = 3_100_000;

/** A small picture of a whole page. */
export interface Preview {
  /** When the preview is evicted, the cache empties this canvas and removes it from the DOM. */
  canvas: HTMLCanvasElement;
  /** Why a part of the page is missing. */
  fault: SecurePdfError | undefined;
}

/** A least-recently-used cache of previews, shared by the page view and the thumbnails. */
export class PreviewCache {
  /** The least recently used comes first. */
  readonly #previews = new Map<string, Preview>();

  constructor(readonly document: PagedDocument) {}

  get(page: number, appearance: PageAppearance): Preview | undefined {
    const key = keyOf(page, appearance);
    const preview = this.#previews.get(key);
    if (preview && this.#previews.delete(key)) this.#previews.set(key, preview);
    return preview;
  }

  /** Returns the cached preview if it is at least `leastWidth` wide, and otherwise draws one. */
  async draw(
    page: number,
    appearance: PageAppearance,
    signal: AbortSignal,
    leastWidth = 1,
  ): Promise<Preview> {
    const known = this.get(page, appearance);
    if (known && known.canvas.width >= leastWidth) return known;
    const size = rotateSize(await this.document.getPageSize(page), appearance.rotation);
    let fault: SecurePdfError | undefined;
    const bitmap = await drawPage(this.document, page, appearance, {
      width: Math.max(leastWidth, Math.sqrt((PREVIEW_PIXELS * size.width) / size.height)),
      isPreview: true,
      onFault: (error) => (fault = error),
      signal,
    });
    if (signal.aborted) bitmap.close();
    signal.throwIfAborted();
    const key = keyOf(page, appearance);
    this.#drop(key);
    this.#shrinkTo(MAX_PIXELS - bitmap.width * bitmap.height);
    const preview = { canvas: bitmapToCanvas(bitmap), fault };
    this.#previews.set(key, preview);
    return preview;
  }

  clear(): void {
    this.#shrinkTo(0);
  }

  #shrinkTo(pixels: number): void {
    let kept = 0;
    for (const [key, { canvas }] of [...this.#previews].reverse())
      if ((kept += canvas.width * canvas.height) > pixels) this.#drop(key);
  }

  #drop(key: string): void {
    const preview = this.#previews.get(key);
    if (preview) releaseCanvas(preview.canvas);
    this.#previews.delete(key);
  }
}

const keyOf = (page: number, { rotation, pageTheme, watermark, formLook, signatureLook }: PageAppearance) =>
  [page, rotation, pageTheme, formLook, signatureLook, watermark].join();

const caches = new WeakMap<PagedDocument, PreviewCache>();

/** The page view empties it when the document is locked or closed. */
export function previewsOf(document: PagedDocument): PreviewCache {
  const cache = caches.get(document) ?? new PreviewCache(document);
  caches.set(document, cache);
  return cache;
}
