import { Util, type PDFPageProxy } from 'pdfjs-dist';
import type { TextRun } from '../paged-document.js';

type Matrix = [number, number, number, number, number, number];

/** A vertical run is placed by its middle, which lies this many font sizes above a baseline. */
const MIDDLE = 0.3;

export async function readTextRuns(page: PDFPageProxy): Promise<TextRun[]> {
  const { items, styles } = await page.getTextContent();
  const { transform } = page.getViewport({ scale: 1 });
  const runs: TextRun[] = [];
  for (const item of items.filter((each) => 'str' in each)) {
    const style = styles[item.fontName];
    const [a, b, c, d, x, y] = Util.transform(transform, item.transform) as Matrix;
    const fontSize = Math.hypot(c, d);
    const slope = Math.atan2(b, a);
    const shift = style?.vertical ? MIDDLE * fontSize : 0;
    if (item.str) {
      runs.push({
        text: item.str,
        x: x - shift * Math.cos(slope),
        y: y - shift * Math.sin(slope),
        length: Math.abs(style?.vertical ? item.height : item.width) * page.userUnit,
        angle: style?.vertical ? slope + Math.PI / 2 : slope,
        fontSize,
        family:
          style?.fontFamily === 'serif' || style?.fontFamily === 'monospace'
            ? style.fontFamily
            : 'sans-serif',
        isRightToLeft: item.dir === 'rtl',
        endsLine: false,
      });
    }
    const last = runs.at(-1);
    if (last && item.hasEOL) last.endsLine = true;
  }
  return runs;
}
