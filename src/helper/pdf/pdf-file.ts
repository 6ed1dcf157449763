/** An open file, as the engine presents it to the code for forms, signatures and copies. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import type { SecurityHandler } from '../../decrypt/index.js';
import type { Revision } from './values.js';

/** A row of a cross-reference table. */
export interface XRefEntry {
  /** Counted from the header. For an object in an object stream, it is the number of that stream. */
  offset: number;
  /** The generation. For an object in an object stream, it is the object's index there. */
  gen: number;
  /** `false` for an object in an object stream. */
  uncompressed: boolean;
  free?: boolean;
}

export interface PdfFile {
  bytes: Bytes;
  /** Where `%PDF-` is. Some files have other bytes before it. */
  headerOffset: number;
  /** The revision that is shown. Its objects are parsed anew for each `PdfFile`, so you may change them. */
  current: Revision;
  /** The cross-reference table of that revision, as a sparse array by object number. */
  entries: readonly XRefEntry[];
  /** Whether the file's own table was unusable, and the engine rebuilt it. */
  isRepaired: boolean;
  /** `undefined` if the file is not encrypted. */
  handler: SecurityHandler | undefined;
  /** Call it in long loops, or the main thread will end the worker as stuck. */
  keepAlive(): void;
  /** As `keepAlive`, and also lets the worker draw pages in the meantime. */
  pause(): Promise<void>;
}
