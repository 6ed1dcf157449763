/** How a widget looks: its default appearance string, its border and its colours (ISO 32000-2, 12.7.4.3 and 12.5.6.19). */
import { rotateSize, type Rotation } from '../../base/geometry.js';
import type { Color, Mark, Typeface, WidgetStyle } from '../../document/form.js';
import type { FieldTree } from '../../pdf/field-tree.js';
import { decodeName } from '../../pdf/operations.js';
import { asArray, asText, get, is, numbersIn, type Revision, type Value } from '../../pdf/values.js';
import type { FoundWidget } from './find-widgets.js';

/** The check mark styles, by their character codes in ZapfDingbats. */
const MARKS: Record<string, Mark> = {
  4: 'check',
  l: 'circle',
  8: 'cross',
  u: 'diamond',
  n: 'square',
  H: 'star',
};

/** A widget's style, and the further details that are needed to write its appearance stream. */
export interface StoredStyle extends WidgetStyle {
  /** The form's font for it, if the form has one that new text can be set in. */
  font: Value | undefined;
  /** The rotation of its text in the page's own coordinates, anticlockwise. */
  turn: Rotation;
  borderWidth: number;
  /** `S` is solid, `D` dashed, `U` an underline, and `B` and `I` are bevelled. */
  borderStyle: string;
}

export function readStyle(form: FieldTree, widget: FoundWidget, usualMark: Mark): StoredStyle {
  const { revision } = form;
  const own = (...keys: string[]) => get(revision, widget.dictionary, ...keys);
  const inherited = (key: string) => widget.get(key) ?? get(revision, form.dictionary, key);

  const stored = inherited('DA');
  const { fontName, fontSize, color } = parseAppearance(is('text', stored) ? stored.decrypted() : '');
  const font = [widget.get('DR'), form.dictionary.get('DR'), own('AP', 'N')]
    .map((holder) => (is('stream', holder) ? get(revision, holder.dictionary, 'Resources') : holder))
    .map((resources) => get(revision, resources, 'Font'))
    .map((fonts) => (fonts instanceof Map ? fonts.get(fontName) : undefined))
    .find(Boolean);
  const baseFont = get(revision, font, 'BaseFont');

  const turn = (((((Math.round(Number(own('MK', 'R')) / 90) || 0) % 4) + 4) % 4) * 90) as Rotation;
  const [left, bottom, right, top] = widget.box;
  const size = rotateSize({ width: right - left, height: top - bottom }, turn);
  const borderColor = toColor(numbersIn(revision, own('MK', 'BC')));
  const statedWidth = Number(own('BS', 'W') ?? numbersIn(revision, own('Border'))[2] ?? 1) || 0;
  const borderWidth = borderColor ? Math.max(0, Math.min(statedWidth, size.height / 4)) : 0;
  const borderStyle = own('BS', 'S');
  return {
    size,
    face: faceOf(typeof baseFont === 'string' ? baseFont : fontName),
    fontSize,
    align: (['left', 'center', 'right'] as const)[Number(inherited('Q'))] ?? 'left',
    color,
    background: toColor(numbersIn(revision, own('MK', 'BG'))),
    borderColor,
    inset: borderWidth * (borderStyle === 'B' || borderStyle === 'I' ? 2 : 1),
    mark: MARKS[asText(own('MK', 'CA')).charAt(0)] ?? usualMark,
    font: canEncode(revision, font) ? font : undefined,
    turn,
    borderWidth,
    borderStyle: typeof borderStyle === 'string' ? borderStyle : 'S',
  };
}

/**
 * With an identity encoding, codes are glyph numbers. They can be found only if the font is embedded and has a map
 * to Unicode. Without the map, pdf.js would take each character for its own glyph number.
 */
function canEncode(revision: Revision, font: Value | undefined): boolean {
  if (get(revision, font, 'Subtype') !== 'Type0') return true;
  const encoding = get(revision, font, 'Encoding');
  if (typeof encoding === 'string' && !encoding.startsWith('Identity')) return true;
  const descriptor = get(revision, asArray(get(revision, font, 'DescendantFonts'))[0], 'FontDescriptor');
  const isEmbedded = ['FontFile', 'FontFile2', 'FontFile3'].some((key) =>
    is('stream', get(revision, descriptor, key)),
  );
  return isEmbedded && is('stream', get(revision, font, 'ToUnicode'));
}

/** The last font and the last fill colour that it sets. */
export function parseAppearance(text: string): { fontName: string; fontSize: number; color: Color } {
  const tokens: string[] = text.match(/\/?[^\s/]+/g) ?? [];
  const before = (index: number, count: number) => (index < count ? [] : tokens.slice(index - count, index));
  const [name = '', size] = before(tokens.lastIndexOf('Tf'), 2);
  const counts = { g: 1, rg: 3, k: 4 };
  const at = Math.max(...Object.keys(counts).map((operator) => tokens.lastIndexOf(operator)));
  return {
    fontName: decodeName(name),
    fontSize: Number.isFinite(Number(size)) ? Math.abs(Number(size)) : 0,
    color: toColor(at < 0 ? [] : before(at, counts[tokens[at] as keyof typeof counts]).map(Number)) ?? [
      0, 0, 0,
    ],
  };
}

/** Grey, RGB or CMYK. With no components it is transparent. */
function toColor(components: number[]): Color | undefined {
  if (components.some(Number.isNaN)) return undefined;
  const [a = 0, b = 0, c = 0, k = 0] = components.map((each) => Math.min(1, Math.max(0, each)));
  if (components.length === 4) return [(1 - a) * (1 - k), (1 - b) * (1 - k), (1 - c) * (1 - k)];
  return components.length === 3 ? [a, b, c] : components.length === 1 ? [a, a, a] : undefined;
}

/** Acrobat's short names, such as `TiRo` and `HeBo`, are often used and not defined. */
function faceOf(name: string): Typeface {
  const isSerif = /^Ti[RBI]|times|minion|georgia|garamond|cambria|(?<!sans-?)serif/i.test(name);
  return {
    generic: /^Co[BO]|cour|mono(?!type)|consol/i.test(name) ? 'monospace' : isSerif ? 'serif' : 'sans-serif',
    isBold: /^(He|Ti|Co)B[oOI]$|[Bb]old|Black|Heavy|-Bd/.test(name),
    isItalic: /^(He|Ti|Co)(Ob|It|BO|BI)$|Italic|Oblique|-(Bd|Bold)?It$/.test(name),
  };
}
