import { locateAssets } from '../assets/locate-assets.js';
import { importPart } from '../assets/missing-assets.js';
import { needsPolyfills } from '../browser/support.js';
import { unlessAborted } from '../cancellation.js';
import type { EngineOptions } from '../load-file.js';
import type { LoadedFile } from '../loaded-file.js';
import type { PageSize } from '../paged-document.js';
import type { SecurePdfError } from '../secure-pdf-error.js';
import type { PdfForEngine } from '../source/original-file.js';
import { nextTask } from '../time-slicing.js';
import { EngineWorker } from './engine-worker.js';

/** A file that is not there by then leaves time to prepare for it. */
const SLOW_FILE_MS = 700;

export interface Engine {
  readonly ended: AbortSignal;
  load(delivery: PdfForEngine): Promise<LoadedFile>;
  stop(reason?: SecurePdfError): void;
}

/** Starts fetching both halves of pdf.js, the worker's and the page's, side by side. */
export function startEngine({ assetsUrl, onWait }: EngineOptions): Engine {
  const assets = locateAssets(assetsUrl);
  const worker = new EngineWorker(assets.worker);
  let hasFile = false;
  const started = unlessAborted(importPart(importPageHalf()), worker.ended).then(
    ({ PdfjsFile, PdfjsHost }) => {
      const host = new PdfjsHost(worker, assets.locate);
      const reserve = (size?: PageSize) =>
        void nextTask()
          .then(() => host.rehearsed)
          .then(() => onWait?.(size))
          .then(
            (pixels) => host.reserve(pixels),
            () => undefined,
          );
      worker.channel.on('first-page', ({ size }) => reserve(size));
      setTimeout(() => {
        if (hasFile || worker.ended.aborted) return;
        host.rehearse();
        reserve();
      }, SLOW_FILE_MS);
      return (delivery: PdfForEngine) => PdfjsFile.load(host, delivery);
    },
  );
  started.catch((error: unknown) => worker.end(error as SecurePdfError));
  return {
    ended: worker.ended,
    async load(delivery) {
      hasFile = true;
      return (await started)(delivery);
    },
    stop: (reason) => worker.end(reason),
  };
}

async function importPageHalf() {
  if (needsPolyfills()) await import('../browser/polyfills.js');
  return import('./pdfjs-file.js');
}
