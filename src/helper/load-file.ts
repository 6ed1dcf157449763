import type { Bytes } from '../decrypt/bytes.js';
import { onAbort, unlessAborted } from './cancellation.js';
import type { LoadedFile } from './paged-document.js';
import { startEngine } from './pdfjs/start-engine.js';
import type { SourceOptions } from './source/source.js';

export interface LoadOptions extends SourceOptions {
  /** The folder that holds `worker.js` and the other files of `dist/standalone`. By default, this script's. */
  assetsUrl?: string | URL | undefined;
}

/** Opens a PDF as far as is possible without a password. The engine starts while `read` gets the bytes. */
export async function loadFile(
  read: () => Promise<Bytes>,
  { assetsUrl, signal }: Pick<LoadOptions, 'assetsUrl' | 'signal'>,
): Promise<LoadedFile> {
  signal?.throwIfAborted();
  const engine = startEngine(assetsUrl);
  const stopWaiting = onAbort(signal, engine.stop);
  try {
    return await unlessAborted(read().then(engine.load), signal);
  } catch (error) {
    engine.stop();
    throw error;
  } finally {
    stopWaiting();
  }
}
