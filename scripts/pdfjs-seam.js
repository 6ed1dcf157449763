// Opens the seam through which src/helper/pdfjs reaches into pdf.js, and checks that it is still there.
import { readFile } from 'node:fs/promises';

/**
 * For each name that worker/seam.ts imports: text that must stand in its declaration. The members of a
 * class are listed with the class, so that one which moves elsewhere is noticed too.
 */
const WORKER_EXPORTS = {
  Dict: ['suppressEncryption', 'getArray(', 'getKeys()'],
  Name: ['this.name ='],
  DecodeStream: [
    'this.readBlock(',
    'ensureBuffer(',
    'this.bufferLength',
    'this.eof',
    'this.stream.asyncGetBytes()',
  ],
  EvalState: ['ctm =', 'Object.create(this)'],
  Util: ['static transform('],
  PDFDocument: ['parse(recoveryMode) {\n    this.xref.parse(recoveryMode);'],
  PartialEvaluator: [
    'async buildPaintImageXObject({',
    'cacheKey',
    'initialState ||= new EvalState()',
    'PDFImage.buildImage({',
    'this.pageIndex =',
  ],
  EvaluatorPreprocessor: ['preprocessCommand(fn, args) {', 'this.stateManager ='],
  PDFImage: [
    'static async buildImage({',
    'this.jpxDecoderOptions = {',
    'reducePower',
    'this.smask =',
    'this.matte =',
  ],
  bytesToString: [],
  stringToBytes: [],
  CipherTransformFactory: ['createCipherTransform(num, gen)'],
  fetchBinaryData: [],
};

/** Declarations that we do not import, but whose calls into ours we count on. */
const WORKER_CALLERS = {
  XRef: ['new CipherTransformFactory(encrypt, fileId', 'this.encrypt.createCipherTransform(num, gen)'],
  Parser: ['cipherTransform.decryptString(', 'cipherTransform.createStream(stream, maybeLength, cryptName)'],
  BasePdfManager: ['await this.ensureDoc("parse", [recoveryMode])'],
  Catalog: ['encrypt?.encryptMetadata'],
  OperatorList: ['this._streamSink ='],
  JpxImage: ['reducePower'],
};

/** What src/helper/pdfjs/seam.ts uses of the page half. */
const PAGE_PRIVATES = {
  RenderTask: ['_internalRenderTask ='],
  InternalRenderTask: ['if (this._useRequestAnimationFrame)'],
  PDFDocumentLoadingTask: ['_transport ='],
  WorkerTransport: ['this.fontLoader.clear()', 'this.filterFactory.destroy()', 'if (this.destroyed)'],
};

/** The statements with which pdf.js would overwrite the globals of another copy on the host's page. */
const PAGE_GLOBALS = [
  /^globalThis\.pdfjsLib = \{$[^]*?^\};$/m,
  /^ {2}globalThis\._pdfjsTestingUtils = \{$[^]*?^ {2}\};$/m,
];

/** pdf.worker.mjs with one more export, whose accessors let our worker read and replace its classes. */
export function openWorkerSeam(source) {
  requireDeclarations('pdf.worker.mjs', source, { ...WORKER_EXPORTS, ...WORKER_CALLERS });
  const replaceable = ['CipherTransformFactory', 'fetchBinaryData'];
  const members = Object.keys(WORKER_EXPORTS).map((name) =>
    replaceable.includes(name)
      ? `get ${name}() { return ${name}; }, set ${name}(value) { ${name} = value; }`
      : name,
  );
  // A bundler takes a class declaration for a constant.
  const assignable = source.replace(/^class (CipherTransformFactory) \{/m, 'let $1 = class {');
  return `${assignable}\nexport const internals = { ${members.join(', ')} };\n`;
}

/** pdf.mjs without its globals, which also lets the bundler drop the editors that we never use. */
export function openPageSeam(source) {
  requireDeclarations('pdf.mjs', source, PAGE_PRIVATES);
  return PAGE_GLOBALS.reduce((text, statement) => {
    if (!statement.test(text)) throw moved('pdf.mjs', [`the statement ${statement}`]);
    return text.replace(statement, '');
  }, source);
}

export const pdfjsSeam = {
  name: 'pdfjs-seam',
  setup(build) {
    build.onLoad({ filter: /pdfjs-dist[\\/]build[\\/]pdf(\.worker)?\.mjs$/ }, async ({ path }) => {
      const open = path.endsWith('worker.mjs') ? openWorkerSeam : openPageSeam;
      return { contents: open(await readFile(path, 'utf8')) };
    });
  },
};

function requireDeclarations(file, source, expected) {
  const missing = Object.entries(expected).flatMap(([name, snippets]) => {
    const declaration = new RegExp(`^(?:class|(?:async )?function) ${name}\\b[^]*?^\\}$`, 'm').exec(
      source,
    )?.[0];
    if (!declaration) return [name];
    return snippets
      .filter((snippet) => !declaration.includes(snippet))
      .map((snippet) => `${name}: ${snippet}`);
  });
  if (missing.length > 0) throw moved(file, missing);
}

function moved(file, missing) {
  return new Error(
    `The seam into pdf.js has moved. ${file} no longer has:\n- ${missing.join('\n- ')}\n` +
      'See "Upgrading pdf.js" in docs/architecture.md.',
  );
}
