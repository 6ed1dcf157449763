import { isEarlierVersion } from '../../../helper/document/earlier-version.js';
import type { Viewer } from '../../core/viewer.js';
import { warningContextOf } from '../../core/warning-context.js';

/**
 * The original file, or its signed version while that is showing. The version may need a stamped warning, because it
 * can lack the data that shows a revocation.
 */
export async function shownFile(viewer: Viewer): Promise<Blob> {
  const { document } = viewer;
  if (!document?.signatures || !isEarlierVersion(document)) return viewer.actions.getOriginal();
  const warningContext = warningContextOf(viewer);
  return document.signatures.warnIn(await document.getOriginal(), document, { warningContext });
}
