import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import type { ErrorCode } from '../base/secure-pdf-error.js';
import { copySteps, nextTask, runInSlices } from '../base/time-slicing.js';
import { toPdfBlob } from '../document/copies.js';
import type { PdfForEngine } from '../engine/engine.js';
import type { RendererChoice } from '../renderers/renderer.js';
import type { PartialFile } from '../source/partial-file.js';
import { readPdf } from '../source/read-source.js';
import {
  isDownload,
  isList,
  listOf,
  isImmutable,
  snapshotOf,
  type Source,
  type SourceOptions,
  type Sources,
} from '../source/source.js';
import type { FileProvider, RecognisedFiles } from './load-file.js';

/** The viewer's own failures. The bytes may be fine. */
const ENGINE_ERRORS: ErrorCode[] = ['asset-missing', 'render-failed'];
/** Errors that a new download may fix. */
const DOWNLOAD_ERRORS: ErrorCode[] = [
  'network',
  'not-a-pdf',
  'unsupported-type',
  'invalid-base64',
  'damaged-pdf',
];

export interface FileRequest {
  source: Sources;
  options: SourceOptions & RendererChoice;
}

interface FileRead {
  /** Plain bytes are a PDF for our engine. */
  contents: Promise<Bytes | RecognisedFiles>;
  /** Resolves only for a download that can be opened before it ends. */
  partial: Promise<PartialFile>;
  hasFailed?: boolean;
}

/** A source's bytes. They outlive each worker, so unlocking again needs no network. */
export class OriginalFile implements FileProvider {
  readonly #request: () => FileRequest;
  #currentRead: FileRead | undefined;
  /** Stops every read, including those whose result is not kept. */
  #abort = new AbortController();
  #source: Sources | undefined;

  constructor(request: () => FileRequest) {
    this.#request = request;
  }

  get isForPdfOnly(): boolean {
    return isForPdfOnly(this.#request());
  }

  async provide({ hidesProgress = false } = {}): Promise<PdfForEngine | RecognisedFiles> {
    const original = () => this.read();
    const current = (this.#currentRead ??= this.#start(hidesProgress));
    const first = await Promise.race([current.contents, current.partial]);
    if ('whole' in first) return { bytes: first.bytes, partial: first, original };
    if ('load' in first) return first;
    // If the source can be read again, the engine takes the only copy, so that memory holds the file once.
    if (this.#currentRead !== current || !isImmutable(this.#source))
      return { bytes: await runInSlices(copySteps([first])), original };
    this.#currentRead = undefined;
    return { bytes: first, original };
  }

  async read(): Promise<Blob> {
    const { contents } =
      this.#currentRead ??
      (isImmutable(this.#source) ? this.#start(true) : (this.#currentRead = this.#start()));
    const found = await contents;
    return 'load' in found ? found.original() : toPdfBlob(found);
  }

  isWorthRetrying(code: ErrorCode): boolean {
    return (
      ENGINE_ERRORS.includes(code) ||
      (DOWNLOAD_ERRORS.includes(code) && listOf(this.#source ?? '').some(isDownload))
    );
  }

  /** Forgets bytes that may be to blame for an error, so that the source is read again. */
  prepareRetry(code: ErrorCode): void {
    if (this.#currentRead?.hasFailed || !ENGINE_ERRORS.includes(code)) this.drop();
  }

  /** A pending read rejects with `reason`. */
  drop(reason?: Error): void {
    this.#abort.abort(reason);
    this.#abort = new AbortController();
    this.#currentRead = undefined;
  }

  #start(hidesProgress = false): FileRead {
    const { signal } = this.#abort;
    let onPartial: (file: PartialFile) => void = () => undefined;
    const partial = new Promise<PartialFile>((resolve) => (onPartial = resolve));
    const read = async () => {
      const request = this.#request();
      const source = (this.#source = request.source);
      const options = {
        ...request.options,
        ...(hidesProgress && { onProgress: undefined }),
        onPartial,
        signal,
      };
      // Decoding starts in a task of its own, after the element's first render.
      if (isImmutable(source)) await nextTask();
      if (isForPdfOnly(request)) return readPdf(source as Source, options);
      const sources = snapshotOf(source);
      return (await importChunk(import('./recognise.js'))).recognise(sources, options);
    };
    const current: FileRead = { contents: read(), partial };
    current.contents.catch(() => (current.hasFailed = true));
    return current;
  }
}

function isForPdfOnly({ source, options }: FileRequest): boolean {
  return !options.registry && !options.rendererId && !isList(source);
}
