import { rotateSize } from '../../../helper/base/geometry.js';
import { recolor, type PageTheme } from '../../../helper/drawing/page-colors/recolor.js';
import { createSurface } from '../../../helper/drawing/drawing.js';
import type { Color, Field, FieldValue, Widget, WidgetStyle } from '../../../helper/document/form.js';
import { cssColor, cssFont, measureOn, paintsOwnFrame } from '../../../helper/forms/editing/paint-value.js';
import { isButton, isEmpty, isOn, shownText } from '../../../helper/forms/text/field-values.js';
import {
  combStart,
  layOutValue,
  LINE_HEIGHT,
  MIN_FONT_SIZE,
  textArea,
} from '../../../helper/forms/text/lay-out-value.js';
import { MARKS } from '../../../helper/forms/text/tick-shapes.js';
import { createInputs, make, type Inputs } from './inputs.js';

/**
 * A control is laid out this many times too large, and then scaled down, so that its font is at least 16px. With a
 * smaller font, iOS zooms the whole page on focus, and the browser's minimum font size may apply.
 */
const MAGNIFIED = 16 / MIN_FONT_SIZE;
/** The maximum width of a drop-down's arrow. */
const ARROW_WIDTH = 12;
/** How far outside a check box or a radio button a tap still counts. */
const BUTTON_REACH = 10;
/** The width of a letter of a fixed-width font, in font sizes. */
const CELL_LETTER = 0.6;

const px = (length: number) => `${length * MAGNIFIED}px`;

let ruler: CanvasRenderingContext2D | undefined;

export interface ControlListener {
  change(widget: Widget, value: FieldValue): void;
  press(widget: Widget): void;
}

export interface ControlState {
  value: FieldValue;
  theme: PageTheme;
  marksMissing: boolean;
}

/** The control over one widget. The page's picture draws the widget's border and background, and this shows the value. */
export class FieldControl {
  readonly element = make('div', { className: 'form-field' });
  /** The size of its text when it is empty, in the widget's units. */
  readonly fontSize: number;
  readonly #inputs: Inputs;
  /** Shows the tick of a button, or the text of a native control that is made invisible. */
  readonly #shown = make('span', { className: 'shown' });
  #state = '';

