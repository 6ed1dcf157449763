import type { Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { sizeOrFallback } from '../../core/session/fallback-size.js';

/** Page sizes, read as the user approaches each page. Until then, a page is assumed to have the size of the first. */
export class PageSizes {
  readonly all: Size[];
  readonly #document: PagedDocument;
  readonly #asked = new Set([1]);
  readonly #known = new Set([1]);
  readonly #onRead: (hasChanged: boolean) => void;

  constructor(document: PagedDocument, first: Size, onRead: (hasChanged: boolean) => void) {
    this.all = new Array<Size>(document.pageCount).fill(first);
    this.#document = document;
    this.#onRead = onRead;
  }

  isKnown(page: number): boolean {
    return this.#known.has(page);
  }

  /** Reads the sizes in this range that were not requested before, and calls `onRead` once. */
  async read(first: number, last: number): Promise<void> {
    const pages: number[] = [];
    for (let page = Math.max(1, first); page <= Math.min(last, this.all.length); page++) {
      if (!this.#asked.has(page)) pages.push(page);
      this.#asked.add(page);
    }
    if (pages.length === 0) return;

    const read = await Promise.all(
      pages.map(async (page) => ({ page, size: await sizeOrFallback(this.#document, page, this.all[0]) })),
    );
    let hasChanged = false;
    for (const { page, size } of read) {
      const guess = this.all[page - 1];
      hasChanged ||= size.width !== guess?.width || size.height !== guess.height;
      this.all[page - 1] = size;
      this.#known.add(page);
    }
    this.#onRead(hasChanged);
  }
}
