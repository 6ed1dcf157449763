import { createSurface, releaseSurface, type Surface } from '../document/drawing.js';
import type { Size } from '../base/geometry.js';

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

/** A canvas whose memory is taken ahead of need, which is much of the cost of drawing on it. */
export class SpareSurface {
  #surface: Surface | undefined;

  make({ width, height }: Size): void {
    if (this.#surface?.canvas.width === width && this.#surface.canvas.height === height) return;
    this.release();
    const { context } = (this.#surface = createSurface(width, height));
    context.fillRect(0, 0, width, height);
    context.getImageData(0, 0, 1, 1);
  }

  /** It is good for the first picture only, if that has its size. */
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
