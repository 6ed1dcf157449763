import type { PageSize } from '../../../helper/document/paged-document.js';
import { releaseCanvas } from '../../ui/bitmap-canvas.js';

const TAG = 'secure-pdf-print';

/** A layer's `!important` beats any of the host's that is not in an earlier layer. */
const PAGE_STYLES = `
  @layer { @media print {
    :root { all: initial !important; display: block !important; }
    :root::before, :root::after, :root > :not(${TAG}) { display: none !important; }
  } }`;

const SHEET_STYLES = `
  :host { all: initial !important; display: none !important; }
  @media print { :host { display: block !important; } }
  div { position: relative; overflow: clip; break-inside: avoid; contain: strict; }
  div + div { break-before: page; }
  canvas, img { display: block; width: 100%; height: 100%; }
  p { position: absolute; inset: 0 0 auto; margin: 1em; padding: 0.5em; border: 1pt solid; background: #fff;
      font: 10pt sans-serif; print-color-adjust: exact; }`;

/**
 * Pictures of pages that replace the host's page when it is printed. They are in that page, and not in a
 * frame, because phones print the top page whatever asks.
 */
export class PrintSheets {
  readonly #element = document.createElement(TAG);
  readonly #root = this.#element.attachShadow({ mode: 'closed' });
  readonly #pageStyles = styleSheet(PAGE_STYLES);
  /** The name of the `@page` rule for each size. */
  readonly #papers = new Map<string, string>();

  constructor() {
    this.#root.adoptedStyleSheets = [styleSheet(SHEET_STYLES)];
  }

  add({ width, height }: PageSize, picture: HTMLElement | undefined, notice: string | undefined): void {
    const sheet = this.#root.appendChild(document.createElement('div'));
    sheet.style.cssText = `page: ${this.#paper(`${width}pt ${height}pt`)}; width: ${width}pt; height: ${height}pt`;
    if (picture) sheet.append(picture);
    if (notice) sheet.append(Object.assign(document.createElement('p'), { textContent: notice }));
  }

  present(): void {
    document.documentElement.append(this.#element);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#pageStyles];
  }

  destroy(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#pageStyles);
    for (const canvas of this.#root.querySelectorAll('canvas')) releaseCanvas(canvas);
    this.#root.replaceChildren();
    this.#element.remove();
  }

  #paper(size: string): string {
    const known = this.#papers.get(size);
    if (known) return known;
    const name = `secure-pdf-${this.#papers.size}`;
    // The first size is also the unnamed one, for browsers that have no named pages.
    for (const selector of this.#papers.size === 0 ? ['', name] : [name])
      this.#pageStyles.insertRule(`@page ${selector} { size: ${size}; margin: 0 !important; }`);
    this.#papers.set(size, name);
    return name;
  }
}

function styleSheet(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}
