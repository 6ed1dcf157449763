/**
 * All that we use of the inside of pdf.js's worker. The build appends the export that this imports, and
 * `scripts/pdfjs-seam.js` stops it if an upgrade has moved any of these.
 */
// @ts-expect-error The file has no declarations, and has this export only in our build.
import { internals } from 'pdfjs-dist/build/pdf.worker.mjs';

export type Matrix = ArrayLike<number>;

export interface Name {
  name: string;
}

export interface Dict {
  /** Set on a dictionary, it makes `get` follow references without decrypting. */
  suppressEncryption: boolean;
  get(key: string, alternative?: string): unknown;
  getArray(key: string): unknown;
  getKeys(): Iterable<string>;
}

export interface Stream {
  dict: Dict | undefined;
  /** What a decoding stream reads from. */
  stream?: Stream;
  get isAsync(): boolean;
  asyncGetBytes(): Promise<Uint8Array | null>;
  getBytes(length?: number): Uint8Array;
  reset(): void;
}

export interface DecodeStream extends Stream {
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
}

/** What the parser calls for each string and stream of one object. Strings hold a byte a character. */
export interface CipherTransform {
  decryptString(data: string): string;
  createStream(stream: Stream, length: number | null, cryptFilter?: Name): Stream;
}

export interface CipherTransformFactory {
  filterName: string;
  encryptMetadata: boolean;
  createCipherTransform(number: number, generation: number): CipherTransform;
}

/** The graphics state. A saved one is the prototype of the next, so what we add is inherited. */
export interface EvalState {
  ctm: Matrix;
}

export interface PdfImage {
  image: Stream;
  width: number;
  height: number;
  colorSpace?: { name: string };
  matte: unknown;
  smask?: PdfImage;
  /** A stencil image, or an array of colours to leave out. */
  mask?: unknown;
  jpxDecoderOptions?: { reducePower: number };
}

export interface Evaluator {
  pageIndex: number;
  getOperatorList: (
    this: Evaluator,
    request: { stream: Stream; operatorList: { _streamSink?: unknown }; initialState?: EvalState | null },
  ) => Promise<void>;
  buildPaintImageXObject: (
    this: Evaluator,
    request: { image: Stream; cacheKey: string | null },
  ) => Promise<void>;
}

export interface Preprocessor {
  stateManager: { state: EvalState };
  preprocessCommand: (this: Preprocessor, operator: number, operands: unknown) => void;
}

interface Seam {
  Dict: abstract new () => Dict;
  Name: abstract new () => Name;
  DecodeStream: new (expectedLength: number) => DecodeStream;
  EvalState: new () => EvalState;
  Util: { transform(outer: Matrix, inner: Matrix): Matrix };
  PDFDocument: { prototype: { parse: (this: unknown, recoveryMode: boolean) => unknown } };
  PartialEvaluator: { prototype: Evaluator };
  EvaluatorPreprocessor: { prototype: Preprocessor };
  PDFImage: { buildImage: (request: { image: Stream }) => Promise<PdfImage> };
  bytesToString: (bytes: Uint8Array) => string;
  stringToBytes: (text: string) => Uint8Array;
  /** Assigning to these two replaces them inside pdf.js. */
  CipherTransformFactory: new (dictionary: Dict, fileId: unknown) => CipherTransformFactory;
  fetchBinaryData: (url: string) => Promise<Uint8Array>;
}

export const seam = internals as Seam;
