import { shrink } from './shrink.js';

/**
 * As much of `ImageDecoder` as pdf.js uses for a JPEG. Safari has none, and nor has any plain-http page, and pdf.js's own
 * decoder takes ten times as long as the browser's.
 */
class BitmapDecoder {
  static isTypeSupported = (type: string) => Promise.resolve(type === 'image/jpeg');

  constructor(readonly request: { data: Uint8Array<ArrayBuffer>; type: string; desiredWidth?: number }) {}

  async decode(): Promise<{ image: ImageBitmap }> {
    const { data, type, desiredWidth = Infinity } = this.request;
    return { image: shrink(await createImageBitmap(new Blob([data], { type })), desiredWidth) };
  }

  close(): void {
    // It holds nothing.
  }
}

(globalThis as { ImageDecoder?: unknown }).ImageDecoder ??= BitmapDecoder;
