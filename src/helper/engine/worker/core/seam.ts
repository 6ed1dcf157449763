/**
 * Types for all that we use of the inside of pdf.js's worker. The build adds the export that this file imports, and
 * fails if an upgrade has moved any of it. Whatever you replace here must be listed in
 * `engine/changes`.
 */
// @ts-expect-error The file has no declarations, and has this export only in our build.
import { internals } from 'pdfjs-dist/build/pdf.worker.mjs';

export type Matrix = ArrayLike<number>;

/** Equal names are the same object, and so are equal references. */
export interface Name {
  name: string;
}

export interface LayerUsage {
  print: { printState: string } | null;
  /** Ours. */
  isOnForPrint?: boolean;
}

/** The default configuration of the optional content. */
export interface LayerConfig {
  baseState: string | null;
  on: string[];
  off: string[];
  groups: { id: string; usage: { view: { viewState: string } | null } }[];
}

/** The groups that some optional content belongs to. */
export interface LayerTest {
  id?: string;
  ids?: string[];
  policy?: string | null;
  expression?: unknown[] | null;
}

export interface Ref {
  num: number;
  gen: number;
  toString(): string;
}

export interface Dict {
  /** The reference that it was read through, as text. */
  objId: string | null;
  xref: XRef | null;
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
  pos: number;
  /** Added by us, to a stream that is decrypted and not yet decoded. Reading it cannot fail. */
  isOnlyDecrypted?: boolean;
  get isAsync(): boolean;
  get isImageStream(): boolean;
  asyncGetBytes(): Promise<Uint8Array | null>;
  getImageData(length: number): Promise<Uint8Array>;
  getBytes(length?: number): Uint8Array;
  getString(): string;
  peekBytes(length: number): Uint8Array;
  reset(): void;
}

export interface FileStream extends Stream {
  /** Where `%PDF-` is. */
  start: number;
  /** The whole file, with zeros where it has not arrived. */
  bytes: Uint8Array<ArrayBuffer>;
  makeSubStream(start: number, length?: number, dict?: Dict): FileStream;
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

export interface FaxStream extends DecodeStream {
  params: { K: number; Columns: number; Rows: number; EncodedByteAlign: boolean };
}

/** What the parser calls for each string and stream of one object. In strings, each character is one byte. */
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
  /** The byte before the stream's position, or -1 at the end. */
  currentChar: number;
  nextChar(): number;
  getObj(): unknown;
}

interface Parser {
  lexer: Lexer;
  xref: XRef;
  /** Reads the two tokens that it looks ahead. */
  refill(): void;
  getObj(): unknown;
  filter(stream: Stream): Stream;
  makeFilter: (this: Parser, source: Stream, name: string, ...rest: unknown[]) => Stream;
}

/** For an object in an object stream, `offset` is that stream's number and `gen` the index in it. */
export interface XRefEntry {
  offset: number;
  gen: number;
  uncompressed: boolean;
  free?: boolean;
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
  fetch(reference: Ref, suppressEncryption?: boolean): unknown;
  fetchIfRefAsync(value: unknown): Promise<unknown>;
  parse: (this: XRef, recoveryMode: boolean) => void;
  readXRefStream: (this: XRef, stream: Stream) => void;
}

export type PageEntry = [Dict | Error, Ref | null];

export interface Catalog {
  xref: XRef;
  toplevelPagesDict: Dict;
  optionalContentConfig: LayerConfig | null;
  pageIndexCache: {
    has(page: Ref): boolean;
    get(page: Ref): number | undefined;
    put(page: Ref, index: number): void;
  };
  getPageDict: (this: Catalog, pageIndex: number) => Promise<PageEntry>;
  getAllPageDicts: (this: Catalog, recoveryMode: boolean) => Promise<Map<number, PageEntry>>;
}

/** Where a file is read in ranges, these wait for the parts that are missing. */
export interface PdfManager {
  docId: string;
  /** Added by us: pdf.js's message handler for the main thread. */
  handler: unknown;
  requestLoadedStream(): Promise<unknown>;
  ensure<Name extends string, T>(holder: Record<Name, () => T>, name: Name): Promise<T>;
}

