import type { Change } from './change.js';

const DECRYPTION = 'test/helper/engine/worker/decryption.test.js';
const SIGNED_CHANGES = 'test/helper/signatures/changes.test.js';
const PATCHES = 'test/helper/engine/changes/patches.test.js';
const DAMAGE = 'test/loader/damage.test.js';

/** Decrypting a file, finding its objects, and repairing it. */
export const FILES_CHANGES: Change[] = [
  {
    patch: 'CipherTransformFactory',
    reason: 'Our security handler decrypts, so pdf.js never sees a password.',
    test: [DECRYPTION, '${name} opens with either password, and equals the original'],
  },
  {
    patch: 'PDFDocument.parse',
    reason: 'Pauses parsing until the key is known, and keeps the document for making copies.',
    test: [
      'test/helper/copies/unlocked-copy.test.js',
      'of ${name} is read by another library, and draws the same',
    ],
  },
  {
    patch: 'FileSpec.readStreamContent',
    reason: 'An attachment may have its own cipher, and a damaged one must not be saved as if it were whole.',
    test: [DECRYPTION, 'is decrypted though it does not state its type'],
  },
  {
    edit: 'packed-entries',
    reason:
      'pdf.js can mistake an offset in the file for the number of an object stream, and then caches that stream’s copy of the object.',
    places: [
      {
        within: 'XRef.fetchCompressed',
        before: 'if (entry?.offset === tableOffset &&',
        after: 'if (entry?.offset === tableOffset && !entry.uncompressed &&',
      },
      {
        within: 'XRef.fetchCompressed',
        before: 'if (entry && entry.offset === tableOffset &&',
        after: 'if (entry && !entry.uncompressed && !entry.free && entry.offset === tableOffset &&',
      },
    ],
    test: [SIGNED_CHANGES, 'cannot hide in an object stream that no entry names: ${name}'],
  },
  {
    edit: 'packed-generation',
    reason:
      'A layer is identified by its ID. An object in an object stream would take its ID from any reference, whatever the generation.',
    within: 'XRef.fetch',
    before: 'objId = ref.toString();',
    after: 'objId = (this.#entries[num]?.uncompressed ? ref : Ref.get(num, 0)).toString();',
    count: 3,
    test: [SIGNED_CHANGES, 'cannot give a hidden layer another ID: ${name}'],
  },
  {
    edit: 'packed-alias',
    reason:
      'An entry can name another object’s place in an object stream, and so give the cached object its own ID.',
    within: 'XRef.fetchCompressed',
    before: 'this.#cacheMap.set(num, obj);',
    after: 'if (num === ref.num || i !== xrefEntry.gen) this.#cacheMap.set(num, obj);',
    test: [SIGNED_CHANGES, 'cannot give a hidden layer another ID: ${name}'],
  },
  {
    edit: 'early-cache',
    reason:
      'An object that a trailer refers to is read before there is a key, and stays in the cache undecrypted.',
    within: 'XRef.readXRef',
    before: 'if (this.topDict) {',
    after: 'if (startXRefParsedCache.size) this.#cacheMap.clear(); if (this.topDict) {',
    test: [SIGNED_CHANGES, 'cannot have an object read without its key'],
  },
  {
    edit: 'hybrid-entries',
    reason:
      "A hybrid file's table lists an object as free, and the cross-reference stream of the same section has it (ISO 32000-2, 7.5.8.4). pdf.js keeps the free entry, and so loses the object.",
    places: [
      {
        within: 'XRef.readXRefTable',
        before: 'entry.free = true;',
        after: 'entry.free = true; entry.table = tableState;',
      },
      {
        within: 'XRef.processXRefTable',
        before: 'delete this._tableState;',
        after: 'this._tableState.XRefStm = dict.getRaw("XRefStm"); delete this._tableState;',
      },
      {
        within: 'XRef.readXRefStream',
        before: 'this.#entries[first + i] ??= entry;',
        after: `const known = this.#entries[first + i];
          if (!known || known.table?.XRefStm === this.startXRefQueue[0]) this.#entries[first + i] = entry;`,
      },
    ],
    test: [PATCHES, 'reads the objects of a hybrid file, unless a later section has freed them'],
  },
  {
    patch: 'XRef.parse',
    reason: 'Finds the pages of a file that has lost its trailer, and reports any repair.',
    test: [DAMAGE, 'whose index is broken is shown, with a notice that can be dismissed'],
  },
  {
    edit: 'xref-entries',
    reason: 'Finding the pages of a file that has lost its trailer needs the private list of objects.',
    before: 'class XRef {',
    after: 'class XRef { get entries() { return this.#entries; }',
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
    reason:
      '`findPageBehindDamage` must wait until the document is open, since pdf.js repairs the file after an earlier error.',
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
    before: 'config = this.#readOptionalContentConfig(',
    after: 'hooks.markPrintLayers(defaultConfig, groupRefCache); config = this.#readOptionalContentConfig(',
    test: [
      'test/loader/features/print/print.test.js',
      'prints what the author meant for paper, and not what is only for the screen',
    ],
  },
];
