import type { Rect } from '../../helper/paged-document.js';
import { STRINGS } from '../strings.js';
import type { Size } from '../zoom/camera.js';
import { contains, type Picture } from './pixel-budget.js';

/** A picture to draw, and what it is for: the page's size on screen and the part that it makes sharp. */
export interface Layer {
  name: 'whole' | 'closeUp';
  picture: Picture;
  page: Size;
  covers: Rect;
}

/** One page in the viewport: a picture of all of it, and over that, a sharp close-up of the part in view. */
export class PageView {
  readonly element = document.createElement('div');
  /** Whether the page was sharp and in view when last looked at. */
  isSharp = false;
  hasFailed = false;
  readonly #layers = new Map<Layer['name'], Layer & { canvas: HTMLCanvasElement }>();

  constructor(
    readonly page: number,
    pageCount: number,
  ) {
    this.element.setAttribute('part', 'page');
    this.element.setAttribute('role', 'img');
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
  }

  has({ name, page, picture, covers }: Layer): boolean {
    const held = this.#layers.get(name);
    if (name === 'whole') return held?.picture.pageWidth === picture.pageWidth;
    return held?.page.width === page.width && contains(held.covers, covers);
  }

  /** Takes over the bitmap. The old picture stays until this moment, so the page never flashes blank. */
  show(layer: Layer, bitmap: ImageBitmap): void {
    this.drop(layer.name);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: bitmap.width,
      height: bitmap.height,
    });
    // This hands the pixels over, where drawing them would make a second copy.
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);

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
      this.element.append(canvas);
    } else {
      this.element.prepend(canvas);
    }
    const isFullSize = pageWidth === layer.page.width;
    this.#layers.set(layer.name, { ...layer, covers: isFullSize ? region : layer.covers, canvas });
  }

  drop(name: Layer['name']): void {
    const canvas = this.#layers.get(name)?.canvas;
    if (!canvas) return;
    // Left to the garbage collector, released pages would add up to more than iOS allows.
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(null);
    canvas.width = canvas.height = 0;
    canvas.remove();
    this.#layers.delete(name);
  }

  showFailure(message: string): void {
    this.hasFailed = true;
    this.element.removeAttribute('role');
    this.element.removeAttribute('aria-label');
    this.element.append(
      Object.assign(document.createElement('p'), { className: 'notice', textContent: message }),
    );
  }

  destroy(): void {
    this.drop('whole');
    this.drop('closeUp');
    this.element.remove();
  }
}

function percent(share: number): string {
  return `${share * 100}%`;
}
