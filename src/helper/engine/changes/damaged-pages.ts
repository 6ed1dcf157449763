import { DAMAGE_HOOK_TEST, type Change } from './change.js';

/** Reporting the parts of a page that pdf.js skips. */
export const DAMAGED_PAGES_CHANGES: Change[] = [
  {
    patch: 'Page.getOperatorList',
    reason: 'pdf.js treats an error as the end of the page.',
    test: ['test/loader/damage.test.js', 'with ${fault} gets a notice, and the others are shown'],
  },
  {
    edit: 'rest-of-content-skipped',
    reason: 'pdf.js drops the rest of a content stream after any other error.',
    within: 'PartialEvaluator.getOperatorList',
    before: 'if (this.options.ignoreErrors) {',
    after:
      'if (this.options.ignoreErrors) { hooks.onContentSkipped("rest-of-content-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'xobject-skipped',
    reason: 'pdf.js skips an image or a form that it cannot find or read.',
    within: 'PartialEvaluator.getOperatorList.paintXObject',
    before: 'if (self.options.ignoreErrors) {',
    after: 'if (self.options.ignoreErrors) { hooks.onContentSkipped("xobject-skipped", self.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'shading-missing',
    reason: 'pdf.js skips a gradient that the resources lack.',
    within: 'PartialEvaluator.getOperatorList.shadingFill',
    before: 'if (self.options.ignoreErrors) {',
    after: 'if (self.options.ignoreErrors) { hooks.onContentSkipped("shading-missing", self.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'shading-skipped',
    reason: 'pdf.js skips a gradient that is not a dictionary.',
    within: 'PartialEvaluator.parseShading',
    before: 'if (this.options.ignoreErrors) {',
    after: 'if (this.options.ignoreErrors) { hooks.onContentSkipped("shading-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'pattern-skipped',
    reason: 'pdf.js skips a tiling pattern that it cannot read.',
    within: 'PartialEvaluator.handleTilingType',
    before: 'if (this.options.ignoreErrors) {',
    after: 'if (this.options.ignoreErrors) { hooks.onContentSkipped("pattern-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'color-space-skipped',
    reason: 'pdf.js uses grey for a colour space that it cannot read.',
    within: 'PartialEvaluator._handleColorSpace',
    before: 'if (this.options.ignoreErrors) {',
    after: 'if (this.options.ignoreErrors) { hooks.onContentSkipped("color-space-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'color-space-unknown',
    reason: 'pdf.js uses grey for a colour space of an unknown name or type, and caches that.',
    within: 'ColorSpaceUtils.#parse',
    before: '); return this.gray;',
    after: '); hooks.onColorSpaceUnknown("color-space-unknown"); return this.gray;',
    count: 3,
    test: DAMAGE_HOOK_TEST,
  },
  {
    patch: 'Pattern.parseShading',
    reason: 'pdf.js paints a gradient whose dictionary is invalid in pink.',
    test: [
      'test/helper/engine/worker/dependencies.test.js',
      'an invalid gradient is drawn in grey, with a notice',
    ],
  },
  {
    edit: 'graphics-state-skipped',
    reason: 'pdf.js skips a graphics state that it cannot find or read, and with it any opacity or mask.',
    within: 'PartialEvaluator.getOperatorList.setGState',
    before: 'if (self.options.ignoreErrors) {',
    after:
      'if (self.options.ignoreErrors) { hooks.onContentSkipped("graphics-state-skipped", self.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'text-without-font',
    reason: 'pdf.js skips text that comes before any font is chosen.',
    within: 'PartialEvaluator.ensureStateFont',
    before: 'if (this.options.ignoreErrors) {',
    after: 'if (this.options.ignoreErrors) { hooks.onContentSkipped("text-without-font", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'annotation-unreadable',
    reason: 'pdf.js drops an annotation or a form field that it cannot read.',
    within: 'Page._parsedAnnotations',
    before: 'this.ref).catch(reason => {',
    after: 'this.ref).catch(reason => { hooks.onContentSkipped("annotation-unreadable", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'annotation-skipped',
    reason: 'pdf.js skips an annotation or a form field that it cannot draw.',
    within: 'Page.getOperatorList',
    before: 'intent, annotationStorage).catch(reason => {',
    after:
      'intent, annotationStorage).catch(reason => { hooks.onContentSkipped("annotation-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
];
