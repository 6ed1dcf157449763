import { pixelRegion, type Rect, type Size } from '../../../../helper/base/geometry.js';
import type { RenderOptions } from '../../../../helper/document/paged-document.js';
import { bitmapToCanvas, releaseCanvas } from '../../../ui/bitmap-canvas.js';
import { placedWithin } from '../../../ui/geometry.js';

/** The most pixels for all of a picture, and for the part of it that is in view when it is enlarged. */
const PIXELS = { whole: 4e6, closeUp: 6e6 };

export type DrawPage = (options: RenderOptions) => Promise<ImageBitmap>;

type Layer = keyof typeof PIXELS;

/** Draws an area of a page into an element, as one canvas for the whole area and a sharper close-up over it. */
export class PictureCanvases {
  readonly #sheet: HTMLElement;
  readonly #box: Rect;
  readonly #page: Size;
  readonly #drawPage: DrawPage;
  readonly #canvases = new Map<Layer, HTMLCanvasElement>();
  readonly #drawing = new Map<Layer, AbortController>();

  constructor(sheet: HTMLElement, box: Rect, page: Size, drawPage: DrawPage) {
    [this.#sheet, this.#box, this.#page, this.#drawPage] = [sheet, box, page, drawPage];
  }

  /** Draws an area of the page, at up to `wanted` pixels a point. The old canvas stays until the new one is ready. */
  async draw(layer: Layer, area: Rect, wanted: number): Promise<void> {
    this.#drawing.get(layer)?.abort();
    const drawing = new AbortController();
    this.#drawing.set(layer, drawing);
    const { signal } = drawing;
    const fitting = Math.min(wanted, Math.sqrt(PIXELS[layer] / (area.width * area.height)));
    const width = Math.max(1, Math.floor(this.#page.width * fitting));
    const scale = width / this.#page.width;
    const region = pixelRegion(area, scale);
    // The page's own notice reports any fault.
    const options = { width, region, rotation: 0 as const, onFault: () => undefined, signal };
    const bitmap = await this.#drawPage(options).catch(() => undefined);
    if (signal.aborted || !bitmap) return bitmap?.close();

    this.clear(layer);
    const canvas = Object.assign(bitmapToCanvas(bitmap), { className: layer });
    canvas.setAttribute('aria-hidden', 'true');
    const drawn = {
      x: region.x / scale,
      y: region.y / scale,
      width: region.width / scale,
      height: region.height / scale,
    };
    Object.assign(canvas.style, placedWithin(this.#box, drawn));
    this.#canvases.set(layer, canvas);
    this.#sheet[layer === 'whole' ? 'prepend' : 'append'](canvas);
  }

  clear(layer: Layer): void {
    this.#drawing.get(layer)?.abort();
    const canvas = this.#canvases.get(layer);
    if (canvas) releaseCanvas(canvas);
    this.#canvases.delete(layer);
  }
}
