// What src/helper/pdfjs counts on finding in pdf.js's source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../paths.js';

/**
 * For each name that worker/seam.ts imports: text that must stand in its declaration. The members of a
 * class are listed with the class, so that one which moves elsewhere is noticed too.
 */
export const WORKER_EXPORTS = {
  Dict: ['objId', 'suppressEncryption', 'getArray(', 'getRaw(', 'getKeys()'],
  Name: ['this.name =', 'static get('],
  Ref: ['this.num =', 'this.gen =', 'static get(', 'static fromString('],
  BaseStream: ['peekBytes(', 'getString('],
  Stream: ['constructor(arrayBuffer, start, length, dict)'],
  NullStream: [],
  FlateStream: ['getBits(bits)', 'this.codeSize', 'info(ex.message);\n      this.eof = true;'],
  JpegStream: ['this.stream =', 'async getTransferableImage(width, height)'],
  Lexer: ['this.stream ='],
  Parser: [
    'cipherTransform.decryptString(',
    'cipherTransform.createStream(stream, maybeLength, cryptName)',
    'this.filter(stream, dict,',
    'makeFilter(stream, name,',
    'return new NullStream();',
  ],
  XRef: [
    'new CipherTransformFactory(encrypt, fileId',
    'this.encrypt.createCipherTransform(num, gen)',
    'constructor(stream, pdfManager)',
    'this.root =',
    'this.trailer =',
    'indexObjects() {',
    'this.#cacheMap.clear()',
    'this.readXRefStream(stream)',
    'entryRanges:',
    'async fetchIfRefAsync(',
  ],
  XRefEntryException: [],
  InvalidPDFException: [],
  Catalog: [
    'encrypt?.encryptMetadata',
    'async getPageDict(pageIndex)',
    'async getAllPageDicts(recoveryMode',
    'get toplevelPagesDict()',
    'pageIndexCache',
  ],
  Page: [
    'this.pageIndex =',
    'this.pageDict =',
    'this.ref =',
    'get view()',
    'get rotate()',
    'get userUnit()',
    'async getContentStream()',
    'async extractTextContent({',
    'async getOperatorList({',
  ],
  Font: [
    'fallbackToSystemFont(properties) {',
    'this._charToGlyph(charcode',
    'encodeString(str) {',
    'this.toFontChar = map',
    'this.remeasure =',
    'this.systemFontInfo =',
    'this.fallbackName =',
    'this.isInvalidPDFjsFont =',
    'this.isSymbolicFont =',
  ],
  ErrorFont: [],
  ToUnicodeMap: ['forEach(callback)'],
  FontRendererFactory: ['new Uint8Array(font.data)'],
  lookupCmap: ['glyphId'],
  mapSpecialUnicodeValues: [],
  getGlyphsUnicode: [],
  getUnicodeForGlyph: ['return -1'],
  WidgetAnnotation: [
    '!this._needAppearances',
    'this._decodeFormValue(fieldValue)',
    'async getOperatorList(',
    '_computeFontSize(height,',
    'font.encodeString(line)',
  ],
  ButtonWidgetAnnotation: [
    'this._processRadioButton(params)',
    'this._processCheckBox(params)',
    'this.checkedAppearance = hasChecked ?',
  ],
  FileSpec: ['static readStreamContent(stream)', 'this.readStreamContent('],
  addCachedImageOps: [],
  GlobalImageCache: ['getData(ref, pageIndex)'],
  OPS: [
    'beginCompat',
    'endCompat',
    'setFont',
    'setGState',
    'paintXObject',
    'showText',
    'showSpacedText',
    'nextLineShowText',
    'nextLineSetSpacingShowText',
  ],
  JpxImage: ['static get instance()', 'async decode(bytes', 'reducePower'],
  ImageResizer: ['static get MAX_DIM()'],
  getStandardFontName: [],
  getFontNameToFileMap: [],
  prepareComponents: ['frame.samplesPerLine', 'frame.scanLines'],
  info: [],
  warn: [],
  DecodeStream: [
    'this.readBlock(',
    'ensureBuffer(',
    'this.bufferLength',
    'this.eof',
    'this.stream.asyncGetBytes()',
    'async asyncGetBytesFromDecompressionStream(name)',
  ],
  EvalState: ['ctm =', 'Object.create(this)'],
  Util: ['static transform('],
  PDFDocument: [
    'parse(recoveryMode) {\n    this.xref.parse(recoveryMode);',
    'async checkLastPage(recoveryMode',
    'catalog.getAllPageDicts(recoveryMode)',
    'get startXRef()',
  ],
  PartialEvaluator: [
    'async buildPaintImageXObject({',
    'cacheKey',
    'initialState ||= new EvalState()',
    'PDFImage.buildImage({',
    'this.pageIndex =',
    'this._regionalImageCache.set(null, imageRef',
    'loadFont(fontName, font, resources, task, fallbackFontDict',
    'handleText(chars, state) {',
    'static buildFontPaths(font, glyphs, handler, evaluatorOptions)',
    'PartialEvaluator.fallbackFontDict',
    'properties.hasIncludedToUnicodeMap =',
    'properties.baseEncodingName =',
    'async getTextContent({\n    stream,',
    'async translateFont({\n    descriptor,',
  ],
  EvaluatorPreprocessor: [
    'preprocessCommand(fn, args) {',
    'this.stateManager =',
    'read(operation) {',
    'this.parser =',
  ],
  PDFImage: [
    'static async buildImage({',
    'this.jpxDecoderOptions = {',
    'reducePower',
    'get drawWidth()',
    'this.smask =',
    'this.matte =',
    'async createImageData(',
  ],
  bytesToString: [],
  stringToBytes: [],
  CipherTransformFactory: ['createCipherTransform(num, gen)'],
  fetchBinaryData: [],
  fetchSync: ['arraybuffer'],
};

/** Declarations that we do not import, but whose calls into ours we count on. */
export const WORKER_CALLERS = {
  StreamsSequenceStream: ['this.streams ='],
  WorkerTask: ['terminated'],
  BasePdfManager: ['get docId()', 'await this.ensureDoc("parse", [recoveryMode])'],
  OperatorList: ['this._streamSink ='],
  NetworkPdfManager: ['async ensure(obj, prop', 'requestLoadedStream('],
};

/** What src/helper/pdfjs/seam.ts uses of the page half. */
export const PAGE_PRIVATES = {
  RenderTask: ['_internalRenderTask ='],
  InternalRenderTask: ['if (this._useRequestAnimationFrame)'],
  PDFDocumentLoadingTask: ['_transport ='],
  WorkerTransport: ['this.fontLoader.clear()', 'this.filterFactory.destroy()', 'if (this.destroyed)'],
};

/** The warnings from which our worker learns that pdf.js has skipped something. */
export const WORKER_WARNINGS = Object.values(
  JSON.parse(readFileSync(join(ROOT, 'src/helper/pdfjs/worker/core/warnings.json'), 'utf8')),
).flat();
