import { getDocument, PDFWorker, VerbosityLevel, type PDFDocumentProxy } from 'pdfjs-dist';
import type { Bytes } from '../../decrypt/bytes.js';
import type { Encryption } from '../../decrypt/index.js';
import { onAbort, unlessAborted } from '../cancellation.js';
import type { LoadedFile, PagedDocument } from '../paged-document.js';
import { SecurePdfError, toSecurePdfError } from '../secure-pdf-error.js';
import { cutShortError, isCutShort } from '../sniff/cut-short.js';
import { CanvasFactory, MAX_CANVAS_PIXELS } from './canvas-factory.js';
import type { EngineWorker } from './engine-worker.js';
import { PdfjsDocument, type FileFacts } from './pdfjs-document.js';
import type { Protection } from './protocol.js';
import { destroyWithoutWorker } from './seam.js';
import { warmUp } from './warm-up.js';

/** A file in pdf.js. The worker holds the parser back until our security handler has a key. */
export class PdfjsFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  readonly #worker: EngineWorker;
  readonly #pdfWorker: PDFWorker;
  #protection: Protection | undefined;

  /** Resolves once the file is open, or known to need a password. */
  static async load(worker: EngineWorker, bytes: Bytes): Promise<LoadedFile> {
    const file = new PdfjsFile(worker, bytes);
    await worker.answer(
      new Promise((resolve, reject) => {
        worker.channel.on('protection', ({ protection }) => {
          if (protection.isLocked) resolve(undefined);
        });
        file.document.then(resolve, reject);
      }),
    );
    if (file.isLocked) void warmUp((page) => file.#open(page));
    return file;
  }

  private constructor(worker: EngineWorker, bytes: Bytes) {
    this.#worker = worker;
    this.#pdfWorker = PDFWorker.create({ port: worker.port, verbosity: VerbosityLevel.ERRORS });
    onAbort(worker.ended, () => this.#pdfWorker.destroy());
    for (const kind of ['protection', 'unlock-result'] as const)
      worker.channel.on(kind, ({ protection }) => (this.#protection = protection));
    this.document = this.#openDocument(bytes);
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

  async unlock(password: string): Promise<boolean> {
    if (!this.#protection) return true;
    const { protection } = await this.#worker.request({ kind: 'unlock', password }, 'unlock-result');
    // With the key, the worker owes the document.
    if (!protection.isLocked) this.#worker.answer(this.document).catch(() => undefined);
    return !protection.isLocked;
  }

  close(reason?: SecurePdfError): void {
    this.#worker.end(reason);
  }

  async #openDocument(original: Bytes): Promise<PagedDocument> {
    const facts: FileFacts = {
      original,
      damage: isCutShort(original) ? 'cut-short' : null,
      protection: () => this.#protection,
    };
    this.#worker.channel.on('repaired', () => (facts.damage ??= 'repaired'));
    const damaged = (cause: string) =>
      facts.damage === 'cut-short' ? cutShortError().message : `The document is damaged: ${cause}.`;
    // The worker takes over the buffer that it is given.
    const pdf = await this.#open(original.slice()).catch((cause: unknown) => {
      throw toSecurePdfError(cause, 'damaged-pdf', damaged('its pages cannot be found'));
    });
    if (!(pdf.numPages > 0)) throw new SecurePdfError('damaged-pdf', damaged('it has no pages'));
    return new PdfjsDocument(pdf, this.#worker, { ...facts });
  }

  #open(data: Uint8Array): Promise<PDFDocumentProxy> {
    const { assetsUrl, ended } = this.#worker;
    const folder = (name: string) => new URL(`${name}/`, assetsUrl).href;
    const task = getDocument({
      data,
      worker: this.#pdfWorker,
      verbosity: VerbosityLevel.ERRORS,
      CanvasFactory,
      enableXfa: false,
      canvasMaxAreaInBytes: 4 * MAX_CANVAS_PIXELS,
      // Our own copies of the standard fonts make a page look the same on every device.
      useSystemFonts: false,
      useWorkerFetch: true,
      cMapUrl: folder('cmaps'),
      iccUrl: folder('iccs'),
      standardFontDataUrl: folder('fonts'),
      wasmUrl: folder('wasm'),
    });
    onAbort(ended, () => destroyWithoutWorker(task));
    return unlessAborted(task.promise, ended);
  }
}
