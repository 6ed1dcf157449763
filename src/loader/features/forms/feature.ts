import type { Feature } from '../../core/feature.js';
import { perViewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';

export const fillerOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./form-filler.js')).FormFiller(viewer)),
);

const feature: Feature = {
  attach(viewer) {
    const filler = fillerOf(viewer);
    /** Fetches the rest of the feature once there is a document, and `fill-forms` is set. */
    const start = () => {
      const form = viewer.options.fillForms && viewer.document?.form;
      if (!form) return;
      filler.get();
      form.reading ??= filler
        .load()
        .then((loaded) => loaded.getFields())
        .catch(() => undefined);
    };
    viewer.hooks.on('session-change', start);
    viewer.addController({ hostUpdate: start });
    return {
      regions: { banner: () => filler.value?.notices.render(), top: () => filler.value?.bar.render() },
    };
  },
};

export default feature;
