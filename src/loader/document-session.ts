import { onAbort } from '../helper/cancellation.js';
import { loadFile, type LoadOptions } from '../helper/load-file.js';
import type { LoadedFile, PagedDocument, PageSize } from '../helper/paged-document.js';
import { SecurePdfError, toSecurePdfError } from '../helper/secure-pdf-error.js';
import type { Progress, Source } from '../helper/source/source.js';
import type { Emit } from './events.js';
import { sizeOrFallback } from './viewport/page-sizes.js';

export type SessionState =
  | { status: 'loading'; progress?: Progress }
  | { status: 'locked'; isAsking: boolean }
  | { status: 'ready'; document: PagedDocument; firstPageSize: PageSize }
  | { status: 'error'; error: SecurePdfError };

export interface SessionHost {
  /** Resolves once properties that were set together, or before the element was defined, have all arrived. */
  settled(): Promise<unknown>;
  request(): { source: Source; options: LoadOptions };
  changed(): void;
  wrongPassword(): void;
  emit: Emit;
}

/** The life of one source, from loading to ready or failed. Once closed it says nothing more, so nothing stale can show. */
export class DocumentSession {
  state: SessionState = { status: 'loading' };
  file: LoadedFile | undefined;
  readonly #host: SessionHost;
  readonly #lifetime = new AbortController();
  readonly #loaded: Promise<void>;
  readonly #opened: Promise<void>;
  #checks = 0;
  #failedAttempts = 0;

  constructor(host: SessionHost) {
    this.#host = host;
    const fail = (cause: unknown) =>
      this.fail(toSecurePdfError(cause, 'damaged-pdf', 'The document could not be opened.'));
    this.#loaded = Promise.resolve()
      .then(() => host.settled())
      .then(() => this.#load())
      .catch(fail);
    this.#opened = this.#loaded.then(() => this.#open()).catch(fail);
  }

  /** Whether a password is being tried. */
  get isChecking(): boolean {
    return this.#checks > 0;
  }

  /** Waits for the file if it is still loading. Resolves to whether the document is open. */
  async unlock(password: string): Promise<boolean> {
    this.#checks++;
    this.#changed();
    await this.#loaded;
    const isOpen = await this.file?.unlock(password).catch(() => undefined);
    if (isOpen) await this.#opened;
    this.#checks--;
    if (isOpen === false && !this.#isOver) {
      this.#host.wrongPassword();
      // A dialog that the person has closed stays closed.
      if (this.state.status === 'loading') this.ask();
      this.#host.emit('pdf-password-error', { attempts: ++this.#failedAttempts });
    }
    this.#changed();
    return isOpen === true && !this.#isOver;
  }

  /** Shows the dialog, if a password is what is missing. */
  ask(): void {
    const { state } = this;
    if (this.#isOver || !this.file?.isLocked || (state.status === 'locked' && state.isAsking)) return;
    this.#enter({ status: 'locked', isAsking: true });
    this.#host.emit('pdf-password', null);
  }

  dismiss(): void {
    if (this.state.status !== 'locked' || !this.state.isAsking) return;
    this.#enter({ status: 'locked', isAsking: false });
    this.#host.emit('pdf-dismiss', null);
  }

  /** The open document. It waits for loading, but not for a person. */
  async document(): Promise<PagedDocument> {
    await this.#loaded;
    if (!this.file?.isLocked) await this.#opened;
    const { state } = this;
    if (state.status === 'error') throw state.error;
    if (this.#isOver) throw new SecurePdfError('closed', 'The document is closed.');
    if (state.status !== 'ready') throw new SecurePdfError('locked', 'This document needs a password.');
    return state.document;
  }

  fail(error: SecurePdfError): void {
    if (this.#isOver) return;
    this.#enter({ status: 'error', error });
    this.#host.emit('pdf-error', { code: error.code, message: error.message });
    this.close();
  }

  close(): void {
    this.#lifetime.abort();
  }

  get #isOver(): boolean {
    return this.#lifetime.signal.aborted;
  }

  async #load(): Promise<void> {
    const { signal } = this.#lifetime;
    signal.throwIfAborted();
    const { source, options } = this.#host.request();
    const onProgress = (progress: Progress) => {
      this.#enter({ status: 'loading', progress });
      this.#host.emit('pdf-progress', progress);
    };
    const file = (this.file = await loadFile(source, { ...options, signal, onProgress }));
    onAbort(signal, () => file.close());
    // A password that the host has already given may make the dialog needless.
    if (!this.isChecking) this.ask();
  }

  async #open(): Promise<void> {
    if (!this.file) return;
    const document = await this.file.document;
    if (document.pageCount === 0) throw new SecurePdfError('damaged-pdf', 'The document has no pages.');
    const firstPageSize = await sizeOrFallback(document, 1);
    if (this.#isOver) return;
    this.#enter({ status: 'ready', document, firstPageSize });
    this.#host.emit('pdf-load', { pageCount: document.pageCount });
  }

  #enter(state: SessionState): void {
    this.state = state;
    this.#changed();
  }

  #changed(): void {
    if (!this.#isOver) this.#host.changed();
  }
}
