import { onAbort } from '../../../helper/base/cancellation.js';
import type { Size } from '../../../helper/base/geometry.js';
import type { IdleEngine } from '../../../helper/open/load-file.js';
import type { LoadedFile } from '../../../helper/document/loaded-file.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { sizeOrFallback } from './fallback-size.js';
import { SpeculativeFile, type FileLoader } from './speculative-file.js';

/** Prepares the page view while the document opens. */
export interface ViewPreloader {
  /** Resolves once the page view's code has loaded. */
  load(): Promise<unknown>;
  /** Allocates the canvases for page 1, the view's and the engine's. */
  prepare(engine: IdleEngine): Promise<void>;
  /** Starts the engine's work on the page that the view will open at. With `isAhead`, that page is also drawn. */
  preparePage(document: PagedDocument, isAhead?: boolean): Promise<void>;
}

export interface EngineListener {
  /** The file is open, or known to need a password. */
  loaded(file: LoadedFile): void;
  readonly view: ViewPreloader;
  opened(document: PagedDocument, firstPageSize: Size): void;
  failed(error: SecurePdfError): void;
}

/** Opens a file in one worker, and tries passwords on it. After `end`, it no longer calls its listener. */
export class EngineInstance {
  readonly #lifetime = new AbortController();
  readonly #loaded: Promise<void>;
  readonly #opened: Promise<void>;
  file: LoadedFile | undefined;
  /** The password checks that are under way. */
  readonly checks = new Set<Promise<unknown>>();

  constructor(loader: FileLoader, listener: EngineListener) {
    const { signal } = this.#lifetime;
    const fail = (cause: unknown) => {
      if (!signal.aborted)
        listener.failed(toSecurePdfError(cause, 'damaged-pdf', 'The document could not be opened.'));
    };
    // Fetch the page view's code in parallel with the engine, so that a file with no password does not wait for it.
    queueMicrotask(() => void listener.view.load().catch(() => undefined));
    this.#loaded = loader
      .load(signal)
      .then((loaded) => {
        const drawAhead = (document: PagedDocument) => listener.view.preparePage(document, true);
        const file =
          loaded.isLocked && loaded.isPassword ? new SpeculativeFile(loaded, loader, drawAhead) : loaded;
        onAbort(signal, () => file.close(signal.reason as SecurePdfError));
        onAbort(file.ended, () => fail(file.ended.reason));
        if (!signal.aborted) listener.loaded((this.file = file));
      })
      .catch(fail);
    this.#opened = this.#loaded
      .then(async () => {
        if (!this.file) return;
        const [document] = await Promise.all([this.file.document, listener.view.load()]);
        // The engine works on the page while the view is built.
        const [firstPageSize] = await Promise.all([
          sizeOrFallback(document, 1),
          listener.view.preparePage(document),
        ]);
        if (!signal.aborted) listener.opened(document, firstPageSize);
      })
      .catch(fail);
  }

  /** Resolves once the file is open, has failed, or is waiting for the user's password. */
  async settled(): Promise<void> {
    await this.#loaded;
    await Promise.all(this.checks);
    if (!this.file?.isLocked) await this.#opened;
  }

  /** Prepares the document out of sight if this text is its password, and drops what was prepared for another. */
  tryText(text: string): void {
    if (this.file instanceof SpeculativeFile) this.file.tryText(text);
  }

  /** Resolves to whether the document is open, or to `undefined` if the engine ended first. */
  async unlock(attempt: (file: LoadedFile) => Promise<boolean>): Promise<boolean | undefined> {
    const check = this.#loaded.then(() => this.file && attempt(this.file)).catch(() => undefined);
    this.checks.add(check);
    const isOpen = await check;
    if (isOpen) await this.#opened;
    this.checks.delete(check);
    return this.#lifetime.signal.aborted ? undefined : isOpen;
  }

  /** Calls on the document, under way or later, reject with `reason`. */
  end(reason: SecurePdfError): void {
    this.#lifetime.abort(reason);
  }
}