export interface PdfDocument {
  stream: FileStream;
  xref: XRef;
  pdfManager: PdfManager;
  startXRef: number;
  linearization: { numPages: number; pageFirst: number; objectNumberFirst: number } | null;
  catalog: Catalog;
  numPages: number;
  xfaDatasets: { getValue(fieldName: string): unknown } | null;
  checkHeader(): void;
  getPage(index: number): Promise<Page>;
  parse: (this: PdfDocument, recoveryMode: boolean) => unknown;
  checkLastPage: (this: PdfDocument, recoveryMode: boolean) => Promise<void>;
}

export interface Page {
  pageIndex: number;
  pageDict: Dict;
  ref: Ref | null;
  /** What is shown of the page, in its own coordinates. */
  view: [number, number, number, number];
  rotate: number;
  userUnit: number;
  resources: Dict;
  _parsedAnnotations: Promise<Annotation[]>;
  pdfManager: PdfManager;
  _createPartialEvaluator(handler: unknown): Evaluator;
  loadResources(kinds: string[]): Promise<void>;
  getAnnotationsData: (this: Page) => Promise<unknown[]>;
  getContentStream: (this: Page) => Promise<Stream>;
  getOperatorList: (this: Page, request: { task: { terminated: boolean } }) => Promise<void>;
}

/** The graphics state. A saved one is the prototype of the next, so what we add is inherited. */
export interface EvalState {
  ctm: Matrix;
  font?: { name?: string; cidEncoding?: string } | null | undefined;
}

export interface PdfImage {
  image: Stream;
  width: number;
  height: number;
  /** The larger of its own width and its mask's. */
  drawWidth: number;
  numComps: number;
  bpc: number;
  needsDecode: boolean;
  interpolate: unknown;
  colorSpace?: {
    name: string;
    getRgb(components: number[], from: number): Uint8ClampedArray;
    getRgbBuffer(
      samples: Uint8Array,
      from: number,
      count: number,
      pixels: Uint8ClampedArray,
      to: number,
      bits: number,
      alphaBytes: number,
    ): void;
  };
  matte: unknown;
  smask?: PdfImage;
  /** A stencil image, or an array of colours to leave out. */
  mask?: unknown;
  jpxDecoderOptions?: { reducePower: number };
  /** With `internal`, the result may be a view of the file. */
  getImageBytes: (this: PdfImage, length: number, options: { internal: boolean }) => Promise<Uint8Array>;
  createImageData: (this: PdfImage, ...options: unknown[]) => Promise<{ bitmap?: unknown }>;
}

export interface Glyph {
  /** The character that is drawn. For a missing font, it is the character itself. */
  fontChar: string;
  /** The text that is extracted. */
  unicode: string;
  isInFont: boolean;
  /** Whether word spacing applies to it. */
  isSpace: boolean;
  width: number;
  /** In a vertical font. The first number is its advance, which is negative. */
  vmetric: number[] | undefined;
  /** Added by us. */
  isCorrected?: boolean;
  /** Added by us, once it has been drawn: whether it may look wrong. */
  isDoubtful?: boolean;
}

interface UnicodeMap {
  has(code: number): boolean;
  get(code: number): string | undefined;
  forEach(visit: (code: number) => void): void;
}

/** What pdf.js has read from a font's dictionaries. */
export interface FontProperties {
  composite?: boolean;
  file?: Stream | null;
  /** The file's map, or one made from its encoding. With neither, each code is taken for a character. */
  toUnicode: UnicodeMap;
  hasIncludedToUnicodeMap: boolean;
  baseEncodingName: string | null;
  /** Glyph names by code. */
  defaultEncoding: string[];
  differences: Map<number, string>;
}

interface CharacterMap {
  readCharCode(text: string, at: number, read: { charcode: number; length: number }): void;
  contains(code: number): boolean;
}

