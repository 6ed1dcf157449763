import type { Bytes } from '../../decrypt/bytes.js';
import { importPart } from '../base/assets/missing-assets.js';
import { toPdfBlob } from '../document/copies.js';
import type { PdfForEngine } from '../pdfjs/engine.js';
import type { RendererChoice } from '../renderers/renderer.js';
import type { ErrorCode } from '../base/secure-pdf-error.js';
import { copySteps, nextTask, runInSlices } from '../base/time-slicing.js';
import type { PartialFile } from '../source/partial-file.js';
import { readPdf } from '../source/read-source.js';
import {
  isDownload,
  isList,
  listOf,
  readsTheSameAgain,
  snapshotOf,
  type Source,
  type SourceOptions,
  type Sources,
} from '../source/source.js';
import type { FileProvider, RecognisedFiles } from './load-file.js';

/** The viewer's own failures, which say nothing against the bytes. */
const ENGINE_ERRORS: ErrorCode[] = ['asset-missing', 'render-failed'];
/** A server may answer better the next time. */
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

interface Reading {
  /** Bare bytes are a PDF for our engine. */
  contents: Promise<Bytes | RecognisedFiles>;
  /** Resolves only for a download that can be opened before it ends. */
  partial: Promise<PartialFile>;
  hasFailed?: boolean;
}

/** A source's bytes. They outlast each worker, so unlocking again needs no network. */
export class OriginalFile implements FileProvider {
  readonly #request: () => FileRequest;
  #reading: Reading | undefined;
  /** Stops the readings that are not kept, too. */
  #abort = new AbortController();
  #source: Sources | undefined;

  constructor(request: () => FileRequest) {
    this.#request = request;
  }

  get isForPdfOnly(): boolean {
    return isForPdfOnly(this.#request());
  }

  async provide(): Promise<PdfForEngine | RecognisedFiles> {
    const original = () => this.read();
    const reading = (this.#reading ??= this.#start());
    const first = await Promise.race([reading.contents, reading.partial]);
    if ('whole' in first) return { bytes: first.bytes, partial: first, original };
    if ('load' in first) return first;
    // What can be read again for nothing is given away, so that memory holds the file once.
    if (this.#reading !== reading || !readsTheSameAgain(this.#source))
      return { bytes: await runInSlices(copySteps([first])), original };
    this.#reading = undefined;
    return { bytes: first, original };
  }

  async read(): Promise<Blob> {
    const { contents } =
      this.#reading ??
      (readsTheSameAgain(this.#source) ? this.#start(true) : (this.#reading = this.#start()));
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
    if (this.#reading?.hasFailed || !ENGINE_ERRORS.includes(code)) this.drop();
  }

  /** A read that is under way rejects with `reason`. */
  drop(reason?: Error): void {
    this.#abort.abort(reason);
    this.#abort = new AbortController();
    this.#reading = undefined;
  }

  #start(isQuiet = false): Reading {
    const { signal } = this.#abort;
    let onPartial: (file: PartialFile) => void = () => undefined;
    const partial = new Promise<PartialFile>((resolve) => (onPartial = resolve));
    const read = async () => {
      const request = this.#request();
      const source = (this.#source = request.source);
      const options = { ...request.options, ...(isQuiet && { onProgress: undefined }), onPartial, signal };
      // Decoding starts in a task of its own, after the element's first render.
      if (readsTheSameAgain(source)) await nextTask();
      if (isForPdfOnly(request)) return readPdf(source as Source, options);
      const sources = snapshotOf(source);
      return (await importPart(import('./recognise.js'))).recognise(sources, options);
    };
    const reading: Reading = { contents: read(), partial };
    reading.contents.catch(() => (reading.hasFailed = true));
    return reading;
  }
}

function isForPdfOnly({ source, options }: FileRequest): boolean {
  return !options.registry && !options.rendererId && !isList(source);
}
