import type { Size } from '../../../base/geometry.js';
import { redraw, shrink } from './shrink.js';

interface Request {
  data: Uint8Array<ArrayBuffer>;
  type: string;
  /** Both are set for a JPEG that is to be halved at least once. */
  desiredWidth?: number;
  fullSize?: Size;
}

/**
 * As much of `ImageDecoder` as pdf.js uses for a JPEG. Safari has none, and nor has any plain-http page, and pdf.js's own
 * decoder takes ten times as long as the browser's.
 */
class BitmapDecoder {
  static isTypeSupported = (type: string) => Promise.resolve(type === 'image/jpeg');

  constructor(readonly request: Request) {}

  async decode(): Promise<{ image: ImageBitmap }> {
    const { data, type, desiredWidth = Infinity, fullSize } = this.request;
    // A bitmap of the full size would take longer to make than the JPEG takes to decode.
    const half = fullSize && {
      resizeWidth: Math.ceil(fullSize.width / 2),
      resizeHeight: Math.ceil(fullSize.height / 2),
    };
    const decoded = await createImageBitmap(new Blob([data], { type }), half);
    const image = shrink(decoded, desiredWidth);
    // WebKitGTK decodes onto the GPU. Freeing such a bitmap on the main thread loses other pictures (WebKit bug 322349).
    return { image: image === decoded ? redraw(image, image.width, image.height) : image };
  }

  close(): void {
    // There is nothing to free.
  }
}

(globalThis as { ImageDecoder?: unknown }).ImageDecoder ??= BitmapDecoder;