export interface Font {
  name: string;
  /** Its CSS family, unless it has `systemFontInfo`. */
  loadedName: string;
  fallbackName: 'sans-serif' | 'serif' | 'monospace';
  systemFontInfo: { loadedName: string; css: string; src: string } | null;
  missingFile: boolean;
  /** Whether it is a system font that pdf.js has chosen for a form field. */
  isInvalidPDFjsFont: boolean;
  isSymbolicFont: boolean;
  isType3Font: boolean;
  vertical: boolean;
  bold: boolean;
  italic: boolean;
  /** Whether each glyph is fitted to the width that the file gives it. */
  remeasure: boolean;
  toFontChar: Map<number, number>;
  toUnicode: UnicodeMap;
  composite: boolean;
  cMap: CharacterMap | undefined;
  /** The name of a composite font's CMap. */
  cidEncoding: string | undefined;
  /** Glyph names by code. */
  defaultEncoding: string[];
  differences: Map<number, string>;
  widths: Record<number, number>;
  fontMatrix: Matrix | undefined;
  /** The font file, as pdf.js has rebuilt it. */
  data: Uint8Array | undefined;
  /** The glyphs of a Type 3 font. */
  charProcOperatorList: Map<string, OperatorList> | undefined;
  /** Added by us, to a font that the file leaves out. */
  correctGlyph?: (glyph: Glyph, code: number) => void;
  /** Added by us, to a font that one of ours stands in for. */
  ownFontHas?: (character: string) => boolean;
  charsToGlyphs(text: string): Glyph[];
  fallbackToSystemFont: (this: Font, properties: FontProperties) => void;
  _charToGlyph: (this: Font, code: number, isSpace?: boolean) => Glyph;
  encodeString: (this: Font, text: string) => string[];
}

export interface Outlines {
  cmap: unknown;
  glyphs: unknown[];
  /** Each segment is its kind, then its points, in font sizes. */
  compileGlyph(code: unknown, glyphId: number): ArrayLike<number>;
}

export interface Widget {
  appearance: Stream | null;
  _needAppearances: boolean;
  _decodeFormValue: (this: Widget, value: unknown) => unknown;
  data: { fieldValue: unknown; multiLine?: boolean; defaultAppearanceData: { fontSize: number } };
  getOperatorList: (this: Widget, ...request: unknown[]) => Promise<unknown>;
  _computeFontSize: (
    this: Widget,
    ...request: unknown[]
  ) => [style: string, size: number, lineHeight: number];
}

interface Button extends Widget {
  checkedAppearance: Stream | null;
  _processCheckBox: (this: Button, request: { dict: Dict }) => void;
  _processRadioButton: (this: Button, request: { dict: Dict }) => void;
}

interface SignatureWidget extends Omit<Widget, 'getOperatorList'> {
  data: Widget['data'] & { id: string };
  getOperatorList: (
    this: SignatureWidget & Widget,
    evaluator: Evaluator,
    task: unknown,
    intent: number,
    /** By annotation. `statusLayers` is ours. */
    storage: Map<string, { statusLayers?: string[] }> | null,
  ) => Promise<unknown>;
}

export interface Annotation {
  appearance: Stream | null;
  width: number;
  height: number;
  viewable: boolean;
  /** Whether it is drawn from its stored appearance, and that holds text. */
  hasTextContent: boolean;
  _oc: LayerTest | null | undefined;
  data: {
    id: string;
    rect: number[] | null;
    hidden?: boolean;
    password?: boolean;
    backgroundColor?: unknown;
    fieldType?: string;
    fieldValue?: unknown;
    options?: { exportValue: string; displayValue: string }[];
    defaultAppearanceData?: { fontSize: number };
  };
  mustBeViewed(): boolean;
  loadResources(kinds: string[], appearance: Stream): Promise<Dict | undefined>;
}

export interface OperatorList {
  /** Only a page's own list has it. */
  _streamSink?: unknown;
  fnArray: number[];
  argsArray: (unknown[] | null)[];
  flush: (this: OperatorList, isLast?: boolean, ...rest: unknown[]) => void;
}

