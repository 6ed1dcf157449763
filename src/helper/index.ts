export type { Cipher, Encryption, PasswordRole, Permissions } from '../decrypt/index.js';
export { decodeBase64 } from './base64/decode-base64.js';
export { isEncrypted } from './is-encrypted.js';
export { openDocument, type OpenOptions } from './open-document.js';
export type {
  CopyOptions,
  Damage,
  DocumentMetadata,
  OutlineEntry,
  PagedDocument,
  PageSize,
  Rect,
  RenderOptions,
  TextRun,
} from './paged-document.js';
export { SecurePdfError, type ErrorCode } from './secure-pdf-error.js';
export type { Progress, Source, SourceOptions } from './source/source.js';
