import type { Feature } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';
import { closeIfOverlaying } from '../sidebar/feature.js';
import { searchOf } from './searcher.js';

const searchBarOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./search-bar.js')).SearchBar(viewer)),
);

/** Opens the search bar, and puts focus in its field. */
export async function openSearchBar(viewer: Viewer): Promise<void> {
  viewer.options.searchBar = true;
  closeIfOverlaying(viewer);
  await (await searchBarOf(viewer).load()).focus();
}

const feature: Feature = {
  attach(viewer) {
    viewer.hooks.on('jump', () => searchOf(viewer).current?.leave());
    return {
      regions: {
        top: () => viewer.document && viewer.options.searchBar && searchBarOf(viewer).get()?.render(),
      },
      // The browser's own Find would see only the pages in view.
      shortcuts: { F: () => openSearchBar(viewer) },
    };
  },
};

export default feature;
