import type { PageSize, TextRun } from '../../helper/paged-document.js';

/** Every run is set at this size and then scaled, so a browser's smallest font size cannot move it. */
const FONT_PX = 32;
/** The share of a line that lies above its baseline. */
const ASCENT = 0.8;

let ruler: CanvasRenderingContext2D | null | undefined;

/** A page's text, unseen, over its picture: for screen readers and for selecting. It is laid out in points. */
export class TextLayer {
  readonly element = Object.assign(document.createElement('div'), { className: 'text' });
  readonly #size: PageSize;

  constructor(runs: readonly TextRun[], size: PageSize) {
    this.#size = size;
    Object.assign(this.element.style, {
      width: `${size.width}px`,
      height: `${size.height}px`,
      fontSize: `${FONT_PX}px`,
    });
    for (const run of runs) {
      this.element.append(place(run));
      if (run.endsLine) this.element.append(document.createElement('br'));
    }
  }

  /** `width` is the page's, in CSS pixels. */
  fit(width: number): void {
    this.element.style.transform = `scale(${width / this.#size.width})`;
  }
}

function place({ text, x, y, length, angle, fontSize, family, isRightToLeft }: TextRun): HTMLElement {
  const span = Object.assign(document.createElement('span'), {
    textContent: text,
    dir: isRightToLeft ? 'rtl' : 'ltr',
  });
  span.style.fontFamily = family;
  span.style.transform =
    `translate(${x}px, ${y}px) rotate(${angle}rad) ` +
    `scale(${length / (measure(text, family) || 1)}, ${fontSize / FONT_PX}) translateY(${-ASCENT}em)`;
  return span;
}

function measure(text: string, family: string): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return 0;
  ruler.font = `${FONT_PX}px ${family}`;
  return ruler.measureText(text).width;
}
