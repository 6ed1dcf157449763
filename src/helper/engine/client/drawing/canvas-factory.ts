import type { Size } from '../../../base/geometry.js';
import { createSurface, releaseSurface, type Surface } from '../../../drawing/drawing.js';

/** pdf.js takes three canvases for each stencil, and making one this small costs more than drawing on it. */
const MAX_REUSED_PIXELS = 256 * 256;

/** Makes the canvases that pdf.js draws on, its scratch ones included. */
export class CanvasFactory {
  /** Small surfaces that are in use. */
  readonly #reusable = new WeakSet<Surface>();
  /** Those that have been given back, and emptied. */
  readonly #unused: Surface[] = [];

  create(width: number, height: number): Surface {
    if (width * height > MAX_REUSED_PIXELS) return createSurface(width, height);
    const used = this.#unused.pop();
    if (used) this.reset(used, width, height);
    const surface = used ?? createSurface(width, height);
    this.#reusable.add(surface);
    return surface;
  }

  getNoAlphaContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
    return canvas.getContext('2d');
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    releaseSurface(surface);
    // For a soft mask, pdf.js replaces the methods of a context.
    if (this.#reusable.delete(surface) && Object.keys(surface.context).length === 0)
      this.#unused.push({ ...surface });
  }
}

/** A canvas that is allocated early, since allocation is much of the cost of the first drawing. */
export class SpareSurface {
  #surface: Surface | undefined;

  make({ width, height }: Size): void {
    if (this.#surface?.canvas.width === width && this.#surface.canvas.height === height) return;
    this.release();
    const { context } = (this.#surface = createSurface(width, height));
    context.fillRect(0, 0, width, height);
    context.getImageData(0, 0, 1, 1);
  }

  /** Hands over the canvas if it has this size, and frees it otherwise. */
  take({ width, height }: Size): Surface | undefined {
    const surface = this.#surface;
    const fits = surface?.canvas.width === width && surface.canvas.height === height;
    if (fits) this.#surface = undefined;
    else this.release();
    return fits ? surface : undefined;
  }

  release(): void {
    if (this.#surface) releaseSurface(this.#surface);
    this.#surface = undefined;
  }
}
