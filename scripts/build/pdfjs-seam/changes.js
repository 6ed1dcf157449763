// Every change that we make to pdf.js, with its reason and its test. See docs/pdfjs.md.
//
// trim   Leaves out `count` modules. `standIns` declares the names that the rest of pdf.js still mentions.
// edit   Replaces `count` matches of `find`, inside the declaration, class member or `case` that `within` names.
//        `hook` names a function that the new text calls, and that our worker supplies.
// patch  A function or method that our code replaces at run time. `wrapper` is one of several that share it.

const COPIES = 'test/helper/engine/worker/copies.test.js';
const DAMAGE = 'test/loader/damage.test.js';
const DECRYPTION = 'test/helper/engine/worker/decryption.test.js';
const DEPENDENCIES = 'test/helper/engine/worker/dependencies.test.js';
const ENGINES = 'test/browsers/engines.test.js';
const FIELDS = 'test/helper/engine/worker/field-appearances.test.js';
const FONTS = 'test/helper/engine/worker/fonts.test.js';
const JPEG = 'test/helper/engine/worker/jpeg.test.js';
const LAYOUT = 'test/helper/engine/worker/layout.test.js';
const LIMITS = 'test/helper/engine/worker/limits.test.js';
const MISSING_ASSETS = 'test/site/missing-assets.test.js';
const OVERPRINTS = 'test/helper/analysis/layout/overprints.test.js';
const PATCHES = 'test/helper/engine/changes/patches.test.js';
const PLAIN_CONTENT = 'test/helper/engine/worker/plain-content.unit.test.js';
const SEAM = 'test/scripts/pdfjs-seam.test.js';
const SIGNED_CHANGES = 'test/helper/signatures/changes.test.js';
const STATUS_LAYERS = 'test/loader/features/signatures/status-layers.test.js';
const SPEED = 'test/site/speed.test.js';

