import { html, render } from 'lit';
import type { Rect } from '../../helper/paged-document.js';
import { bitmapToCanvas, releaseCanvas } from '../bitmap-canvas.js';
import { ICONS } from '../icons.js';
import { STRINGS } from '../strings.js';
import type { TextLayer } from '../text/text-layer.js';
import type { Size } from '../zoom/camera.js';
import { contains, type Picture } from './pixel-budget.js';

/** How every page is drawn. A change makes a new object. */
export interface Look {
  watermark: string | undefined;
}

/** A picture to draw, and what it is for: the page's size on screen and the part that it makes sharp. */
export interface Layer {
  name: 'whole' | 'closeUp';
  picture: Picture;
  page: Size;
  covers: Rect;
  look: Look;
}

/** One page in the viewport: a picture of all of it, and over that, a sharp close-up of the part in view. */
export class PageView {
  readonly element = document.createElement('div');
  /** Whether the page was sharp and in view when last looked at. */
  isSharp = false;
  /** Nothing of the page can be drawn. */
  hasFailed = false;
  isTextAsked = false;
  #text: TextLayer | undefined;
  #width = 0;
  readonly #layers = new Map<Layer['name'], Layer & { canvas: HTMLCanvasElement }>();

  constructor(
    readonly page: number,
    pageCount: number,
  ) {
    this.element.setAttribute('part', 'page');
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', STRINGS.pageOf(page, pageCount));
    this.element.dataset.page = String(page);
  }

  /** In CSS pixels. */
  place({ x, y, width, height }: Rect): void {
    Object.assign(this.element.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    if (width !== this.#width) this.#text?.fit(width);
    this.#width = width;
  }

  has({ name, page, picture, covers, look }: Layer): boolean {
    const held = this.#layers.get(name);
    if (held?.look !== look) return false;
    if (name === 'whole') return held.picture.pageWidth === picture.pageWidth;
    return held.page.width === page.width && contains(held.covers, covers);
  }

  /** Takes over the bitmap. The old picture stays until this moment, so the page never flashes blank. */
  show(layer: Layer, bitmap: ImageBitmap): void {
    this.drop(layer.name);
    const canvas = bitmapToCanvas(bitmap);
    canvas.setAttribute('aria-hidden', 'true');

    const { pageWidth, region } = layer.picture;
    if (layer.name === 'closeUp') {
      // As shares of the page, so that it stays in place at the next zoom until its successor is drawn.
      const pageHeight = (layer.page.height * pageWidth) / layer.page.width;
      Object.assign(canvas.style, {
        left: percent(region.x / pageWidth),
        top: percent(region.y / pageHeight),
        width: percent(region.width / pageWidth),
        height: percent(region.height / pageHeight),
      });
      const whole = this.#layers.get('whole')?.canvas;
      this.element.insertBefore(canvas, whole ? whole.nextSibling : this.element.firstChild);
    } else {
      this.element.prepend(canvas);
    }
    const isFullSize = pageWidth === layer.page.width;
    this.#layers.set(layer.name, { ...layer, covers: isFullSize ? region : layer.covers, canvas });
  }

  drop(name: Layer['name']): void {
    const canvas = this.#layers.get(name)?.canvas;
    if (canvas) releaseCanvas(canvas);
    this.#layers.delete(name);
  }

  showText(text: TextLayer): void {
    this.#text = text;
    text.fit(this.#width);
    this.element.insertBefore(text.element, this.element.querySelector('.notice'));
  }

  showNotice(message: string): void {
    if (this.element.querySelector('.notice')) return;
    const notice = this.element.appendChild(
      Object.assign(document.createElement('div'), { className: 'notice' }),
    );
    notice.setAttribute('part', 'notice');
    render(
      html`${ICONS.alert}
        <p>${message}</p>`,
      notice,
    );
  }

  destroy(): void {
    this.drop('whole');
    this.drop('closeUp');
    this.element.replaceChildren();
    this.element.remove();
  }
}

function percent(share: number): string {
  return `${share * 100}%`;
}
