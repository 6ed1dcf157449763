import type { Encryption } from '../../decrypt/index.js';
import { requireSupportedBrowser } from '../base/browser/support.js';
import { onAbort, unlessAborted } from '../base/cancellation.js';
import { toSecurePdfError } from '../base/secure-pdf-error.js';
import { nextTask } from '../base/time-slicing.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { Engine, EngineOptions, PdfForEngine } from '../engine/engine.js';
import { startEngine } from '../engine/client/start-engine.js';
import type { RendererChoice } from '../renderers/renderer.js';
import { findLock } from '../source/sniff/find-lock.js';
import type { SourceOptions } from '../source/source.js';

export type { Engine, IdleEngine } from '../engine/engine.js';
export { startEngine };

export interface LoadOptions extends SourceOptions, RendererChoice {
  /** The folder that `secure-pdf copy-assets` has filled. Only a `URL` object can name one on another origin. */
  assetsUrl?: string | URL | undefined;
}

/** Files whose renderer has been chosen, and is not our PDF engine. */
export interface RecognisedFiles {
  /** In bytes. */
  size: number;
  load(options: EngineOptions): Promise<LoadedFile>;
  original(): Promise<Blob>;
}

export interface FileProvider {
  /** Whether it is known before reading that no other renderer can be chosen. */
  readonly isForPdfOnly: boolean;
  provide(): Promise<PdfForEngine | RecognisedFiles>;
}

/**
 * Opens a file as far as is possible without a password. Where it must be a PDF, the engine starts while the bytes are
 * read. One that clearly needs a password does not wait for the engine. `spare` is an engine that is already running.
 */
export async function loadFile(
  provider: FileProvider,
  options: EngineOptions,
  spare?: Engine,
): Promise<LoadedFile> {
  const { signal } = options;
  signal?.throwIfAborted();
  requireSupportedBrowser();
  let engine = spare ?? (provider.isForPdfOnly ? startEngine(options) : undefined);
  const stopWaiting = onAbort(signal, () => engine?.stop());
  const load = async () => {
    const input = await provider.provide();
    signal?.throwIfAborted();
    if ('load' in input) return input.load(options);
    const started = (engine ??= startEngine(options));
    await nextTask();
    // `findLock` reads the bytes synchronously, before the engine takes them.
    const lock = findLock(input.bytes).finally(nextTask);
    const loading = started.load(input);
    const file = await Promise.race([
      loading,
      lock.then((encryption) => (encryption ? earlyLockedFile(encryption, loading, started) : loading)),
    ]);
    return Object.assign(file, { workerUrl: started.workerUrl });
  };
  try {
    return await unlessAborted(load(), signal);
  } catch (error) {
    engine?.stop();
    throw error;
  } finally {
    stopWaiting();
  }
}

/**
 * A placeholder until the engine has loaded the file. If the engine finds that no password is needed, the
 * document just opens.
 */
function earlyLockedFile(encryption: Encryption, loading: Promise<LoadedFile>, engine: Engine): LoadedFile {
  let file: LoadedFile | undefined;
  const document = loading.then((loaded) => (file = loaded).document);
  document.catch((cause: unknown) =>
    engine.stop(toSecurePdfError(cause, 'damaged-pdf', 'The document could not be opened.')),
  );
  return {
    document,
    ended: engine.ended,
    get isLocked() {
      return file?.isLocked ?? true;
    },
    get encryption() {
      return file ? file.encryption : encryption;
    },
    unlock: async (...request) => (file ?? (await loading)).unlock(...request),
    isPassword: async (text) => (await loading).isPassword?.(text) ?? false,
    reveal: async () => file?.reveal?.(),
    close: (reason) => engine.stop(reason),
  };
}
