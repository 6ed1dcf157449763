import { afterNextFrame, nextTask } from '../../../helper/base/time-slicing.js';
import { hiddenHolder, releaseCanvas } from '../../ui/bitmap-canvas.js';
import type { Size } from '../../../helper/base/geometry.js';

/** A browser shows a canvas from two buffers in turn. */
const BUFFERS = 2;

/**
 * Keeps one canvas ready for the next page. A new one costs more than the statement on it, since the browser must find
 * the memory to show it, and is slow to free that again.
 */
export class SpareCanvas {
  #canvas: HTMLCanvasElement | undefined;

  /** While the user types, this adds an invisible blank canvas, for page 1 to take over. */
  async make(size: Size, parent: HTMLElement): Promise<void> {
    if (this.#canvas?.width === size.width && this.#canvas.height === size.height) return;
    this.release();
    const canvas = (this.#canvas = Object.assign(document.createElement('canvas'), size));
    parent.append(hiddenHolder('spare-canvas', canvas).host);
    // Each step takes a while, and so has a task of its own.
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

  /** The canvas, if it suits that picture. It is then the caller's. */
  take({ width, height }: Size): HTMLCanvasElement | undefined {
    const canvas = this.#canvas;
    const fits = canvas?.width === width && canvas.height === height;
    if (fits) this.#leave();
    else this.release();
    return fits ? canvas : undefined;
  }

  /** Takes the canvas of a page that has gone. */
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
