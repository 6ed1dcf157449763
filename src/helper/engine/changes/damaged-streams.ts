import { DAMAGE_HOOK_TEST, type Change } from './change.js';

const DAMAGE = 'test/loader/damage.test.js';
const DEPENDENCIES = 'test/helper/engine/worker/dependencies.test.js';

/** Reporting the damage that pdf.js skips in a stream. */
export const DAMAGED_STREAMS_CHANGES: Change[] = [
  {
    patch: 'Parser.makeFilter',
    reason: 'pdf.js ignores an unknown filter, and treats a stream whose filter fails at once as empty.',
    test: [DAMAGE, 'with ${fault} gets a notice, and the others are shown'],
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
    test: [DAMAGE, 'with ${fault} gets a notice, and the others are shown'],
  },
  {
    edit: 'inflate-error',
    reason: 'pdf.js treats an error in compressed data as the end of the stream.',
    within: 'FlateStream.readBlock',
    before: 'this.eof = true;',
    after: 'hooks.onInflateError("inflate-error"); this.eof = true;',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'stored-block-short',
    reason: 'pdf.js treats a truncated stored block as the end of the stream.',
    within: 'FlateStream',
    before: 'if (block.length < blockLen) {',
    after: 'if (block.length < blockLen) { hooks.onInflateError("stored-block-short");',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'unknown-lzw-code',
    reason: 'pdf.js treats an undefined LZW code as the next entry of its table.',
    within: 'LZWStream.readBlock',
    before: 'else if (code >= 258) {',
    after: 'else if (code >= 258) { if (code > nextCode) hooks.onStreamBroken("unknown-lzw-code", this);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    patch: 'EvaluatorPreprocessor.preprocessCommand',
    wrapper: 'checkOperands',
    reason:
      'pdf.js passes over an operand of the wrong type. An unknown operator is allowed between BX and EX.',
    test: [DAMAGE, 'with ${fault} gets a notice, and the others are shown'],
  },
  {
    edit: 'unknown-operator',
    reason: 'pdf.js skips an operator that it does not know.',
    within: 'EvaluatorPreprocessor.read',
    before: 'if (!opSpec) {',
    after: 'if (!opSpec) { hooks.onOperatorLost("unknown-operator", this);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'missing-operands',
    reason: 'pdf.js skips an operator that has too few operands.',
    within: 'EvaluatorPreprocessor.read',
    before: 'if (argsLength < numArgs) {',
    after: 'if (argsLength < numArgs) { hooks.onOperatorLost("missing-operands", this);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'borrowed-number',
    reason:
      'If a damaged digit reads as an operator, pdf.js gives the numbers before it to the next one, which moves its text.',
    within: 'EvaluatorPreprocessor.read',
    before: 'args.unshift(nonProcessedArgs.pop());',
    after: `args.unshift(nonProcessedArgs.pop());
      if (typeof args[0] === "number") hooks.onOperatorLost("borrowed-number", this);`,
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'text-without-operator',
    reason:
      'pdf.js drops the text at the end of a stream that has lost its last operator, or has a string that is never closed.',
    within: 'EvaluatorPreprocessor.read',
    before: 'if (obj === EOF) {',
    after: `if (obj === EOF) {
      if (args?.flat().some((arg) => typeof arg === "string"))
        hooks.onOperatorLost("text-without-operator", this);`,
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'invalid-hex-digit',
    reason: 'pdf.js skips such a digit, which changes every character after it.',
    within: 'Lexer.getHexString',
    before: 'if (digit === -1) {',
    after: 'if (digit === -1) { hooks.onStreamBroken("invalid-hex-digit", this.stream);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'unterminated-string',
    reason:
      'A string that is never closed swallows the rest of a character map. It may end after a backslash or not.',
    within: 'Lexer.getString',
    before: 'case -1:',
    after: 'case -1: hooks.onStreamBroken("unterminated-string", this.stream);',
    count: 2,
    test: DAMAGE_HOOK_TEST,
  },
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'recordUsedResources',
    reason: 'Records which fonts and other resources a content stream uses.',
    test: [DEPENDENCIES, '${name} counts against each page that uses it, and no other'],
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'reportDamagedContent',
    reason: 'Reports a page that draws from a damaged stream.',
    test: [DAMAGE, 'with ${fault} gets a notice, and the others are shown'],
  },
  {
    edit: 'cmap-entries-skipped',
    reason: "pdf.js drops the rest of a character map's section after an entry that it cannot read.",
    places: [
      {
        within: 'parseCMap',
        before: 'parseBfChar(cMap, lexer);',
        after: `try { parseBfChar(cMap, lexer); }
          catch (ex) { hooks.onStreamBroken("cmap-entries-skipped", lexer.stream); throw ex; }`,
      },
      {
        within: 'parseCMap',
        before: 'parseCidChar(cMap, lexer);',
        after: `try { parseCidChar(cMap, lexer); }
          catch (ex) { hooks.onStreamBroken("cmap-entries-skipped", lexer.stream); throw ex; }`,
      },
      {
        within: 'parseCMap',
        before: 'parseBfRange(cMap, lexer);',
        after: `try { parseBfRange(cMap, lexer); }
          catch (ex) { hooks.onStreamBroken("cmap-entries-skipped", lexer.stream); throw ex; }`,
      },
      {
        within: 'parseCMap',
        before: 'parseCidRange(cMap, lexer);',
        after: `try { parseCidRange(cMap, lexer); }
          catch (ex) { hooks.onStreamBroken("cmap-entries-skipped", lexer.stream); throw ex; }`,
      },
    ],
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'cmap-stray-token',
    reason: 'pdf.js treats a stray token in a bfrange array as a character, which shifts the rest.',
    within: 'parseBfRange',
    before: 'array.push(obj);',
    after: `array.push(obj);
      if (typeof obj === "object") hooks.onStreamBroken("cmap-stray-token", lexer.stream);`,
    test: DAMAGE_HOOK_TEST,
  },
];
