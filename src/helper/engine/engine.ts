/**
 * What the rest of the helper knows of the PDF engine. The published types include this file, so it has none
 * of pdf.js's.
 */
import type { Bytes } from '../../decrypt/base/bytes.js';
import type { Size } from '../base/geometry.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { PartialFile } from '../source/partial-file.js';

export interface Engine {
  /** Resolves once the worker's script has run. */
  readonly started: Promise<void>;
  readonly ended: AbortSignal;
  readonly workerUrl: string;
  load(pdf: PdfForEngine): Promise<LoadedFile>;
  stop(reason?: SecurePdfError): void;
}

export interface EngineOptions {
  assetsUrl?: string | URL | undefined;
  signal?: AbortSignal | undefined;
  /** A spare engine is seldom used, so it waits longer for a file before it warms up. */
  isSpare?: boolean;
  /** Called when the engine is waiting, for the file or for a password. */
  onIdle?: ((engine: IdleEngine) => void) | undefined;
}

export interface IdleEngine {
  /** `undefined` if the size cannot be read without the key. */
  firstPageSize: Size | undefined;
  /** Allocates the canvas for a first drawing of this size now, which makes that drawing quicker. */
  reserveCanvas(pixels: Size): void;
}

export interface PdfForEngine {
  /**
   * The engine takes ownership of the bytes. With `partial`, only the start and the end of the file are sure
   * to be there.
   */
  bytes: Bytes;
  partial?: PartialFile | undefined;
  original: () => Promise<Blob>;
}
