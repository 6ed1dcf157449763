import type { Feature } from '../../core/feature.js';
import { OnDemand } from '../../ui/on-demand.js';

/** Shows a notice for a file whose permissions are damaged, so that nothing is allowed. */
const feature: Feature = {
  attach(viewer) {
    const notice = new OnDemand(viewer, () => import('./permissions-notice.js'));
    return {
      regions: {
        banner: () => viewer.document?.encryption?.hasDamagedPermissions && notice.get()?.render(viewer),
      },
    };
  },
};

export default feature;
