import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { unlessAborted } from '../../../helper/base/cancellation.js';
import { afterNextFrame, nextTask } from '../../../helper/base/time-slicing.js';
import { drawPage } from './draw-page.js';
import type { CanvasLayer, PageView } from './page-view.js';
import type { SpareCanvas } from './spare-canvas.js';

export interface PaintJob {
  view: PageView;
  layer: CanvasLayer;
  isVisible: boolean;
  delayMs?: number;
}

export interface PaintListener {
  painted(): void;
  /** The page was drawn with a part missing. */
  flawed(view: PageView, error: SecurePdfError): void;
  failed(view: PageView, error: unknown): void;
}

/** Draws one picture at a time, and cancels one that is no longer wanted. */
export class PaintQueue {
  readonly #document: PagedDocument;
  readonly #listener: PaintListener;
  readonly #spare: SpareCanvas;
  #running: { job: PaintJob; abort: AbortController } | undefined;
  /** Resolves once the last picture is on the screen. Drawing the next one sooner would delay that frame. */
  #lastShown: Promise<void> | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(document: PagedDocument, spare: SpareCanvas, listener: PaintListener) {
    this.#spare = spare;
    this.#document = document;
    this.#listener = listener;
  }

  /** Whether the latest picture has yet to reach the screen. */
  get isShowing(): boolean {
    return this.#lastShown !== undefined;
  }

  isRunning(job: PaintJob): boolean {
    return this.#running !== undefined && isSamePicture(job, this.#running.job);
  }

  /** `jobs` is everything that still needs drawing, most urgent first. */
  update(jobs: readonly PaintJob[]): void {
    const [next] = jobs;
    const running = this.#running;
    if (running) {
      const stillWanted = jobs.find((job) => isSamePicture(job, running.job));
      if (stillWanted && (stillWanted.isVisible || !next?.isVisible)) return;
      running.abort.abort();
      this.#running = undefined;
    }
    if (next) void this.#paint(next);
  }

  stop(): void {
    this.update([]);
    // Stop waiting for the next frame, because the pending callback would keep the document in memory after a lock.
    this.#stopWaiting?.();
  }

  async #paint(job: PaintJob): Promise<void> {
    const abort = new AbortController();
    const { signal } = abort;
    const { view, layer } = job;
    this.#running = { job, abort };
    try {
      // While the last picture goes to the screen, the worker can start on a scan that is still blank there. For other pages,
      // that would delay the frame and gain little.
      if (this.#lastShown && job.isVisible && !view.hasPicture && this.#document.hasLargeImages)
        this.#document.preparePage?.(view.page, layer.picture.pageWidth).catch(() => undefined);
      await this.#lastShown;
      if (job.delayMs) await unlessAborted(sleep(job.delayMs), signal);
      const { pageWidth: width, region } = layer.picture;
      const onFault = (error: SecurePdfError) => this.#listener.flawed(view, error);
      const bitmap = await drawPage(this.#document, view.page, layer.appearance, {
        width,
        region,
        onFault,
        mayReportLate: true,
        signal,
      });
      if (signal.aborted) return bitmap.close();
      view.show(layer, bitmap, this.#spare.take(bitmap));
      this.#lastShown = new Promise<void>((resolve) => {
        this.#stopWaiting = resolve;
        void afterNextFrame().then(nextTask).then(resolve);
      }).then(() => {
        this.#lastShown = undefined;
        this.#listener.painted();
      });
    } catch (error) {
      if (signal.aborted) return;
      this.#listener.failed(view, error);
    }
    this.#running = undefined;
    this.#listener.painted();
  }
}

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function isSamePicture(a: PaintJob, b: PaintJob): boolean {
  return (
    a.view === b.view &&
    a.layer.appearance === b.layer.appearance &&
    JSON.stringify(a.layer.picture) === JSON.stringify(b.layer.picture)
  );
}
