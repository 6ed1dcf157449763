/**
 * What the rest of the helper knows of the PDF engine. The published types include this file, so it has none
 * of pdf.js's.
 */
import type { Bytes } from '../../decrypt/base/bytes.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { PageSize } from '../document/paged-document.js';
import type { PartialFile } from '../source/partial-file.js';

export interface Engine {
  readonly ended: AbortSignal;
  load(pdf: PdfForEngine): Promise<LoadedFile>;
  stop(reason?: SecurePdfError): void;
}

export interface EngineOptions {
  assetsUrl?: string | URL | undefined;
  signal?: AbortSignal | undefined;
  /**
   * Called when the engine has time to spare, with page 1's size if that can be seen yet. It resolves to the size in
   * pixels at which that page will be drawn.
   */
  onWait?: ((firstPage: PageSize | undefined) => Promise<PageSize | undefined>) | undefined;
}

export interface PdfForEngine {
  /**
   * The engine takes these over. With `partial`, they are its bytes, and only the start and the end are sure
   * to be there.
   */
  bytes: Bytes;
  partial?: PartialFile | undefined;
  original: () => Promise<Blob>;
}