export interface Evaluator {
  pageIndex: number;
  xref: XRef;
  parsingType3Font: boolean;
  handler: unknown;
  options: unknown;
  idFactory: { getPageObjId(): string };
  /** The images of this page, its forms included. */
  _regionalImageCache: { getByRef(key: string): unknown };
  globalImageCache: ImageCache;
  /** Another that shares its caches. */
  clone(): Evaluator;
  getOperatorList: (
    this: Evaluator,
    request: {
      stream: Stream;
      task: { terminated: boolean };
      resources?: Dict;
      operatorList: OperatorList;
      initialState?: EvalState | null;
    },
  ) => Promise<void>;
  buildPaintImageXObject: (
    this: Evaluator,
    request: {
      image: Stream;
      operatorList: unknown;
      cacheKey: string | null;
      /** Added by us: the graphics state that it is painted in, and a cache key to use instead of its reference. */
      state?: EvalState;
      imageKey?: string;
    },
  ) => Promise<void>;
  /** `null` stands for an image that could not be decoded. */
  _sendImgData: (this: Evaluator, id: string, image: { ref?: string } | null, isShared?: boolean) => void;
  handleText: (this: Evaluator, text: string, state: { font: Font; textRenderingMode: number }) => Glyph[];
  loadFont: (
    this: Evaluator,
    name: string | null,
    font: unknown,
    resources: unknown,
    task: unknown,
    fallback?: Dict | null,
    ...rest: unknown[]
  ) => Promise<{ font: Font }>;
  translateFont: (this: Evaluator, request: { descriptor: unknown; baseDict: Dict }) => Promise<Font>;
}

/** The images that several pages share. */
interface ImageCache {
  getData: (reference: Ref | string, pageIndex: number) => unknown;
  /** Unless this is called for an image, the worker keeps no copy of it. */
  startDecodedImage: () => void;
}

export interface Operation {
  fn?: number | undefined;
  args?: unknown[] | null | undefined;
}

export interface OperatorSpec {
  id: number;
  numArgs: number;
  variableArgs: boolean;
}

export interface Preprocessor {
  /** Added by us. It is `null` where pdf.js's parser reads. */
  plainReader: { read(operation: Operation): boolean | undefined } | null | undefined;
  parser: Parser;
  stateManager: { state: EvalState };
  read: (this: Preprocessor, operation: Operation) => boolean;
  preprocessCommand: (this: Preprocessor, operator: number, operands: unknown[] | null | undefined) => void;
}

type Class<Instance, Arguments extends unknown[] = never[]> = (new (...values: Arguments) => Instance) & {
  prototype: Instance;
};

/** Takes a method of pdf.js and returns the one to use instead. `main.ts` combines the wrappers of each method. */
export type Wrapper<Method> = (original: Method) => Method;

