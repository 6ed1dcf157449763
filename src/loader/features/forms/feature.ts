import type { Feature } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';
import { Draft } from './draft.js';

export const fillerOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./form-filler.js')).FormFiller(viewer)),
);

/** What has been entered in the form of the element's present source. */
export const draftOf = (viewer: Viewer): Draft | undefined => fillerOf(viewer).value?.keeper.draft;

/** By default, `copy` is the last one that this element made, even if that was of an earlier source. */
export function markSaved(viewer: Viewer, copy?: Blob): void {
  if (copy) Draft.markSaved(copy);
  else fillerOf(viewer).value?.keeper.markLastCopySaved?.();
}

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
    viewer.hooks.on('file-arrived', (file, pending) => {
      // Hashing delays opening, so hash only a file that has the same size as a waiting draft's file.
      if (!viewer.options.fillForms || !Draft.waiting.some((draft) => draft.file.size === file.size)) return;
      const session = viewer.session.current;
      const find = async () => {
        const { keeper } = await filler.load();
        if (session === viewer.session.current) await keeper.findDraft(file);
      };
      pending.push(find());
    });
    viewer.hooks.on('session-change', start);
    viewer.addController({ hostUpdate: start });
    return {
      regions: { banner: () => filler.value?.notices.render(), top: () => filler.value?.bar.render() },
    };
  },
};

export default feature;
