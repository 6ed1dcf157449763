import type { Change } from './change.js';

const FIELDS = 'test/helper/engine/worker/field-appearances.test.js';
const STATUS_LAYERS = 'test/loader/features/signatures/status-layers.test.js';

/** How form fields and signatures are drawn. */
export const FIELDS_CHANGES: Change[] = [
  {
    patch: 'WidgetAnnotation.getOperatorList',
    reason: 'pdf.js draws the value of a field without an appearance only if the form has NeedAppearances.',
    test: [FIELDS, 'shows ${name}'],
  },
  {
    patch: 'WidgetAnnotation._decodeFormValue',
    reason: 'pdf.js drops a value that is stored as a stream.',
    test: [FIELDS, 'shows a value that is stored as a stream'],
  },
  {
    patch: 'WidgetAnnotation._computeFontSize',
    reason: "With a system font, pdf.js ignores the field's font size.",
    test: [FIELDS, 'shows ${name}'],
  },
  {
    patch: 'ButtonWidgetAnnotation._processCheckBox',
    reason: 'pdf.js ticks a box without an appearance for any value but Off.',
    test: [FIELDS, 'shows nothing for ${name}'],
  },
  {
    patch: 'ButtonWidgetAnnotation._processRadioButton',
    reason: 'pdf.js draws no dot in a radio button without an appearance.',
    test: [FIELDS, 'shows ${name}'],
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
    test: [
      'test/helper/engine/worker/fonts.test.js',
      "draws a tick for Acrobat's name of ZapfDingbats, though nothing defines it",
    ],
  },
  {
    patch: 'Font.encodeString',
    reason: "pdf.js draws a field's value in an embedded font even if that lacks the glyphs.",
    test: [
      'test/helper/engine/changes/patches.test.js',
      "shows a field's value whose embedded font lacks its glyphs",
    ],
  },
];
