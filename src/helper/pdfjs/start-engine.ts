import { unlessAborted } from '../cancellation.js';
import type { LoadedFile } from '../paged-document.js';
import { assetMissing, EngineWorker } from './engine-worker.js';

export interface Engine {
  /** Takes over the buffer of `bytes`. */
  load: (bytes: Uint8Array) => Promise<LoadedFile>;
  stop: () => void;
}

/** Starts fetching both halves of pdf.js, the worker's and the page's, side by side. */
export function startEngine(assetsUrl: string | URL | undefined): Engine {
  const worker = new EngineWorker(resolveFolder(assetsUrl));
  const pageHalf = import('./pdfjs-file.js');
  pageHalf.catch((cause: unknown) => worker.end(assetMissing(`a script beside ${import.meta.url}`, cause)));
  return {
    async load(bytes) {
      const { PdfjsFile } = await unlessAborted(pageHalf, worker.ended);
      return PdfjsFile.load(worker, bytes);
    },
    stop: () => worker.end(),
  };
}

function resolveFolder(assetsUrl: string | URL | undefined): URL {
  if (!assetsUrl) return new URL('.', import.meta.url);
  try {
    const folder = new URL(assetsUrl, document.baseURI);
    if (!folder.pathname.endsWith('/')) folder.pathname += '/';
    return folder;
  } catch (cause) {
    throw assetMissing(String(assetsUrl), cause);
  }
}
