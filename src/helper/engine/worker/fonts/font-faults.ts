/** Reports text that may be missing or wrong because of its font. A font that shows no text is not reported. */
import { isGuessed } from './font-characters.js';
import { deviceLacks } from './glyph-coverage.js';
import { expectLetters } from './joined-words.js';
import type { Evaluator, Font, Glyph, Wrapper } from '../core/seam.js';
import { isDefaultFont, isLostFont } from '../damage/damaged-fonts.js';
import { reportFault } from '../damage/page-faults.js';

/** The text rendering mode of a scan's recognised text. */
const INVISIBLE = 3;

const EMPTY_BOX = '\u25a1';
/** In the scripts of India, Myanmar and Cambodia, signs change the shape and the order of letters. A file keeps only the result. */
const INDIC_SIGN = /(?=\p{M})[\u0900-\u0dff\u1000-\u109f\u1780-\u17ff]/u;

const started = new WeakSet<Evaluator>();
const atAnnotations = new WeakSet<Evaluator>();

/** An evaluator reads its page's content first. Whatever it reads after that is an annotation. */
export const recordEndOfContent: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  async function (request) {
    const isContent = !started.has(this);
    started.add(this);
    await getOperatorList.call(this, request);
    if (isContent) atAnnotations.add(this);
  };

export const reportFontFaults: Wrapper<Evaluator['handleText']> = (handleText) =>
  function (text, state) {
    const glyphs = handleText.call(this, text, state);
    const { font, textRenderingMode } = state;
    if (textRenderingMode === INVISIBLE || (isDefaultFont(font) ? /^ *$/.test(text) : text === ''))
      return glyphs;
    const isFormValue = atAnnotations.has(this) && !/[^\t\n\r -\xff]/.test(text);
    if (isLostFont(font, isFormValue)) reportFault(this.pageIndex);
    else if (font.missingFile && glyphs.filter((glyph) => isDoubtful(glyph, font)).length > 0)
      reportFault(this.pageIndex, 'font-missing');
    return glyphs;
  };

/** Looks at each glyph of a font that is left out, as it is first drawn. A character that no font has becomes a box. */
function isDoubtful(glyph: Glyph, font: Font): boolean {
  if (glyph.isDoubtful !== undefined) return glyph.isDoubtful;
  expectLetters([glyph.fontChar]);
  const isLacking = Array.from(glyph.fontChar).some(
    (character) => !font.ownFontHas?.(character) && deviceLacks(character),
  );
  glyph.isDoubtful = isLacking || isGuessed(glyph) || INDIC_SIGN.test(glyph.fontChar);
  if (isLacking) glyph.fontChar = EMPTY_BOX;
  return glyph.isDoubtful;
}
