import type { ErrorCode } from '../../helper/secure-pdf-error.js';
import { isDownload, readPdf } from '../../helper/source/read-pdf.js';
import type { Source, SourceOptions } from '../../helper/source/source.js';

/** The viewer's own failures, which say nothing against the bytes. */
const ENGINE_ERRORS: ErrorCode[] = ['asset-missing', 'render-failed'];
/** A server may answer better the next time. */
const DOWNLOAD_ERRORS: ErrorCode[] = ['network', 'not-a-pdf', 'invalid-base64', 'damaged-pdf'];

/** A source's bytes, read once. They outlast each worker, so unlocking again needs no network. */
export class OriginalFile {
  readonly #request: () => { source: Source; options: SourceOptions };
  #reading: { bytes: ReturnType<typeof readPdf>; abort: AbortController } | undefined;
  #isDownload = false;
  #hasFailed = false;

  constructor(request: () => { source: Source; options: SourceOptions }) {
    this.#request = request;
  }

  read(): ReturnType<typeof readPdf> {
    if (this.#reading) return this.#reading.bytes;
    const abort = new AbortController();
    const bytes = this.#start(abort.signal);
    this.#reading = { bytes, abort };
    this.#hasFailed = false;
    bytes.catch(() => (this.#hasFailed ||= !abort.signal.aborted));
    return bytes;
  }

  isWorthRetrying(code: ErrorCode): boolean {
    return ENGINE_ERRORS.includes(code) || (this.#isDownload && DOWNLOAD_ERRORS.includes(code));
  }

  /** Forgets bytes that may be to blame for an error, so that the source is read again. */
  prepareRetry(code: ErrorCode): void {
    if (this.#hasFailed || !ENGINE_ERRORS.includes(code)) this.drop();
  }

  /** A read that is under way rejects with `reason`. */
  drop(reason?: Error): void {
    this.#reading?.abort.abort(reason);
    this.#reading = undefined;
  }

  async #start(signal: AbortSignal): ReturnType<typeof readPdf> {
    const { source, options } = this.#request();
    this.#isDownload = isDownload(source);
    return readPdf(source, { ...options, signal });
  }
}
