/** Draws the value of a form field that stores no appearance. pdf.js does so only if the form has `NeedAppearances`. */
import { asDict, dictOf } from '../core/pdf-objects.js';
import { seam, type Widget } from '../core/seam.js';

export function installFieldAppearances(): void {
  drawTextAndChoices();
  drawCheckBoxes();
  drawRadioButtons();
  supplyFormFonts();
  replaceFontsThatLackLetters();
}

function drawTextAndChoices(): void {
  const widget = seam.WidgetAnnotation.prototype;
  const { getOperatorList, _computeFontSize: computeFontSize, _decodeFormValue: decode } = widget;
  // Long text may be stored as a stream (ISO 32000-2, 12.7.5.3).
  widget._decodeFormValue = function (value) {
    if (!(value instanceof seam.BaseStream)) return decode.call(this, value);
    value.reset();
    return decode.call(this, value.getString());
  };

  const statedSizes = new WeakMap<Widget, number>();
  widget.getOperatorList = function (...request) {
    const { data } = this;
    // pdf.js would join the lines, and make one number of two.
    if (typeof data.fieldValue === 'string' && data.multiLine === false)
      data.fieldValue = data.fieldValue.replace(/[\r\n]+/g, ' ');
    statedSizes.set(this, this.data.defaultAppearanceData.fontSize);
    if (!this.appearance && [this.data.fieldValue].flat().some(Boolean)) this._needAppearances = true;
    return getOperatorList.apply(this, request);
  };

  // With a system font, pdf.js ignores the field's font size and fills the field's height.
  widget._computeFontSize = function (...request) {
    const fitted = computeFontSize.apply(this, request);
    const [style, size, lineHeight] = fitted;
    const stated = statedSizes.get(this);
    if (!stated || stated >= size) return fitted;
    return [style.replace(/\S+ Tf/, `${stated} Tf`), stated, (lineHeight * stated) / size];
  };
}

/**
 * With no state and no appearances, pdf.js ticks a box for any value but Off: for "No", and for the value of
 * another box.
 */
function drawCheckBoxes(): void {
  const button = seam.ButtonWidgetAnnotation.prototype;
  const { _processCheckBox: process } = button;
  button._processCheckBox = function (request) {
    const { dict } = request;
    const parent = dict.get('Parent');
    const isShared = !dict.has('V') && parent instanceof seam.Dict && [parent.get('Kids')].flat().length > 1;
    const isOn = !isShared && /^(yes|on|true|1)$/i.test(String(this.data.fieldValue));
    if (!dict.has('AP') && !dict.has('AS') && !isOn) this.data.fieldValue = 'Off';
    process.call(this, request);
  };
}

/** Acrobat's names for its two symbol fonts are often used and not defined. In Helvetica, a tick would be a 4. */
function supplyFormFonts(): void {
  const fontNamed = (name: string) =>
    dictOf({ BaseFont: seam.Name.get(name), Subtype: seam.Name.get('Type1') });
  const fonts = new Map([
    ['ZaDb', fontNamed('ZapfDingbats')],
    ['Symb', fontNamed('Symbol')],
  ]);
  const evaluator = seam.PartialEvaluator.prototype;
  const { loadFont } = evaluator;
  evaluator.loadFont = function (name, font, resources, task, fallback, ...rest) {
    return loadFont.call(this, name, font, resources, task, fonts.get(name ?? '') ?? fallback, ...rest);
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
    const hasStates = asDict(stored)?.get('N') instanceof seam.Dict;
    if (hasStates || this.appearance || !(state instanceof seam.Name)) return process.call(this, request);
    dict.set('AP', dictOf({ N: dictOf({ [state.name === 'Off' ? 'On' : state.name]: true }) }));
    process.call(this, request);
    dict.set('AP', stored ?? null);
    this.appearance = state.name === 'Off' ? null : this.checkedAppearance;
  };
}

/**
 * An embedded subset can encode letters that it has no glyphs for. Treating them as not encodable makes pdf.js use
 * a system font.
 */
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
