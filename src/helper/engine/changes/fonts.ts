import type { Change } from './change.js';

const DAMAGE = 'test/loader/damage.test.js';
const FONTS = 'test/helper/engine/worker/fonts.test.js';

/** Fonts that are damaged, or that the file leaves out. */
export const FONTS_CHANGES: Change[] = [
  {
    patch: 'PartialEvaluator.translateFont',
    wrapper: 'recordDamagedFont',
    reason: 'pdf.js silently uses another font for one that is damaged or not defined.',
    test: [DAMAGE, 'gets a notice for a lost font that an earlier page has already reported'],
  },
  {
    patch: 'PartialEvaluator.handleText',
    wrapper: 'reportFontFaults',
    reason: 'Reports a page that shows text in a damaged font, or whose characters are a guess.',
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
      'test/site/missing-assets.test.js',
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
    reason: 'Draws and extracts the characters that `fallbackToSystemFont` has worked out.',
    test: [FONTS, 'tells a ticked box of Wingdings from an empty one'],
  },
  {
    patch: 'OperatorList.flush',
    reason:
      'pdf.js draws a font that the file leaves out glyph by glyph, which leaves Arabic letters unjoined.',
    test: [FONTS, 'joins Arabic letters that are drawn ${how}'],
  },
  {
    edit: 'composite-symbol-fonts',
    reason: "The glyph numbers of a composite font are not those of pdf.js's own Symbol and ZapfDingbats.",
    within: 'PartialEvaluator.translateFont',
    before: 'if (standardFontName) { fontFile =',
    after: 'if (standardFontName && !composite) { fontFile =',
    test: [FONTS, 'draws the digits of a composite Symbol as digits'],
  },
  {
    patch: 'PartialEvaluator.handleText',
    wrapper: 'outlineClippingText',
    reason: 'Text that clips needs outlines, which a system font does not give.',
    test: [FONTS, 'can clip what is painted through it: ${name}'],
  },
];
