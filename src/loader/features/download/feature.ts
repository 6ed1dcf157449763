import type { Feature } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';
import { shownFile } from './shown-file.js';

export const sharerOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./sharer.js')).Sharer(viewer)),
);

export const saverOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./saver.js')).Saver(viewer)),
);

export async function share(viewer: Viewer): Promise<boolean> {
  const hadActivation = (navigator as Partial<Navigator>).userActivation?.isActive ?? false;
  const session = viewer.session.current;
  const openSignal = viewer.document && viewer.signal;
  const [file, sharer] = await Promise.all([shownFile(viewer), sharerOf(viewer).load()]);
  return session === viewer.session.current && !openSignal?.aborted && sharer.share(file, hadActivation);
}

const feature: Feature = {
  attach: (viewer) => ({
    regions: { banner: () => [sharerOf(viewer).value?.render(), saverOf(viewer).value?.render()] },
  }),
};

export default feature;
