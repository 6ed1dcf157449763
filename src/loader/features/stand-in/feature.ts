import type { Feature } from '../../core/feature.js';
import { OnDemand } from '../../ui/on-demand.js';

/** For an XFA form or a portfolio, whose pages are only a placeholder: the `standIn` property. */
const feature: Feature = {
  attach(viewer) {
    const notice = new OnDemand(viewer, () => import('./stand-in-notice.js'));
    return {
      regions: {
        banner: () => viewer.document?.standIn && notice.get()?.render(viewer, viewer.document.standIn),
      },
    };
  },
};

export default feature;
