import { importChunk } from '../../../helper/base/assets/missing-assets.js';
import type { SearchMatch } from '../../../helper/analysis/text/search.js';
import type { SearchProgress } from '../../core/base/events.js';
import type { SearchHit } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import type { DocumentSearch } from './document-search.js';

const NO_HITS = [] as const;

/** Runs one search at a time. A newer one replaces an older, even one that has yet to start. */
class Searcher {
  current: DocumentSearch | undefined;
  readonly #viewer: Viewer;
  #searchCount = 0;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  get progress(): SearchProgress | null {
    return this.current?.progress ?? null;
  }

  /** Returns the same array until the page's hits change, so callers can compare by identity. */
  hitsOn(page: number): readonly SearchHit[] {
    return this.current?.hitsOn(page) ?? NO_HITS;
  }

  async search(query: string): Promise<SearchMatch[]> {
    const viewer = this.#viewer;
    const id = ++this.#searchCount;
    this.#end();
    const { DocumentSearch } = await importChunk(import('./document-search.js'));
    // The search starts from the current page, which is known once the view has opened.
    await viewer.session.ready();
    await viewer.updateComplete;
    const document = await viewer.session.ready();
    if (id !== this.#searchCount || !query.trim()) return [];
    this.current = new DocumentSearch(document, query, viewer.view, this.#changed);
    viewer.signal.addEventListener('abort', this.#end);
    return this.current.done.catch((error: unknown) => {
      // End a failed search, or its partial count would show as in progress for ever.
      if (id === this.#searchCount) this.#end();
      throw error;
    });
  }

  readonly #end = () => {
    if (!this.current) return;
    this.current.stop();
    this.current = undefined;
    this.#changed();
  };

  readonly #changed = () => {
    const viewer = this.#viewer;
    viewer.requestUpdate();
    viewer.view.updateLayers();
    viewer.emit('pdf-search', this.progress ?? { query: '', count: 0, current: 0, isDone: true });
  };
}

export const searchOf = perViewer((viewer) => new Searcher(viewer));
