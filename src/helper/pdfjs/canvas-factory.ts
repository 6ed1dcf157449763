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
