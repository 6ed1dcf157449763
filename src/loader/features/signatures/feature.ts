import type { Feature } from '../../core/feature.js';
import { html } from '../../ui/html.js';
import { OnDemand } from '../../ui/on-demand.js';

/** The line above the pages. A host that has set `trustedRoots` expects a signature, so the line also says when there is none. */
const feature: Feature = {
  attach(viewer) {
    const line = new OnDemand(
      viewer,
      async () => new (await import('./signature-line.js')).SignatureLine(viewer),
    );
    // An empty placeholder keeps the pages from moving when the line's code has loaded.
    const banner = () =>
      (viewer.document?.signatures ?? (viewer.document && viewer.options.trustedRoots?.length)) &&
      (line.get()?.render() ?? html`<div class="signatures"></div>`);
    return { regions: { banner } };
  },
};

export default feature;
