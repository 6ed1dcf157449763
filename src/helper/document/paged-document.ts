import type { Encryption, Permissions } from '../../decrypt/index.js';
import type { Rect, Rotation, Size } from '../base/geometry.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';
import type { Annotation, Attachment, PageSurvey, StructureNode, TextRun } from './page-content.js';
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
  /** `print` draws the page as it should print, below any warning about the signatures. By default, `display`. */
  intent?: 'display' | 'print' | undefined;
  /**
   * The page is drawn once, at a small size, so nothing is cached to draw it again.
   * @internal
   */
  isPreview?: boolean | undefined;
  /**
   * The picture is for the viewer's own screen, where a form's controls cover its fields.
   * @internal
   */
  isForScreen?: boolean | undefined;
  /**
   * Returns the picture without waiting for the slow damage checks, so `onFault` may be called later.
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
   * Called with the cause if part of the page is missing, and the page is still drawn. Without `onFault`, such a page
   * rejects with that error.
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
  /** The distance from the top of that page in points, if the document gives one. */
  top?: number;
  /** Set if the entry is an external link. */
  url?: string;
  children: OutlineEntry[];
}

/**
 * The signatures of a file. `roots` is whatever the host has given as `trustedRoots`.
 * @internal
 */
export interface DocumentSignatures {
  /** The whole file. A signed version that was opened from it shares this object. */
  readonly document: PagedDocument;
  readonly allowsAnnotations: boolean;
  /**
   * By widget id: the "not verified" layers to omit when drawing the whole file. Set only while the latest check's
   * result is reassuring.
   */
  readonly hiddenLayers: ReadonlyMap<string, readonly string[]> | undefined;
  /** A counter that changes when `hiddenLayers` does, so that pages are drawn again. */
  readonly look: number;
  /** The default, for a caller that passes none. */
  warningContext: WarningContext;
  /** Whether the latest check has ended. */
  readonly isSettled: boolean;
  /** Checks the signatures. Equal roots give the same report object. */
  check(roots: unknown): Promise<SignatureReport>;
  /**
   * Resolves once `hiddenLayers` is right for these roots. It waits for a check only if the file has such layers. It
   * rejects only if `signal` aborts.
   */
  settleLook(roots: unknown, signal: AbortSignal | undefined): Promise<void>;
  /** Rejects if one of the roots is not a certificate. */
  list(roots: unknown): Promise<Signature[]>;
  getVersion(field: string): Promise<Blob>;
  /** Opens the first `length` bytes as a document. It needs no password, and closes when the whole file does. */
  openVersion(length: number): Promise<PagedDocument>;
  /**
   * The warning that any output made from `shown` must carry. `shown` is the whole file or a signed version. It waits
   * for the check.
   */
  warningFor(shown: PagedDocument, roots: unknown): Promise<Warning | undefined>;
  /** Like `warningFor`, for a caller that cannot wait. It returns `signatureUnchecked` until the check has ended. */
  knownWarning(shown: PagedDocument): Warning | undefined;
  /** Stamps that warning on each page of a copy of `shown`, unless the copy's own signatures still produce a warning. */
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
  /** Set if the pages are only a placeholder for the file's real content. */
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
  /**
   * The page that the file asks to be opened at.
   * @internal
   */
  readonly startPage?: number;
  /**
   * Whether a page that was lately drawn has an image with more detail than the screen shows, as a scan does.
   * @internal
   */
  readonly hasLargeImages?: boolean;
  /** In points (1/72 inch), as the page is shown: its own rotation is already applied. */
  getPageSize(page: number): Promise<Size>;
  /** A hint that this page is about to be drawn at this width. It resolves once the work has begun. */
  preparePage?(page: number, width: number): Promise<void>;
  /**
   * Draws a page now, and keeps the picture for the next `renderPage`, if that asks for the same one.
   * @internal
   */
  drawAhead?(page: number, options: RenderOptions): Promise<void>;
  /**
   * A hint that the next picture will have this size.
   * @internal
   */
  reserveCanvas?(pixels: Size): void;
  /** The caller owns the bitmap, and frees it with its `close()`. */
  renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap>;
  /** In reading order, with each row of a table on one line. It rejects if some of the text is lost. */
  getText(page: number): Promise<string>;
  /** The runs of that text, in the same order. For a damaged page, it gives those that can be read. */
  getTextRuns(page: number): Promise<TextRun[]>;
  /**
   * The words, blocks and shapes behind that text. Without it, they are worked out from the text runs alone.
   * @internal
   */
  getLayout?(page: number): Promise<PageLayout>;
  /**
   * For going through a long document: reads several pages at once, and caches none. Each is laid out when its function is
   * called. A page that cannot be read has none.
   * @internal
   */
  readLayouts?(pages: readonly number[]): Promise<((() => PageLayout) | undefined)[]>;
  /** `null` for a page that is not tagged. */
  getStructure(page: number): Promise<StructureNode | null>;
  getAnnotations(page: number): Promise<Annotation[]>;
  surveyPage(page: number): Promise<PageSurvey>;
  /**
   * `purpose` holds the options of the drawing that needs the survey.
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
  /**
   * The file without encryption. Its signatures are removed, and any warning about them is stamped on its pages. A
   * restricted file rejects with `not-permitted`, unless it was opened with the owner password.
   */
  getUnlockedCopy(options?: CopyOptions): Promise<Blob>;
  /**
   * The file with these highlights added as annotations, under the same passwords. Its permissions and signatures must
   * allow annotating.
   */
  getHighlightedCopy(highlights: readonly Highlight[], options?: CopyOptions): Promise<Blob>;
  /** Frees everything at once. Pending calls and later ones reject with `closed`. Safe to repeat. */
  close(): void;
}
