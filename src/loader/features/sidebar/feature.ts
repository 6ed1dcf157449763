import type { Feature } from '../../core/feature.js';
import type { Options } from '../../core/base/options.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';

/** A `sidebar` attribute with no value also opens it. */
export function isSidebarOpen({ sidebar }: Options): boolean {
  return Boolean(sidebar) || String(sidebar) === '';
}

/** Closes the sidebar if it lies over the pages, as it does in a narrow element. */
export function closeIfOverlaying({ renderRoot, options }: Viewer): void {
  if (renderRoot.querySelector<HTMLElement>('.scrim')?.offsetWidth) options.sidebar = null;
}

export const sidebarOf = perViewer(
  (viewer) =>
    new OnDemand(
      viewer,
      async () => new (await import('./sidebar.js')).Sidebar(viewer, () => closeIfOverlaying(viewer)),
    ),
);

const feature: Feature = {
  attach(viewer) {
    const sidebar = sidebarOf(viewer);
    return {
      regions: { side: () => viewer.document && isSidebarOpen(viewer.options) && sidebar.get()?.render() },
    };
  },
};

export default feature;
