import type { PageLayer } from '../../core/feature.js';
import { fillerOf } from './feature.js';

const layer: PageLayer = {
  attach: (viewer, scroller) => (pages) => fillerOf(viewer).value?.showControls(scroller, pages),
};

export default layer;
