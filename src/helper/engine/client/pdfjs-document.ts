import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import type { Bytes } from '../../../decrypt/base/bytes.js';
import type { Encryption, Permissions } from '../../../decrypt/index.js';
import { readPermissions, UNRESTRICTED } from '../../../decrypt/dictionary/permissions.js';
import { runsOf } from '../../analysis/layout/runs.js';
import { unlessAborted } from '../../base/cancellation.js';
import { assetMissing, importChunk } from '../../base/assets/missing-assets.js';
import type { Size } from '../../base/geometry.js';
import { SecurePdfError, toSecurePdfError, type ErrorCode } from '../../base/secure-pdf-error.js';
import {
  attachmentsLocked,
  needsAttachmentPassword,
  requireAnnotatable,
  requireUnlockable,
  toPdfBlob,
} from '../../document/copies.js';
import { renderFailedMessage, planDrawing, requirePage } from '../../drawing/drawing.js';
import { checkPicture, findFault, type FaultFinder } from '../../document/flawed-pages.js';
import type { DocumentForm } from '../../document/form.js';
import {
  joinRuns,
  type Annotation,
  type Attachment,
  type PageSurvey,
  type StructureNode,
  type TextRun,
} from '../../document/page-content.js';
import type { PageLayout } from '../../document/page-layout.js';
import type {
  CopyOptions,
  Damage,
  DocumentMetadata,
  DocumentSignatures,
  OutlineEntry,
  PagedDocument,
  RenderOptions,
  StandIn,
} from '../../document/paged-document.js';
import type { Highlight } from '../../document/reading-state/format.js';
import type { SpareSurface } from './drawing/canvas-factory.js';
import { printLayers } from './drawing/draw-page.js';
import type { WorkerChannel } from './connection/channel.js';
import type { PageFaults } from './faults/page-faults.js';
import { PageRenderer } from './drawing/page-renderer.js';
import { pdfjsForm } from './pdfjs-form.js';
import type { PdfjsHost } from './pdfjs-host.js';
import type { Protection } from '../protocol/messages.js';
import { PageReadings, toLayout } from './reading/page-readings.js';
import { readAnnotations, readAttachments } from './reading/read-annotations.js';
import { readMetadata } from './reading/read-metadata.js';
import { readOutline } from './reading/read-outline.js';
import { readStructure } from './reading/read-structure.js';
import { readSurvey } from './reading/read-survey.js';

/** What is known of a file as a whole. */
export interface FileFacts {
  original(): Promise<Blob>;
  damage: Damage | null;
  standIn: StandIn | null;
  startPage: number;
  /** A function, since the permissions change when the owner password is given. */
  protection(): Protection | undefined;
  /** Shared with the file's earlier versions, as the worker reports each fault once. */
  faults: PageFaults;
}

export class PdfjsDocument implements PagedDocument {
  readonly pageCount: number;
  readonly startPage: number;
  readonly form: DocumentForm;
  signatures: DocumentSignatures | undefined;
  readonly #pdf: PDFDocumentProxy;
  readonly #worker: WorkerChannel;
  readonly #file: FileFacts;
  readonly #spare: SpareSurface;
  readonly #renderer: PageRenderer;
  readonly #faults: PageFaults;
  readonly #readings: PageReadings;
  #labels: Promise<string[] | null> | undefined;

  constructor(pdf: PDFDocumentProxy, host: PdfjsHost, file: FileFacts) {
    const { worker, spare, assets } = host;
    this.startPage = file.startPage;
    this.#spare = spare;
    this.pageCount = pdf.numPages;
    this.form = pdfjsForm(worker, pdf.loadingTask.docId);
    this.#pdf = pdf;
    this.#worker = worker;
    this.#file = file;
    this.#readings = new PageReadings(worker, assets, pdf.loadingTask.docId, async (page, plan) =>
      worker.answer(this.#renderer.render(await this.#page(page), { ...plan, isPreview: true })),
    );
    this.#renderer = new PageRenderer(host);
    this.#faults = file.faults;
  }

  get encryption(): Encryption | null {
    return this.#file.protection()?.encryption ?? null;
  }

  get permissions(): Permissions {
    return this.#file.protection()?.permissions ?? readPermissions(UNRESTRICTED, 6);
  }

  get damage(): Damage | null {
    return this.#file.damage;
  }

  get standIn(): StandIn | null {
    return this.#file.standIn;
  }

