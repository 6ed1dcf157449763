export type { Cipher, Encryption, PasswordRole, Permissions } from '../decrypt/index.js';
export { decodeBase64 } from './base64/decode-at-once.js';
export type { Bookmark, Highlight, Position, ReadingState } from './reading-state/format.js';
export { isEncrypted } from './is-encrypted.js';
export { openDocument, type OpenOptions } from './open-document.js';
export type {
  CopyOptions,
  Damage,
  DocumentMetadata,
  OutlineEntry,
  PagedDocument,
  PageSize,
  RenderOptions,
  Rotation,
  StandIn,
} from './paged-document.js';
export type {
  Annotation,
  Attachment,
  Destination,
  PageSurvey,
  Rect,
  StructureNode,
  TextRun,
} from './page-content.js';
export { searchDocument, type SearchMatch, type SearchOptions } from './text/search.js';
export { SecurePdfError, type ErrorCode } from './secure-pdf-error.js';
export type { ByteValues, Progress, Source, SourceOptions, Sources } from './source/source.js';
export {
  createDocument,
  type DrawRequest,
  type Pages,
  type PlacedText,
} from './renderers/create-document.js';
export { imageRenderer } from './renderers/image/image-renderer.js';
export { pdfRenderer } from './renderers/pdf-renderer.js';
export { composeRegistries, createRegistry } from './renderers/registry.js';
export type {
  FileClues,
  Registry,
  Renderer,
  RendererOptions,
  SourceFile,
  SourceFiles,
  Verdict,
} from './renderers/renderer.js';
export { textRenderer } from './renderers/text/text-renderer.js';
