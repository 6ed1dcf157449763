import { onAbort, unlessAborted } from '../../../helper/base/cancellation.js';
import { closedError, toSecurePdfError, type SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { LoadedFile } from '../../../helper/document/loaded-file.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Engine } from '../../../helper/open/load-file.js';

/** How long a prepared page waits for Submit. */
const SUBMIT_WAIT_MS = 5000;

export interface FileLoader {
  /** Reads the file into a new worker, or into `spare`. */
  load(signal: AbortSignal, spare?: Engine): Promise<LoadedFile>;
  startSpare(): Engine;
}

interface Prepared {
  file: LoadedFile;
  password: string;
  unlocking: Promise<boolean>;
  timer: number;
  isDrawn?: boolean;
}

/**
 * A locked file that tries the text in the password field as it is typed. If that is the password, it opens the document out
 * of sight, and reports nothing until `unlock` gets the same text.
 *
 * To drop the key, it ends the worker, and leaves Submit to a spare one. The spare starts after the first try, right or wrong:
 * a worker that started later would show on the network that the password was right, and could fail offline.
 */
export class SpeculativeFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  readonly workerUrl: string | undefined;
  readonly #lifetime = new AbortController();
  readonly #loader: FileLoader;
  readonly #prepare: (document: PagedDocument) => Promise<unknown>;
  #open: (document: PagedDocument) => void = () => undefined;
  /** The worker's file, or a copy of its state from before the password was typed. */
  #reported: Pick<LoadedFile, 'isLocked' | 'encryption'>;
  /** `undefined` from when its worker is ended until Submit. */
  #file: Promise<LoadedFile> | undefined;
  #spare: Engine | undefined;
  /** The text that is waiting to be tried, or being tried. */
  #text = '';
  #isTrying = false;
  #prepared: Prepared | undefined;

  /** `prepare` draws the page that will be shown first. */
  constructor(file: LoadedFile, loader: FileLoader, prepare: (document: PagedDocument) => Promise<unknown>) {
    this.#reported = file;
    this.workerUrl = file.workerUrl;
    this.#loader = loader;
    this.#prepare = prepare;
    this.#file = Promise.resolve(this.#adopt(file));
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
    const prepared = this.#takePrepared();
    if (prepared) {
      this.#file = undefined;
      prepared.file.close();
    }
    this.#text = text;
    // If a try fails, Submit runs into the same failure, and reports it.
    if (!this.#isTrying) this.#tryLatest().catch(() => undefined);
  }

  async unlock(password: string): Promise<boolean> {
    const prepared = password === this.#prepared?.password ? this.#takePrepared() : undefined;
    this.tryText('');
    if (prepared) this.#file = this.#reveal(prepared);
    this.#file ??= this.#loadIntoSpare();
    const file = await this.#file.catch((cause: unknown) => Promise.reject(this.#fail(cause)));
    this.#takeSpare()?.stop();
    this.#report(file);
    return file === prepared?.file ? prepared.unlocking : file.unlock(password);
  }

  close(reason?: SecurePdfError): void {
    this.#text = '';
    this.#takePrepared();
    this.#takeSpare()?.stop();
    this.#lifetime.abort(reason ?? closedError());
  }

  /** Tries one text at a time, and skips those that were replaced meanwhile. */
  async #tryLatest(): Promise<void> {
    this.#isTrying = true;
    try {
      for (let text; this.#file && (text = this.#text);) {
        const file = await this.#file;
        const isPassword = await unlessAborted(Promise.resolve(file.isPassword?.(text)), file.ended);
        if (text !== this.#text) continue;
        // The first worker has answered, so the two do not download their script side by side.
        const spare = (this.#spare ??= this.#loader.startSpare());
        if (isPassword) await unlessAborted(spare.started, spare.ended);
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
    const prepared: Prepared = { file, password, unlocking, timer: setTimeout(this.#expire, SUBMIT_WAIT_MS) };
    this.#prepared = prepared;
    unlocking
      .then(() => file.document)
      .then(this.#prepare)
      .then(() => (prepared.isDrawn = true))
      .catch(() => undefined);
  }

  readonly #expire = () => this.tryText('');

  #takePrepared(): Prepared | undefined {
    const prepared = this.#prepared;
    this.#prepared = undefined;
    clearTimeout(prepared?.timer);
    return prepared;
  }

  #takeSpare(): Engine | undefined {
    const spare = this.#spare;
    this.#spare = undefined;
    return spare;
  }

  /** Replaces a worker that has failed out of sight. One that is still drawing may be failing now, so it must answer first. */
  async #reveal({ file, isDrawn }: Prepared): Promise<LoadedFile> {
    const answer = file.reveal?.().catch(() => undefined);
    if (!isDrawn) await answer;
    return file.ended.aborted ? this.#loadIntoSpare() : file;
  }

  async #loadIntoSpare(): Promise<LoadedFile> {
    this.ended.throwIfAborted();
    const spare = this.#takeSpare() ?? this.#loader.startSpare();
    onAbort(this.ended, () => spare.stop(this.ended.reason as SecurePdfError));
    return this.#adopt(await this.#loader.load(this.ended, spare));
  }

  #adopt(file: LoadedFile): LoadedFile {
    onAbort(this.ended, () => file.close(this.ended.reason as SecurePdfError));
    return file;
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
