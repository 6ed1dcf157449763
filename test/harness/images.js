import { QUARTERS } from '../fixtures/jpx.js';
import { bytesIn, readFixture } from './files.js';

/** Four quarters, in the colours of picture.jp2. */
export async function imageOf(type, { width = 400, height = 300, colors = QUARTERS } = {}) {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  colors.forEach((color, index) => {
    context.fillStyle = `rgb(${color})`;
    context.fillRect(((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2);
  });
  return bytesIn(await canvas.convertToBlob({ type: `image/${type}`, quality: 0.95 }));
}

export const jp2 = () => readFixture('picture.jp2');
export const utf8 = (text) => new TextEncoder().encode(text);
