import { onAbort } from '../../helper/cancellation.js';
import type { LoadedFile, PagedDocument, PageSize } from '../../helper/paged-document.js';
import { toSecurePdfError, type SecurePdfError } from '../../helper/secure-pdf-error.js';
import { sizeOrFallback } from '../viewport/page-sizes.js';

export interface RunListener {
  /** The file is open, or known to need a password. */
  loaded(file: LoadedFile): void;
  opened(document: PagedDocument, firstPageSize: PageSize): void;
  failed(error: SecurePdfError): void;
}

/** The life of one worker. Once ended it tells its listener nothing more. */
export class EngineRun {
  readonly #lifetime = new AbortController();
  readonly #loaded: Promise<void>;
  readonly #opened: Promise<void>;
  file: LoadedFile | undefined;
  /** How many passwords are being tried. */
  checks = 0;

  constructor(load: (signal: AbortSignal) => Promise<LoadedFile>, listener: RunListener) {
    const { signal } = this.#lifetime;
    const fail = (cause: unknown) => {
      if (!signal.aborted)
        listener.failed(toSecurePdfError(cause, 'damaged-pdf', 'The document could not be opened.'));
    };
    this.#loaded = load(signal)
      .then((file) => {
        onAbort(signal, () => file.close(signal.reason as SecurePdfError));
        onAbort(file.ended, () => fail(file.ended.reason));
        if (!signal.aborted) listener.loaded((this.file = file));
      })
      .catch(fail);
    this.#opened = this.#loaded
      .then(async () => {
        if (!this.file) return;
        const document = await this.file.document;
        const firstPageSize = await sizeOrFallback(document, 1);
        if (!signal.aborted) listener.opened(document, firstPageSize);
      })
      .catch(fail);
  }

  /** Waits for all that needs no person. */
  async settled(): Promise<void> {
    await this.#loaded;
    if (!this.file?.isLocked) await this.#opened;
  }

  /** Resolves to whether the document is open, or to `undefined` if the run ended first. */
  async unlock(password: string): Promise<boolean | undefined> {
    this.checks++;
    await this.#loaded;
    const isOpen = await this.file?.unlock(password).catch(() => undefined);
    if (isOpen) await this.#opened;
    this.checks--;
    return this.#lifetime.signal.aborted ? undefined : isOpen;
  }

  /** Calls on the document, under way or later, reject with `reason`. */
  end(reason: SecurePdfError): void {
    this.#lifetime.abort(reason);
  }
}
