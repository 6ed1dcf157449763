import { locateAssets } from '../../base/assets/locate-assets.js';
import { importChunk } from '../../base/assets/missing-assets.js';
import { needsPolyfills } from '../../base/browser/support.js';
import { unlessAborted } from '../../base/cancellation.js';
import type { SecurePdfError } from '../../base/secure-pdf-error.js';
import type { Engine, EngineOptions } from '../engine.js';
import { WorkerThread } from './connection/thread.js';

/** Starts fetching both halves of pdf.js, the worker's and the page's, in parallel. */
export function startEngine(options: EngineOptions): Engine {
  const assets = locateAssets(options.assetsUrl);
  const worker = new WorkerThread(assets.worker);
  const connected = unlessAborted(importChunk(importPageHalf()), worker.ended).then(({ connectEngine }) =>
    connectEngine(worker, assets.locate, options),
  );
  connected.catch((error: unknown) => worker.end(error as SecurePdfError));
  return {
    started: worker.started,
    ended: worker.ended,
    workerUrl: assets.worker.href,
    load: async (pdf) => (await connected)(pdf),
    stop: (reason) => worker.end(reason),
  };
}

async function importPageHalf() {
  if (needsPolyfills()) await import('../../base/browser/polyfills.js');
  return import('./pdfjs-file.js');
}
