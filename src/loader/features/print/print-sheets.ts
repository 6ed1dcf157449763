import type { Rect, Size } from '../../../helper/base/geometry.js';
import { releaseCanvas } from '../../ui/bitmap-canvas.js';

const TAG = 'secure-pdf-print';

/** In a cascade layer, `!important` overrides all of the host's rules, except important ones in an earlier layer. */
const PAGE_STYLES = `
  @layer { @media print {
    :root { all: initial !important; display: block !important; }
    :root::before, :root::after, :root > :not(${TAG}) { display: none !important; }
  } }`;

const SHEET_STYLES = `
  :host { all: initial !important; display: none !important; }
  @media print { :host { display: block !important; } }
  section { position: relative; overflow: clip; break-inside: avoid; contain: strict; }
  section + section { break-before: page; }
  div { position: absolute; inset: 0; max-width: 100%; max-height: 100%; margin: 0 auto auto; }
  canvas, img { position: absolute; width: 100%; height: 100%; transform-origin: 0 0; }
  p { position: absolute; inset: 0 0 auto; margin: 1em; padding: 0.5em; border: 1pt solid; background: #fff;
      font: 10pt sans-serif; print-color-adjust: exact; }
  section.warned { display: flex; flex-direction: column; }
  strong { margin: 1.45em 1.45em 0.36em; padding: 0.55em; border: 0.14em solid; color: #b3261e;
           font: bold 1em/1.36 sans-serif; text-align: center; overflow-wrap: anywhere; }
  article { position: relative; flex: 1; }
  article > div { margin-inline: auto; }`;

/**
 * Makes percentage sizes relative to the paper, for a browser that ignores `size` in `@page`. The others fit each page
 * to the paper themselves, and with these rules Firefox would shrink every page if one were narrow.
 */
const FITTING = {
  page: `@layer { @media print { :root { height: 100% !important; } } }`,
  sheets: ':host { height: 100% !important; } section { max-width: 100%; max-height: 100%; }',
};

/** A warning's font size in points. On a small page it is capped at `share` of the shorter side, to leave room for the page. */
const WARNING_FONT = { size: 11, share: 0.055 };

export interface Picture {
  element: HTMLCanvasElement | HTMLImageElement;
  /** In fractions of the page. By default, all of it. */
  part?: Rect;
}

/**
 * Pictures of the pages, which replace the host's page when it is printed. They are in that page and not in an iframe,
 * because phones always print the top page.
 */
export class PrintSheets {
  readonly #element = document.createElement(TAG);
  readonly #root = this.#element.attachShadow({ mode: 'closed' });
  readonly #pageStyles = styleSheet(PAGE_STYLES);
  /** The name of the `@page` rule for each size. */
  readonly #papers = new Map<string, string>();

  /** A page keeps its size, unless its sheet is smaller. It then shrinks to fit, and keeps its shape. */
  add({ width, height }: Size, pictures: readonly Picture[], notice: string | undefined): void {
    const sheet = this.#root.appendChild(document.createElement('section'));
    sheet.style.cssText = `page: ${this.#paper(`${width}pt ${height}pt`)}; width: ${width}pt; height: ${height}pt`;
    sheet.style.fontSize = `${Math.min(WARNING_FONT.size, WARNING_FONT.share * Math.min(width, height))}pt`;
    const page = sheet.appendChild(document.createElement('div'));
    page.style.aspectRatio = `${width} / ${height}`;
    for (const { element, part } of pictures) {
      // Use a transform, because layout would round the patch's edges to whole CSS pixels, which are wider than a bar.
      if (part)
        element.style.transform = `translate(${100 * part.x}%, ${100 * part.y}%) scale(${part.width}, ${part.height})`;
      page.append(element);
    }
    if (notice) sheet.append(Object.assign(document.createElement('p'), { textContent: notice }));
  }

  /** Puts a warning at the top of each sheet, in the look of `warning-band.ts`. The page shrinks into the space that is left. */
  warn(text: string, lang: string): void {
    for (const sheet of this.#root.children) {
      const rest = document.createElement('article');
      rest.append(...sheet.children);
      sheet.append(
        Object.assign(document.createElement('strong'), { textContent: text, lang, dir: 'auto' }),
        rest,
      );
      sheet.className = 'warned';
    }
  }

  present(): void {
    const isFitted = !this.#hasSheetSizes;
    if (isFitted) this.#pageStyles.insertRule(FITTING.page);
    this.#root.adoptedStyleSheets = [styleSheet(SHEET_STYLES + (isFitted ? FITTING.sheets : ''))];
    document.documentElement.append(this.#element);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#pageStyles];
  }

  destroy(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#pageStyles);
    for (const canvas of this.#root.querySelectorAll('canvas')) releaseCanvas(canvas);
    this.#root.replaceChildren();
    this.#element.remove();
  }

  /** Whether each sheet can have its own size. The browsers that support this are those that support `page-orientation`. */
  get #hasSheetSizes(): boolean {
    const rule = this.#pageStyles.cssRules[0]?.cssText ?? '';
    return rule.includes('size') && rule.includes('page-orientation');
  }

  #paper(size: string): string {
    const known = this.#papers.get(size);
    if (known) return known;
    const name = `secure-pdf-${this.#papers.size}`;
    // The first size is also the unnamed one, for browsers that have no named pages.
    for (const selector of this.#papers.size === 0 ? ['', name] : [name])
      this.#pageStyles.insertRule(
        `@page ${selector} { size: ${size}; page-orientation: upright; margin: 0 !important; }`,
      );
    this.#papers.set(size, name);
    return name;
  }
}

function styleSheet(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}
