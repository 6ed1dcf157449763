/** The entry `secure-pdf/elements`, which registers nothing. */
export { defineElements } from './define-elements.js';
export { mount, type MountHandle, type MountOptions } from './mount.js';
export { SecurePdf } from './secure-pdf.js';
export { SecurePdfThumbnails } from './thumbnails/secure-pdf-thumbnails.js';
export { SecurePdfToolbar } from './toolbar/secure-pdf-toolbar.js';
export type { ElementAttributes, ElementProperties } from './typings/element-props.js';
export type {
  Attachment,
  Bookmark,
  Highlight,
  Position,
  ReadingState,
  Cipher,
  Damage,
  StandIn,
  DocumentMetadata,
  Encryption,
  ErrorCode,
  OutlineEntry,
  PasswordRole,
  Permissions,
  Progress,
  Rect,
  Registry,
  Renderer,
  RenderOptions,
  SearchMatch,
  Source,
  Sources,
} from '../helper/index.js';
export { SecurePdfError } from '../helper/base/secure-pdf-error.js';
export type { LockReason, SearchProgress, SecurePdfEventDetails, SecurePdfEventMap } from './events.js';
export type { ViewerPermissions } from './protection/permissions.js';
export type { PageTheme } from '../helper/content/page-colors/recolor.js';
export type { Theme } from './interface-options.js';
export type { StringKey } from './language/strings.js';
export type { Translate } from './language/words.js';
export type { SidebarTab } from './sidebar/sidebar.js';
export type { Fit, Layout } from './viewport/arrangement.js';
export type { SecurePdfStatus } from './session/session-element.js';
