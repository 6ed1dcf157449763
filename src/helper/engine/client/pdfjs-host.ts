import { BUNDLED_ASSETS } from 'built:assets';
import { STAMP } from 'built:stamp';
import {
  getDocument,
  PDFDataRangeTransport,
  PDFWorker,
  VerbosityLevel,
  type PDFDocumentProxy,
} from 'pdfjs-dist';
import type { Locate } from '../../base/assets/locate-assets.js';
import { onAbort, unlessAborted } from '../../base/cancellation.js';
import type { Size } from '../../base/geometry.js';
import { MAX_CANVAS_PIXELS } from '../../drawing/drawing.js';
import type { PartialFile } from '../../source/partial-file.js';
import { AssetFaults, CHARACTER_MAPS } from './faults/asset-faults.js';
import { CanvasFactory, SpareSurface } from './drawing/canvas-factory.js';
import { HostResources } from './drawing/host-resources.js';
import type { WorkerChannel } from './connection/channel.js';
import { destroyWithoutWorker } from './seam/seam.js';
import { warmUp } from './warm-up/warm-up.js';

/** The main-thread half of pdf.js, connected to one worker. */
export class PdfjsHost {
  readonly spare = new SpareSurface();
  readonly resources = new HostResources();
  readonly assets: AssetFaults;
  readonly #pdfWorker: PDFWorker;
  #warmUp: AbortController | undefined;
  /** Resolves when the warm-up ends. Other heavy work waits for it, to avoid long tasks on a slow device. */
  warmedUp: Promise<void> = Promise.resolve();
  /** No range of the file is requested while this is pending. */
  rangesHeld: Promise<void> | undefined;

  constructor(
    readonly worker: WorkerChannel,
    locate: Locate,
  ) {
    const urls = Object.entries(BUNDLED_ASSETS).map(([path, url]) => [path, locate(path, url).href] as const);
    worker.channel.send({ kind: 'assets', urls: Object.fromEntries(urls), stamp: STAMP });
    this.assets = new AssetFaults(worker);
    serveSubstituteFonts(worker, this.resources);
    this.#pdfWorker = PDFWorker.create({ port: worker.port, verbosity: VerbosityLevel.ERRORS });
    onAbort(worker.ended, () => {
      this.stopWarmUp();
      this.spare.release();
      this.#pdfWorker.destroy();
    });
  }

  /** Starts the warm-up. Call it while waiting for a download or a password, so that page 1 is drawn sooner. */
  warmUp(): void {
    if (this.#warmUp && !this.#warmUp.signal.aborted) return;
    this.#warmUp = new AbortController();
    this.warmedUp = warmUp(this.worker, this.open.bind(this), this.resources, this.#warmUp.signal);
  }

  stopWarmUp(): void {
    // The default abort reason is an Error, whose stack would keep the password that was just given in memory.
    this.#warmUp?.abort('over');
  }

  /** Allocates a canvas of this size ahead of the first drawing. */
  reserve(pixels: Size): void {
    if (!this.worker.ended.aborted) this.spare.make(pixels);
  }

  /** The buffer of a whole file is transferred to the worker. */
  open(file: Uint8Array | PartialFile, resources = this.resources): Promise<PDFDocumentProxy> {
    const { ended } = this.worker;
    const task = getDocument({
      ...(file instanceof Uint8Array
        ? { data: file }
        : { range: this.#transport(file), disableStream: true, disableAutoFetch: true }),
      worker: this.#pdfWorker,
      verbosity: VerbosityLevel.ERRORS,
      CanvasFactory,
      ownerDocument: resources.document,
      enableXfa: false,
      canvasMaxAreaInBytes: 4 * MAX_CANVAS_PIXELS,
      useSystemFonts: true,
      useWorkerFetch: true,
      // The worker maps these paths to the assets' real URLs.
      cMapUrl: CHARACTER_MAPS,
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
      void worker.suspendWatchdog(file.read(begin, end, this.rangesHeld)).then(
        (bytes) => worker.ended.aborted || transport.onDataRange(begin, bytes),
        // A failed download ends the worker elsewhere.
        () => undefined,
      );
    return transport;
  }
}

/**
 * Adds the fonts that the worker fetches to `document.fonts`, until the worker ends. As bytes, they need no `font-
 * src`.
 */
function serveSubstituteFonts({ channel, ended }: WorkerChannel, { fonts }: HostResources): void {
  channel.on('add-font', ({ family, bytes, weight, style }) => {
    const face = new FontFace(family, bytes, { weight, style });
    fonts.add(face);
    onAbort(ended, () => fonts.delete(face));
    // A browser may be set to refuse web fonts, and then draws the same characters in its own.
    const reply = () => channel.send({ kind: 'font-added', family });
    face.loaded.then(reply, reply);
  });
}
