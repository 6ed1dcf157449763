import type { PixelSize } from '../../../decrypt/jpx/resolution.js';
import { CSS_PIXELS_PER_POINT } from '../../drawing.js';
import type { Image } from './inspect-image.js';

/** How many images stay decoded, so that a zoom or pan redraws quickly. */
const DECODED = 2;

/** Draws the images that the browser can decode. One is decoded at a time, since a photograph takes tens of megabytes. */
export class NativePictures {
  /** The least recently used comes first. */
  readonly #decoded = new Map<Image, ImageBitmap>();
  readonly #sizes = new Map<Image, Promise<PixelSize>>();
  #turn: Promise<unknown> = Promise.resolve();

  /** As it is shown: a camera's note of which way is up may swap the sides that the header gives. */
  sizeOf(image: Image): Promise<PixelSize> {
    const size = this.#sizes.get(image) ?? this.#use(image, ({ width, height }) => ({ width, height }));
    this.#sizes.set(image, size);
    return size;
  }

  draw(image: Image, context: CanvasRenderingContext2D): Promise<void> {
    return this.#use(image, (bitmap) => {
      context.imageSmoothingQuality = 'high';
      context.drawImage(
        bitmap,
        0,
        0,
        bitmap.width / CSS_PIXELS_PER_POINT,
        bitmap.height / CSS_PIXELS_PER_POINT,
      );
    });
  }

  close(): void {
    this.#turn = this.#turn.then(() => this.#keep(0));
  }

  #use<T>(image: Image, use: (bitmap: ImageBitmap) => T): Promise<T> {
    const result = this.#turn.then(async () => {
      const kept = this.#decoded.get(image);
      this.#decoded.delete(image);
      this.#keep(DECODED - 1);
      const bitmap = kept ?? (await createImageBitmap(new Blob([image.bytes])));
      this.#decoded.set(image, bitmap);
      return use(bitmap);
    });
    this.#turn = result.catch(() => undefined);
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
