/** The entry `secure-pdf/elements`, which registers nothing. */
export { defineElements } from './elements/define-elements.js';
export { mount, type MountHandle, type MountOptions } from './mount.js';
export { SecurePdf } from './elements/secure-pdf.js';
export { SecurePdfThumbnails } from './elements/thumbnails/secure-pdf-thumbnails.js';
export { SecurePdfToolbar } from './elements/toolbar/secure-pdf-toolbar.js';
export type { ElementAttributes, ElementProperties } from './elements/element-props.js';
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
  FieldType,
  FieldValue,
  FormField,
  OutlineEntry,
  PasswordRole,
  Permissions,
  Progress,
  Rect,
  Registry,
  Renderer,
  RenderOptions,
  SearchMatch,
  Signature,
  SignatureChange,
  SignatureReason,
  Signer,
  Source,
  Sources,
  Table,
  TrustedRoot,
} from '../helper/index.js';
export { SecurePdfError } from '../helper/base/secure-pdf-error.js';
export type { ExportedTables } from './core/actions.js';
export type {
  LockReason,
  SearchProgress,
  SecurePdfEventDetails,
  SecurePdfEventMap,
} from './core/base/events.js';
export type { ViewerPermissions } from './core/base/permissions.js';
export type { PageTheme } from '../helper/drawing/page-colors/recolor.js';
export type { Theme } from './ui/color-scheme.js';
export type { StringKey } from './ui/language/tables/en.js';
export type { Translate } from './ui/language/words.js';
export type { Fit, Layout, SidebarTab } from './core/base/options.js';
export type { SecurePdfStatus } from './core/session/session-controller.js';
