import { pixelHeight, rotateSize, type Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { bitmapToCanvas, releaseCanvas } from '../../ui/bitmap-canvas.js';
import { drawPage } from '../../view/painting/draw-page.js';
import { previewsOf } from '../../view/painting/preview-cache.js';
import type { PageAppearance } from '../../core/viewer.js';

/** Draws small pictures one at a time, and keeps only those that are wanted. */
export class ThumbnailPainter {
  /** `null` for a page that cannot be drawn. */
  readonly #pictures = new Map<number, HTMLCanvasElement | null>();
  /** The version of the form's values that each picture shows. */
  readonly #versions = new Map<number, unknown>();
  /** In screen pixels. */
  readonly #box: Size;
  readonly #onPainted: () => void;
  #wanted: readonly number[] = [];
  #running: { page: number; abort: AbortController } | undefined;

  constructor(
    readonly document: PagedDocument,
    readonly appearance: PageAppearance,
    box: Size,
    onPainted: () => void,
  ) {
    this.#box = box;
    this.#onPainted = onPainted;
  }

  get(page: number): HTMLCanvasElement | null | undefined {
    return this.#pictures.get(page);
  }

  /** The most urgent comes first. */
  want(pages: readonly number[]): void {
    this.#wanted = pages;
    for (const [page, canvas] of this.#pictures) {
      if (pages.includes(page)) continue;
      if (canvas) releaseCanvas(canvas);
      this.#pictures.delete(page);
    }
    if (this.#running && pages.includes(this.#running.page)) return;
    this.#running?.abort.abort();
    this.#running = undefined;
    const version = this.document.form?.edits?.version;
    const next = pages.find((page) => !this.#pictures.has(page) || this.#versions.get(page) !== version);
    if (next) void this.#paint(next);
  }

  async #paint(page: number): Promise<void> {
    const abort = new AbortController();
    this.#running = { page, abort };
    const version = this.document.form?.edits?.version;
    const bitmap = await this.#draw(page, abort.signal).catch(() => null);
    if (abort.signal.aborted) return bitmap?.close();
    const old = this.#pictures.get(page);
    if (old) releaseCanvas(old);
    this.#versions.set(page, version);
    this.#pictures.set(page, bitmap && bitmapToCanvas(bitmap));
    this.#running = undefined;
    this.#onPainted();
    this.want(this.#wanted);
  }

  async #draw(page: number, signal: AbortSignal): Promise<ImageBitmap> {
    const size = rotateSize(await this.document.getPageSize(page), this.appearance.rotation);
    const width = Math.max(
      1,
      Math.round(Math.min(this.#box.width, (this.#box.height * size.width) / size.height)),
    );
    // Draw a damaged page anyway. The page view shows the notice about it.
    const options = { width, isPreview: true, onFault: () => undefined, signal };
    // The page view's previews lack a form's values, since its controls show them. So draw the page afresh.
    if (this.document.form?.edits)
      return drawPage(this.document, page, { ...this.appearance, formLook: undefined }, options);
    const { canvas } = await previewsOf(this.document).draw(page, this.appearance, signal, width);
    return createImageBitmap(canvas, {
      resizeWidth: width,
      resizeHeight: pixelHeight(size, width),
      resizeQuality: 'high',
    });
  }
}
