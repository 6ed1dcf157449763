import type { Bytes } from '../../decrypt/bytes.js';
import { unlessAborted } from '../cancellation.js';
import { assetMissing, importPart } from '../missing-assets.js';
import type { LoadedFile } from '../paged-document.js';
import type { SecurePdfError } from '../secure-pdf-error.js';
import { EngineWorker } from './engine-worker.js';

export interface Engine {
  /** Keeps `bytes`, and leaves them as they are. */
  load: (bytes: Bytes) => Promise<LoadedFile>;
  stop: () => void;
}

/** Starts fetching both halves of pdf.js, the worker's and the page's, side by side. */
export function startEngine(assetsUrl: string | URL | undefined): Engine {
  const worker = new EngineWorker(resolveFolder(assetsUrl));
  const pageHalf = importPart(import('./pdfjs-file.js'));
  pageHalf.catch((error: unknown) => worker.end(error as SecurePdfError));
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
