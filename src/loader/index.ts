import { SecurePdf } from './secure-pdf.js';

if (!customElements.get('secure-pdf')) customElements.define('secure-pdf', SecurePdf);

declare global {
  interface HTMLElementTagNameMap {
    'secure-pdf': SecurePdf;
  }
}

export type {
  Cipher,
  Damage,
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
export type { LockReason, SecurePdfEventDetails, SecurePdfEventMap } from './events.js';
export type { ViewerPermissions } from './protection/permissions.js';
export { SecurePdf } from './secure-pdf.js';
export type { SecurePdfStatus } from './session/session-element.js';
