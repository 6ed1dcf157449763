import type { Change } from './change.js';

const SEAM = 'test/scripts/pdfjs-seam.test.js';
const PATCHES = 'test/helper/engine/changes/patches.test.js';

/** The changes to pdf.mjs. Its patches are the exports of `client/seam/seam.ts`. */
export const MAIN_THREAD_CHANGES: Change[] = [
  {
    trim: 'editing and layers',
    reason: 'Nothing is edited, and we build the text and link layers ourselves.',
    modules: [
      'display/editor/',
      'display/xfa_layer',
      'display/annotation_layer',
      'display/draw_layer',
      'display/text_layer',
      'display/touch_manager',
      'display/svg_factory',
    ],
    standIns: 'let XfaLayer; class AnnotationEditor {} const TextLayer = { cleanup() {} };',
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    trim: 'downloading and Node',
    reason: 'We download the file ourselves, and only in a browser.',
    modules: [
      'display/node_utils.js',
      'display/node_stream.js',
      'display/fetch_stream.js',
      'display/network_stream.js',
      'display/network.js',
    ],
    standIns: 'let getNetworkStream, NodeCanvasFactory, NodeFilterFactory, NodeBinaryDataFactory;',
    test: [SEAM, 'the build leaves out the parts of pdf.js that a viewer never runs'],
  },
  {
    trim: 'globals',
    reason: "This module would overwrite the globals of another pdf.js on the host's page.",
    modules: ['pdf.js'],
    standIns:
      'export { AnnotationMode, AnnotationType, CanvasGraphics, getDocument, OPS, PDFDataRangeTransport, PDFDateString, PDFWorker, VerbosityLevel };',
    test: [SEAM, 'the installed pdf.js has the seam'],
  },
  {
    edit: 'not-node',
    reason: "A host's bundler may fail on the global `process`, or add a polyfill for it.",
    before: 'const isNodeJS = typeof process === "object" && …;',
    after: 'const isNodeJS = false;',
    test: [SEAM, 'the build has nothing that a host’s bundler would trip over'],
  },
  {
    edit: 'no-worker-import',
    reason: "A host's bundler cannot resolve this import, which is for running without a worker.",
    within: 'PDFWorker',
    before: 'await import( /*webpackIgnore: true*/ /*@vite-ignore*/ this.workerSrc)',
    after: 'null',
    test: [SEAM, 'the build has nothing that a host’s bundler would trip over'],
  },
  {
    edit: 'unique-document-id',
    reason:
      'Fonts and filters are named after the document, and another pdf.js on the page counts from 0 too.',
    within: 'PDFDocumentLoadingTask',
    before: '`d${PDFDocumentLoadingTask.#docId++}`',
    after: '"d" + PDFDocumentLoadingTask.#docId++ + Math.random().toString(36).slice(2)',
    test: ['test/site/drop-in.test.js', 'its fonts keep apart from those of another pdf.js'],
  },
  {
    edit: 'commands-ahead',
    reason:
      'The worker stops reading a page whenever the main thread has one batch of its commands still to take.',
    within: 'PDFPageProxy',
    before: 'modifiedIds }, undefined, transfer);',
    after: 'modifiedIds }, { highWaterMark: 32 }, transfer);',
    test: ['test/helper/engine/changes/as-published.test.js', 'draws the same pixels for ${name}'],
  },
  {
    edit: 'clip-with-missing-font',
    reason: 'Uses the outlines that `outlineClippingText` sends for a font that the file leaves out.',
    within: 'CanvasGraphics.paintChar',
    before: 'patternStroke) && !font.missingFile) {',
    after: 'patternStroke) && !font.missingFile || isAddToPathSet) {',
    test: ['test/helper/engine/worker/fonts.test.js', 'can clip what is painted through it: ${name}'],
  },
  {
    edit: 'element-filters',
    reason:
      'pdf.js draws on canvas elements, but looks for filters on an OffscreenCanvas. Firefox 115 has none there, so masks would be read back, and the browser may scramble them.',
    before: '"isCanvasFilterSupported", ctx?.filter !== undefined',
    after: '"isCanvasFilterSupported", "filter" in globalThis.CanvasRenderingContext2D.prototype',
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
    patch: 'wrapSlices',
    reason:
      "Until Submit, a document's fonts may be in `document.fonts` only while a slice of its page is drawn.",
    test: [
      'test/browsers/typed-password.test.js',
      'a page that was drawn before Submit has the same pixels: ${name}',
    ],
  },
  {
    patch: 'keepThinShapesVisible',
    reason: 'A canvas leaves out a filled rule that is much thinner than a pixel.',
    test: ['test/helper/engine/client/thin-shapes.test.js', 'every rule shows when it is ${how}'],
  },
  {
    patch: 'destroyWithoutWorker',
    reason:
      'pdf.js removes its fonts and filters from the DOM only after a reply, which an ended worker never sends.',
    test: [PATCHES, 'removes its fonts from the page when the document closes'],
  },
];
