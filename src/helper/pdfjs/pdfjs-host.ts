import { CARRIED_ASSETS } from 'built:assets';
import { STAMP } from 'built:stamp';
import {
  getDocument,
  PDFDataRangeTransport,
  PDFWorker,
  VerbosityLevel,
  type PDFDocumentProxy,
} from 'pdfjs-dist';
import type { Locate } from '../base/assets/locate-assets.js';
import { onAbort, unlessAborted } from '../base/cancellation.js';
import { MAX_CANVAS_PIXELS } from '../document/drawing.js';
import type { PageSize } from '../document/paged-document.js';
import type { PartialFile } from '../source/partial-file.js';
import { AssetFaults } from './asset-faults.js';
import { CanvasFactory, SpareSurface } from './canvas-factory.js';
import type { EngineWorker } from './engine-worker.js';
import { destroyWithoutWorker } from './seam.js';
import { warmUp } from './warm-up.js';

/** The page's half of pdf.js, joined to one worker. */
export class PdfjsHost {
  readonly spare = new SpareSurface();
  readonly assets: AssetFaults;
  readonly #pdfWorker: PDFWorker;
  #rehearsal: AbortController | undefined;
  /** Two heavy things at once would make each a long task on a slow device. */
  rehearsed: Promise<void> = Promise.resolve();

  constructor(
    readonly worker: EngineWorker,
    locate: Locate,
  ) {
    const urls = Object.entries(CARRIED_ASSETS).map(([path, url]) => [path, locate(path, url).href] as const);
    worker.channel.send({ kind: 'assets', urls: Object.fromEntries(urls), stamp: STAMP });
    this.assets = new AssetFaults(worker);
    serveSubstituteFonts(worker);
    this.#pdfWorker = PDFWorker.create({ port: worker.port, verbosity: VerbosityLevel.ERRORS });
    onAbort(worker.ended, () => {
      this.stopRehearsing();
      this.spare.release();
      this.#pdfWorker.destroy();
    });
  }

  /** Uses a wait, for a download or a password, to make the first page quicker. */
  rehearse(): void {
    if (this.#rehearsal && !this.#rehearsal.signal.aborted) return;
    this.#rehearsal = new AbortController();
    this.rehearsed = warmUp(this.worker, (file) => this.open(file), this.#rehearsal.signal);
  }

  stopRehearsing(): void {
    // The usual reason is an error, whose stack would keep hold of the password that has just been given.
    this.#rehearsal?.abort('over');
  }

  /** Takes the memory for a picture of this size now. */
  reserve(pixels: PageSize | undefined): void {
    if (pixels && !this.worker.ended.aborted) this.spare.make(pixels);
  }

  /** The worker takes over the buffer of a whole file. */
  open(file: Uint8Array | PartialFile): Promise<PDFDocumentProxy> {
    const { ended } = this.worker;
    const task = getDocument({
      ...(file instanceof Uint8Array
        ? { data: file }
        : { range: this.#transport(file), disableStream: true, disableAutoFetch: true }),
      worker: this.#pdfWorker,
      verbosity: VerbosityLevel.ERRORS,
      CanvasFactory,
      enableXfa: false,
      canvasMaxAreaInBytes: 4 * MAX_CANVAS_PIXELS,
      useSystemFonts: true,
      useWorkerFetch: true,
      // The worker looks these paths up.
      cMapUrl: 'cmaps/',
      iccUrl: 'iccs/',
      standardFontDataUrl: 'fonts/',
      wasmUrl: 'wasm/',
    });
    onAbort(ended, () => destroyWithoutWorker(task));
    return unlessAborted(task.promise, ended);
  }

  #transport(file: PartialFile): PDFDataRangeTransport {
    const { worker } = this;
    const transport = new PDFDataRangeTransport(file.bytes.length, null);
    transport.requestDataRange = (begin, end) =>
      void worker.excuse(file.read(begin, end)).then(
        (bytes) => worker.ended.aborted || transport.onDataRange(begin, bytes),
        // The download's own failure ends the worker.
        () => undefined,
      );
    return transport;
  }
}

/** Adds the fonts that the worker has fetched to the page, until it ends. Given as bytes, they need no `font-src`. */
function serveSubstituteFonts({ channel, ended }: EngineWorker): void {
  channel.on('add-font', ({ family, bytes, weight, style }) => {
    const face = new FontFace(family, bytes, { weight, style });
    document.fonts.add(face);
    onAbort(ended, () => document.fonts.delete(face));
    // A browser may be set to refuse web fonts, and then draws the same characters in its own.
    const reply = () => channel.send({ kind: 'font-added', family });
    face.loaded.then(reply, reply);
  });
}
