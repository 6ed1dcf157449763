import type { Feature } from '../../core/feature.js';
import { marksOf } from './marks.js';

const feature: Feature = {
  attach(viewer) {
    // Create it now, so that position changes are reported even if nothing is ever bookmarked.
    marksOf(viewer);
    return {};
  },
};

export default feature;
