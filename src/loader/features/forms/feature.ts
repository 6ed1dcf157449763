import type { Feature } from '../../core/feature.js';
import { perViewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';

export const fillerOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./form-filler.js')).FormFiller(viewer)),
);

const feature: Feature = {
  attach: (viewer) => ({
    regions: {
      banner: () => fillerOf(viewer).value?.notices.render(),
      top: () => fillerOf(viewer).value?.bar.render(),
    },
  }),
};

export default feature;
