import type { Feature } from '../../core/feature.js';
import { marksOf } from './marks.js';

const feature: Feature = {
  attach(viewer) {
    // The position is reported from the start, whether or not anything is bookmarked.
    marksOf(viewer);
    return {};
  },
};

export default feature;
