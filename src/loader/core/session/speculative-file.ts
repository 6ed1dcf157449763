import { onAbort, unlessAborted } from '../../../helper/base/cancellation.js';
import { closedError, toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { LoadedFile } from '../../../helper/document/loaded-file.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';

/** How long a prepared page waits for Submit. */
const SUBMIT_WAIT_MS = 5000;

/**
 * A locked file that tries the text in the password field as it is typed. If that is the password, it opens the document out
 * of sight, and reports nothing until `unlock` gets the same text. To drop the key, it ends the worker and starts another.
 */
export class SpeculativeFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  readonly workerUrl: string | undefined;
  readonly #lifetime = new AbortController();
  readonly #load: (signal: AbortSignal) => Promise<LoadedFile>;
  readonly #prepare: (document: PagedDocument) => Promise<unknown>;
  #open: (document: PagedDocument) => void = () => undefined;
  /** The worker's file, or a copy of its state from before the password was typed. */
  #reported: Pick<LoadedFile, 'isLocked' | 'encryption'>;
  /** Aborting it ends the worker. */
  #worker = new AbortController();
  #file: Promise<LoadedFile> | undefined;
  /** The text that is waiting to be tried, or being tried. */
  #text = '';
  #isTrying = false;
  #prepared: { password: string; unlocking: Promise<boolean>; timer: number } | undefined;

  /** `load` reads the same file into a new worker. `prepare` draws the page that will be shown first. */
  constructor(
    file: LoadedFile,
    load: (signal: AbortSignal) => Promise<LoadedFile>,
    prepare: (document: PagedDocument) => Promise<unknown>,
  ) {
    this.#reported = file;
    this.workerUrl = file.workerUrl;
    this.#load = load;
    this.#prepare = prepare;
    this.#file = this.#adopt(Promise.resolve(file));
    this.document = unlessAborted(
      new Promise<PagedDocument>((resolve) => (this.#open = resolve)),
      this.ended,
    );
    this.#report(file);
    // Timers stand still while a device sleeps.
    document.addEventListener('visibilitychange', () => this.tryText(''), { signal: this.ended });
  }

  get ended(): AbortSignal {
    return this.#lifetime.signal;
  }

  get isLocked(): boolean {
    return this.#reported.isLocked;
  }

  get encryption(): LoadedFile['encryption'] {
    return this.#reported.encryption;
  }

  /** Call it whenever the text in the field changes. It drops what was prepared for any other text. */
  tryText(text: string): void {
    if (text === this.#prepared?.password) return;
    if (this.#takePrepared()) this.#restart().catch(() => undefined);
    // Offline, a worker that is ended may not start again, so a pause before Submit could lose the document.
    this.#text = navigator.onLine ? text : '';
    // If a try fails, Submit runs into the same failure, and reports it.
    if (!this.#isTrying) this.#tryLatest().catch(() => undefined);
  }

  async unlock(password: string): Promise<boolean> {
    const unlocking = password === this.#prepared?.password ? this.#takePrepared() : undefined;
    this.tryText('');
    const file = await this.#loaded().catch((cause: unknown) => Promise.reject(this.#fail(cause)));
    this.#report(file);
    if (unlocking) file.reveal?.();
    return unlocking ?? file.unlock(password);
  }

  close(reason?: SecurePdfError): void {
    this.#text = '';
    void this.#takePrepared();
    this.#worker.abort(reason);
    this.#lifetime.abort(reason);
  }

  /** Tries one text at a time, and skips those that were replaced meanwhile. */
  async #tryLatest(): Promise<void> {
    this.#isTrying = true;
    try {
      for (let text; (text = this.#text);) {
        const file = await this.#loaded();
        const isPassword = await unlessAborted(Promise.resolve(file.isPassword?.(text)), file.ended);
        if (text !== this.#text) continue;
        this.#text = '';
        if (isPassword && file.isLocked) this.#openHidden(file, text);
      }
    } finally {
      this.#isTrying = false;
    }
  }

  #openHidden(file: LoadedFile, password: string): void {
    this.#reported = { isLocked: true, encryption: file.encryption };
    const unlocking = file.unlock(password, { isHidden: true });
    this.#prepared = { password, unlocking, timer: setTimeout(this.#expire, SUBMIT_WAIT_MS) };
    unlocking
      .then(() => file.document)
      .then(this.#prepare)
      .catch(() => undefined);
  }

  readonly #expire = () => this.tryText('');

  #takePrepared(): Promise<boolean> | undefined {
    const prepared = this.#prepared;
    this.#prepared = undefined;
    clearTimeout(prepared?.timer);
    return prepared?.unlocking;
  }

  #loaded(): Promise<LoadedFile> {
    return this.#file ?? this.#restart();
  }

  async #restart(): Promise<LoadedFile> {
    this.ended.throwIfAborted();
    this.#worker.abort(closedError());
    this.#worker = new AbortController();
    return (this.#file = this.#adopt(this.#load(this.#worker.signal)));
  }

  /** A worker that fails out of sight is forgotten, so that the next key or Submit starts another. */
  #adopt(loading: Promise<LoadedFile>): Promise<LoadedFile> {
    const { signal } = this.#worker;
    const forget = () => {
      if (signal.aborted) return;
      this.#file = undefined;
      void this.#takePrepared();
    };
    loading.then((file) => {
      onAbort(signal, () => file.close(signal.reason as SecurePdfError));
      onAbort(file.ended, forget);
    }, forget);
    return loading;
  }

  /** Passes on the file's state, document and failure, until a password is next typed. */
  #report(file: LoadedFile): void {
    this.#reported = file;
    const fail = (cause: unknown) => file === this.#reported && this.#fail(cause);
    file.document.then((document) => file === this.#reported && this.#open(document), fail);
    onAbort(file.ended, () => fail(file.ended.reason));
  }

  #fail(cause: unknown): SecurePdfError {
    const error = toSecurePdfError(cause, 'damaged-pdf', 'The document could not be opened.');
    this.close(error);
    return error;
  }
}
