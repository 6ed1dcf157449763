import type { Encryption, Permissions } from '../../decrypt/index.js';
import type { Rect, Rotation, Size } from '../base/geometry.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';
import type {
  Annotation,
  Attachment,
  PageSurvey,
  StructureNode,
  TextRun,
  UnorderedText,
} from './page-content.js';
import type { DocumentForm } from './form.js';
import type { PageLayout } from './page-layout.js';
import type { Highlight } from './reading-state/format.js';
import type { Signature, SignatureReport } from './signatures.js';
import type { Warning, WarningContext } from './warning.js';

export interface RenderOptions {
  /** Width of the whole page in pixels; the height follows. By default, 96 pixels per inch. */
  width?: number | undefined;
  /** Draws only this part of the page, in those same pixels. */
  region?: Rect | undefined;
  /** Turns the page first, so `width` and `region` are those of the turned page. */
  rotation?: Rotation | undefined;
  /** `print` draws what the author meant for paper, under any warning about the signatures. By default, `display`. */
  intent?: 'display' | 'print' | undefined;
  /**
   * It is drawn once and small, so nothing is kept to draw it again.
   * @internal
   */
  isPreview?: boolean | undefined;
  /**
   * It is for the viewer's own screen, where a form's controls lie over the page.
   * @internal
   */
  isForScreen?: boolean | undefined;
  /**
   * The picture does not wait for the slow checks, so `onFault` may be called after it.
   * @internal
   */
  mayReportLate?: boolean | undefined;
  /**
   * For `print`. With `null`, the caller shows the warning itself.
   * @internal
   */
  warningContext?: WarningContext | null | undefined;
  /** Text to write across the page, into its pixels. */
  watermark?: string | undefined;
  /**
   * Accepts a page with a part missing, and is called with the cause. Without it, such a page rejects with
   * that error.
   */
  onFault?: ((error: SecurePdfError) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** `repaired`: the file's index was broken, and was built again. `cut-short`: its end is missing too. */
export type Damage = 'repaired' | 'cut-short';

/**
 * Why a file's pages are not its content. `xfa-form`: a dynamic XFA form, which only Adobe's viewers and a few others
 * lay out. `portfolio`: the documents are its attachments.
 */
export type StandIn = 'xfa-form' | 'portfolio';

export interface CopyOptions {
  /** Makes the copy of a restricted document without its owner password. */
  ignorePermissions?: boolean | undefined;
  /** @internal */
  warningContext?: WarningContext | undefined;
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

export interface OutlineEntry {
  title: string;
  /** `null` where the entry leads to no page of this document. */
  page: number | null;
  /** How many points down that page, where the document says. */
  top?: number;
  /** Where an entry leads out of the document. */
  url?: string;
  children: OutlineEntry[];
}

/**
 * The signatures of a file. `roots` is whatever the host has given as `trustedRoots`.
 * @internal
 */
export interface DocumentSignatures {
  /** The whole file. A version that was opened from it has these same signatures. */
  readonly document: PagedDocument;
  readonly allowsAnnotations: boolean;
  /** By widget: the "not verified" layers to leave out of the whole file's pages. Set while the latest check reassures. */
  readonly hiddenLayers: ReadonlyMap<string, readonly string[]> | undefined;
  /** Changes when pages must be drawn again, because those layers have gone or come back. */
  readonly look: number;
  /** For a caller that gives none. */
  warningContext: WarningContext;
  /** Whether the latest check has ended. */
  readonly isSettled: boolean;
  /** Equal roots give the same object. */
  check(roots: unknown): Promise<SignatureReport>;
  /** Resolves once pages look as they should for these roots. It waits for a check only if the file has such layers, and only `signal` rejects it. */
  settleLook(roots: unknown, signal: AbortSignal | undefined): Promise<void>;
  /** Rejects if one of the roots is not a certificate. */
  list(roots: unknown): Promise<Signature[]>;
  getVersion(field: string): Promise<Blob>;
  /** It needs no password, and closes with the whole file. */
  openVersion(length: number): Promise<PagedDocument>;
  /** What anything made from `shown` must say. That is the whole file or a version of it. It waits for the check. */
  warningFor(shown: PagedDocument, roots: unknown): Promise<Warning | undefined>;
  /** The same for a caller that cannot wait. Until the check has ended, it is `signatureUnchecked`. */
  knownWarning(shown: PagedDocument): Warning | undefined;
  /** Writes that warning on each page of a copy of `shown`, unless the copy has signatures that give one. */
  warnIn(copy: Blob, shown: PagedDocument, options: WarnOptions): Promise<Blob>;
}

/** @internal */
export interface WarnOptions {
  warningContext: WarningContext | undefined;
  hasLostSignatures?: boolean;
}

/** An open document, whatever engine reads it. Pages are numbered from 1. */
export interface PagedDocument {
  readonly pageCount: number;
  /** `null` for a file that is not encrypted. */
  readonly encryption: Encryption | null;
  readonly permissions: Permissions;
  /** What was wrong with the file as a whole. Damage to one page is found as that page is drawn. */
  readonly damage: Damage | null;
  /** Set where the pages only stand in for the file's real content. */
  readonly standIn?: StandIn | null;
  /**
   * Set for a file that is signed.
   * @internal
   */
  readonly signatures?: DocumentSignatures | undefined;
  /**
   * Set for a kind of file that can have a form.
   * @internal
   */
  readonly form?: DocumentForm | undefined;
  /** In points (1/72 inch), as the page is shown: its own rotation is already applied. */
  getPageSize(page: number): Promise<Size>;
  /** A hint that this page is about to be drawn at this width. It resolves once the work has begun. */
  preparePage?(page: number, width: number): Promise<void>;
  /**
   * A hint that the next picture will have this size.
   * @internal
   */
  reserveCanvas?(pixels: Size): void;
  /** The caller owns the bitmap, and frees it with its `close()`. */
  renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap>;
  /** In reading order, with each row of a table on one line. It rejects if some of the text is lost. */
  getText(page: number): Promise<string>;
  /** The pieces of that text, in the same order: as many as can be read. */
  getTextRuns(page: number): Promise<TextRun[]>;
  /**
   * For searching: the text of those runs for several pages at once. A damaged page has none.
   * @internal
   */
  readTexts?(pages: readonly number[]): Promise<(string | UnorderedText)[]>;
  /**
   * Words and lines, to read tables from. Without it, they are read from the text runs alone.
   * @internal
   */
  getLayout?(page: number): Promise<PageLayout>;
  /** `null` for a page that is not tagged. */
  getStructure(page: number): Promise<StructureNode | null>;
  getAnnotations(page: number): Promise<Annotation[]>;
  surveyPage(page: number): Promise<PageSurvey>;
  /**
   * `purpose` is the drawing that it is for.
   * @internal
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is published
  surveyPage(page: number, purpose: RenderOptions): Promise<PageSurvey>;
  /** One for each page, such as "iv" or "A-1", or `null` if the document has none. */
  getPageLabels(): Promise<string[] | null>;
  getAttachments(): Promise<Attachment[]>;
  /** Rejects with `locked` where attachments have a password that has not been given. */
  getAttachment(id: string): Promise<Blob>;
  getMetadata(): Promise<DocumentMetadata>;
  getOutline(): Promise<OutlineEntry[]>;
  /** The file, byte for byte. */
  getOriginal(): Promise<Blob>;
  /** The file with no encryption, and so with no signatures, but with any warning about them. A restricted one rejects with `not-permitted`, except for its owner. */
  getUnlockedCopy(options?: CopyOptions): Promise<Blob>;
  /** The file with these as annotations, under the same passwords. Its author, and any who signed it, must allow annotating. */
  getHighlightedCopy(highlights: readonly Highlight[], options?: CopyOptions): Promise<Blob>;
  /** Frees everything at once. Pending calls and later ones reject with `closed`. Safe to repeat. */
  close(): void;
}
