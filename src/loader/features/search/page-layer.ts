import type { PageLayer } from '../../core/feature.js';
import { searchOf } from './searcher.js';

const layer: PageLayer = {
  attach: (viewer) => (pages) => {
    for (const { page, text } of pages) text?.showHits(searchOf(viewer).hitsOn(page));
  },
};

export default layer;
