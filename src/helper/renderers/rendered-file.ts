import { onAbort, unlessAborted } from '../base/cancellation.js';
import { closedError, toSecurePdfError, type SecurePdfError } from '../base/secure-pdf-error.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { PagedDocument } from '../document/paged-document.js';
import type { Renderer, RendererOptions, SourceFiles } from './renderer.js';

/** A renderer's `open`, seen as a file that is locked for as long as the renderer asks for a password. */
export class RenderedFile implements LoadedFile {
  readonly document: Promise<PagedDocument>;
  isLocked = false;
  readonly #lifetime = new AbortController();
  #opened: PagedDocument | undefined;
  #answer: ((password: string | null) => void) | undefined;
  #onAsk: (() => void) | undefined;
  /** Settles once the renderer has asked for a password or opened the document, after all the answers so far. */
  #turn: Promise<unknown>;

  static async load(
    renderer: Renderer,
    files: SourceFiles,
    { assetsUrl, signal }: Partial<Pick<RendererOptions, 'assetsUrl' | 'signal'>>,
  ): Promise<LoadedFile> {
    const file = new RenderedFile(renderer, files, assetsUrl);
    try {
      await unlessAborted(file.#turn, signal);
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  private constructor(renderer: Renderer, files: SourceFiles, assetsUrl: RendererOptions['assetsUrl']) {
    const signal = this.ended;
    const requestPassword = () =>
      new Promise<string | null>((resolve) => {
        if (signal.aborted) return resolve(null);
        this.isLocked = true;
        this.#answer = resolve;
        this.#onAsk?.();
      });
    const opening = Promise.resolve()
      .then(() => renderer.open(files, { signal, assetsUrl, requestPassword }))
      .then((document: PagedDocument | undefined) => {
        if (typeof document?.close !== 'function') throw new TypeError('A renderer must give a document.');
        onAbort(signal, document.close.bind(document));
        // Closing the document also aborts the renderer's signal.
        if (!signal.aborted) Reflect.set(document, 'close', () => this.close());
        if (!(document.pageCount > 0)) throw new TypeError('A document must have pages.');
        this.isLocked = false;
        return (this.#opened = document);
      });
    this.document = unlessAborted(opening, signal).catch((cause: unknown) => {
      const error = toSecurePdfError(
        cause,
        'damaged-pdf',
        `The ${renderer.name} renderer could not open the document.`,
      );
      this.close(error);
      throw error;
    });
    this.#turn = this.#nextTurn();
  }

  get ended(): AbortSignal {
    return this.#lifetime.signal;
  }

  get encryption(): PagedDocument['encryption'] {
    return this.#opened?.encryption ?? null;
  }

  async unlock(password: string): Promise<boolean> {
    await (this.#turn = this.#turn.then(() => {
      this.#answer?.(password);
      return this.#nextTurn();
    }));
    return !this.isLocked;
  }

  close(reason: SecurePdfError = closedError()): void {
    this.#lifetime.abort(reason);
    this.#answer?.(null);
  }

  #nextTurn(): Promise<unknown> {
    // Drop the resolver, since its promise holds the password.
    this.#answer = undefined;
    return Promise.race([this.document, new Promise<void>((resolve) => (this.#onAsk = resolve))]);
  }
}