  get hasLargeImages(): boolean {
    return this.#renderer.hasReducedImages;
  }

  async getPageSize(page: number): Promise<Size> {
    return sizeOf(await this.#page(page));
  }

  async preparePage(page: number, width: number): Promise<void> {
    const proxy = await this.#page(page);
    this.#renderer.prepare(proxy, width / sizeOf(proxy).width);
  }

  async drawAhead(page: number, options: RenderOptions): Promise<void> {
    const proxy = await this.#page(page);
    const { rotation, watermark } = options;
    const plan = planDrawing(sizeOf(proxy), options);
    await this.#renderer.drawAhead(proxy, { ...plan, rotation, watermark, spare: this.#spare });
  }

  reserveCanvas(pixels: Size): void {
    if (!this.#worker.ended.aborted) this.#spare.make(pixels);
  }

  async renderPage(page: number, options: RenderOptions = {}): Promise<ImageBitmap> {
    const { rotation, intent, watermark, isPreview, isForScreen, signal } = options;
    const warned = intent === 'print' && (await this.#renderWarned(page, options));
    if (warned) return warned;
    const proxy = await unlessAborted(this.#page(page), signal);
    const plan = planDrawing(sizeOf(proxy), options);
    const fields = this.form.edits?.drawingOf(page, isForScreen ? 'screen' : (intent ?? 'display'));
    const draw = async () =>
      this.#renderer
        .render(proxy, {
          ...plan,
          rotation,
          print: intent === 'print' ? await printLayers(this.#pdf) : undefined,
          fields,
          hiddenLayers: this.signatures?.document === this ? this.signatures.hiddenLayers : undefined,
          storage: this.#pdf.annotationStorage,
          watermark,
          isPreview,
          spare: isPreview ? undefined : this.#spare,
          signal,
        })
        .catch((cause: unknown) => {
          throw cause instanceof SecurePdfError ? cause : (this.#faults.of(page) ?? cause);
        });
    const bitmap = await unlessAborted(this.#ask(draw, 'render-failed', renderFailedMessage(page)), signal);
    return checkPicture(bitmap, this.#faultFinder(page), options);
  }

  /** `undefined` if the picture needs no warning. */
  async #renderWarned(page: number, options: RenderOptions): Promise<ImageBitmap | undefined> {
    const { signatures } = this;
    const { warningContext = signatures?.warningContext, signal } = options;
    if (!signatures || !warningContext) return undefined;
    const warning = await unlessAborted(signatures.warningFor(this, warningContext.roots), signal);
    if (!warning) return undefined;
    const { renderWarnedPage } = await importChunk(import('../../drawing/warned-picture.js'));
    return renderWarnedPage(this, page, options, warning, warningContext);
  }

  async getText(page: number): Promise<string> {
    await this.form.reading;
    const { words, hasLostText } = await this.getLayout(page);
    if (hasLostText) throw damagedText(page);
    return joinRuns(words);
  }

  async getTextRuns(page: number): Promise<TextRun[]> {
    return runsOf(await this.getLayout(page));
  }

  async readLayouts(pages: readonly number[]): Promise<((() => PageLayout) | undefined)[]> {
    await Promise.all([this.form.restoring, this.form.reading]);
    return (await this.#readings.read(pages)).map(
      (packed) => packed && (() => toLayout(packed, this.form.edits)),
    );
  }

  async getLayout(page: number): Promise<PageLayout> {
    requirePage(page, this.pageCount);
    if (this.form.restoring) await this.form.restoring;
    this.#worker.ended.throwIfAborted();
    const packed = await this.#readings.get(page);
    if (!packed) throw damagedText(page);
    return toLayout(packed, this.form.edits);
  }

  async getStructure(page: number): Promise<StructureNode | null> {
    const proxy = await this.#page(page);
    return this.#ask(() => readStructure(proxy), 'damaged-pdf', `The tags of page ${page} are damaged.`);
  }

  async getAnnotations(page: number): Promise<Annotation[]> {
    const proxy = await this.#page(page);
    return this.#ask(
      () => readAnnotations(this.#pdf, proxy, () => this.getLayout(page)),
      'damaged-pdf',
      `The links of page ${page} are damaged.`,
    );
  }

  async surveyPage(page: number, purpose: RenderOptions = {}): Promise<PageSurvey> {
    const proxy = await this.#page(page);
    const survey = await this.#ask(
      () => readSurvey(proxy, sizeOf(proxy), this.#renderer, purpose),
      'render-failed',
      renderFailedMessage(page),
    );
    return { ...survey, fault: await findFault(this.#faultFinder(page), purpose) };
  }

  getPageLabels(): Promise<string[] | null> {
    return this.#ask(
      // Cached, since the toolbar, the sidebar and the thumbnails each ask.
      async () => (await (this.#labels ??= this.#pdf.getPageLabels()))?.slice() ?? null,
      'damaged-pdf',
      "The document's page labels are damaged.",
    );
  }

  getAttachments(): Promise<Attachment[]> {
    return this.#ask(
      () => readAttachments(this.#pdf),
      'damaged-pdf',
      "The document's attachments are damaged.",
    );
  }

  async getAttachment(id: string): Promise<Blob> {
    this.#worker.ended.throwIfAborted();
    if (needsAttachmentPassword(this)) throw attachmentsLocked();
    const read = async () => {
      const content = await this.#pdf.getAttachmentContent(id);
      if (!content) throw new Error('It has no content.');
      // With any other type, a browser might run it as a page on the host's origin.
      return new Blob([content as Bytes], { type: 'application/octet-stream' });
    };
    return this.#ask(read, 'damaged-pdf', 'The attachment is missing or damaged.');
  }

  getMetadata(): Promise<DocumentMetadata> {
    return this.#ask(() => readMetadata(this.#pdf), 'damaged-pdf', "The document's metadata is damaged.");
  }

  getOutline(): Promise<OutlineEntry[]> {
    return this.#ask(() => readOutline(this.#pdf), 'damaged-pdf', "The document's outline is damaged.");
  }

  getOriginal(): Promise<Blob> {
    return unlessAborted(this.#file.original(), this.#worker.ended);
  }

  async getUnlockedCopy({ ignorePermissions, warningContext }: CopyOptions = {}): Promise<Blob> {
    this.#worker.ended.throwIfAborted();
    const { signatures, encryption } = this;
    if (encryption) requireUnlockable(this, ignorePermissions);
    else if (signatures?.document === this) return this.getOriginal();
    const copy = await (encryption ? this.#copy(undefined) : this.getOriginal());
    return signatures?.warnIn(copy, this, { warningContext, hasLostSignatures: Boolean(encryption) }) ?? copy;
  }

  async getHighlightedCopy(
    highlights: readonly Highlight[],
    { ignorePermissions, warningContext }: CopyOptions = {},
  ): Promise<Blob> {
    this.#worker.ended.throwIfAborted();
    requireAnnotatable(this, ignorePermissions);
    const copy = await this.#copy(highlights);
    return this.signatures?.warnIn(copy, this, { warningContext }) ?? copy;
  }

  async #copy(highlights: readonly Highlight[] | undefined): Promise<Blob> {
    const { result } = await this.#worker.request(
      { kind: 'write-copy', id: this.#pdf.loadingTask.docId, highlights },
      'copy',
    );
    if (result === 'locked') throw attachmentsLocked();
    if (!result) throw new SecurePdfError('damaged-pdf', 'The document is too damaged to be copied.');
    if ('missingAsset' in result) throw assetMissing(result.missingAsset);
    return toPdfBlob(result.bytes);
  }

  close(): void {
    this.#worker.end();
  }

  #faultFinder(page: number): FaultFinder {
    return {
      known: this.#faults.of(page),
      check: () => this.#faults.check(this.#pdf.loadingTask.docId, page),
    };
  }

  async #page(page: number): Promise<PDFPageProxy> {
    requirePage(page, this.pageCount);
    if (this.form.restoring) await this.form.restoring;
    return this.#ask(() => this.#pdf.getPage(page), 'damaged-pdf', `Page ${page} is damaged.`);
  }

  /** Rejects if the worker ends, since it would never answer, and turns pdf.js's errors into ours. */
  async #ask<T>(request: () => Promise<T>, code: ErrorCode, message: string): Promise<T> {
    try {
      this.#worker.ended.throwIfAborted();
      return await this.#worker.answer(request());
    } catch (cause) {
      throw toSecurePdfError(cause, code, message);
    }
  }
}

const damagedText = (page: number) =>
  new SecurePdfError('damaged-pdf', `The text of page ${page} is damaged.`);

function sizeOf(page: PDFPageProxy): Size {
  const { width, height } = page.getViewport({ scale: 1 });
  return { width, height };
}
