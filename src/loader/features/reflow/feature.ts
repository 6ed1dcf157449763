import type { Feature } from '../../core/feature.js';
import { perViewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';

export const reflowViewOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./reflow-view.js')).ReflowView(viewer)),
);

/** `mode="reader"`: the document as text that fits the screen. */
const feature: Feature = {
  attach(viewer) {
    const view = reflowViewOf(viewer);
    return {
      regions: { view: () => viewer.document && viewer.options.mode === 'reader' && view.get()?.render() },
    };
  },
};

export default feature;
