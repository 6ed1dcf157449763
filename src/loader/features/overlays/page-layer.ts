import { importChunk } from '../../../helper/base/assets/missing-assets.js';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { MountedPage, PageLayer } from '../../core/feature.js';
import type { Overlays } from './overlays.js';

/** Fetches the code for overlays once a page has one. */
const layer: PageLayer = {
  attach(viewer, scroller) {
    const { signal } = viewer;
    let pages: readonly MountedPage[] = [];
    let overlays: Overlays | undefined;
    let isRequested = false;
    const update = () => {
      overlays?.update(pages);
      if (isRequested || !pages.some(({ slot }) => slot.assignedElements().length > 0)) return;
      isRequested = true;
      importChunk(import('./overlays.js')).then(
        ({ Overlays }) => signal.aborted || (overlays = new Overlays(viewer, scroller)).update(pages),
        (error: unknown) => viewer.session.current?.fail(error as SecurePdfError),
      );
    };
    scroller.addEventListener('slotchange', update, { signal });
    return (mounted) => {
      pages = mounted;
      update();
    };
  },
};

export default layer;
