import type { PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../../../base/cancellation.js';
import type { Drawing } from './draw-page.js';

/** A picture that is drawn before it is asked for. */
export class PictureAhead {
  readonly #key: string;
  readonly #abort = new AbortController();
  readonly drawn: Promise<ImageBitmap | undefined>;
  #isTaken = false;

  /** Any of `stops` discards it. */
  constructor(
    readonly page: PDFPageProxy,
    drawing: Drawing,
    stops: AbortSignal[],
    draw: (signal: AbortSignal) => Promise<ImageBitmap>,
  ) {
    const { signal } = this.#abort;
    this.#key = keyOf(drawing);
    for (const stop of stops) onAbort(stop, () => this.#abort.abort());
    // After a failure the page is drawn again, which reports it.
    this.drawn = draw(signal).then(
      (bitmap) => {
        onAbort(signal, () => this.#isTaken || bitmap.close());
        return bitmap;
      },
      () => undefined,
    );
  }

  /** Hands over the picture if it is the one that is wanted, and otherwise discards it. Call it once. */
  async take(page: PDFPageProxy, drawing: Drawing): Promise<ImageBitmap | undefined> {
    if (page !== this.page || keyOf(drawing) !== this.#key) {
      this.#abort.abort();
      return undefined;
    }
    const stopWaiting = onAbort(drawing.signal, () => this.#abort.abort());
    const bitmap = await this.drawn.finally(stopWaiting);
    this.#isTaken = !this.#abort.signal.aborted;
    return this.#isTaken ? bitmap : undefined;
  }
}

/** Everything that decides the pixels. A drawing with edited fields, hidden layers or for print never equals a plain one. */
function keyOf({
  scale,
  region,
  rotation = 0,
  watermark,
  print,
  fields,
  hiddenLayers,
  recordImages,
}: Drawing): string {
  const isPlain = !print && !fields && !hiddenLayers?.size && !recordImages;
  return JSON.stringify([
    scale,
    region.x,
    region.y,
    region.width,
    region.height,
    rotation,
    watermark,
    isPlain,
  ]);
}
