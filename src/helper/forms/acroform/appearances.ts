/** Appearance streams for widgets (ISO 32000-2, 12.5.5 and 12.7.4.3). */
import type { Point } from '../../base/geometry.js';
import type { Color } from '../../document/form.js';
import type { IncrementalUpdate } from '../../pdf/incremental-update.js';
import { dictionaryOf, operands, toHex } from '../../pdf/make-values.js';
import type { Dictionary, Reference } from '../../pdf/values.js';
import { SELECTION_COLOR, type ValueLayout } from '../text/lay-out-value.js';
import { MARKS, ring } from '../text/tick-shapes.js';
import type { TextFont } from './font-chooser.js';
import type { StoredStyle } from './read-style.js';

const MATRICES = { 0: [1, 0, 0, 1], 90: [0, 1, -1, 0], 180: [-1, 0, 0, -1], 270: [0, -1, 1, 0] };

const fill = (color: Color, path: string) => `${operands(...color)} rg ${path} f`;

/** Without `text`, only the frame is drawn. `cells` is the number of boxes in a comb field, or 0. */
export function textAppearance(
  update: IncrementalUpdate,
  style: StoredStyle,
  cells: number,
  text: { layout: ValueLayout; font: TextFont } | undefined,
): Reference {
  const content = [
    ...frame(style, cells),
    '/Tx BMC',
    ...(text ? drawText(style, text.layout, text.font) : []),
    'EMC',
  ];
  const resources = dictionaryOf(text ? { Font: dictionaryOf({ F: text.font.resource() }) } : {});
  return addStream(update, style, content, resources);
}

/** For a check box or a radio button that the file has no picture of. */
export function buttonAppearance(update: IncrementalUpdate, style: StoredStyle, isOn: boolean): Reference {
  const outline =
    style.mark === 'circle' ? ring(48, 0.5 - style.borderWidth / 2 / style.size.height) : undefined;
  const mark = isOn ? [fill(style.color, polygon(style, MARKS[style.mark]))] : [];
  return addStream(
    update,
    style,
    [...frame(style, 0, outline && polygon(style, outline)), ...mark],
    dictionaryOf({}),
  );
}

function addStream(
  update: IncrementalUpdate,
  { size, turn }: StoredStyle,
  content: string[],
  Resources: Dictionary,
): Reference {
  const entries = { BBox: [0, 0, size.width, size.height], Matrix: [...MATRICES[turn], 0, 0], Resources };
  return update.add(dictionaryOf({ Type: 'XObject', Subtype: 'Form', ...entries }), content.join('\n'));
}

/** The background and the border, which is a rectangle unless `outline` gives another path. */
function frame(style: StoredStyle, cells: number, outline?: string): string[] {
  const { size, background, borderColor, borderWidth: line, borderStyle } = style;
  const { width, height } = size;
  const stroke = (x1: number, y1: number, x2: number, y2: number) =>
    `${operands(x1, y1)} m ${operands(x2, y2)} l`;
  const content = background ? [fill(background, outline ?? `${operands(0, 0, width, height)} re`)] : [];
  if (!borderColor || !line) return content;
  const edge =
    borderStyle === 'U'
      ? stroke(0, line / 2, width, line / 2)
      : (outline ?? `${operands(line / 2, line / 2, width - line, height - line)} re`);
  const dividers = Array.from({ length: cells - 1 }, (_, index) => ((index + 1) * width) / cells);
  return [
    ...content,
    `q ${operands(...borderColor)} RG ${operands(line)} w ${borderStyle === 'D' ? '[3] 0 d' : ''}`,
    edge,
    ...dividers.map((x) => stroke(x, 0, x, height)),
    'S Q',
  ];
}

function drawText(
  { size, color }: StoredStyle,
  { fontSize, lines, selected }: ValueLayout,
  font: TextFont,
): string[] {
  const encode = (text: string) => Array.from(text, (character) => font.encode(character)?.code).join('');
  return [
    `q ${operands(0, 0, size.width, size.height)} re W n`,
    ...selected.map(({ x, y, width, height }) =>
      fill(SELECTION_COLOR, `${operands(x, size.height - y - height, width, height)} re`),
    ),
    `BT /F ${operands(fontSize)} Tf ${operands(...color)} rg`,
    ...lines.map(
      ({ text, x, y }) => `${operands(1, 0, 0, 1, x, size.height - y)} Tm <${toHex(encode(text))}> Tj`,
    ),
    'ET Q',
  ];
}

/** A shape in a unit square, as a path in the largest square at the widget's middle. */
function polygon({ size: { width, height } }: StoredStyle, corners: Point[]): string {
  const side = Math.min(width, height);
  const steps = corners.map(
    ({ x, y }, index) =>
      `${operands(width / 2 + (x - 0.5) * side, height / 2 - (y - 0.5) * side)} ${index ? 'l' : 'm'}`,
  );
  return `${steps.join(' ')} h`;
}
