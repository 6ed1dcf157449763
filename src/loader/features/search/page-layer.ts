import type { PageLayer } from '../../core/feature.js';
import { caretAtMatch } from './caret.js';
import { searchOf } from './searcher.js';

const layer: PageLayer = {
  attach(viewer, scroller) {
    /** The match that was last given the caret. */
    let followed: unknown;
    return (pages) => {
      const search = searchOf(viewer);
      for (const { page, text } of pages) text?.showHits(search.hitsOn(page));
      const match = search.current?.target;
      if (match === followed || !pages.some(({ page, text }) => text && page === match?.page)) return;
      followed = match;
      // Moving the caret while a field has focus would stop the typing. The search bar moves it as it closes.
      if (scroller.matches(':focus')) caretAtMatch(scroller)?.();
    };
  },
};

export default layer;
