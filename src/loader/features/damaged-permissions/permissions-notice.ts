import type { TemplateResult } from 'lit';
import { isRestrictedByDamage } from '../../../helper/document/copies.js';
import type { Viewer } from '../../core/viewer.js';
import { renderNotice } from '../../ui/notices.js';

/**
 * The sessions whose notice was dismissed. A session lasts as long as its source, so a lock does not bring the notice
 * back, but a new file does.
 */
const dismissed = new WeakSet<object>();

export function render(viewer: Viewer): TemplateResult | undefined {
  const session = viewer.session.current;
  if (!session || dismissed.has(session) || !isAnythingWithheld(viewer)) return undefined;
  return renderNotice(viewer.words.localize('permissionsDamaged'), viewer.words, () => {
    dismissed.add(session);
    viewer.requestUpdate();
  });
}

/** Whether the damage takes anything away. It does not if the host has already turned those features off. */
function isAnythingWithheld({ document, options }: Viewer): boolean {
  if (!document || !isRestrictedByDamage(document) || options.ignorePermissions) return false;
  const offersUnlockedCopy = options.allowUnlockedDownload && !options.noDownload;
  return !options.noPrint || !options.noCopy || options.fillForms || offersUnlockedCopy;
}
