/** Draws the value of a form field that stores no appearance. pdf.js does so only if the form has `NeedAppearances`. */
import { seam, type Dict, type Widget } from './seam.js';

export function installFieldAppearances(): void {
  drawTextAndChoices();
  drawRadioButtons();
  replaceFontsThatLackLetters();
}

function drawTextAndChoices(): void {
  const widget = seam.WidgetAnnotation.prototype;
  const { getOperatorList, _computeFontSize: computeFontSize } = widget;
  const statedSizes = new WeakMap<Widget, number>();
  widget.getOperatorList = function (...request) {
    statedSizes.set(this, this.data.defaultAppearanceData.fontSize);
    if (!this.appearance && [this.data.fieldValue].flat().some(Boolean)) this._needAppearances = true;
    return getOperatorList.apply(this, request);
  };

  // With a font of the device's, pdf.js forgets the field's size and fills its height.
  widget._computeFontSize = function (...request) {
    const fitted = computeFontSize.apply(this, request);
    const [style, size, lineHeight] = fitted;
    const stated = statedSizes.get(this);
    if (!stated || stated >= size) return fitted;
    return [style.replace(/\S+ Tf/, `${stated} Tf`), stated, (lineHeight * stated) / size];
  };
}

/** pdf.js draws a dot for a state that is named and has no stream, so this names the button's state. */
function drawRadioButtons(): void {
  const button = seam.ButtonWidgetAnnotation.prototype;
  const { _processRadioButton: process } = button;
  button._processRadioButton = function (request) {
    const { dict } = request;
    const state = dict.get('AS') ?? dict.get('V');
    const stored = dict.get('AP');
    const hasStates = stored instanceof seam.Dict && stored.get('N') instanceof seam.Dict;
    if (hasStates || this.appearance || !(state instanceof seam.Name)) return process.call(this, request);
    dict.set('AP', dictOf('N', dictOf(state.name === 'Off' ? 'On' : state.name, true)));
    process.call(this, request);
    dict.set('AP', stored ?? null);
    this.appearance = state.name === 'Off' ? null : this.checkedAppearance;
  };
}

/** An embedded subset can encode letters that it has no glyphs for. Told of one, pdf.js uses a font of the device's. */
function replaceFontsThatLackLetters(): void {
  const font = seam.Font.prototype;
  const { encodeString } = font;
  font.encodeString = function (text) {
    const parts = encodeString.call(this, text);
    const glyphs = this.missingFile ? [] : this.charsToGlyphs(parts[0] ?? '');
    // Every second part is text that could not be encoded.
    return glyphs.some(({ isInFont, unicode }) => !isInFont && unicode.trim()) ? ['', text] : parts;
  };
}

function dictOf(key: string, value: unknown): Dict {
  const dict = new seam.Dict();
  dict.set(key, value);
  return dict;
}
