import { afterNextFrame, nextTask } from '../../../helper/base/time-slicing.js';
import { hiddenHolder, releaseCanvas } from '../../ui/bitmap-canvas.js';
import type { Size } from '../../../helper/base/geometry.js';

/** Browsers double-buffer a canvas, so it takes two frames to allocate both buffers. */
const BUFFERS = 2;

/**
 * Keeps one canvas ready for the next page. Allocating and freeing a canvas takes the browser longer than drawing a
 * statement on it.
 */
export class SpareCanvas {
  #canvas: HTMLCanvasElement | undefined;

  /** Adds an invisible blank canvas while the user types the password, for page 1 to use. */
  async make(size: Size, parent: HTMLElement): Promise<void> {
    if (this.#canvas?.width === size.width && this.#canvas.height === size.height) return;
    this.release();
    const canvas = (this.#canvas = Object.assign(document.createElement('canvas'), size));
    parent.append(hiddenHolder('spare-canvas', canvas).host);
    // Each step is slow, so give each its own task.
    await nextTask();
    const blank = new OffscreenCanvas(size.width, size.height);
    blank.getContext('2d', { willReadFrequently: true })?.fillRect(0, 0, 1, 1);
    for (let turn = 0; turn < BUFFERS; turn++) {
      const bitmap = await createImageBitmap(blank);
      if (canvas === this.#canvas) canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
      bitmap.close();
      await afterNextFrame().then(afterNextFrame);
    }
    blank.width = blank.height = 0;
  }

  /** Gives the spare canvas to the caller if it has this size, and otherwise frees it. */
  take({ width, height }: Size): HTMLCanvasElement | undefined {
    const canvas = this.#canvas;
    const fits = canvas?.width === width && canvas.height === height;
    if (fits) this.#leave();
    else this.release();
    return fits ? canvas : undefined;
  }

  /** Keeps the canvas of a removed page as the spare. */
  offer(canvas: HTMLCanvasElement): void {
    this.release();
    canvas.remove();
    this.#canvas = canvas;
  }

  release(): void {
    const canvas = this.#canvas;
    this.#leave();
    if (canvas) releaseCanvas(canvas);
  }

  #leave(): void {
    (this.#canvas?.parentNode as ShadowRoot | undefined)?.host.remove();
    this.#canvas = undefined;
  }
}
