import { defineOnce } from './define-once.js';
import { SecurePdf } from './secure-pdf.js';
import { SecurePdfThumbnails } from './thumbnails/secure-pdf-thumbnails.js';
import { SecurePdfToolbar } from './toolbar/secure-pdf-toolbar.js';

declare global {
  interface HTMLElementTagNameMap {
    'secure-pdf': SecurePdf;
    'secure-pdf-toolbar': SecurePdfToolbar;
    'secure-pdf-thumbnails': SecurePdfThumbnails;
  }
}

/** Registers the three elements under their usual names. A name that is taken is left as it is. */
export function defineElements(): void {
  defineOnce('secure-pdf-toolbar', SecurePdfToolbar);
  defineOnce('secure-pdf-thumbnails', SecurePdfThumbnails);
  defineOnce('secure-pdf', SecurePdf);
}
