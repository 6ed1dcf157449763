/**
 * All that we use of the inside of pdf.js's worker. The build appends the export that this imports, and
 * `scripts/build/pdfjs-seam` stops it if an upgrade has moved any of these.
 */
// @ts-expect-error The file has no declarations, and has this export only in our build.
import { internals } from 'pdfjs-dist/build/pdf.worker.mjs';

export type Matrix = ArrayLike<number>;

/** Equal names are the same object, and so are equal references. */
export interface Name {
  name: string;
}

export interface Ref {
  num: number;
  gen: number;
  toString(): string;
}

export interface Dict {
  /** The reference that it was read through, as text. */
  objId: string | null;
  /** Set on a dictionary, it makes `get` follow references without decrypting. */
  suppressEncryption: boolean;
  get(key: string, alternative?: string): unknown;
  getArray(key: string): unknown;
  getRaw(key: string): unknown;
  getKeys(): Iterable<string>;
  has(key: string): boolean;
  set(key: string, value: unknown): void;
}

export interface Stream {
  dict: Dict | undefined;
  /** What a decoding stream reads from. */
  stream?: Stream;
  /** What a page's joined content has still to read. */
  streams?: Stream[];
  get isAsync(): boolean;
  asyncGetBytes(): Promise<Uint8Array | null>;
  getBytes(length?: number): Uint8Array;
  peekBytes(length: number): Uint8Array;
  reset(): void;
}

export interface FileStream extends Stream {
  /** Where `%PDF-` is. */
  start: number;
  makeSubStream(start: number): FileStream;
}

export interface DecodeStream extends Stream {
  stream: Stream;
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
  ensureBuffer(length: number): Uint8Array;
  asyncGetBytesFromDecompressionStream(
    format: string,
  ): Promise<{ compressed: Uint8Array; decompressed: Uint8Array | null }>;
}

export interface FlateStream extends DecodeStream {
  /** Bits that have been read and not used. */
  codeSize: number;
  getBits(count: number): number;
  readBlock: (this: FlateStream) => void;
}

