/** Reports text that may be missing or wrong because of its font. A font that shows no text is not reported. */
import { isGuessed } from './font-characters.js';
import { seam, type Dict, type Evaluator, type Wrapper } from '../core/seam.js';
import { isDamagedObject } from '../damage/damaged-streams.js';
import { reportFault } from '../damage/page-faults.js';

const FONT_FILES = ['FontFile', 'FontFile2', 'FontFile3'];
/** The text rendering mode of a scan's recognised text. */
const INVISIBLE = 3;

const damaged = new WeakSet<object>();
/** The fonts that pdf.js uses for a name that the resources lack. */
const defaults = new WeakSet<object>();
const started = new WeakSet<Evaluator>();
const atAnnotations = new WeakSet<Evaluator>();

export const recordDamagedFont: Wrapper<Evaluator['translateFont']> = (translateFont) =>
  async function (request) {
    const font = await translateFont.call(this, request);
    const { descriptor, baseDict } = request;
    if (descriptor instanceof seam.Dict && FONT_FILES.some((key) => isLost(descriptor, key)))
      damaged.add(font);
    if (baseDict === seam.PartialEvaluator.fallbackFontDict) defaults.add(font);
    return font;
  };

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
    if (textRenderingMode === INVISIBLE || (defaults.has(font) ? /^ *$/.test(text) : text === ''))
      return glyphs;
    // Form fillers write plain text, and often forget the font. In a page's own content, the codes could mean anything.
    const isPlain = defaults.has(font) && atAnnotations.has(this) && !/[^\t\n\r -\xff]/.test(text);
    if (damaged.has(font) || font instanceof seam.ErrorFont || (defaults.has(font) && !isPlain))
      reportFault(this.pageIndex);
    else if (font.missingFile && glyphs.some(isGuessed)) reportFault(this.pageIndex, 'font-missing');
    return glyphs;
  };

function isLost(descriptor: Dict, key: string): boolean {
  try {
    const file = descriptor.get(key);
    return Boolean(file) && (!(file instanceof seam.BaseStream) || isDamagedObject(descriptor.getRaw(key)));
  } catch {
    return true;
  }
}
