// Signed statements whose signature has Acrobat's old status layers.
import { CONTENT_LAYERS, layeredStatement, SHARED_WITH_OTHERS } from '../../test/fixtures/status-layers.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../test/fixtures/target.js';
import { findObject } from '../../test/harness/updates.js';
import { qpdf } from './programs.js';
import { signPdf } from './sign-pdf.js';

export function statusLayerFiles(by, signed) {
  const encrypted = qpdf(layeredStatement(), '--encrypt', USER_PASSWORD, OWNER_PASSWORD, '256', '--');
  return {
    'status-layers': signed(by('bank'), {}, layeredStatement()),
    'status-layers-shared': signed(by('bank'), {}, layeredStatement({}, SHARED_WITH_OTHERS)),
    'status-layers-content': signed(by('bank'), {}, layeredStatement(CONTENT_LAYERS)),
    'status-layers-locked': signPdf(encrypted, findObject(encrypted, /\/Rect \[ 15 120 /), by('bank')),
  };
}
