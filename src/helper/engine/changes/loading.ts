import type { Change } from './change.js';

const SEAM = 'test/scripts/pdfjs-seam.test.js';
const MISSING_ASSETS = 'test/site/missing-assets.test.js';

/** What the worker leaves out, and how it finds its assets. */
export const LOADING_CHANGES: Change[] = [
  {
    trim: 'XFA',
    reason: 'XFA forms are never shown.',
    modules: [
      'core/xfa/',
      'core/xfa_fonts.js',
      'core/calibri_factors.js',
      'core/helvetica_factors.js',
      'core/myriadpro_factors.js',
      'core/segoeui_factors.js',
      'core/liberationsans_widths.js',
    ],
    standIns: 'let getXfaFontDict, getXfaFontName; const XFAFactory = { getRichTextAsHtml: () => null };',
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    trim: 'saving',
    reason: 'Our own code writes copies.',
    modules: ['core/editor/', 'core/writer.js'],
    standIns: 'let PDFEditor, createImage, incrementalUpdate;',
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    trim: 'decryption',
    reason: 'Our own security handler decrypts.',
    modules: ['core/crypto.js', 'core/calculate_sha'],
    standIns: 'let CipherTransformFactory;',
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    edit: 'brotli-dictionary',
    reason:
      "The dictionary is a fifth of the worker's size and few files need it, so it is fetched when the decoder is first used.",
    places: [
      {
        within: 'makeBrotliDecode',
        before: 'unpackDictionaryData(dictionaryData, "…", dictionarySizeBits,',
        after: 'unpackDictionaryData(dictionaryData, ...hooks.loadBrotliDictionary(), dictionarySizeBits,',
      },
      {
        before: 'let BrotliDecode = makeBrotliDecode();',
        after: 'let BrotliDecode = (bytes) => (BrotliDecode = makeBrotliDecode())(bytes);',
      },
    ],
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    edit: 'no-import-meta',
    reason:
      'A bundler may copy the worker as a classic script. Assets are found by path, so nothing needs this URL.',
    before: 'import.meta.url',
    after: '""',
    count: 2,
    test: [SEAM, 'the build has nothing that a host’s bundler would trip over'],
  },
  {
    patch: 'fetchBinaryData',
    reason:
      'Finds fonts, character maps and decoders wherever a bundler has put them, and reports a missing one.',
    test: [
      MISSING_ASSETS,
      'a missing character map is an error, and not a page with no text or a search with no match',
    ],
  },
  {
    patch: 'fetchSync',
    reason:
      'Finds the colour engine and its profile wherever a bundler has put them, and reports a missing one.',
    test: [MISSING_ASSETS, 'a missing colour engine is an error, and not other colours'],
  },
  {
    edit: 'decoder-url',
    reason: 'Finds the JavaScript decoders, which pdf.js imports where WebAssembly is forbidden.',
    within: 'WasmImage',
    before: '`${WasmImage.#wasmUrl}${this._noWasmFilename}`',
    after: 'hooks.decoderUrl(WasmImage.#wasmUrl + this._noWasmFilename)',
    test: [
      'test/site/policy.test.js',
      'without wasm-unsafe-eval, the JavaScript decoder draws the same picture',
    ],
  },
  {
    edit: 'decoder-missing',
    reason: 'With neither form of a decoder, pdf.js leaves its images out.',
    within: 'WasmImage.#instantiateWasm',
    before: 'failureCallback(null);',
    after:
      'hooks.onDecoderMissing("decoder-missing", WasmImage.#wasmUrl + this._noWasmFilename); failureCallback(null);',
    test: [
      MISSING_ASSETS,
      'so is a missing JavaScript decoder where WebAssembly is forbidden, after a wait for the password',
    ],
  },
];
