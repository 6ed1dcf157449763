import type { PageLayer } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { fillerOf } from './feature.js';

/** Fetches the rest of the feature once there is a document, and `fill-forms` is set. */
const fetchWhenWanted = perViewer((viewer: Viewer) => {
  const hostUpdated = () => {
    if (viewer.options.fillForms && viewer.document) fillerOf(viewer).get();
  };
  viewer.addController({ hostUpdated });
  return hostUpdated;
});

const layer: PageLayer = {
  attach(viewer, scroller) {
    fetchWhenWanted(viewer)();
    return (pages) => fillerOf(viewer).value?.showControls(scroller, pages);
  },
};

export default layer;
