import { onAbort, unlessAborted } from './cancellation.js';
import type { LoadedFile } from './paged-document.js';
import { startEngine } from './pdfjs/start-engine.js';
import { readPdf } from './source/read-pdf.js';
import type { Source, SourceOptions } from './source/source.js';

export interface LoadOptions extends SourceOptions {
  /** The folder that holds `worker.js` and the other files of `dist/standalone`. By default, this script's. */
  assetsUrl?: string | URL | undefined;
}

/** Reads a source as far as is possible without a password. The engine starts while the source is read. */
export async function loadFile(source: Source, options: LoadOptions): Promise<LoadedFile> {
  const { signal } = options;
  signal?.throwIfAborted();
  const engine = startEngine(options.assetsUrl);
  const stopWaiting = onAbort(signal, engine.stop);
  try {
    return await unlessAborted(readPdf(source, options).then(engine.load), signal);
  } catch (error) {
    engine.stop();
    throw error;
  } finally {
    stopWaiting();
  }
}
