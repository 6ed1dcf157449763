export type { Cipher, Encryption, PasswordRole, Permissions } from '../decrypt/index.js';
export { decodeBase64 } from './source/base64/decode-base64.js';
export type { Bookmark, Highlight, Position, ReadingState } from './document/reading-state/format.js';
export { isEncrypted } from './open/is-encrypted.js';
export { openDocument, type OpenOptions } from './open/open-document.js';
export type { OpenedDocument } from './open/opened-document.js';
export type { FieldType, FieldValue, FormField } from './document/form.js';
export type { Table } from './document/page-layout.js';
export type {
  CopyOptions,
  Damage,
  DocumentMetadata,
  OutlineEntry,
  PagedDocument,
  RenderOptions,
  StandIn,
} from './document/paged-document.js';
export type {
  Signature,
  SignatureChange,
  SignatureReason,
  Signer,
  TrustedRoot,
} from './document/signatures.js';
export type { Rect, Rotation, Size } from './base/geometry.js';
export type {
  Annotation,
  Attachment,
  Destination,
  PageSurvey,
  StructureNode,
  TextRun,
} from './document/page-content.js';
export { searchDocument, type SearchMatch, type SearchOptions } from './analysis/text/search.js';
export { SecurePdfError, type ErrorCode } from './base/secure-pdf-error.js';
export type { ByteValues, Progress, Source, SourceFile, SourceOptions, Sources } from './source/source.js';
export {
  createDocument,
  type DrawRequest,
  type Pages,
  type PlacedText,
} from './renderers/create-document.js';
export { imageRenderer, pdfRenderer, textRenderer } from './open/built-in-renderers.js';
export { composeRegistries, createRegistry } from './renderers/registry.js';
export type {
  FileClues,
  Registry,
  Renderer,
  RendererOptions,
  SourceFiles,
  Verdict,
} from './renderers/renderer.js';
