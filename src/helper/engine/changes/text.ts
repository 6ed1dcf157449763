import type { Change } from './change.js';

const OVERPRINTS = 'test/helper/analysis/layout/overprints.test.js';
const AS_PUBLISHED = 'test/helper/engine/changes/as-published.test.js';
const LAYOUT = 'test/helper/engine/worker/layout.test.js';

/** Reading the text and the layout of a page. */
export const TEXT_CHANGES: Change[] = [
  {
    edit: 'join-glyphs',
    reason: 'pdf.js reverses the letters of each ligature in right-to-left text.',
    within: 'PartialEvaluator.getTextContent',
    before: 'textChunk.str.join("")',
    after: 'hooks.joinGlyphs(textChunk.str)',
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
      'Lets `removeOverprints` see each glyph and leave it out. For speed, a glyph starts where the last one ends if there is no spacing, and `extendRun` takes the glyphs that only lengthen a run.',
    places: [
      {
        within: 'PartialEvaluator.getTextContent',
        before:
          'function compareWithLastPosition(glyphWidth) { const currentTransform = getCurrentTextTransform();',
        after: 'function compareWithLastPosition(glyphWidth, currentTransform = getCurrentTextTransform()) {',
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'const glyphs = font.charsToGlyphs(chars);',
        after: 'let nextTransform = null; const glyphs = font.charsToGlyphs(chars);',
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'if (!keepWhiteSpace && category.isWhitespace) {',
        after: 'if (!keepWhiteSpace && category.isWhitespace) { nextTransform = null;',
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'if (!category.isZeroWidthDiacritic && !compareWithLastPosition(scaledDim)) {',
        after: `const transform = nextTransform ?? getCurrentTextTransform();
          nextTransform = null;
          if (task.skipsGlyph?.(glyph.unicode, transform, glyphWidth * textState.fontMatrix[0])) {
            if (category.isZeroWidthDiacritic) scaledDim = 0;
            if (font.vertical) textState.translateTextMatrix(0, scaledDim - charSpacing);
            else textState.translateTextMatrix((scaledDim + charSpacing) * textState.textHScale, 0);
            continue;
          }
          if (!category.isZeroWidthDiacritic && !compareWithLastPosition(scaledDim, transform)) {`,
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'textChunk.prevTransform = getCurrentTextTransform();',
        after: `textChunk.prevTransform = getCurrentTextTransform();
          if (!charSpacing) nextTransform = textChunk.prevTransform;`,
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'textChunk.str.push(glyphUnicode);',
        after: `textChunk.str.push(glyphUnicode);
          if (nextTransform && task.baselines && !font.vertical && !baseCharSpacing) {
            const end = extraSpacing ? ii - 1 : ii;
            const taken = hooks.extendRun(glyphs, i + 1, end, textState, textChunk, viewBox, task.baselines);
            if (taken) saveLastChar(glyphs[i += taken].unicode);
          }`,
      },
    ],
    test: [OVERPRINTS, '${way} is read once'],
  },
  {
    edit: 'own-content',
    reason:
      'Drawing an annotation and reading its text share its stream, and each would move the other’s position.',
    within: 'EvaluatorPreprocessor.constructor',
    before: 'this.parser =',
    after: 'stream = hooks.ownContent(stream); this.plainReader = undefined; this.parser =',
    test: [
      'test/helper/engine/worker/field-appearances.test.js',
      'is drawn whole while its text is being read',
    ],
  },
  {
    edit: 'message-handler',
    reason: 'Reading many pages for one message needs the handler, which is private.',
    within: 'BasePdfManager',
    before: 'this._docId = docId;',
    after: 'this._docId = docId; this.handler = handler;',
    test: ['test/helper/engine/client/read-texts.test.js', 'gives the text of the runs of ${name}'],
  },
  {
    edit: 'glyph-transform',
    reason:
      'Speed: this runs three times for each glyph, through a function that sees too many kinds of array to be optimised.',
    within: 'PartialEvaluator.getTextContent',
    before: 'Util.transform(textState.ctm, Util.transform(textState.textMatrix, tsm))',
    after: 'hooks.glyphTransform(textState.ctm, textState.textMatrix, tsm[0], tsm[3], tsm[5])',
    test: [AS_PUBLISHED, 'gives the same text items for ${name}'],
  },
  {
    edit: 'plain-text',
    reason: 'Speed: ASCII needs neither normalising nor reordering.',
    within: 'PartialEvaluator.getTextContent',
    before: 'if (!disableNormalization) { text = normalizeUnicode(text); } const bidiResult =',
    after: `const isAscii = !textChunk.vertical && !/[^ -~]/.test(text);
      if (!disableNormalization && !isAscii) { text = normalizeUnicode(text); }
      const bidiResult = isAscii ? { str: text, dir: "ltr" } :`,
    test: [AS_PUBLISHED, 'gives the same text items for ${name}'],
  },
  {
    edit: 'fresh-operands',
    reason: 'Speed: emptying an array takes longer than making one.',
    places: [
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'args.length = 0;',
        after: 'args = [];',
      },
      {
        within: 'PartialEvaluator.getTextContent',
        before: 'textContentItem.str.length = 0;',
        after: 'textContentItem.str = [];',
      },
    ],
    test: [AS_PUBLISHED, 'gives the same text items for ${name}'],
  },
  {
    patch: 'PartialEvaluator.getTextContent',
    wrapper: 'recordLayout',
    reason: 'Tables need the position of each word, and pdf.js joins words that are less than 0.6 em apart.',
    test: [LAYOUT, 'places each word of a run'],
  },
  {
    edit: 'watch-content',
    reason:
      'Lets `recordLayout` follow the lines, fills, colours and clipping that pdf.js ignores as it reads text.',
    within: 'PartialEvaluator.getTextContent',
    before: 'const preprocessor = new EvaluatorPreprocessor(stream, xref, stateManager);',
    after: `const preprocessor = new EvaluatorPreprocessor(stream, xref, stateManager);
      task.watchContent?.(preprocessor, resources, stream);`,
    test: [LAYOUT, 'leaves out text that is ${how}'],
  },
  {
    edit: 'repeat-empty-forms',
    reason: 'pdf.js reads a form that has no text only once, and its lines count each time that it is drawn.',
    within: 'PartialEvaluator.getTextContent',
    before: 'if (!sinkWrapper.enqueueInvoked) {',
    after: 'if (!sinkWrapper.enqueueInvoked && !task.watchContent) {',
    test: [LAYOUT, 'has the lines of a form each time that it is drawn'],
  },
];
