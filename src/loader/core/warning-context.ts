import type { WarningContext } from '../../helper/document/warning.js';
import type { Viewer } from './viewer.js';

export function warningContextOf(viewer: Viewer): WarningContext {
  return {
    roots: viewer.options.trustedRoots,
    // The language may arrive while the check runs.
    get words() {
      return viewer.words;
    },
  };
}