export interface Seam {
  Dict: Class<Dict, [xref?: XRef]> & {
    merge(request: { xref: XRef | null; dictArray: Dict[]; mergeSubDicts: boolean }): Dict;
  };
  Name: Class<Name> & { get(name: string): Name };
  Ref: Class<Ref> & { get(number: number, generation: number): Ref; fromString(text: string): Ref | null };
  BaseStream: Class<Stream>;
  Stream: Class<FileStream, [bytes: Uint8Array, start: number, length: number, dict: Dict | undefined]>;
  NullStream: Class<{ length: 0 }>;
  DecodeStream: Class<DecodeStream, [expectedLength: number]>;
  FlateStream: Class<FlateStream>;
  JpegStream: Class<JpegStream>;
  CCITTFaxStream: Class<FaxStream>;
  Lexer: Class<Lexer, [Stream]>;
  Parser: Class<Parser, [{ lexer: Lexer; xref: XRef; allowStreams: boolean }]>;
  XRef: Class<XRef, [stream: FileStream, pdfManager: unknown]>;
  XRefEntryException: Class<Error>;
  InvalidPDFException: Class<Error>;
  /** Thrown on reading a part of the file that has not arrived. */
  MissingDataException: Class<Error>;
  Catalog: Class<Catalog>;
  PDFDocument: Class<PdfDocument, [pdfManager: PdfManager, stream: FileStream]>;
  Page: Class<Page>;
  EvalState: Class<EvalState>;
  PartialEvaluator: Class<Evaluator> & {
    fallbackFontDict: Dict;
    buildFontPaths(
      font: { loadedName: string; renderer: Outlines },
      glyphs: Glyph[],
      handler: unknown,
      options: unknown,
    ): void;
  };
  EvaluatorPreprocessor: Class<
    Preprocessor,
    [content: Stream, xref: XRef, stateManager: { state: EvalState }]
  > & { opMap: Record<string, OperatorSpec | null> };
  Font: Class<Font>;
  ErrorFont: Class<{ error: unknown }>;
  ToUnicodeMap: Class<UnicodeMap & { amend: unknown }>;
  FontRendererFactory: {
    create(font: { data: Uint8Array | ArrayBuffer; fontMatrix?: Matrix | undefined }): Outlines;
  };
  lookupCmap: (cmap: unknown, text: string) => { glyphId: number };
  /** Maps Adobe's private-use characters to standard ones. */
  mapSpecialUnicodeValues: (code: number) => number;
  getGlyphsUnicode: () => unknown;
  getDingbatsGlyphsUnicode: () => Record<string, number | undefined>;
  /** Glyph names by code. */
  getEncoding: (name: 'ZapfDingbatsEncoding' | 'SymbolSetEncoding') => string[];
  /** -1 for a name that it does not know. */
  getUnicodeForGlyph: (name: string, glyphList: unknown) => number;
  WidgetAnnotation: Class<Widget>;
  ButtonWidgetAnnotation: Class<Button>;
  SignatureWidgetAnnotation: Class<SignatureWidget>;
  FileSpec: { readStreamContent: (stream: Stream) => Uint8Array };
  PDFImage: Class<PdfImage> & {
    buildImage: (request: { image: Stream }) => Promise<PdfImage>;
    createMask: (request: { image: Stream; isOffscreenCanvasSupported: boolean }) => Promise<unknown>;
  };
  OperatorList: Class<OperatorList>;
  Pattern: { parseShading: (shading: Dict | Stream, ...rest: unknown[]) => { getIR(): unknown } };
  /** What pdf.js draws for a gradient that cannot be read. */
  DummyShading: Class<{ isDummy: never }>;
  GlobalImageCache: Class<ImageCache>;
  addCachedImageOps: (operatorList: unknown, cached: unknown) => void;
  OPS: typeof import('pdfjs-dist').OPS;
  /** Describes the optional content that some properties name. */
  parseMarkedContentProps: (xref: XRef | null, properties: unknown, resources: Dict) => LayerTest | null;
  /** The matrix that fits an annotation's appearance into its rectangle. */
  getTransformMatrix: (rect: number[], box: unknown, matrix: Matrix) => Matrix;
  JpxImage: { instance: { decode(bytes: Uint8Array): Promise<unknown> } };
  ImageResizer: object;
  /** The first read of `cmyk` builds its transform. */
  ColorSpaceUtils: { readonly cmyk: object };
  /** The first read of `isUsable` starts the colour engine. */
  IccColorSpace: { readonly isUsable: boolean };
  getStandardFontName: (name: string) => string | undefined;
  getFontNameToFileMap: () => Record<string, string | undefined>;
  Util: { transform(outer: Matrix, inner: Matrix): Matrix; inverseTransform(matrix: Matrix): Matrix };
  bytesToString: (bytes: Uint8Array) => string;
  stringToBytes: (text: string) => Uint8Array;
  /** Decodes a PDF text string to Unicode. */
  stringToPDFString: (text: string) => string;
  isCmd: (value: unknown, keyword: string) => boolean;

  // Assigning to one of these replaces it inside pdf.js.
  CipherTransformFactory: new (dictionary: Dict, fileId: unknown) => CipherTransformFactory;
  fetchBinaryData: (path: string) => Promise<Uint8Array<ArrayBuffer>>;
  fetchSync: (path: string) => ArrayBuffer;
  prepareComponents: (jpegFrame: {
    samplesPerLine: number;
    scanLines: number;
    components: unknown[];
  }) => void;
}

export const seam = internals as Seam;
