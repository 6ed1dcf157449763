import type { PDFPageProxy } from 'pdfjs-dist';
import { inReadingOrder } from '../../../analysis/layout/reading-order.js';
import type { FormEdits } from '../../../document/form.js';
import { joinRuns, type TextRun, type UnorderedText } from '../../../document/page-content.js';
import { unpackItems, type PackedText, type PlacedText } from '../../protocol/packed-text.js';
import { readFieldValues } from './read-annotations.js';
import { pageTransform } from '../seam/seam.js';

/** A vertical run is placed by its middle, which lies this many font sizes above a baseline. */
const MIDDLE = 0.3;

/** Where `content` has the layout, each run keeps its `words`. */
export async function readTextRuns(
  page: PDFPageProxy,
  edits: FormEdits | undefined,
  content = page.getTextContent({ includeMarkedContent: true }),
): Promise<TextRun[]> {
  const [{ items, styles }, runs] = await Promise.all([content, readFieldValues(page, edits)]);
  const { transform } = page.getViewport({ scale: 1 });
  const tags: (string | undefined)[] = [];
  for (const item of items) {
    if ('str' in item) {
      if (item.str.trim())
        runs.push({
          ...toRun(
            { ...item, isVertical: Boolean(styles[item.fontName]?.vertical) },
            transform,
            page.userUnit,
          ),
          family: familyOf(styles[item.fontName]?.fontFamily),
          tag: tags.at(-1),
          isBold: isBold(page, item.fontName),
          ...('words' in item && { words: item.words }),
        });
    } else if (item.type === 'endMarkedContent') tags.pop();
    else tags.push(item.id || tags.at(-1));
  }
  return arrange(runs);
}

/** The text of those runs, from what the worker has sent and the values of the page's fields. */
export function unpackText(packed: PackedText, fields: TextRun[]): UnorderedText {
  return {
    runs: fields.map(({ text }) => text).concat(packed.strings),
    inOrder() {
      const transform = pageTransform(packed);
      const runs = unpackItems(packed).map((item) => toRun(item, transform, packed.userUnit));
      return joinRuns(arrange(fields.concat(runs)));
    },
  };
}

function arrange(runs: TextRun[]): TextRun[] {
  return inReadingOrder(
    runs.filter(({ x, y, length, fontSize }) => Number.isFinite(x + y + length + fontSize)),
  );
}

function familyOf(name: string | undefined): TextRun['family'] {
  return name === 'serif' || name === 'monospace' ? name : 'sans-serif';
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

function toRun(item: PlacedText, page: readonly number[], unit: number): TextRun {
  const { 0: a = 0, 1: b = 0, 2: c = 0, 3: d = 0, 4: e = 0, 5: f = 0 } = item.transform;
  const { 0: xx = 0, 1: xy = 0, 2: yx = 0, 3: yy = 0, 4: left = 0, 5: top = 0 } = page;
  const fontSize = Math.hypot(xx * c + yx * d, xy * c + yy * d);
  const slope = Math.atan2(xy * a + yy * b, xx * a + yx * b);
  const shift = item.isVertical ? MIDDLE * fontSize : 0;
  return {
    text: item.dir === 'rtl' ? unmirrorBrackets(item.str) : item.str,
    after: '',
    x: xx * e + yx * f + left - shift * Math.cos(slope),
    y: xy * e + yy * f + top - shift * Math.sin(slope),
    length: Math.abs(item.isVertical ? item.height : item.width) * unit,
    angle: item.isVertical ? slope + Math.PI / 2 : slope,
    fontSize,
    family: 'sans-serif',
    isRightToLeft: item.dir === 'rtl',
  };
}
