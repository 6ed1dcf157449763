import { SecurePdf } from './secure-pdf.js';
import { SecurePdfThumbnails } from './thumbnails/secure-pdf-thumbnails.js';
import { SecurePdfToolbar } from './toolbar/secure-pdf-toolbar.js';

const ELEMENTS = {
  'secure-pdf': SecurePdf,
  'secure-pdf-toolbar': SecurePdfToolbar,
  'secure-pdf-thumbnails': SecurePdfThumbnails,
};
for (const [name, element] of Object.entries(ELEMENTS))
  if (!customElements.get(name)) customElements.define(name, element);

declare global {
  interface HTMLElementTagNameMap {
    'secure-pdf': SecurePdf;
    'secure-pdf-toolbar': SecurePdfToolbar;
    'secure-pdf-thumbnails': SecurePdfThumbnails;
  }
}

export type {
  Attachment,
  Bookmark,
  Highlight,
  Position,
  ReadingState,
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
  SearchMatch,
  Source,
} from '../helper/index.js';
export { SecurePdfError } from '../helper/secure-pdf-error.js';
export type { LockReason, SearchProgress, SecurePdfEventDetails, SecurePdfEventMap } from './events.js';
export type { ViewerPermissions } from './protection/permissions.js';
export type { PageTheme } from '../helper/night/recolor.js';
export type { Theme } from './interface-options.js';
export type { StringKey } from './language/strings.js';
export type { Translate } from './language/words.js';
export type { SidebarTab } from './sidebar/sidebar.js';
export type { Fit, Layout } from './viewport/arrangement.js';
export { SecurePdf, SecurePdfThumbnails, SecurePdfToolbar };
export type { SecurePdfStatus } from './session/session-element.js';
