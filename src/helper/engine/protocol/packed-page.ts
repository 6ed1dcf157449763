/** A page's words and shapes in a form that is cheap to send between threads: a few arrays, and no object for each word. */
import type { Rect } from '../../base/geometry.js';
import type { PageWords, Shape, Word } from '../../document/page-layout.js';

/** A form field on the page. */
export interface FieldText {
  id: string;
  rect: Rect;
  fontSize: number | undefined;
  /** Whether it holds a password. */
  isSecret: boolean;
  /** Its value. It is `undefined` if the file stores how the value looks, which is then among the page's words. */
  lines: string[] | undefined;
}

type Style = Pick<Word, 'family' | 'isRightToLeft' | 'isBold' | 'tag' | 'field' | 'source'>;

export interface PackedPage extends Pick<PageWords, 'size' | 'isScan'> {
  /** Every word, with a space between. */
  text: string;
  /** For each word its position, length, angle, size and style. Then for each shape its rectangle, kind and colour. */
  numbers: Float64Array;
  styles: Style[];
  fields: FieldText[];
  hasLostText: boolean;
}

const STRIDE = 6;
const KINDS = ['line', 'fill', 'image', 'other'] as const;

const isSameStyle = (a: Style, b: Style | undefined) =>
  a.family === b?.family &&
  a.isRightToLeft === b.isRightToLeft &&
  a.isBold === b.isBold &&
  a.tag === b.tag &&
  a.field === b.field &&
  a.source === b.source;

export function packPage(page: PageWords, fields: FieldText[], hasLostText: boolean): PackedPage {
  const { size, isScan, words, shapes } = page;
  const numbers = new Float64Array(STRIDE * (words.length + shapes.length));
  const styles: Style[] = [];
  let at = 0;
  const write = (a: number, b: number, c: number, d: number, e: number, f: number) => {
    numbers[at++] = a;
    numbers[at++] = b;
    numbers[at++] = c;
    numbers[at++] = d;
    numbers[at++] = e;
    numbers[at++] = f;
  };
  for (const word of words) {
    const { family, isRightToLeft, isBold, tag, field, source } = word;
    if (!isSameStyle(word, styles.at(-1))) styles.push({ family, isRightToLeft, isBold, tag, field, source });
    write(word.x, word.y, word.length, word.angle, word.fontSize, styles.length - 1);
  }
  for (const { x, y, width, height, kind, color = -1 } of shapes)
    write(x, y, width, height, KINDS.indexOf(kind), color);
  const text = words.map((word) => word.text).join(' ');
  return { size, isScan, text, numbers, styles, fields, hasLostText };
}

export function unpackPage({ size, isScan, text, numbers, styles }: PackedPage): PageWords {
  let at = 0;
  const read = () => numbers[at++] ?? NaN;
  const words = (text ? text.split(' ') : []).map((own): Word => {
    const [x, y, length, angle, fontSize] = [read(), read(), read(), read(), read()];
    const { family, isRightToLeft, isBold, tag, field, source } = styles[read()] as Style;
    return { text: own, x, y, length, angle, fontSize, family, isRightToLeft, isBold, tag, field, source };
  });
  const shapes: Shape[] = [];
  while (at < numbers.length) {
    const [x, y, width, height, kind, color] = [read(), read(), read(), read(), read(), read()];
    shapes.push({ x, y, width, height, kind: KINDS[kind] ?? 'other', color: color < 0 ? undefined : color });
  }
  return { size, isScan, words, shapes };
}
