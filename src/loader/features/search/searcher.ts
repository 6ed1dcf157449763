import { importPart } from '../../../helper/base/assets/missing-assets.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { SearchMatch } from '../../../helper/content/text/search.js';
import type { DocumentSearch, SearchListener } from './document-search.js';

/** Runs one search at a time. A newer one takes the place of an older, even one that has yet to start. */
export class Searcher {
  current: DocumentSearch | undefined;
  readonly #listener: SearchListener;
  #turn = 0;

  constructor(listener: SearchListener) {
    this.#listener = listener;
  }

  /** `open` waits for the document, and gives the page to start from. */
  async search(
    query: string,
    open: () => Promise<{ document: PagedDocument; page: number }>,
  ): Promise<SearchMatch[]> {
    const turn = ++this.#turn;
    this.end();
    const { DocumentSearch } = await importPart(import('./document-search.js'));
    const { document, page } = await open();
    if (turn !== this.#turn || !query.trim()) return [];
    this.current = new DocumentSearch(
      document,
      query,
      Math.min(Math.max(1, page), document.pageCount),
      this.#listener,
    );
    return this.current.done.catch((error: unknown) => {
      // Its count is not the whole document's, and would stay in progress for ever.
      if (turn === this.#turn) this.end();
      throw error;
    });
  }

  end(): void {
    if (!this.current) return;
    this.current.stop();
    this.current = undefined;
    this.#listener.changed();
  }
}
