import type { Change } from './change.js';

const AS_PUBLISHED = 'test/helper/engine/changes/as-published.test.js';

/** Changes that alter no result. Each is here because a row of the benchmark loses more than 5% without it. */
export const SPEED_CHANGES: Change[] = [
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'deferFontLoading',
    reason: 'pdf.js fetches and parses a font that is chosen and never used.',
    test: [
      'test/site/speed.test.js',
      'a font that is chosen and never used is not fetched, and one that is used later is',
    ],
  },
  {
    patch: 'EvaluatorPreprocessor.read',
    wrapper: 'readPlainContent',
    reason: 'Parsing content takes a quarter of the time of reading a page.',
    test: [
      'test/helper/engine/worker/plain-content.unit.test.js',
      'well-formed content is read without pdf.js’s parser',
    ],
  },
  {
    patch: 'Catalog.getPageDict',
    wrapper: 'findCountedPage',
    reason: 'Finding each page of a flat page tree takes quadratic time.',
    test: ['test/helper/engine/client/read-layouts.test.js', 'gives the text of the runs of ${name}'],
  },
  {
    edit: 'plain-transfers',
    reason:
      'A typed array for each text matrix and short path takes far more memory on the main thread than a few numbers do.',
    places: [
      {
        within: 'OperatorList._transfers',
        before: 'transfers.push(argsArray[i][0].buffer);',
        after: 'argsArray[i] = [[...argsArray[i][0]]];',
      },
      {
        within: 'OperatorList._transfers',
        before: 'if (data) {',
        after: `if (data?.length < 128) argsArray[i] = [argsArray[i][0], [[...data]], [...minMax]];
          else if (data) {`,
      },
    ],
    test: [AS_PUBLISHED, 'draws the same pixels for ${name}'],
  },
  {
    edit: 'srgb-profile',
    reason: 'pdf.js builds a transform from sRGB to sRGB, and runs every pixel through it.',
    within: 'ColorSpaceUtils',
    before: 'const iccCS = new IccColorSpace(stream.getBytes(), "ICCBased", numComps);',
    after: `const profile = stream.getBytes();
      const iccCS = numComps === 3 && hooks.isSrgb(profile) ? this.rgb : new IccColorSpace(profile, "ICCBased", numComps);`,
    test: ['test/helper/engine/worker/jpeg.test.js', 'has its colours converted once, ${name}'],
  },
  {
    patch: 'ImageResizer.MAX_DIM',
    reason: 'pdf.js finds the longest side of a canvas by making a dozen of them.',
    test: ['test/helper/engine/changes/patches.test.js', 'does not search for the longest side of a canvas'],
  },
];
