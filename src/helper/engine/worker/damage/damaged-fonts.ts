/** Records the fonts that pdf.js has silently replaced with another. */
import { seam, type Dict, type Evaluator, type Wrapper } from '../core/seam.js';

const FONT_FILES = ['FontFile', 'FontFile2', 'FontFile3'];

const damaged = new WeakSet<object>();
/** The fonts that pdf.js uses for a name that the resources lack. */
const defaults = new WeakSet<object>();
const dictionaries = new WeakMap<object, Dict>();

export function isDefaultFont(font: object): boolean {
  return defaults.has(font);
}

export function dictionaryOf(font: object): Dict | undefined {
  return dictionaries.get(font);
}

/** Form fillers write plain text, and often forget the font. In a page's own content, the codes could mean anything. */
export function isLostFont(font: object, isFormValue: boolean): boolean {
  return damaged.has(font) || font instanceof seam.ErrorFont || (defaults.has(font) && !isFormValue);
}

export const recordDamagedFont: Wrapper<Evaluator['translateFont']> = (translateFont) =>
  async function (request) {
    const font = await translateFont.call(this, request);
    const { descriptor, baseDict } = request;
    dictionaries.set(font, baseDict);
    if (descriptor instanceof seam.Dict && FONT_FILES.some((key) => isLost(descriptor, key)))
      damaged.add(font);
    const glyphs = font.isType3Font && baseDict.get('CharProcs');
    if (glyphs instanceof seam.Dict && [...glyphs.getKeys()].some((key) => isLost(glyphs, key)))
      damaged.add(font);
    if (baseDict === seam.PartialEvaluator.fallbackFontDict) defaults.add(font);
    return font;
  };

/** Whether an entry that should be a stream is there, and is something else. */
function isLost(dict: Dict, key: string): boolean {
  try {
    const value = dict.get(key);
    return (value ?? dict.getRaw(key) ?? null) !== null && !(value instanceof seam.BaseStream);
  } catch {
    return true;
  }
}
