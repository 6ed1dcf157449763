import type { Size } from '../../base/geometry.js';
import { closedError, toSecurePdfError } from '../../base/secure-pdf-error.js';
import { CSS_PIXELS_PER_POINT } from '../../drawing/drawing.js';
import type { Image } from './inspect-image.js';

/** How many images stay decoded, so that a zoom or pan redraws quickly. */
const DECODED = 2;

/**
 * Draws the images that the browser can decode. One is decoded at a time, since a photograph takes tens of
 * megabytes.
 */
export class NativePictures {
  /** The least recently used comes first. */
  readonly #decoded = new Map<Image, ImageBitmap>();
  readonly #sizes = new Map<Image, Promise<Size>>();
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** As this browser shows it. */
  sizeOf(image: Image): Promise<Size> {
    const size = this.#sizes.get(image) ?? this.#use(image, ({ width, height }) => ({ width, height }));
    this.#sizes.set(image, size);
    return size;
  }

  draw(image: Image, context: CanvasRenderingContext2D, signal: AbortSignal | undefined): Promise<void> {
    return this.#use(
      image,
      (bitmap) => {
        context.imageSmoothingQuality = 'high';
        context.drawImage(
          bitmap,
          0,
          0,
          bitmap.width / CSS_PIXELS_PER_POINT,
          bitmap.height / CSS_PIXELS_PER_POINT,
        );
      },
      signal,
    );
  }

  close(): void {
    this.#isClosed = true;
    this.#queue = this.#queue.then(() => this.#keep(0));
  }

  #use<T>(image: Image, use: (bitmap: ImageBitmap) => T, signal?: AbortSignal): Promise<T> {
    const result = this.#queue.then(async () => {
      if (this.#isClosed) throw closedError();
      signal?.throwIfAborted();
      const kept = this.#decoded.get(image);
      this.#decoded.delete(image);
      this.#keep(DECODED - 1);
      const bitmap = kept ?? (await decode(image));
      this.#decoded.set(image, bitmap);
      return use(bitmap);
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #keep(count: number): void {
    for (const [image, bitmap] of this.#decoded) {
      if (this.#decoded.size <= count) return;
      this.#decoded.delete(image);
      bitmap.close();
    }
  }
}

function decode({ bytes }: Image): Promise<ImageBitmap> {
  return createImageBitmap(new Blob([bytes])).catch((cause: unknown) => {
    throw toSecurePdfError(cause, 'damaged-pdf', 'The image is damaged, or too large for this device.');
  });
}