export interface JpegStream extends DecodeStream {
  getTransferableImage: (
    this: JpegStream,
    width: number,
    height: number,
  ) => Promise<VideoFrame | ImageBitmap | null>;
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

interface Lexer {
  stream: Stream;
}

interface Parser {
  lexer: Lexer;
  getObj(): unknown;
  filter(stream: Stream): Stream;
  makeFilter: (this: Parser, source: Stream, name: string, ...rest: unknown[]) => Stream;
}

/** For an object in an object stream, `offset` is that stream's number and `gen` the index in it. */
interface XRefEntry {
  offset: number;
  gen: number;
  uncompressed: boolean;
}

export interface XRef {
  stream: FileStream;
  /** By object number, with holes. */
  readonly entries: XRefEntry[];
  streamState: { entryRanges: number[] };
  trailer?: Dict;
  root?: Dict;
  encrypt?: CipherTransformFactory | undefined;
  setStartXRef(offset: number): void;
  indexObjects(): void;
  getEntry(number: number): XRefEntry | null;
  fetch(reference: Ref): unknown;
  fetchIfRefAsync(value: unknown): Promise<unknown>;
  parse: (this: XRef, recoveryMode: boolean) => void;
  readXRefStream: (this: XRef, stream: Stream) => void;
}

export type PageEntry = [Dict | Error, Ref | null];

export interface Catalog {
  xref: XRef;
  toplevelPagesDict: Dict;
  pageIndexCache: { has(page: Ref): boolean; put(page: Ref, index: number): void };
  getPageDict: (this: Catalog, pageIndex: number) => Promise<PageEntry>;
  getAllPageDicts: (this: Catalog, recoveryMode: boolean) => Promise<Map<number, PageEntry>>;
}

/** Where a file is read in ranges, these wait for the parts that are missing. */
export interface PdfManager {
  docId: string;
  requestLoadedStream(): Promise<unknown>;
  ensure<Name extends string, T>(holder: Record<Name, () => T>, name: Name): Promise<T>;
}

export interface PdfDocument {
  stream: FileStream;
  xref: XRef;
  pdfManager: PdfManager;
  startXRef: number;
  catalog: Catalog;
  numPages: number;
  getPage(index: number): Promise<Page>;
  parse: (this: PdfDocument, recoveryMode: boolean) => unknown;
  checkLastPage: (this: PdfDocument, recoveryMode: boolean) => Promise<void>;
}

export interface Page {
  pageIndex: number;
  pageDict: Dict;
  ref: Ref;
  /** What is shown of the page, in its own coordinates. */
  view: [number, number, number, number];
  rotate: number;
  userUnit: number;
  pdfManager: PdfManager;
  extractTextContent: (this: Page, request: unknown) => Promise<void>;
  getContentStream: (this: Page) => Promise<Stream>;
  getOperatorList: (this: Page, request: { task: { terminated: boolean } }) => Promise<void>;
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
  createImageData: (this: PdfImage, ...options: unknown[]) => Promise<unknown>;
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
  getTextContent: (this: Evaluator, request: { stream: Stream }) => Promise<void>;
  loadFont: (this: Evaluator, ...request: unknown[]) => Promise<{ font: object }>;
  translateFont: (this: Evaluator, request: { descriptor: unknown }) => Promise<object>;
}

export interface Operation {
  fn?: number;
  args?: unknown[] | null | undefined;
}

export interface Preprocessor {
  parser: Parser;
  stateManager: { state: EvalState };
  read: (this: Preprocessor, operation: Operation) => boolean;
  preprocessCommand: (this: Preprocessor, operator: number, operands: unknown) => void;
}

type Class<Instance, Arguments extends unknown[] = never[]> = (new (...values: Arguments) => Instance) & {
  prototype: Instance;
};

type Warn = (warning: unknown) => void;

interface Seam {
  Dict: Class<Dict, [xref?: XRef]>;
  Name: Class<Name> & { get(name: string): Name };
  Ref: Class<Ref> & { get(number: number, generation: number): Ref };
  BaseStream: Class<Stream>;
  NullStream: Class<{ length: 0 }>;
  DecodeStream: Class<DecodeStream, [expectedLength: number]>;
  FlateStream: Class<FlateStream>;
  JpegStream: Class<JpegStream>;
  Lexer: Class<Lexer, [Stream]>;
  Parser: Class<Parser, [{ lexer: Lexer; xref: XRef; allowStreams: boolean }]>;
  XRef: Class<XRef, [stream: FileStream, pdfManager: unknown]>;
  XRefEntryException: Class<Error>;
  InvalidPDFException: Class<Error>;
  Catalog: Class<Catalog>;
  PDFDocument: Class<PdfDocument>;
  Page: Class<Page>;
  EvalState: Class<EvalState>;
  PartialEvaluator: Class<Evaluator>;
  EvaluatorPreprocessor: Class<Preprocessor>;
  ErrorFont: Class<object>;
  PDFImage: Class<PdfImage> & { buildImage: (request: { image: Stream }) => Promise<PdfImage> };
  GlobalImageCache: Class<{ getData: (reference: Ref, pageIndex: number) => unknown }>;
  OPS: Record<
    | 'beginCompat'
    | 'endCompat'
    | 'setFont'
    | 'setGState'
    | 'paintXObject'
    | 'showText'
    | 'showSpacedText'
    | 'nextLineShowText'
    | 'nextLineSetSpacingShowText',
    number
  >;
  JpxImage: { instance: { decode(bytes: Uint8Array): Promise<unknown> } };
  ImageResizer: object;
  getStandardFontName: (name: string) => string | undefined;
  getFontNameToFileMap: () => Record<string, string | undefined>;
  Util: { transform(outer: Matrix, inner: Matrix): Matrix };
  bytesToString: (bytes: Uint8Array) => string;
  stringToBytes: (text: string) => Uint8Array;

  // Assigning to one of the rest replaces it inside pdf.js.
  CipherTransformFactory: new (dictionary: Dict, fileId: unknown) => CipherTransformFactory;
  fetchBinaryData: (path: string) => Promise<Uint8Array>;
  fetchSync: (path: string) => ArrayBuffer;
  prepareComponents: (jpegFrame: { samplesPerLine: number; scanLines: number }) => void;
  info: Warn;
  warn: Warn;
  /** Gives a page, or the evaluator of one, a `warn` of its own. */
  warnFrom: (source: { pageIndex: number }) => Warn;
  /** Makes the text of a run from that of its glyphs, which are in the order that they are drawn. */
  joinGlyphs: (glyphs: string[]) => string;
  loadBrotliDictionary: () => unknown;
  /** Where to import a JavaScript decoder from. */
  decoderAddress: (path: string) => string;
  /** How often the browser's decoder is to halve this JPEG. */
  jpegReduction: (image: Stream) => number;
  onBrotliOutput: (length: number) => void;
}

export const seam = internals as Seam;
