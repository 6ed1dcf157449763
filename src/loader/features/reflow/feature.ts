import type { Feature } from '../../core/feature.js';
import { OnDemand } from '../../ui/on-demand.js';

/** `mode="reader"`: the document as text that fits the screen. */
const feature: Feature = {
  attach(viewer) {
    const view = new OnDemand(viewer, async () => new (await import('./reflow-view.js')).ReflowView(viewer));
    return {
      regions: { view: () => viewer.document && viewer.options.mode === 'reader' && view.get()?.render() },
    };
  },
};

export default feature;
