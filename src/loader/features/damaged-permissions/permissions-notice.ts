import type { TemplateResult } from 'lit';
import { isRestrictedByDamage } from '../../../helper/document/copies.js';
import type { Viewer } from '../../core/viewer.js';
import { renderNotice } from '../../ui/notices.js';

/** A session lasts as long as its source, so the notice stays away after a lock and comes back for the next file. */
const dismissed = new WeakSet<object>();

export function render(viewer: Viewer): TemplateResult | undefined {
  const session = viewer.session.current;
  if (!session || dismissed.has(session) || !isAnythingWithheld(viewer)) return undefined;
  return renderNotice(viewer.words.localize('permissionsDamaged'), viewer.words, () => {
    dismissed.add(session);
    viewer.requestUpdate();
  });
}

/** What the host has turned off itself would be missing with a sound file too. */
function isAnythingWithheld({ document, options }: Viewer): boolean {
  if (!document || !isRestrictedByDamage(document) || options.ignorePermissions) return false;
  const offersUnlockedCopy = options.allowUnlockedDownload && !options.noDownload;
  return !options.noPrint || !options.noCopy || options.fillForms || offersUnlockedCopy;
}
