import type { Feature } from '../../core/feature.js';
import { OnDemand } from '../../ui/on-demand.js';

/** For a file that allows nothing because its permissions cannot be read: `encryption.hasDamagedPermissions`. */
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
