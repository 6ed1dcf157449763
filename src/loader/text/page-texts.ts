import type { PagedDocument, PageSize } from '../../helper/paged-document.js';
import type { PageView } from '../viewport/page-view.js';
import { TextLayer } from './text-layer.js';

/** Gives pages their text layers. */
export class PageTexts {
  readonly #document: PagedDocument;

  constructor(document: PagedDocument) {
    this.#document = document;
  }

  addTo(views: readonly PageView[], sizes: readonly PageSize[]): void {
    for (const view of views) {
      const size = sizes[view.page - 1];
      if (view.isTextAsked || !size) continue;
      view.isTextAsked = true;
      this.#document.getTextRuns(view.page).then(
        (runs) => view.element.isConnected && view.showText(new TextLayer(runs, size)),
        // Drawing the page meets the same fault, and says so there.
        () => undefined,
      );
    }
  }
}
