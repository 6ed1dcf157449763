import type { Encryption } from '../../../decrypt/index.js';
import type { Locate } from '../../base/assets/locate-assets.js';
import { onAbort } from '../../base/cancellation.js';
import { SecurePdfError, toSecurePdfError } from '../../base/secure-pdf-error.js';
import { nextTask } from '../../base/time-slicing.js';
import type { LoadedFile } from '../../document/loaded-file.js';
import type { Size } from '../../base/geometry.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { cutShortError, isCutShort } from '../../source/sniff/cut-short.js';
import type { Engine, EngineOptions, PdfForEngine } from '../engine.js';
import { WorkerChannel } from './connection/channel.js';
import { PageFaults } from './faults/page-faults.js';
import { PdfjsDocument, type FileFacts } from './pdfjs-document.js';
import { PdfjsSignatures } from './signatures/pdfjs-signatures.js';
import { PdfjsHost } from './pdfjs-host.js';
import { readStartPage } from './reading/read-destination.js';
import type { Protection } from '../protocol/messages.js';
import type { WorkerThread } from './connection/thread.js';

/** If the file takes longer than this to arrive, the wait is used to warm up the engine. */
const SLOW_FILE_MS = 700;
/** Most passwords are submitted by then, and a prepared page has not yet been dropped. */
const SPARE_IDLE_MS = 4000;

/** Joins the page's half of pdf.js to the worker. */
export function connectEngine(
  thread: WorkerThread,
  locate: Locate,
  { onIdle, isSpare }: EngineOptions,
): Engine['load'] {
  const worker = new WorkerChannel(thread);
  const host = new PdfjsHost(worker, locate);
  const announceIdle = (firstPageSize?: Size) =>
    void nextTask()
      .then(() => host.warmedUp)
      .then(() => onIdle?.({ firstPageSize, reserveCanvas: (pixels) => host.reserve(pixels) }));
  worker.channel.on('first-page', ({ size }) => announceIdle(size));
  const timer = setTimeout(
    () => {
      host.warmUp();
      announceIdle();
    },
    isSpare ? SPARE_IDLE_MS : SLOW_FILE_MS,
  );
  onAbort(worker.ended, () => clearTimeout(timer));
  return (pdf) => {
    clearTimeout(timer);
    return PdfjsFile.load(host, pdf);
  };
}

/** A file in pdf.js. The worker pauses the parser until our security handler has a key. */
class PdfjsFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  readonly #host: PdfjsHost;
  readonly #worker: WorkerChannel;
  #protection: Protection | undefined;
  #faults: PageFaults | undefined;
  #releaseRanges: (() => void) | undefined;

  /** Resolves once the file is open, or known to need a password. */
  static async load(host: PdfjsHost, input: PdfForEngine): Promise<LoadedFile> {
    const file = new PdfjsFile(host, input);
    await host.worker.answer(
      new Promise((resolve, reject) => {
        host.worker.channel.on('protection', ({ protection }) => {
          if (protection.isLocked) resolve(undefined);
        });
        file.document.then(resolve, reject);
      }),
    );
    if (file.isLocked) host.warmUp();
    else {
      host.stopWarmUp();
      host.resources.reveal();
    }
    return file;
  }

  private constructor(host: PdfjsHost, input: PdfForEngine) {
    this.#host = host;
    this.#worker = host.worker;
    for (const kind of ['protection', 'unlock-result'] as const)
      this.#worker.channel.on(kind, ({ protection }) => (this.#protection = protection));
    this.document = this.#openDocument(input);
  }

  get ended(): AbortSignal {
    return this.#worker.ended;
  }

  get isLocked(): boolean {
    return this.#protection?.isLocked ?? false;
  }

  get encryption(): Encryption | null {
    return this.#protection?.encryption ?? null;
  }

  async unlock(password: string, { isHidden = false } = {}): Promise<boolean> {
    if (!this.#protection) return true;
    this.#host.stopWarmUp();
    if (isHidden) this.#host.rangesHeld = new Promise((resolve) => (this.#releaseRanges = resolve));
    const { protection } = await this.#worker.request(
      { kind: 'unlock', password, isHidden },
      'unlock-result',
    );
    if (protection.isLocked) return false;
    // Once the key is known, the worker must answer, so start the timeout.
    this.#worker.answer(this.document).catch(() => undefined);
    if (!isHidden && !this.ended.aborted) this.#host.resources.reveal();
    return true;
  }

  async isPassword(text: string): Promise<boolean> {
    if (!this.isLocked) return false;
    const test = this.#worker.requestWithoutTimeout({ kind: 'test-password', text }, 'password-tested');
    return (await test).isPassword;
  }

  async reveal(): Promise<void> {
    this.ended.throwIfAborted();
    this.#releaseRanges?.();
    this.#host.resources.reveal();
    await this.#worker.request({ kind: 'reveal' }, 'revealed');
  }

  close(reason?: SecurePdfError): void {
    this.#worker.end(reason);
  }

  async #openDocument({ bytes, partial, original }: PdfForEngine): Promise<PdfjsDocument> {
    let signed: { allowsAnnotations: boolean } | undefined;
    const facts: Omit<FileFacts, 'faults' | 'startPage'> = {
      original,
      damage: isCutShort(bytes) ? 'cut-short' : null,
      standIn: null,
      protection: () => this.#protection,
    };
    this.#worker.channel.on('repaired', () => (facts.damage ??= 'repaired'));
    this.#worker.channel.on('stand-in', ({ standIn }) => (facts.standIn = standIn));
    this.#worker.channel.on('signed', (message) => (signed = message));
    partial?.whole.catch((error: unknown) => this.close(error as SecurePdfError));
    const damaged = (cause: string) =>
      facts.damage === 'cut-short' ? cutShortError().message : `The document is damaged: ${cause}.`;
    const pdf = await this.#host.open(partial ?? bytes).catch((cause: unknown) => {
      throw toSecurePdfError(cause, 'damaged-pdf', damaged('its pages cannot be found'));
    });
    if (!(pdf.numPages > 0)) throw new SecurePdfError('damaged-pdf', damaged('it has no pages'));
    const faults = (this.#faults ??= new PageFaults(this.#worker));
    // Page 1 is always needed, and can be read in the same round trip.
    pdf.getPage(1).catch(() => undefined);
    const startPage = await readStartPage(pdf);
    const document = new PdfjsDocument(pdf, this.#host, { ...facts, faults, startPage });
    const openVersion = (version: PdfForEngine) => this.#worker.answer(this.#openDocument(version));
    if (signed)
      document.signatures = new PdfjsSignatures(document, this.#worker, {
        id: pdf.loadingTask.docId,
        allowsAnnotations: signed.allowsAnnotations,
        openVersion,
      });
    return document;
  }
}
