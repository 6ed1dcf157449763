import type { Encryption, Permissions } from '../decrypt/index.js';
import type { SecurePdfError } from './secure-pdf-error.js';

/** In points (1/72 inch), as the page is shown: its own rotation is already applied. */
export interface PageSize {
  width: number;
  height: number;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface RenderOptions {
  /** Width of the whole page in pixels; the height follows. By default, 96 pixels an inch. */
  width?: number | undefined;
  /** Draws only this part of the page, in those same pixels. */
  region?: Rect | undefined;
  /** Text to write across the page, into its pixels. */
  watermark?: string | undefined;
  /** Accepts a page with a part missing, and is told why. Without it, such a page rejects with that error. */
  onFault?: ((error: SecurePdfError) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** `repaired`: the file's index was broken, and was built again. `cut-short`: its end is missing too. */
export type Damage = 'repaired' | 'cut-short';

export interface CopyOptions {
  /** Makes the copy of a restricted document without its owner password. */
  ignorePermissions?: boolean | undefined;
}

/** An entry that the document leaves out is `null`. */
export interface DocumentMetadata {
  title: string | null;
  author: string | null;
  subject: string | null;
  keywords: string | null;
  creator: string | null;
  producer: string | null;
  language: string | null;
  created: Date | null;
  modified: Date | null;
}

/** A stretch of text in one font. Lengths are points, from the top left corner of the page. */
export interface TextRun {
  text: string;
  /** The left end of its baseline, as seen with the text upright. */
  x: number;
  y: number;
  length: number;
  /** Of the baseline, in radians, clockwise. */
  angle: number;
  fontSize: number;
  family: 'serif' | 'sans-serif' | 'monospace';
  isRightToLeft: boolean;
  endsLine: boolean;
}

export interface OutlineEntry {
  title: string;
  /** `null` where the entry leads to no page of this document. */
  page: number | null;
  children: OutlineEntry[];
}

/** An open document, whatever engine reads it. Pages are numbered from 1. */
export interface PagedDocument {
  readonly pageCount: number;
  /** `null` for a file that is not encrypted. */
  readonly encryption: Encryption | null;
  readonly permissions: Permissions;
  /** What was wrong with the file as a whole. Damage to one page is found as that page is drawn. */
  readonly damage: Damage | null;
  getPageSize(page: number): Promise<PageSize>;
  /** The caller owns the bitmap, and frees it with its `close()`. */
  renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap>;
  getText(page: number): Promise<string>;
  getTextRuns(page: number): Promise<TextRun[]>;
  getMetadata(): Promise<DocumentMetadata>;
  getOutline(): Promise<OutlineEntry[]>;
  /** The file, byte for byte. */
  getOriginal(): Promise<Blob>;
  /** The file with no encryption. A restricted one rejects with `not-permitted`, except for its owner. */
  getUnlockedCopy(options?: CopyOptions): Promise<Blob>;
  /** Frees everything at once. Calls under way and later ones reject with `closed`. Safe to repeat. */
  close(): void;
}

/** A file that the engine has read, and that may still be waiting for its password. */
export interface LoadedFile {
  readonly isLocked: boolean;
  readonly encryption: Encryption | null;
  /** Aborted, with the cause, once the file is closed or its engine fails. */
  readonly ended: AbortSignal;
  /** Settles once the file is no longer locked. */
  readonly document: Promise<PagedDocument>;
  /**
   * Resolves to whether the pages can be read now. A file that was not locked stays open whatever is
   * given, and its owner password lifts its restrictions.
   */
  unlock(password: string): Promise<boolean>;
  /** Calls under way and later ones reject with `reason`. */
  close(reason?: SecurePdfError): void;
}

/** The height in whole pixels of a page drawn `width` pixels wide. */
export function pixelHeight(size: PageSize, width: number): number {
  return Math.max(1, Math.round((width * size.height) / size.width));
}
