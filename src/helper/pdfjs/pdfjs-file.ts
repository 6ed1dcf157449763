import { getDocument, PDFWorker, VerbosityLevel, type PDFDocumentProxy } from 'pdfjs-dist';
import type { Encryption } from '../../decrypt/index.js';
import { onAbort, unlessAborted } from '../cancellation.js';
import type { LoadedFile, PagedDocument } from '../paged-document.js';
import { toSecurePdfError } from '../secure-pdf-error.js';
import { CanvasFactory, MAX_CANVAS_PIXELS } from './canvas-factory.js';
import type { EngineWorker } from './engine-worker.js';
import { PdfjsDocument } from './pdfjs-document.js';
import type { Protection } from './protocol.js';
import { destroyWithoutWorker } from './seam.js';
import { warmUp } from './warm-up.js';

/** A file in pdf.js. The worker holds the parser back until our security handler has a key. */
export class PdfjsFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  readonly #worker: EngineWorker;
  readonly #pdfWorker: PDFWorker;
  readonly #attempts: ((isOpen: boolean) => void)[] = [];
  #protection: Protection | undefined;

  /** Resolves once the file is open, or known to need a password. */
  static async load(worker: EngineWorker, bytes: Uint8Array): Promise<LoadedFile> {
    const file = new PdfjsFile(worker, bytes);
    await new Promise((resolve, reject) => {
      worker.channel.on('protection', ({ protection }) => {
        if (protection.isLocked) resolve(undefined);
      });
      file.document.then(resolve, reject);
    });
    if (file.isLocked) void warmUp((page) => file.#open(page));
    return file;
  }

  private constructor(worker: EngineWorker, bytes: Uint8Array) {
    this.#worker = worker;
    this.#pdfWorker = PDFWorker.create({ port: worker.port, verbosity: VerbosityLevel.ERRORS });
    worker.channel.on('protection', ({ protection }) => (this.#protection = protection));
    worker.channel.on('unlock-result', ({ protection }) => {
      this.#protection = protection;
      this.#attempts.shift()?.(!protection.isLocked);
    });
    this.document = this.#open(bytes).then(
      (pdf) => new PdfjsDocument(pdf, worker, () => this.#protection),
      (cause: unknown) => {
        throw toSecurePdfError(cause, 'damaged-pdf', 'The document is damaged: its pages cannot be found.');
      },
    );
  }

  get isLocked(): boolean {
    return this.#protection?.isLocked ?? false;
  }

  get encryption(): Encryption | null {
    return this.#protection?.encryption ?? null;
  }

  async unlock(password: string): Promise<boolean> {
    if (!this.#protection) return true;
    this.#worker.channel.send({ kind: 'unlock', password });
    return unlessAborted(new Promise<boolean>((resolve) => this.#attempts.push(resolve)), this.#worker.ended);
  }

  close(): void {
    this.#worker.end();
  }

  #open(data: Uint8Array): Promise<PDFDocumentProxy> {
    const { assetsUrl, ended } = this.#worker;
    const folder = (name: string) => new URL(`${name}/`, assetsUrl).href;
    const task = getDocument({
      data,
      worker: this.#pdfWorker,
      verbosity: VerbosityLevel.ERRORS,
      CanvasFactory,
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
