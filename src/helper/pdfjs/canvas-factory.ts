/** The largest canvas that iOS draws; past it, a canvas stays blank with no error. */
export const MAX_CANVAS_PIXELS = 4096 * 4096;

interface Surface {
  canvas: HTMLCanvasElement;
  context: CanvasRenderingContext2D;
}

/** Makes the canvases that pdf.js draws on, its scratch ones included. */
export class CanvasFactory {
  create(width: number, height: number): Surface {
    const canvas = Object.assign(document.createElement('canvas'), { width, height, dir: 'ltr' });
    // An opaque canvas would get coloured subpixel text, which shows as fringes once it is scaled.
    const context = canvas.getContext('2d', { alpha: true, willReadFrequently: true });
    if (!context) throw new Error('The browser has no memory left for a canvas.');
    return { canvas, context };
  }

  getNoAlphaContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
    return canvas.getContext('2d');
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  /** Safari frees a canvas's memory at once only if it is resized to nothing. */
  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

/** A canvas whose memory is taken ahead of need, which is much of the cost of drawing on it. */
export class SpareSurface {
  readonly #canvases = new CanvasFactory();
  #surface: Surface | undefined;

  make({ width, height }: { width: number; height: number }): void {
    if (this.#surface?.canvas.width === width && this.#surface.canvas.height === height) return;
    this.release();
    const { context } = (this.#surface = this.#canvases.create(width, height));
    context.fillRect(0, 0, width, height);
    context.getImageData(0, 0, 1, 1);
  }

  /** It is good for the first picture only, if that has its size. */
  take({ width, height }: { width: number; height: number }): Surface | undefined {
    const surface = this.#surface;
    const fits = surface?.canvas.width === width && surface.canvas.height === height;
    if (fits) this.#surface = undefined;
    else this.release();
    return fits ? surface : undefined;
  }

  release(): void {
    if (this.#surface) this.#canvases.destroy(this.#surface);
    this.#surface = undefined;
  }
}
