/** Paints a value on a canvas with the device's fonts, which can shape any script. */
import type { Color, Field, FieldValue, Typeface, Widget, WidgetStyle } from '../../document/form.js';
import { isButton } from '../text/field-values.js';
import { MARKS } from '../text/tick-shapes.js';
import { layOutValue, SELECTION_COLOR, type Measure } from '../text/lay-out-value.js';

/** Browsers round the widths of small text. */
const MEASURED_SIZE = 100;
/** Each of these has the widths of a standard PDF font. */
const FAMILIES = {
  'sans-serif': 'Helvetica, Arial, Arimo, "Liberation Sans", sans-serif',
  serif: 'Times, "Times New Roman", Tinos, "Liberation Serif", serif',
  monospace: '"Courier New", Cousine, "Liberation Mono", Courier, monospace',
};

export const cssColor = (color: readonly number[]): string =>
  `rgb(${color.map((each) => Math.round(255 * each)).join(' ')})`;

export function cssFont({ generic, isBold, isItalic }: Typeface, size: number): string {
  return `${isItalic ? 'italic ' : ''}${isBold ? 'bold ' : ''}${size}px ${FAMILIES[generic]}`;
}

export function measureOn(context: CanvasRenderingContext2D, face: Typeface): Measure {
  const widths = new Map<string, number>();
  context.font = cssFont(face, MEASURED_SIZE);
  context.fontKerning = 'none';
  return (text) => {
    if (!widths.has(text)) widths.set(text, context.measureText(text).width / MEASURED_SIZE);
    return widths.get(text) ?? 0;
  };
}

/**
 * The engine cannot draw these fields without a value: it would show an empty option's label, such as "Please select".
 * So it skips them, and we paint their borders and backgrounds as well as their values.
 */
export function paintsOwnFrame({ type, isPassword, options }: Field): boolean {
  return type === 'list' || isPassword || (type === 'combo' && options.includes(''));
}

/** The context is in points. For a check box or a radio button, it paints the mark. */
export function paintValue(
  context: CanvasRenderingContext2D,
  field: Field,
  widget: Widget,
  value: FieldValue,
): void {
  const { rect, rotation, style } = widget;
  const { width, height } = style.size;
  const unit = (rect.width + rect.height) / (width + height);
  context.save();
  context.translate(rect.x + rect.width / 2, rect.y + rect.height / 2);
  context.rotate((rotation * Math.PI) / 180);
  context.scale(unit, unit);
  context.translate(-width / 2, -height / 2);
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
  if (isButton(field)) paintMark(context, style);
  else paintText(context, field, style, value);
  context.restore();
}

function paintMark(context: CanvasRenderingContext2D, { size, mark, color }: WidgetStyle): void {
  const side = Math.min(size.width, size.height);
  context.beginPath();
  for (const { x, y } of MARKS[mark])
    context.lineTo(size.width / 2 + (x - 0.5) * side, size.height / 2 + (y - 0.5) * side);
  context.fillStyle = cssColor(color);
  context.fill();
}

function paintText(
  context: CanvasRenderingContext2D,
  field: Field,
  style: WidgetStyle,
  value: FieldValue,
): void {
  const { width, height } = style.size;
  const fill = (color: Color, x: number, y: number, across: number, down: number) => {
    context.fillStyle = cssColor(color);
    context.fillRect(x, y, across, down);
  };
  const { fontSize, lines, selected } = layOutValue(field, style, value, measureOn(context, style.face));
  const { inset, borderColor } = style;
  if (paintsOwnFrame(field)) {
    if (style.background) fill(style.background, 0, 0, width, height);
    // Half of the line is outside the clip.
    Object.assign(context, { lineWidth: 2 * inset, strokeStyle: borderColor && cssColor(borderColor) });
    if (inset > 0) context.strokeRect(0, 0, width, height);
  }
  for (const row of selected) fill(SELECTION_COLOR, row.x, row.y, row.width, row.height);
  const cells = field.isComb ? (field.maxLength ?? 0) : 0;
  for (let cell = 1; borderColor && cell < cells; cell++)
    fill(borderColor, (cell * width) / cells - inset / 2, 0, inset, height);

  const shrink = fontSize / MEASURED_SIZE;
  context.scale(shrink, shrink);
  Object.assign(context, {
    fillStyle: cssColor(style.color),
    textAlign: 'left',
    direction: directionOf(lines[0]?.text),
  });
  for (const { text, x, y } of lines) context.fillText(text, x / shrink, y / shrink);
}

/** The direction comes from the first letter, as with `dir="auto"`. */
function directionOf(text = ''): CanvasDirection {
  return /^\P{L}*[\p{sc=Arab}\p{sc=Hebr}]/u.test(text) ? 'rtl' : 'ltr';
}
