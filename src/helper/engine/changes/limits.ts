import type { Change } from './change.js';

const LIMITS = 'test/helper/engine/worker/limits.test.js';
const PATCHES = 'test/helper/engine/changes/patches.test.js';

/** The limits on what a small file can make the worker do. */
export const LIMITS_CHANGES: Change[] = [
  {
    patch: 'DecodeStream.ensureBuffer',
    reason: "Limits the size of a stream that pdf.js's own filters decode.",
    test: [LIMITS, 'refuse a small stream that inflates hugely: ${how}'],
  },
  {
    patch: 'DecodeStream.asyncGetBytesFromDecompressionStream',
    reason: 'Limits the size of the streams that the browser inflates.',
    test: [LIMITS, 'refuse a small stream that inflates hugely: ${how}'],
  },
  {
    edit: 'brotli-output',
    reason: 'Limits the size of a Brotli stream, whose decoder has its own buffers.',
    within: 'makeBrotliDecode',
    before: 'totalOutput += s.outputUsed;',
    after: 'totalOutput += s.outputUsed; hooks.onBrotliOutput(totalOutput);',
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
    test: [LIMITS, 'refuse a page with ${work}'],
  },
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'limitDrawnContent',
    reason:
      'Limits the size of all the content that a page draws, and counts the steps of each drawing apart.',
    test: [PATCHES, 'counts the operators of each page separately'],
  },
  {
    patch: 'Page.getContentStream',
    reason:
      'pdf.js decompresses all the content streams of a page at once, before any could be counted, and takes lost content for none.',
    test: [LIMITS, 'refuse a page with ${work}'],
  },
  {
    patch: 'prepareComponents',
    reason: "Limits the size that a JPEG's own header states.",
    test: [LIMITS, 'leave out an image of 400 million pixels that ${how}, and keep the rest'],
  },
];
