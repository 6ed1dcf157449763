import type { Bytes } from '../../decrypt/bytes.js';
import type { ErrorCode } from '../secure-pdf-error.js';
import { copySteps, nextTask, runInSlices } from '../time-slicing.js';
import type { PartialFile } from './partial-file.js';
import { isConstant, isDownload, readPdf } from './read-pdf.js';
import type { Source, SourceOptions } from './source.js';

/** The viewer's own failures, which say nothing against the bytes. */
const ENGINE_ERRORS: ErrorCode[] = ['asset-missing', 'render-failed'];
/** A server may answer better the next time. */
const DOWNLOAD_ERRORS: ErrorCode[] = ['network', 'not-a-pdf', 'invalid-base64', 'damaged-pdf'];

/** A file as an engine gets it. */
export interface Delivery {
  /** The engine's own, unless they are those of `partial`, and then only their two ends are sure to be there. */
  bytes: Bytes;
  partial?: PartialFile | undefined;
  original: () => Promise<Bytes>;
}

interface Reading {
  bytes: Promise<Bytes>;
  /** Resolves only for a download that can be opened before it ends. */
  partial: Promise<PartialFile>;
  abort: AbortController;
  hasFailed?: boolean;
}

/** A source's bytes. They outlast each worker, so unlocking again needs no network. */
export class OriginalFile {
  readonly #request: () => { source: Source; options: SourceOptions };
  #reading: Reading | undefined;
  #source: Source | undefined;

  constructor(request: () => { source: Source; options: SourceOptions }) {
    this.#request = request;
  }

  async deliver(): Promise<Delivery> {
    const original = () => this.read();
    const reading = (this.#reading ??= this.#start());
    const first = await Promise.race([reading.bytes, reading.partial]);
    if (!(first instanceof Uint8Array)) return { bytes: first.bytes, partial: first, original };
    // What can be read again for nothing is given away, so that memory holds the file once.
    if (this.#reading !== reading || !isConstant(this.#source))
      return { bytes: await runInSlices(copySteps([first])), original };
    this.#reading = undefined;
    return { bytes: first, original };
  }

  async read(): Promise<Bytes> {
    return (isConstant(this.#source) ? this.#start(true) : (this.#reading ??= this.#start())).bytes;
  }

  isWorthRetrying(code: ErrorCode): boolean {
    return (
      ENGINE_ERRORS.includes(code) ||
      (this.#source !== undefined && isDownload(this.#source) && DOWNLOAD_ERRORS.includes(code))
    );
  }

  /** Forgets bytes that may be to blame for an error, so that the source is read again. */
  prepareRetry(code: ErrorCode): void {
    if (this.#reading?.hasFailed || !ENGINE_ERRORS.includes(code)) this.drop();
  }

  /** A read that is under way rejects with `reason`. */
  drop(reason?: Error): void {
    this.#reading?.abort.abort(reason);
    this.#reading = undefined;
  }

  #start(isQuiet = false): Reading {
    const abort = new AbortController();
    let onPartial: (file: PartialFile) => void = () => undefined;
    const partial = new Promise<PartialFile>((resolve) => (onPartial = resolve));
    const read = async () => {
      const { source, options } = this.#request();
      this.#source = source;
      // Decoding starts in a task of its own, after the element's first render.
      if (isConstant(source)) await nextTask();
      return readPdf(source, {
        ...options,
        ...(isQuiet && { onProgress: undefined }),
        onPartial,
        signal: abort.signal,
      });
    };
    const reading: Reading = { bytes: read(), partial, abort };
    reading.bytes.catch(() => (reading.hasFailed = true));
    return reading;
  }
}
