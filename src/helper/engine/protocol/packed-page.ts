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
  /** Its value. It is `undefined` if the file stores how the whole value looks, which is then among the page's words. */
  lines: string[] | undefined;
}

type Style = Pick<Word, 'family' | 'isRightToLeft' | 'isBold' | 'tag' | 'field' | 'source'>;

export interface PackedPage extends Pick<PageWords, 'size' | 'isScan'> {
  /** Every word, with a space between. */
  text: string;
  /** For each word its position, length, angle, size and style. Then for each shape its rectangle, kind and colour. */
  numbers: Float64Array<ArrayBuffer>;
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
    if (!isSameStyle(word, styles[styles.length - 1])) {
      const { family, isRightToLeft, isBold, tag, field, source } = word;
      styles.push({ family, isRightToLeft, isBold, tag, field, source });
    }
    write(word.x, word.y, word.length, word.angle, word.fontSize, styles.length - 1);
  }
  for (const { x, y, width, height, kind, color = -1 } of shapes)
    write(x, y, width, height, KINDS.indexOf(kind), color);
  const text = words.map((word) => word.text).join(' ');
  return { size, isScan, text, numbers, styles, fields, hasLostText };
}

export function unpackPage({ size, isScan, text, numbers, styles }: PackedPage): PageWords {
  const read = (index: number, part: number) => numbers[STRIDE * index + part] ?? NaN;
  const words = (text ? text.split(' ') : []).map((own, index): Word => {
    const { family, isRightToLeft, isBold, tag, field, source } = styles[read(index, 5)] as Style;
    return {
      text: own,
      x: read(index, 0),
      y: read(index, 1),
      length: read(index, 2),
      angle: read(index, 3),
      fontSize: read(index, 4),
      family,
      isRightToLeft,
      isBold,
      tag,
      field,
      source,
    };
  });
  const shapes: Shape[] = [];
  for (let index = words.length; STRIDE * index < numbers.length; index++)
    shapes.push({
      x: read(index, 0),
      y: read(index, 1),
      width: read(index, 2),
      height: read(index, 3),
      kind: KINDS[read(index, 4)] ?? 'other',
      color: read(index, 5) < 0 ? undefined : read(index, 5),
    });
  return { size, isScan, words, shapes };
}
