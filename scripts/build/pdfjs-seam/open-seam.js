// Opens the seam through which src/helper/pdfjs reaches into pdf.js, and checks that it is still there.
import { readFile } from 'node:fs/promises';
import { PAGE_PRIVATES, WORKER_CALLERS, WORKER_EXPORTS, WORKER_WARNINGS } from './expectations.js';
import { BROTLI_DICTIONARY, trim, TRIMS } from './trim.js';

/** Assigning to these through the export replaces them inside pdf.js. */
const REPLACEABLE = [
  'CipherTransformFactory',
  'fetchBinaryData',
  'fetchSync',
  'prepareComponents',
  'info',
  'warn',
];

/** Hooks that the edits below call. They do nothing until our worker replaces them. */
const HOOKS = {
  warnFrom: '() => warn',
  onBrotliOutput: '() => {}',
  loadBrotliDictionary: 'undefined',
  decoderAddress: 'String',
  jpegReduction: '() => 0',
  onJpegBytes: '() => {}',
  joinGlyphs: "(glyphs) => glyphs.join('')",
};

/** Every change to the text of pdf.worker.mjs. */
const WORKER_EDITS = [
  [BROTLI_DICTIONARY, 'const words = loadBrotliDictionary(); $1...words.slice(0, 3), $3, words[3]);'],
  [
    /^let BrotliDecode = makeBrotliDecode\(\);$/m,
    'let BrotliDecode = (bytes) => (BrotliDecode = makeBrotliDecode())(bytes);',
  ],
  [/`\$\{WasmImage\.#wasmUrl\}\$\{this\._noWasmFilename\}`/, 'decoderAddress($&)'],
  // A bundler may copy the worker as a plain script. With assets found by path, nothing reads this address.
  [/import\.meta\.url/g, "''"],
  [/^export \{ WorkerMessageHandler \};$/m, ''],
  [/^class XRef \{/m, '$& get entries() { return this.#entries; }'],
  [/totalOutput \+= s\.outputUsed;/, '$& onBrotliOutput(totalOutput);'],
  [/textChunk\.str\.join\(""\)/, 'joinGlyphs(textChunk.str)'],
  [
    /ImageResizer\.getReducePower\(frameWidth, frameHeight\)/,
    'Math.max($&, frameWidth === width && frameHeight === height ? jpegReduction(this) : 0)',
  ],
  [/#skipUselessBytes\(data\) \{/, '$& onJpegBytes(this, data);'],
  // An image is given the graphics state that it is painted in, and may be cached under a key of ours.
  [/image: xobj,(?=\s+operatorList,\s+cacheKey: name)/, '$& state: stateManager.state,'],
  [
    /(async buildPaintImageXObject\(\{)([^]*?const imageRef = )(?=dict\.objId;)/,
    '$1 imageKey,$2imageKey ?? ',
  ],
  // A glyph that is left out of the text still moves the text position.
  [
    /if \(!category\.isZeroWidthDiacritic && !compareWithLastPosition\(scaledDim\)\) \{/,
    `if (task.skipsGlyph?.(glyph.unicode, getCurrentTextTransform(), glyphWidth * textState.fontMatrix[0])) {
      if (category.isZeroWidthDiacritic) scaledDim = 0;
      if (font.vertical) textState.translateTextMatrix(0, scaledDim - charSpacing);
      else textState.translateTextMatrix((scaledDim + charSpacing) * textState.textHScale, 0);
      continue;
    } $&`,
  ],
  // The glyph numbers of a composite font are not those of pdf.js's own Symbol and ZapfDingbats.
  [
    /(const standardFontName = getStandardFontName\(fontName\.name\);\s+if \(standardFontName)(?=\) \{\s+fontFile =)/,
    '$1 && !composite',
  ],
  [declarationOf('Page'), withOwnWarnings],
  [declarationOf('PartialEvaluator'), withOwnWarnings],
];

/** Every change to the text of pdf.mjs. */
const PAGE_EDITS = [
  // Drawing gives way to the page this often, in milliseconds.
  [/^const EXECUTION_TIME = 15;$/m, 'const EXECUTION_TIME = 6;'],
  // Fonts and filters are named after the document, and another pdf.js on the page counts its documents from 0 too.
  [/docId = `d\$\{PDFDocumentLoadingTask\.#docId\+\+\}`/, '$& + Math.random().toString(36).slice(2)'],
  // The worker sends outlines for text that clips, also in a font that the file leaves out.
  [
    /if \(\(font\.disableFontFace \|\| isAddToPathSet \|\| patternFill \|\| patternStroke\) && !font\.missingFile/,
    '$& || isAddToPathSet',
  ],
  // A host's bundler would stumble over these two: the ways to run in Node, and without a worker.
  [/^const isNodeJS = .*$/m, 'const isNodeJS = false;'],
  [/await import\([^)]*this\.workerSrc\)/, 'null'],
];

/** pdf.worker.mjs with one more export, whose accessors let our worker read and replace its classes. */
export function openWorkerSeam(source) {
  requireDeclarations('pdf.worker.mjs', source, { ...WORKER_EXPORTS, ...WORKER_CALLERS });
  const reworded = WORKER_WARNINGS.filter((words) => !source.includes(words));
  if (reworded.length > 0) throw moved('pdf.worker.mjs', reworded);

  const accessors = [...REPLACEABLE, ...Object.keys(HOOKS)].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(value) { ${name} = value; }`,
  );
  const constants = Object.keys(WORKER_EXPORTS).filter((name) => !REPLACEABLE.includes(name));
  return [
    ...Object.entries(HOOKS).map(([name, value]) => `let ${name} = ${value};`),
    applyEdits('pdf.worker.mjs', trim(source, TRIMS.worker), WORKER_EDITS),
    `export const internals = { ${[...constants, ...accessors].join(', ')} };`,
  ].join('\n');
}

/** pdf.mjs without its last module, which would overwrite the globals of another copy on the host's page. */
export function openPageSeam(source) {
  requireDeclarations('pdf.mjs', source, PAGE_PRIVATES);
  const trimmed = trim(source, TRIMS.page);
  if (/globalThis\.\w*pdfjs\w* =/i.test(trimmed))
    throw moved('pdf.mjs', ['all of its globals in its last module']);
  return applyEdits('pdf.mjs', trimmed, PAGE_EDITS);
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

function applyEdits(file, source, edits) {
  return edits.reduce((text, [pattern, replacement]) => {
    if (!pattern.test(text)) throw moved(file, [`the statement ${pattern}`]);
    return text.replace(pattern, replacement);
  }, source);
}

/** Has each method of a class say who is warning. Pages are read side by side, so nothing else tells whose it is. */
function withOwnWarnings(declaration) {
  return declaration.replace(/^( {2}\S.*\) \{)$([^]*?^ {2}\}$)/gm, (method, head, body) =>
    body.includes('warn(') ? `${head} const warn = warnFrom(this);${body}` : method,
  );
}

function declarationOf(name) {
  return new RegExp(`^(?:class|const|(?:async )?function) ${name}\\b[^]*?^\\};?$`, 'm');
}

function requireDeclarations(file, source, expected) {
  const missing = Object.entries(expected).flatMap(([name, snippets]) => {
    const declaration = declarationOf(name).exec(source)?.[0];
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
