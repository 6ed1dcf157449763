import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import type { Encryption, Permissions } from '../../decrypt/index.js';
import { readPermissions, UNRESTRICTED } from '../../decrypt/permissions.js';
import { unlessAborted } from '../cancellation.js';
import {
  pixelHeight,
  type DocumentMetadata,
  type OutlineEntry,
  type PagedDocument,
  type PageSize,
  type Rect,
  type RenderOptions,
} from '../paged-document.js';
import { toSecurePdfError, type ErrorCode } from '../secure-pdf-error.js';
import { MAX_CANVAS_PIXELS } from './canvas-factory.js';
import type { EngineWorker } from './engine-worker.js';
import { PageRenderer } from './page-renderer.js';
import type { Protection } from './protocol.js';
import { readMetadata } from './read-metadata.js';
import { readOutline } from './read-outline.js';

const CSS_PIXELS_PER_POINT = 96 / 72;

export class PdfjsDocument implements PagedDocument {
  readonly pageCount: number;
  readonly #pdf: PDFDocumentProxy;
  readonly #worker: EngineWorker;
  readonly #renderer: PageRenderer;
  readonly #protection: () => Protection | undefined;

  constructor(pdf: PDFDocumentProxy, worker: EngineWorker, protection: () => Protection | undefined) {
    this.pageCount = pdf.numPages;
    this.#pdf = pdf;
    this.#worker = worker;
    this.#renderer = new PageRenderer(worker);
    this.#protection = protection;
  }

  get encryption(): Encryption | null {
    return this.#protection()?.encryption ?? null;
  }

  get permissions(): Permissions {
    return this.#protection()?.permissions ?? readPermissions(UNRESTRICTED, 6);
  }

  async getPageSize(page: number): Promise<PageSize> {
    return sizeOf(await this.#page(page));
  }

  async renderPage(page: number, { width, region, signal }: RenderOptions = {}): Promise<ImageBitmap> {
    const proxy = await unlessAborted(this.#page(page), signal);
    const size = sizeOf(proxy);
    const pageWidth = Math.round(width ?? size.width * CSS_PIXELS_PER_POINT);
    const area = region ?? { x: 0, y: 0, width: pageWidth, height: pixelHeight(size, pageWidth) };
    requireDrawable(pageWidth, area);
    const draw = () => this.#renderer.render(proxy, pageWidth / size.width, area, signal);
    return unlessAborted(this.#ask(draw, 'render-failed', `Page ${page} could not be drawn.`), signal);
  }

  async getText(page: number): Promise<string> {
    const proxy = await this.#page(page);
    const { items } = await this.#ask(
      () => proxy.getTextContent(),
      'damaged-pdf',
      `The text of page ${page} is damaged.`,
    );
    return items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
  }

  getMetadata(): Promise<DocumentMetadata> {
    return this.#ask(() => readMetadata(this.#pdf), 'damaged-pdf', "The document's metadata is damaged.");
  }

  getOutline(): Promise<OutlineEntry[]> {
    return this.#ask(() => readOutline(this.#pdf), 'damaged-pdf', "The document's outline is damaged.");
  }

  close(): void {
    this.#worker.end();
  }

  async #page(page: number): Promise<PDFPageProxy> {
    if (!Number.isInteger(page) || page < 1 || page > this.pageCount) {
      throw new RangeError(`There is no page ${page}: the pages are numbered from 1 to ${this.pageCount}.`);
    }
    return this.#ask(() => this.#pdf.getPage(page), 'damaged-pdf', `Page ${page} is damaged.`);
  }

  /** An ended worker never answers, and pdf.js's own errors do not leave this folder. */
  async #ask<T>(request: () => Promise<T>, code: ErrorCode, message: string): Promise<T> {
    const { ended } = this.#worker;
    try {
      ended.throwIfAborted();
      return await unlessAborted(request(), ended);
    } catch (cause) {
      throw toSecurePdfError(cause, code, message);
    }
  }
}

function sizeOf(page: PDFPageProxy): PageSize {
  const { width, height } = page.getViewport({ scale: 1 });
  return { width, height };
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
