import type { Size } from '../../../base/geometry.js';
import { createSurface, releaseSurface, type Surface } from '../../../drawing/drawing.js';

/** Makes the canvases that pdf.js draws on, its scratch ones included. */
export class CanvasFactory {
  create(width: number, height: number): Surface {
    return createSurface(width, height);
  }

  getNoAlphaContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
    return canvas.getContext('2d');
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    releaseSurface(surface);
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