  /** A push button has no `field`. `group` is the name that the buttons of a radio group share. */
  constructor(
    readonly widget: Widget,
    readonly field: Field | undefined,
    group: string,
    listener: ControlListener,
  ) {
    const { rect, rotation, style } = widget;
    const { width, height } = style.size;
    this.#inputs = createInputs(widget, field, group, listener);
    this.fontSize = field && !isButton(field) ? this.#fontSizeFor(field, '') : 0;
    this.#shown.setAttribute('aria-hidden', 'true');
    this.element.setAttribute('part', 'field');
    this.element.dataset.type = field?.isComb
      ? 'comb'
      : field?.isEditable
        ? 'editable'
        : (field?.type ?? 'button');
    this.element.classList.toggle('framed', Boolean(field && paintsOwnFrame(field)));
    this.element.inert = widget.isReadOnly && !widget.action;
    this.element.append(this.#shown, ...this.#inputs.elements);

    const scale = rotateSize(rect, rotation).width / width / MAGNIFIED;
    Object.assign(this.element.style, {
      left: `${rect.x + rect.width / 2}px`,
      top: `${rect.y + rect.height / 2}px`,
      width: px(width),
      height: px(height),
      transform: `translate(-50%, -50%) rotate(${rotation}deg) scale(${scale})`,
      textAlign: field?.isComb ? 'left' : style.align,
    });
    const area = textArea(style);
    this.#setLengths({
      side: area.x,
      top: area.y,
      inset: style.inset,
      arrow: arrowOf(style),
      square: Math.min(width, height),
    });
    if (field && isButton(field))
      this.#shown.style.clipPath = `polygon(${MARKS[style.mark].map(({ x, y }) => `${100 * x}% ${100 * y}%`).join()})`;
  }

  /** The element that takes focus. */
  get input(): HTMLElement {
    return this.#inputs.elements[0];
  }

  /** Enlarges a small button's hit area, up to half of the distance to the nearest other widget. */
  widenAmong(widgets: readonly Widget[]): void {
    const { rect } = this.widget;
    const gapTo = ({ rect: { x, y, width, height } }: Widget) =>
      Math.max(x - rect.x - rect.width, rect.x - x - width, y - rect.y - rect.height, rect.y - y - height, 0);
    const gap = widgets.reduce(
      (least, other) => (other === this.widget ? least : Math.min(least, gapTo(other))),
      Infinity,
    );
    this.#setLengths({ reach: Math.min(BUTTON_REACH, gap / 2) });
  }

  /** Limits the focused control's text to this many CSS pixels, so that typing does not scroll the page sideways. */
  narrowTo(pixels: number): void {
    const { width, height } = this.element.getBoundingClientRect();
    const { size, align } = this.widget.style;
    const isUpright = width > height === size.width > size.height;
    this.#setLengths({
      room: size.width * (isUpright && align === 'left' ? Math.min(1, pixels / width) : 1),
    });
  }

  set label(text: string) {
    for (const element of this.#inputs.elements) element.setAttribute('aria-label', text);
  }

  /** Call it once the element is in the page. */
  show({ value, theme, marksMissing }: ControlState): void {
    const { field, widget, element } = this;
    const state = JSON.stringify([value, theme, marksMissing]);
    if (!field || state === this.#state) return;
    this.#state = state;
    this.#inputs.show(value);
    const isMissing = element.classList.toggle('missing', marksMissing && field.required && isEmpty(value));
    if (isMissing) this.input.setAttribute('aria-invalid', 'true');
    else this.input.removeAttribute('aria-invalid');

    const { color, background, borderColor, face, size } = widget.style;
    element.style.color = themed(color, theme);
    element.style.setProperty('--_fill', background ? themed(background, theme) : 'transparent');
    element.style.setProperty('--_border', borderColor ? themed(borderColor, theme) : 'transparent');
    if (isButton(field)) return void (this.#shown.hidden = !isOn(field, value, widget));

    const fontSize = this.#fontSizeFor(field, value);
    element.style.font = cssFont(
      field.isComb ? { ...face, generic: 'monospace' } : face,
      fontSize * MAGNIFIED,
    );
    element.style.lineHeight = String(LINE_HEIGHT);
    if (field.isComb) {
      const cells = field.maxLength ?? 1;
      const cell = size.width / cells;
      this.#setLengths({
        cell,
        start: cell * combStart(widget.style, cells, Array.from(String(value)).length),
      });
    }
    // A phone shows a list as a drop-down, which says only how many options are chosen.
    const isMenu = field.type === 'list' && !this.input.querySelector('option')?.getClientRects().length;
    element.classList.toggle('menu', isMenu || (field.type === 'combo' && !field.isEditable));
    this.#shown.textContent = element.classList.contains('menu') ? shownText(field, value) : '';
  }

  /**
   * Empties the control before removing it, because a browser may keep a detached one in memory, such as the last that
   * had focus.
   */
  destroy(): void {
    if (this.field) this.#inputs.show(null);
    this.#state = this.#shown.textContent = '';
    this.element.remove();
  }

  #fontSizeFor(field: Field, value: FieldValue): number {
    const { style } = this.widget;
    const width = style.size.width - (field.type === 'combo' ? arrowOf(style) : 0);
    const measure = field.isComb
      ? () => CELL_LETTER
      : measureOn((ruler ??= createSurface(1, 1).context), style.face);
    return layOutValue(field, { ...style, size: { ...style.size, width } }, value, measure).fontSize;
  }

  #setLengths(lengths: Record<string, number>): void {
    for (const [name, length] of Object.entries(lengths))
      this.element.style.setProperty(`--_${name}`, px(length));
  }
}

const arrowOf = ({ size }: WidgetStyle) => Math.min(ARROW_WIDTH, size.height, size.width / 4);

function themed(color: Color, theme: PageTheme): string {
  const pixel = new Uint8ClampedArray([...color, 1].map((each) => 255 * each));
  if (theme !== 'original') recolor(pixel, theme);
  return cssColor(Array.from(pixel.subarray(0, 3), (each) => each / 255));
}
