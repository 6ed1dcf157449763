import { Util, type PDFPageProxy } from 'pdfjs-dist';
import type { TextItem, TextStyle } from 'pdfjs-dist/types/src/display/api.js';
import { inReadingOrder } from '../content/text/reading-order.js';
import type { TextRun } from '../document/page-content.js';
import { readFieldValues } from './read-annotations.js';

type Matrix = [number, number, number, number, number, number];

/** A vertical run is placed by its middle, which lies this many font sizes above a baseline. */
const MIDDLE = 0.3;

/** Where `content` has the layout, each run keeps its `words`. */
export async function readTextRuns(
  page: PDFPageProxy,
  content = page.getTextContent({ includeMarkedContent: true }),
): Promise<TextRun[]> {
  const [{ items, styles }, runs] = await Promise.all([content, readFieldValues(page)]);
  const { transform } = page.getViewport({ scale: 1 });
  const tags: (string | undefined)[] = [];
  for (const item of items) {
    if ('str' in item) {
      if (item.str.trim())
        runs.push({
          ...toRun(item, styles[item.fontName], transform, page.userUnit),
          tag: tags.at(-1),
          isBold: isBold(page, item.fontName),
          ...('words' in item && { words: item.words }),
        });
    } else if (item.type === 'endMarkedContent') tags.pop();
    else tags.push(item.id || tags.at(-1));
  }
  return inReadingOrder(
    runs.filter(({ x, y, length, fontSize }) => Number.isFinite(x + y + length + fontSize)),
  );
}

/** Many writers encode a bracket by its shape, which in right-to-left text is the opposite of its meaning. */
function unmirrorBrackets(text: string): string {
  return /^[^()]*\).*\([^()]*$/.test(text)
    ? text.replace(/[()]/g, (bracket) => (bracket === '(' ? ')' : '('))
    : text;
}

function isBold({ commonObjs }: PDFPageProxy, fontName: string): boolean {
  const { name = '' } = (commonObjs.has(fontName) ? commonObjs.get(fontName) : {}) as { name?: string };
  return /bold|black|heavy|demi|-medi|CMBX/i.test(name);
}

function toRun(item: TextItem, style: TextStyle | undefined, pageTransform: number[], unit: number): TextRun {
  const [a, b, c, d, x, y] = Util.transform(pageTransform, item.transform) as Matrix;
  const fontSize = Math.hypot(c, d);
  const slope = Math.atan2(b, a);
  const shift = style?.vertical ? MIDDLE * fontSize : 0;
  return {
    text: item.dir === 'rtl' ? unmirrorBrackets(item.str) : item.str,
    after: '',
    x: x - shift * Math.cos(slope),
    y: y - shift * Math.sin(slope),
    length: Math.abs(style?.vertical ? item.height : item.width) * unit,
    angle: style?.vertical ? slope + Math.PI / 2 : slope,
    fontSize,
    family:
      style?.fontFamily === 'serif' || style?.fontFamily === 'monospace' ? style.fontFamily : 'sans-serif',
    isRightToLeft: item.dir === 'rtl',
  };
}
