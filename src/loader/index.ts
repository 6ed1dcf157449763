import { SecurePdf } from './secure-pdf.js';

if (!customElements.get('secure-pdf')) customElements.define('secure-pdf', SecurePdf);

declare global {
  interface HTMLElementTagNameMap {
    'secure-pdf': SecurePdf;
  }
}

export type {
  Cipher,
  DocumentMetadata,
  Encryption,
  ErrorCode,
  OutlineEntry,
  PasswordRole,
  Permissions,
  Progress,
  Rect,
  RenderOptions,
  Source,
} from '../helper/index.js';
export { SecurePdfError } from '../helper/secure-pdf-error.js';
export type { SecurePdfEventDetails, SecurePdfEventMap } from './events.js';
export { SecurePdf, type SecurePdfStatus } from './secure-pdf.js';