const GETS_A_NOTICE = [DAMAGE, 'with ${fault} gets a notice, and the others are shown'];
const COUNTS_AGAINST_PAGES = [DEPENDENCIES, '${name} counts against each page that uses it, and no other'];
const REFUSES_WORK = [LIMITS, 'refuse a page with ${work}'];
const SHOWS_FIELD = [FIELDS, 'shows ${name}'];
const OPENS_ENCRYPTED = [DECRYPTION, '${name} opens with either password, and equals the original'];
const DECODES_SMALL = [JPEG, "is decoded once, and kept small${hasMask ? ', with a mask' : ''}"];
const CONVERTS_ONCE = [JPEG, 'has its colours converted once, ${name}'];
const REFUSES_BOMB = [LIMITS, 'refuse a small stream that inflates hugely: ${how}'];
const READS_BROTLI = [SPEED, 'a Brotli stream is read, with a dictionary that is fetched for it'];
const SUITS_BUNDLERS = [SEAM, 'the build has nothing that a host’s bundler would trip over'];
const AS_PUBLISHED = 'test/helper/engine/changes/as-published.test.js';
const SAME_TEXT = [AS_PUBLISHED, 'gives the same text items for ${name}'];
const SAME_PIXELS = [AS_PUBLISHED, 'draws the same pixels for ${name}'];
const READS_PLAIN_CONTENT = [PLAIN_CONTENT, 'well-formed content is read without pdf.js’s parser'];
const READS_IN_BATCHES = ['test/helper/engine/client/read-texts.test.js', 'gives the text of the runs of ${name}'];
const READS_HYBRID = [PATCHES, 'reads the objects of a hybrid file, unless a later section has freed them'];
const SHRINKS_BILEVEL = [LIMITS, 'show 139 million pixels of ${kind}'];
const IS_TRIMMED = [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'];

/** The call that gives the Brotli decoder its dictionary. */
export const BROTLI_DICTIONARY =
  /^( {2}unpackDictionaryData\(dictionaryData, )(".*"), (dictionarySizeBits), (".*")\);$/m;

/** Where pdf.js decides to carry on after an error. */
const IGNORES_ERROR = /if \((?:this|self)\.(?:options|evaluatorOptions)\.ignoreErrors\) \{/;

/**
 * An edit that calls a hook with `code`, right after `find`, where pdf.js skips damage. `find` must match the code
 * that skips, and never its log message. Its test is a page in test/fixtures/damaged-pages.js, unless it names another.
 */
function damageHook(code, { hook, argument, condition, reason, within, find, count = 1, test }) {
  return {
    edit: code,
    isDamageHook: true,
    reason,
    within,
    find,
    count,
    replace: `$& ${condition ? `if (${condition}) ` : ''}${hook}(${[`"${code}"`, argument ?? []].flat().join(', ')});`,
    hook,
    test: test ?? [SEAM, 'only the hook ${code} reports a page with ${name}'],
  };
}
/** An edit that removes every method with one of these names. Nothing that we call may lead to one. */
function withoutMembers(edit, reason, names, count) {
  const start = `^ {2}(?:static )?(?:async )?(?:${names.split(/\s+/).join('|')})\\(`;
  return {
    edit,
    reason,
    find: new RegExp(`${start}(?:.*\\{\\}|[^]*?^ {2}\\})$`, 'm'),
    count,
    replace: '',
    test: IS_TRIMMED,
  };
}

const CONTENT_SKIPPED = { hook: 'onContentSkipped', argument: 'this.pageIndex' };
const TEXT_SKIPPED = { hook: 'onTextSkipped', argument: 'this.pageIndex' };

/** pdf.worker.mjs */
const worker = [
  // Size
  {
    trim: 'XFA',
    reason: 'XFA forms are never shown.',
    modules: /^core\/(xfa\/|xfa_fonts|\w+_factors|liberationsans_widths)/,
    count: 31,
    standIns: 'let getXfaFontDict, getXfaFontName; const XFAFactory = { getRichTextAsHtml: () => null };',
    test: IS_TRIMMED,
  },
  {
    trim: 'saving',
    reason: 'Our own code writes copies.',
    modules: /^core\/(editor\/|writer)/,
    count: 4,
    standIns: 'let PDFEditor, createImage, incrementalUpdate;',
    test: IS_TRIMMED,
  },
  withoutMembers(
    'saving-members',
    'They save a file or its new annotations, or load XFA.',
    `canCreateStructureTree canUpdateStructTree createStructureTree updateStructureTree #writeKids #writeProperties #collectParents #updateParentTag
    generateImages saveNewAnnotations printNewAnnotations createNewAnnotation createNewPrintAnnotation createNewDict
    createNewAppearanceStream createNewAppearanceStreamForHighlight #createNewAppearanceStreamForDrawing _saveCheckbox
    _saveRadioButton _getSaveFieldResources amendSavedDict loadXfaResources #loadXfaImages #loadXfaFonts serializeXfaData`,
    35,
  ),
  {
    edit: 'saving-annotations',
    reason: 'The same for pages and fields.',
    find: /^ {2}async save\((?:evaluator|handler), .*\{\n[^]*?^ {2}\}\n/m,
    count: 4,
    replace: '',
    test: IS_TRIMMED,
  },
  {
    edit: 'saving-messages',
    reason: 'Our half of pdf.js never sends them.',
    within: 'WorkerMessageHandler',
    find: /^ {4}handler\.on\("(?:SaveDocument|ExtractPages|GetSignatures|GetSignatureData)"[^]*?^ {4}\}\);\n/m,
    count: 4,
    replace: '',
    test: IS_TRIMMED,
  },
  {
    trim: 'decryption',
    reason: 'Our own security handler decrypts.',
    modules: /^core\/(crypto|calculate_sha)/,
    count: 3,
    standIns: 'let CipherTransformFactory;',
    test: IS_TRIMMED,
  },
  {
    edit: 'brotli-dictionary',
    reason:
      "The dictionary is a sixth of the worker's size and few files need it, so it is a separate download.",
    find: BROTLI_DICTIONARY,
    count: 1,
    replace: 'const words = loadBrotliDictionary(); $1...words.slice(0, 3), $3, words[3]);',
    hook: 'loadBrotliDictionary',
    test: IS_TRIMMED,
  },
  {
    edit: 'brotli-on-demand',
    reason: 'Making the decoder fetches its dictionary, so it is made on first use.',
    find: /^let BrotliDecode = makeBrotliDecode\(\);$/m,
    count: 1,
    replace: 'let BrotliDecode = (bytes) => (BrotliDecode = makeBrotliDecode())(bytes);',
    test: READS_BROTLI,
  },

  // Assets
  {
    edit: 'no-import-meta',
    reason:
      'A bundler may copy the worker as a classic script. Assets are found by path, so nothing needs this URL.',
    find: /import\.meta\.url/,
    count: 2,
    replace: "''",
    test: SUITS_BUNDLERS,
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
    reason: 'Does the same for the colour engine and its profile.',
    test: [MISSING_ASSETS, 'a missing colour engine is an error, and not other colours'],
  },
  {
    edit: 'decoder-url',
    reason: 'Finds the JavaScript decoders, which pdf.js imports where WebAssembly is forbidden.',
    within: 'WasmImage.#getJsInstance',
    find: /`\$\{WasmImage\.#wasmUrl\}\$\{this\._noWasmFilename\}`/,
    count: 1,
    replace: 'decoderUrl($&)',
    hook: 'decoderUrl',
    test: [
      'test/site/policy.test.js',
      'without wasm-unsafe-eval, the JavaScript decoder draws the same picture',
    ],
  },
  damageHook('decoder-missing', {
    reason: 'With neither form of a decoder, pdf.js leaves its images out.',
    within: 'WasmImage.#instantiateWasm',
    find: /(?=failureCallback\(null\);)/,
    hook: 'onDecoderMissing',
    argument: 'WasmImage.#wasmUrl + this._noWasmFilename',
    test: [
      MISSING_ASSETS,
      'so is a missing JavaScript decoder where WebAssembly is forbidden, after a wait for the password',
    ],
  }),

  // Decryption and copies
  {
    patch: 'CipherTransformFactory',
    reason: 'Our security handler decrypts, so pdf.js never sees a password.',
    test: OPENS_ENCRYPTED,
  },
  {
    patch: 'PDFDocument.parse',
    reason: 'Pauses parsing until the key is known, and keeps the document for making copies.',
    test: [COPIES, 'of ${name} is read by another library, and draws the same'],
  },
  {
    patch: 'FileSpec.readStreamContent',
    reason: 'An attachment may have its own cipher, and a damaged one must not be saved as if it were whole.',
    test: [DECRYPTION, 'is decrypted though it does not state its type'],
  },

  // Limits
  {
    patch: 'DecodeStream.ensureBuffer',
    reason: "Limits the size of a stream that pdf.js's own filters decode.",
    test: REFUSES_BOMB,
  },
  {
    patch: 'DecodeStream.asyncGetBytesFromDecompressionStream',
    reason: 'Limits the size of the streams that the browser inflates.',
    test: REFUSES_BOMB,
  },
  {
    edit: 'brotli-output',
    reason: 'Limits the size of a Brotli stream, whose decoder has its own buffers.',
    find: /totalOutput \+= s\.outputUsed;/,
    count: 1,
    replace: '$& onBrotliOutput(totalOutput);',
    hook: 'onBrotliOutput',
    test: [PATCHES, 'refuses a small Brotli stream that expands hugely'],
  },
  {
    patch: 'XRef.readXRefStream',
    reason: 'Limits the number of objects.',
    test: [LIMITS, 'refuse too many objects'],
  },
  {
    patch: 'PDFDocument.checkLastPage',
    wrapper: 'limitPageCount',
    reason: 'Limits the number of pages.',
    test: [LIMITS, 'refuse too many pages'],
  },
  {
    patch: 'EvaluatorPreprocessor.preprocessCommand',
    wrapper: 'countSteps',
    reason: 'Limits the number of operators and characters on a page.',
    test: REFUSES_WORK,
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'limitDrawnContent',
    reason:
      'Limits the size of all the content that a page draws, and counts the steps of each drawing apart.',
    test: [PATCHES, 'counts the operators of each page separately'],
  },
  {
    patch: 'PartialEvaluator.getTextContent',
    wrapper: 'limitTextContent',
    reason: 'Does the same as its text is read.',
    test: REFUSES_WORK,
  },
  {
    patch: 'Page.getContentStream',
    reason:
      'pdf.js decompresses all the content streams of a page at once, before any could be counted, and takes lost content for none.',
    test: REFUSES_WORK,
  },
  {
    patch: 'prepareComponents',
    reason: "Limits the size that a JPEG's own header states.",
    test: [LIMITS, 'leave out an image of 400 million pixels that ${how}, and keep the rest'],
  },

  // The object cache must agree with the cross-reference table, or a page could differ from what a signature check reads.
  {
    edit: 'packed-entries',
    reason:
      'pdf.js takes an offset in the file for the number of an object stream, and caches that stream’s copy.',
    within: 'XRef.fetchCompressed',
    find: /entry\??\.offset === tableOffset/,
    count: 2,
    replace: '$& && !entry.uncompressed && !entry.free',
    test: [SIGNED_CHANGES, 'cannot hide in an object stream that no entry names: ${name}'],
  },
  {
    edit: 'packed-generation',
    reason:
      'A layer is known by its ID, and a packed object takes that from any reference, whatever its generation.',
    within: 'XRef.fetch',
    find: /ref\.toString\(\)/,
    count: 3,
    replace: '(this.#entries[num]?.uncompressed ? ref : Ref.get(num, 0)).toString()',
    test: [SIGNED_CHANGES, 'cannot give a hidden layer another ID: ${name}'],
  },
  {
    edit: 'packed-alias',
    reason:
      'An entry can name another object’s place in an object stream, and so give the cached object its own ID.',
    within: 'XRef.fetchCompressed',
    find: /entry\.gen === i\b/,
    count: 1,
    replace: '$& && (num === ref.num || i !== xrefEntry.gen)',
    test: [SIGNED_CHANGES, 'cannot give a hidden layer another ID: ${name}'],
  },
  {
    edit: 'early-cache',
    reason:
      'An object that a trailer refers to is read before there is a key, and stays in the cache undecrypted.',
    within: 'XRef.readXRef',
    find: /if \(this\.topDict\) \{/,
    count: 1,
    replace: 'if (startXRefParsedCache.size) this.#cacheMap.clear(); $&',
    test: [SIGNED_CHANGES, 'cannot have an object read without its key'],
  },

  // A hybrid file's table lists an object as free, and the cross-reference stream of the same section has it (ISO 32000-2, 7.5.8.4).
  {
    edit: 'free-entries',
    reason: 'Notes which table has freed an object.',
    within: 'XRef.readXRefTable',
    find: /entry\.free = true;/,
    count: 1,
    replace: '$& entry.table = tableState;',
    test: READS_HYBRID,
  },
  {
    edit: 'hybrid-tables',
    reason: "Notes where that table's stream is.",
    within: 'XRef.processXRefTable',
    find: /(?=delete this\._tableState;)/,
    count: 1,
    replace: 'this._tableState.XRefStm = dict.getRaw("XRefStm"); ',
    test: READS_HYBRID,
  },
  {
    edit: 'hybrid-entries',
    reason: 'pdf.js keeps that free entry, and so loses the object.',
    within: 'XRef.readXRefStream',
    find: /this\.#entries\[first \+ i\] \?\?= entry;/,
    count: 1,
    replace: `$& if (this.#entries[first + i].table?.XRefStm === this.startXRefQueue[0]) this.#entries[first + i] = entry;`,
    test: READS_HYBRID,
  },

  // Damaged files
  {
    patch: 'XRef.parse',
    reason: 'Finds the pages of a file that has lost its trailer, and reports any repair.',
    test: [DAMAGE, 'whose index is broken is shown, with a notice that can be dismissed'],
  },
  {
    edit: 'xref-entries',
    reason: 'That search needs the private list of objects.',
    find: /^class XRef \{/m,
    count: 1,
    replace: '$& get entries() { return this.#entries; }',
    test: [DAMAGE, '(${fixture}) that has lost its end shows what arrived, and says so'],
  },
  {
    patch: 'Catalog.getAllPageDicts',
    reason: 'pdf.js stops at the first broken node of the page tree, and drops the pages after it.',
    test: [DAMAGE, 'that is lost keeps its number, and the pages after it keep theirs'],
  },
  {
    patch: 'Catalog.getPageDict',
    wrapper: 'findPageBehindDamage',
    reason: 'Finds a page behind a broken node that pdf.js did not meet as the document opened.',
    test: [PATCHES, 'finds a page behind a broken node that opening did not meet'],
  },
  {
    patch: 'PDFDocument.checkLastPage',
    wrapper: 'recordOpenDocument',
    reason: 'That must wait until the document is open, since pdf.js repairs the file on an earlier error.',
    test: [PATCHES, 'finds a page behind a broken node that opening did not meet'],
  },
  {
    patch: 'PDFDocument.checkLastPage',
    wrapper: 'reportStandIn',
    reason: 'Reports an XFA form or a portfolio, whose pages are only a placeholder.',
    test: ['test/loader/features/stand-in/stand-in.test.js', 'of a portfolio leads to its attachments'],
  },
  {
    patch: 'PDFDocument.checkLastPage',
    wrapper: 'reportSignatures',
    reason:
      'Reports that a file is signed. pdf.js drops a malformed signature, and decrypts the bytes of the others.',
    test: ['test/helper/signatures/integrity.test.js', 'is intact and trusted under ${cipher}'],
  },
  {
    edit: 'print-layers',
    reason: 'pdf.js does not read /AS, and so leaves out a layer that is turned on only for printing.',
    within: 'Catalog.optionalContentConfig',
    find: /this\.#readOptionalContentConfig\(defaultConfig, groupRefCache\)/,
    count: 1,
    replace: '(markPrintLayers(defaultConfig, groupRefCache), $&)',
    hook: 'markPrintLayers',
    test: [
      'test/loader/features/print/print.test.js',
      'prints what the author meant for paper, and not what is only for the screen',
    ],
  },

  // Damaged streams
  {
    patch: 'Parser.makeFilter',
    reason: 'pdf.js ignores an unknown filter, and treats a stream whose filter fails at once as empty.',
    test: GETS_A_NOTICE,
  },
  {
    patch: 'DecodeStream.getBytes',
    reason: "Many of pdf.js's readers catch a filter's error, and do without the stream.",
    test: [DEPENDENCIES, 'a stream whose filter throws counts too'],
  },
  {
    patch: 'FlateStream.readBlock',
    reason:
      'Reads on to the zlib checksum, verifies it, and decides whether an error in the data has lost anything.',
    test: GETS_A_NOTICE,
  },
  damageHook('inflate-error', {
    reason: 'pdf.js treats an error in compressed data as the end of the stream.',
    within: 'FlateStream.readBlock',
    find: /(?=this\.eof = true;)/,
    hook: 'onInflateError',
  }),
  damageHook('stored-block-short', {
    reason: 'pdf.js treats a truncated stored block as the end of the stream.',
    within: 'FlateStream.#readBlock',
    find: /if \(block\.length < blockLen\) \{/,
    hook: 'onInflateError',
  }),
  damageHook('unknown-lzw-code', {
    reason: 'pdf.js treats an undefined LZW code as the next entry of its table.',
    within: 'LZWStream.readBlock',
    find: /else if \(code >= 258\) \{/,
    condition: 'code > nextCode',
    hook: 'onStreamBroken',
    argument: 'this',
  }),
  {
    patch: 'EvaluatorPreprocessor.preprocessCommand',
    wrapper: 'checkOperands',
    reason:
      'pdf.js passes over an operand of the wrong type. An unknown operator is allowed between BX and EX.',
    test: GETS_A_NOTICE,
  },
  damageHook('unknown-operator', {
    reason: 'pdf.js skips an operator that it does not know.',
    within: 'EvaluatorPreprocessor.read',
    find: /if \(!opSpec\) \{/,
    hook: 'onOperatorLost',
    argument: 'this',
  }),
  damageHook('missing-operands', {
    reason: 'pdf.js skips an operator that has too few operands.',
    within: 'EvaluatorPreprocessor.read',
    find: /if \(argsLength < numArgs\) \{/,
    hook: 'onOperatorLost',
    argument: 'this',
  }),
  damageHook('borrowed-number', {
    reason:
      'If a damaged digit reads as an operator, pdf.js gives the numbers before it to the next one, which moves its text.',
    within: 'EvaluatorPreprocessor.read',
    find: /args\.unshift\(nonProcessedArgs\.pop\(\)\);/,
    condition: 'typeof args[0] === "number"',
    hook: 'onOperatorLost',
    argument: 'this',
  }),
  damageHook('text-without-operator', {
    reason:
      'pdf.js drops the text at the end of a stream that has lost its last operator, or has a string that is never closed.',
    within: 'EvaluatorPreprocessor.read',
    find: /if \(obj === EOF\) \{/,
    condition: 'args?.flat().some((arg) => typeof arg === "string")',
    hook: 'onOperatorLost',
    argument: 'this',
  }),
  damageHook('invalid-hex-digit', {
    reason: 'pdf.js skips such a digit, which changes every character after it.',
    within: 'Lexer.getHexString',
    find: /if \(digit === -1\) \{/,
    hook: 'onStreamBroken',
    argument: 'this.stream',
  }),
  damageHook('unterminated-string', {
    reason:
      'A string that is never closed swallows the rest of a character map. It may end after a backslash or not.',
    within: 'Lexer.getString',
    find: /case -1:/,
    count: 2,
    hook: 'onStreamBroken',
    argument: 'this.stream',
  }),
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'recordUsedResources',
    reason: 'Records which fonts and other resources a content stream uses.',
    test: COUNTS_AGAINST_PAGES,
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'reportDamagedContent',
    reason: 'Reports a page that draws from a damaged stream.',
    test: GETS_A_NOTICE,
  },
  {
    patch: 'PartialEvaluator.getTextContent',
    wrapper: 'reportDamagedText',
    reason: 'Reports a page whose text comes from a damaged stream.',
    test: [DAMAGE, 'that has lost some text does not give the rest as if it were all'],
  },

  {
    ...damageHook('cmap-entries-skipped', {
      reason: "pdf.js drops the rest of a character map's section after an entry that it cannot read.",
      within: 'parseCMap',
      find: /parse(?:Bf|Cid)(?:Char|Range)\(cMap, lexer\);/,
      count: 4,
      hook: 'onStreamBroken',
    }),
    replace: 'try { $& } catch (ex) { onStreamBroken("cmap-entries-skipped", lexer.stream); throw ex; }',
  },
  damageHook('cmap-stray-token', {
    reason: 'pdf.js treats a stray token in a bfrange array as a character, which shifts the rest.',
    within: 'parseBfRange',
    find: /array\.push\(obj\);/,
    condition: 'typeof obj === "object"',
    hook: 'onStreamBroken',
    argument: 'lexer.stream',
  }),

  // Damaged pages
  {
    patch: 'Page.getOperatorList',
    reason: 'pdf.js treats an error as the end of the page.',
    test: GETS_A_NOTICE,
  },
  damageHook('rest-of-content-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js drops the rest of a content stream after any other error.',
    within: 'PartialEvaluator.getOperatorList',
    find: /if \(this\.options\.ignoreErrors\) \{/,
  }),
  damageHook('xobject-skipped', {
    ...CONTENT_SKIPPED,
    argument: 'self.pageIndex',
    reason: 'pdf.js skips an image or a form that it cannot find or read.',
    within: 'PartialEvaluator.getOperatorList.paintXObject',
    find: IGNORES_ERROR,
  }),
  damageHook('shading-missing', {
    ...CONTENT_SKIPPED,
    argument: 'self.pageIndex',
    reason: 'pdf.js skips a gradient that the resources lack.',
    within: 'PartialEvaluator.getOperatorList.shadingFill',
    find: IGNORES_ERROR,
  }),
  damageHook('shading-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips a gradient that is not a dictionary.',
    within: 'PartialEvaluator.parseShading',
    find: IGNORES_ERROR,
  }),
  damageHook('pattern-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips a tiling pattern that it cannot read.',
    within: 'PartialEvaluator.handleTilingType',
    find: IGNORES_ERROR,
  }),
  damageHook('color-space-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js uses grey for a colour space that it cannot read.',
    within: 'PartialEvaluator._handleColorSpace',
    find: IGNORES_ERROR,
  }),
  damageHook('color-space-unknown', {
    reason: 'pdf.js uses grey for a colour space of an unknown name or type, and caches that.',
    within: 'ColorSpaceUtils.#parse',
    find: /\);(?=\s+return this\.gray;)/,
    count: 3,
    hook: 'onColorSpaceUnknown',
  }),
  {
    patch: 'Pattern.parseShading',
    reason: 'pdf.js paints a gradient whose dictionary is invalid in pink.',
    test: [DEPENDENCIES, 'an invalid gradient is drawn in grey, with a notice'],
  },
  damageHook('graphics-state-skipped', {
    ...CONTENT_SKIPPED,
    argument: 'self.pageIndex',
    reason: 'pdf.js skips a graphics state that it cannot find or read, and with it any opacity or mask.',
    within: 'PartialEvaluator.getOperatorList.setGState',
    find: IGNORES_ERROR,
  }),
  damageHook('rest-of-text-skipped', {
    ...TEXT_SKIPPED,
    reason: 'As it reads text, pdf.js drops the rest of a content stream after an error.',
    within: 'PartialEvaluator.getTextContent',
    find: /if \(this\.options\.ignoreErrors\) \{/,
  }),
  damageHook('form-text-skipped', {
    ...TEXT_SKIPPED,
    argument: 'self.pageIndex',
    reason: 'It also skips a form that it cannot find or read.',
    within: 'PartialEvaluator.getTextContent.paintXObject',
    find: IGNORES_ERROR,
  }),
  damageHook('text-without-font', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips text that comes before any font is chosen.',
    within: 'PartialEvaluator.ensureStateFont',
    find: IGNORES_ERROR,
  }),
  damageHook('annotation-unreadable', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js drops an annotation or a form field that it cannot read.',
    within: 'Page._parsedAnnotations',
    find: /AnnotationFactory\.create\(.*\)\.catch\(\w+ => \{/,
  }),
  damageHook('annotation-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips an annotation or a form field that it cannot draw.',
    within: 'Page.getOperatorList',
    find: /annotation\.getOperatorList\(.*\)\.catch\(\w+ => \{/,
  }),

  // Damaged images
  damageHook('image-without-size', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips an image that has no width or height.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    find: /if \(!\(w && typeof w === "number"\) \|\| !\(h && typeof h === "number"\)\) \{/,
  }),
  damageHook('inline-image-skipped', {
    ...CONTENT_SKIPPED,
    reason: 'pdf.js skips a small inline image that it cannot read.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    find: /catch \(\w+\) \{[^]*?if \(!ignoreErrors\) \{[^}]*\}/,
  }),
  {
    patch: 'PartialEvaluator.buildPaintImageXObject',
    wrapper: 'checkPaintedImage',
    reason:
      'Checks JPEG and fax data, and stencils, which the next two never see. Records the page of each image.',
    test: [PATCHES, 'reports a stencil that is too large or damaged'],
  },
  {
    patch: 'PDFImage.buildImage',
    wrapper: 'checkImageLayers',
    reason:
      'Reports an image that cannot be set up, or whose mask or JPEG 2000 header states too large a size.',
    test: [PATCHES, 'leaves out an image whose mask is too large'],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'checkDecodedImage',
    reason: 'Reports an image that cannot be decoded, or only in part.',
    test: GETS_A_NOTICE,
  },
  {
    patch: 'PartialEvaluator._sendImgData',
    reason:
      'If the browser refuses to send an image, the page waits for it for ever, or silently goes without.',
    test: [PATCHES, 'reports ${name} that the browser refuses to send'],
  },
  {
    edit: 'copy-or-decode',
    reason: 'The page would also wait for ever if the main thread fails to copy another page’s image.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    find: /"CopyLocalImage", \{\s+imageRef\s+\}\]\)/,
    count: 1,
    replace: '$&.catch(() => 0)',
    test: [PATCHES, 'decodes a shared image again if it cannot be copied'],
  },
  {
    patch: 'GlobalImageCache.getData',
    reason: 'Reports a damaged image on the later pages that take it from the cache.',
    test: [PATCHES, 'reports a damaged image on every page that shares it'],
  },

  // Fonts
  {
    patch: 'PartialEvaluator.translateFont',
    wrapper: 'recordDamagedFont',
    reason: 'pdf.js silently uses another font for one that is damaged or not defined.',
    test: [DAMAGE, 'gets a notice for a lost font that an earlier page has already reported'],
  },
  {
    patch: 'PartialEvaluator.handleText',
    wrapper: 'reportFontFaults',
    reason: 'Reports a page that shows text in such a font, or whose characters are a guess.',
    test: [FONTS, 'gets a notice where the file gives only ${name}'],
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'recordEndOfContent',
    reason: 'Plain text in an annotation needs no notice when its font is not defined.',
    test: [DAMAGE, 'with ${oddity} gets no notice'],
  },
  {
    patch: 'PartialEvaluator.translateFont',
    wrapper: 'substituteMissingFont',
    reason: 'Draws Helvetica, Times and Courier with our own fonts when the file leaves them out.',
    test: [
      MISSING_ASSETS,
      'a font that was refused while the document was locked is fetched again when a page needs it',
    ],
  },
  {
    patch: 'Font.fallbackToSystemFont',
    reason: 'Works out the character for each code of a font that the file leaves out.',
    test: [FONTS, 'goes by the stem of a glyph name that has a suffix'],
  },
  {
    patch: 'Font._charToGlyph',
    reason: 'Draws and extracts those characters.',
    test: [FONTS, 'tells a ticked box of Wingdings from an empty one'],
  },
  {
    patch: 'OperatorList.flush',
    reason: 'pdf.js draws such a font glyph by glyph, which leaves Arabic letters unjoined.',
    test: [FONTS, 'joins Arabic letters that are drawn ${how}'],
  },
  {
    edit: 'composite-symbol-fonts',
    reason: "The glyph numbers of a composite font are not those of pdf.js's own Symbol and ZapfDingbats.",
    within: 'PartialEvaluator.translateFont',
    find: /const standardFontName = getStandardFontName\(fontName\.name\);\s+if \(standardFontName(?=\) \{\s+fontFile =)/,
    count: 1,
    replace: '$& && !composite',
    test: [FONTS, 'draws the digits of a composite Symbol as digits'],
  },
  {
    patch: 'PartialEvaluator.handleText',
    wrapper: 'outlineClippingText',
    reason: 'Text that clips needs outlines, which a system font does not give.',
    test: [FONTS, 'can clip what is painted through it: ${name}'],
  },
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'deferFontLoading',
    reason: 'Speed: pdf.js fetches and parses a font that is chosen and never used.',
    test: [SPEED, 'a font that is chosen and never used is not fetched, and one that is used later is'],
  },

  // Text
  {
    edit: 'join-glyphs',
    reason: 'pdf.js reverses the letters of each ligature in right-to-left text.',
    within: 'PartialEvaluator.getTextContent',
    find: /textChunk\.str\.join\(""\)/,
    count: 1,
    replace: 'joinGlyphs(textChunk.str)',
    hook: 'joinGlyphs',
    test: [
      'test/helper/analysis/layout/reading-order.test.js',
      'spells right-to-left text as it is typed, ligatures included',
    ],
  },
  {
    patch: 'PartialEvaluator.getTextContent',
    wrapper: 'removeOverprints',
    reason: 'Text that is drawn twice, for boldness or a shadow, must be extracted once.',
    test: [OVERPRINTS, '${way} is read once'],
  },
  {
    edit: 'skip-glyph',
    reason:
      'Lets that wrapper see each glyph and leave it out. A glyph that is left out still moves the text position.',
    within: 'PartialEvaluator.getTextContent',
    find: /if \(!category\.isZeroWidthDiacritic && !compareWithLastPosition\(scaledDim\)\) \{/,
    count: 1,
    replace: `const transform = nextTransform ?? getCurrentTextTransform();
    nextTransform = null;
    if (task.skipsGlyph?.(glyph.unicode, transform, glyphWidth * textState.fontMatrix[0])) {
      if (category.isZeroWidthDiacritic) scaledDim = 0;
      if (font.vertical) textState.translateTextMatrix(0, scaledDim - charSpacing);
      else textState.translateTextMatrix((scaledDim + charSpacing) * textState.textHScale, 0);
      continue;
    }
    if (!category.isZeroWidthDiacritic && !compareWithLastPosition(scaledDim, transform)) {`,
    test: [OVERPRINTS, '${way} is read once'],
  },

  // Speed of reading text. None of these changes a result, so the benchmark is what shows their use.
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'readPlainContent',
    reason: 'Parsing content takes a quarter of the time of reading a page.',
    test: READS_PLAIN_CONTENT,
  },
  {
    edit: 'own-content',
    reason:
      'Drawing an annotation and reading its text share its stream, and each would move the other’s position.',
    within: 'EvaluatorPreprocessor.constructor',
    find: /(?=this\.parser = )/,
    count: 1,
    replace: 'stream = ownContent(stream); this.plainReader = undefined;',
    hook: 'ownContent',
    test: [FIELDS, 'is drawn whole while its text is being read'],
  },
  {
    edit: 'message-handler',
    reason: 'Reading many pages for one message needs the handler, which is private.',
    within: 'BasePdfManager',
    find: /this\._docId = docId;/,
    count: 1,
    replace: '$& this.handler = handler;',
    test: READS_IN_BATCHES,
  },
  {
    edit: 'glyph-transform',
    reason:
      'It runs three times for each glyph, through a function that sees too many kinds of array to be optimised.',
    within: 'PartialEvaluator.getTextContent',
    find: /Util\.transform\(textState\.ctm, Util\.transform\(textState\.textMatrix, tsm\)\)/,
    count: 1,
    replace: 'glyphTransform(textState.ctm, textState.textMatrix, tsm[0], tsm[3], tsm[5])',
    hook: 'glyphTransform',
    test: SAME_TEXT,
  },
  {
    edit: 'given-transform',
    reason: 'The edit `skip-glyph` has worked it out already.',
    within: 'PartialEvaluator.getTextContent',
    find: /(?<=function compareWithLastPosition\(glyphWidth)\) \{\s+const (currentTransform = getCurrentTextTransform\(\));/,
    count: 1,
    replace: ', $1) {',
    test: SAME_TEXT,
  },
  {
    edit: 'next-transform',
    reason:
      'With no spacing, a glyph starts where the last one ends. After a space or a new string, it is worked out again.',
    within: 'PartialEvaluator.getTextContent',
    find: /(const glyphs = font\.charsToGlyphs[^]*?category\.isWhitespace\) \{)([^]*?textChunk\.prevTransform = getCurrentTextTransform\(\);)/,
    count: 1,
    replace:
      'let nextTransform = null; $1 nextTransform = null; $2 if (!charSpacing) nextTransform = textChunk.prevTransform;',
    test: SAME_TEXT,
  },
  {
    edit: 'extend-run',
    reason: 'Most glyphs only lengthen the run that the last one is in, and need none of the other checks.',
    within: 'PartialEvaluator.getTextContent',
    find: /(?<=if \(!intersector\) \{\s+textChunk\.str\.push\(glyphUnicode\);)/,
    count: 1,
    replace: `if (nextTransform && task.baselines && !font.vertical && !baseCharSpacing) {
      const taken = extendRun(glyphs, i + 1, extraSpacing ? ii - 1 : ii, textState, textChunk, viewBox, task.baselines);
      if (taken) saveLastChar(glyphs[i += taken].unicode);
    }`,
    hook: 'extendRun',
    test: SAME_TEXT,
  },
  {
    patch: 'Catalog.getPageDict',
    wrapper: 'findCountedPage',
    reason: 'Finding each page of a flat page tree takes quadratic time.',
    test: READS_IN_BATCHES,
  },
  {
    edit: 'text-state-clone',
    reason: 'A clone with a prototype of its own makes every use of the text state slow.',
    within: 'TextState.clone',
    find: /Object\.create\(this\)/,
    count: 1,
    replace: 'new TextState()',
    test: SAME_TEXT,
  },
  {
    edit: 'text-state-matrix',
    reason: 'A typed array is slow to make, and is a second kind of matrix.',
    within: 'TextState',
    find: /new Float32Array\(IDENTITY_MATRIX\)/,
    count: 1,
    replace: 'IDENTITY_MATRIX.slice()',
    test: SAME_TEXT,
  },
  {
    edit: 'float-identity',
    reason:
      'Each copy of an array of whole numbers is made again when a fraction is put in it. With -0, it is of floats from the start.',
    find: /^const IDENTITY_MATRIX = \[1, 0, 0, 1, 0, 0\];$/m,
    count: 1,
    replace: 'const IDENTITY_MATRIX = [1, 0, 0, 1, 0, -0]; IDENTITY_MATRIX[5] = 0;',
    test: SAME_TEXT,
  },
  {
    edit: 'plain-text',
    reason: 'ASCII needs neither normalising nor reordering.',
    within: 'PartialEvaluator.getTextContent',
    find: /if \(!disableNormalization\) (\{[^}]*\}\s+const bidiResult =)/,
    count: 1,
    replace:
      'const isAscii = !textChunk.vertical && !/[^ -~]/.test(text); if (!disableNormalization && !isAscii) $1 isAscii ? { str: text, dir: "ltr" } :',
    test: SAME_TEXT,
  },
  {
    edit: 'fresh-operands',
    reason: 'Emptying an array takes longer than making one.',
    within: 'PartialEvaluator.getTextContent',
    find: /\b(args|textContentItem\.str)\.length = 0;/,
    count: 2,
    replace: '$1 = [];',
    test: SAME_TEXT,
  },
  {
    edit: 'no-string-cache',
    reason:
      'A font keeps the glyphs of every string that it has shown. Few strings of a statement come twice, so that only costs time and memory.',
    within: 'Font.charsToGlyphs',
    find: /this\.#charsCache\.[gs]et\(.*\)/,
    count: 2,
    replace: 'null',
    test: SAME_TEXT,
  },

  // Speed of drawing, likewise
  {
    edit: 'plain-text-matrix',
    reason: 'A typed array takes far longer to send to the main thread than a few numbers do.',
    within: 'OperatorList._transfers',
    find: /transfers\.push\(argsArray\[i\]\[0\]\.buffer\);/,
    count: 1,
    replace: 'argsArray[i] = [[...argsArray[i][0]]];',
    test: SAME_PIXELS,
  },
  {
    edit: 'plain-paths',
    reason: 'So does that of a short path.',
    within: 'OperatorList._transfers',
    find: /(?=if \(data\) \{)/,
    count: 1,
    replace: 'if (data?.length < 128) argsArray[i] = [argsArray[i][0], [[...data]], [...minMax]]; else ',
    test: SAME_PIXELS,
  },

  // Layout
  {
    patch: 'PartialEvaluator.getTextContent',
    wrapper: 'recordLayout',
    reason: 'Tables need the position of each word, and pdf.js joins words that are less than 0.6 em apart.',
    test: [LAYOUT, 'places each word of a run'],
  },
  {
    edit: 'watch-content',
    reason:
      'Lets that wrapper follow the lines, fills, colours and clipping that pdf.js passes over as it reads text.',
    within: 'PartialEvaluator.getTextContent',
    find: /const preprocessor = new EvaluatorPreprocessor\(stream, xref, stateManager\);/,
    count: 1,
    replace: '$& task.watchContent?.(preprocessor, resources, stream);',
    test: [LAYOUT, 'leaves out text that is ${how}'],
  },
  {
    edit: 'repeat-empty-forms',
    reason: 'pdf.js reads a form that has no text only once, and its lines count each time that it is drawn.',
    within: 'PartialEvaluator.getTextContent',
    find: /if \(!sinkWrapper\.enqueueInvoked\) \{/,
    count: 1,
    replace: 'if (!sinkWrapper.enqueueInvoked && !task.watchContent) {',
    test: [LAYOUT, 'has the lines of a form each time that it is drawn'],
  },

  // Form fields
  {
    patch: 'WidgetAnnotation.getOperatorList',
    reason: 'pdf.js draws the value of a field without an appearance only if the form has NeedAppearances.',
    test: SHOWS_FIELD,
  },
  {
    patch: 'WidgetAnnotation._decodeFormValue',
    reason: 'pdf.js drops a value that is stored as a stream.',
    test: [FIELDS, 'shows a value that is stored as a stream'],
  },
  {
    patch: 'WidgetAnnotation._computeFontSize',
    reason: "With a system font, pdf.js ignores the field's font size.",
    test: SHOWS_FIELD,
  },
  {
    patch: 'ButtonWidgetAnnotation._processCheckBox',
    reason: 'pdf.js ticks a box without an appearance for any value but Off.',
    test: [FIELDS, 'shows nothing for ${name}'],
  },
  {
    patch: 'ButtonWidgetAnnotation._processRadioButton',
    reason: 'pdf.js draws no dot in a radio button without an appearance.',
    test: SHOWS_FIELD,
  },
  {
    patch: 'SignatureWidgetAnnotation.getOperatorList',
    reason: 'Gives a signature its own evaluator, so that a status layer is left out nowhere else.',
    test: [STATUS_LAYERS, 'are left out of the signed field alone'],
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'leaveOutStatusLayers',
    reason: 'pdf.js draws the layers of a signature that say "not verified", whatever its status.',
    test: [STATUS_LAYERS, 'are left out for ${name}'],
  },
  {
    patch: 'PartialEvaluator.loadFont',
    reason: "Forms use Acrobat's names ZaDb and Symb without defining them.",
    test: [FONTS, "draws a tick for Acrobat's name of ZapfDingbats, though nothing defines it"],
  },
  {
    patch: 'Font.encodeString',
    reason: "pdf.js draws a field's value in an embedded font even if that lacks the glyphs.",
    test: [PATCHES, "shows a field's value whose embedded font lacks its glyphs"],
  },

  // Speed and memory of scans
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'trackImagePlacement',
    reason: 'Finds how many pixels an image will cover.',
    test: DECODES_SMALL,
  },
  {
    edit: 'image-state',
    reason: 'Passes the graphics state, which has that size, along with each image.',
    within: 'PartialEvaluator.getOperatorList.paintXObject',
    find: /image: xobj,/,
    count: 1,
    replace: '$& state: stateManager.state,',
    test: DECODES_SMALL,
  },
  {
    patch: 'PartialEvaluator.buildPaintImageXObject',
    wrapper: 'chooseImageSize',
    reason: 'Chooses the size to decode a JPEG or JPEG 2000 image at.',
    test: DECODES_SMALL,
  },
  {
    edit: 'image-cache-key',
    reason: 'Each size of an image is cached under its own key.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    find: /(async buildPaintImageXObject\(\{)([^]*?const imageRef = )(?=dict\.objId;)/,
    count: 1,
    replace: '$1 imageKey,$2imageKey ?? ',
    test: [JPEG, 'is decoded again for a larger place'],
  },
  {
    patch: 'GlobalImageCache.startDecodedImage',
    reason:
      'In Firefox, pdf.js keeps a second copy of each image in the worker. It cannot free one under such a key, and later sends it closed.',
    test: [ENGINES, 'draws an image that pages share after it has let go of one of them'],
  },
  {
    patch: 'PDFImage.buildImage',
    wrapper: 'applyImageSize',
    reason: 'Passes that size to the decoder.',
    test: ['test/helper/engine/worker/jpx.test.js', 'are decoded no larger than the screen needs'],
  },
  {
    edit: 'software-canvases',
    reason:
      'WebKitGTK frees an accelerated bitmap from a worker in the wrong OpenGL context, and then loses other pictures (WebKit bug 322349).',
    find: /\.getContext\("2d"\)/,
    count: 7,
    replace: '.getContext("2d", { willReadFrequently: true })',
    test: [PATCHES, 'makes the bitmaps of images on canvases that are not accelerated'],
  },
  {
    edit: 'jpeg-reduction',
    reason: "Has the browser's JPEG decoder decode at that size.",
    within: 'JpegStream.getTransferableImage',
    find: /ImageResizer\.getReducePower\(frameWidth, frameHeight\)/,
    count: 1,
    replace: 'Math.max($&, frameWidth === width && frameHeight === height ? jpegReduction(this) : 0)',
    hook: 'jpegReduction',
    test: [PATCHES, "has the browser's decoder reduce a JPEG, and sends pixels that are ready to draw"],
  },
  {
    edit: 'jpeg-size',
    reason: 'Our stand-in for `ImageDecoder` needs the full size to halve a JPEG as it is decoded.',
    within: 'JpegStream.getTransferableImage',
    find: /init\.desiredWidth = /,
    count: 1,
    replace: 'init.fullSize = useImageDecoder; $&',
    test: [PATCHES, 'has the browser decode a JPEG where there is no ImageDecoder, as in Safari'],
  },
  {
    patch: 'JpegStream.getTransferableImage',
    reason: "Turns that decoder's video frame into pixels in the worker, and not on the main thread.",
    test: [PATCHES, "has the browser's decoder reduce a JPEG, and sends pixels that are ready to draw"],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'decodeProfiledJpeg',
    reason:
      "pdf.js keeps a JPEG in an ICC colour space from the browser's decoder, and takes ten times as long.",
    test: CONVERTS_ONCE,
  },
  {
    edit: 'jpeg-for-browser',
    reason: "Lets that wrapper hide the JPEG's own profile from the browser.",
    within: 'JpegStream.getTransferableImage',
    find: /(?<=const init = \{\s+)data,/,
    count: 1,
    replace: 'data: jpegForBrowser(this, data),',
    hook: 'jpegForBrowser',
    test: CONVERTS_ONCE,
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'shrinkDecodedJpeg',
    reason: 'Shrinks a JPEG that only pdf.js can decode, so that it is not kept at full size.',
    test: DECODES_SMALL,
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'shrinkBilevelImage',
    reason: 'pdf.js gives each pixel of a large black-and-white image four bytes, before it shrinks it.',
    test: SHRINKS_BILEVEL,
  },
  {
    patch: 'PDFImage.createMask',
    reason: 'pdf.js does the same to a large stencil.',
    test: SHRINKS_BILEVEL,
  },
  {
    patch: 'ImageResizer.MAX_DIM',
    reason: 'pdf.js finds the longest side of a canvas by making a dozen of them.',
    test: [PATCHES, 'does not search for the longest side of a canvas'],
  },
];

/** pdf.mjs. Its patches are the exports of src/helper/engine/client/seam/seam.ts. */
const page = [
  {
    trim: 'editing and layers',
    reason: 'Nothing is edited, and we build the text and link layers ourselves.',
    modules:
      /^display\/(editor\/|xfa_layer|annotation_layer|draw_layer|text_layer|touch_manager|svg_factory)/,
    count: 27,
    standIns: 'let XfaLayer; class AnnotationEditor {} const TextLayer = { cleanup() {} };',
    test: IS_TRIMMED,
  },
  {
    trim: 'downloading and Node',
    reason: 'We download the file ourselves, and only in a browser.',
    modules: /^display\/(node_utils|(node|fetch|network)_stream|network\.)/,
    count: 5,
    standIns: 'let getNetworkStream, NodeCanvasFactory, NodeFilterFactory, NodeBinaryDataFactory;',
    test: IS_TRIMMED,
  },
  {
    trim: 'renderer worker',
    reason: 'It is a second worker with a download of its own, which we do not start.',
    modules: /^display\/renderer_worker_proxy/,
    count: 1,
    standIns: 'const RendererWorker = { isAvailable: false };',
    test: IS_TRIMMED,
  },
  {
    trim: 'globals',
    reason: "This module would overwrite the globals of another pdf.js on the host's page.",
    modules: /^pdf\.js/,
    count: 1,
    standIns:
      'export { AnnotationMode, AnnotationType, CanvasGraphics, getDocument, OPS, PageViewport, PDFDataRangeTransport, PDFDateString, PDFWorker, VerbosityLevel };',
    test: [SEAM, 'the installed pdf.js has the seam'],
  },
  {
    edit: 'not-node',
    reason: "A host's bundler may fail on the global `process`, or add a polyfill for it.",
    find: /^const isNodeJS = .*$/m,
    count: 1,
    replace: 'const isNodeJS = false;',
    test: SUITS_BUNDLERS,
  },
  {
    edit: 'no-worker-import',
    reason: "A host's bundler cannot resolve this import, which is for running without a worker.",
    within: 'PDFWorker',
    find: /await import\([^)]*this\.workerSrc\)/,
    count: 1,
    replace: 'null',
    test: SUITS_BUNDLERS,
  },
  {
    edit: 'unique-document-id',
    reason:
      'Fonts and filters are named after the document, and another pdf.js on the page counts from 0 too.',
    within: 'PDFDocumentLoadingTask',
    find: /docId = `d\$\{PDFDocumentLoadingTask\.#docId\+\+\}`/,
    count: 1,
    replace: '$& + Math.random().toString(36).slice(2)',
    test: ['test/site/drop-in.test.js', 'its fonts keep apart from those of another pdf.js'],
  },
  {
    edit: 'clip-with-missing-font',
    reason: 'Uses the outlines that `outlineClippingText` sends for a font that the file leaves out.',
    within: 'CanvasGraphics.paintChar',
    find: /if \(\(font\.disableFontFace \|\| isAddToPathSet \|\| patternFill \|\| patternStroke\) && !font\.missingFile/,
    count: 1,
    replace: '$& || isAddToPathSet',
    test: [FONTS, 'can clip what is painted through it: ${name}'],
  },
  {
    edit: 'short-slices',
    reason: 'Drawing yields every 6 ms, and not 15, so that gestures stay smooth.',
    find: /^const EXECUTION_TIME = 15;$/m,
    count: 1,
    replace: 'const EXECUTION_TIME = 6;',
    test: [PATCHES, 'draws in slices of less than 15 ms'],
  },
  {
    edit: 'element-filters',
    reason:
      'pdf.js draws on canvas elements, but looks for filters on an OffscreenCanvas. Firefox 115 has none there, so masks would be read back, and the browser may scramble them.',
    find: /"isCanvasFilterSupported", ctx\?\.filter !== undefined/,
    count: 1,
    replace: '"isCanvasFilterSupported", "filter" in globalThis.CanvasRenderingContext2D.prototype',
    test: [
      'test/browsers/fingerprinting.test.js',
      'draws masks, transfer functions, groups and profiled JPEGs alike in both',
    ],
  },
  {
    patch: 'drawWithoutWaitingForFrames',
    reason:
      'pdf.js waits for a frame before each slice, which wastes most of that frame and stalls a hidden tab.',
    test: [PATCHES, 'draws without waiting for animation frames'],
  },
  {
    patch: 'keepThinShapesVisible',
    reason: 'A canvas leaves out a filled rule that is much thinner than a pixel.',
    test: ['test/helper/engine/client/thin-shapes.test.js', 'every rule shows when it is ${how}'],
  },
  {
    patch: 'pageTransform',
    reason: 'Places the text of many pages with no message for each.',
    test: READS_IN_BATCHES,
  },
  {
    patch: 'destroyWithoutWorker',
    reason:
      'pdf.js removes its fonts and filters from the DOM only after a reply, which an ended worker never sends.',
    test: [PATCHES, 'removes its fonts from the page when the document closes'],
  },
];

export const CHANGES = { worker, page };
