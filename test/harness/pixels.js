import { expect } from 'chai';
import { MARKER } from '../fixtures/target.js';
import { drive } from './input.js';

/** A picture to take readings from. Positions are in units of `scale` pixels. */
export class Pixels {
  constructor(image, scale = 1) {
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    Object.assign(this, { data, width, height, scale });
  }

  static async load(url, scale) {
    return new Pixels(await createImageBitmap(await (await fetch(url)).blob()), scale);
  }

  /** What is on the screen now, addressed in CSS pixels. */
  static async ofScreen() {
    return Pixels.load(`data:image/png;base64,${await drive('screenshot')}`, devicePixelRatio);
  }

  at({ x, y }) {
    const start = 4 * (Math.floor(y * this.scale) * this.width + Math.floor(x * this.scale));
    return [...this.data.subarray(start, start + 3)];
  }

  /** The middle of the topmost marker, or `undefined` if none shows. */
  findMarker() {
    const found = [];
    for (let at = 0; at < this.width * this.height; at++) {
      if (!MARKER.color.every((value, channel) => Math.abs(this.data[4 * at + channel] - value) < 60))
        continue;
      const point = { x: (at % this.width) + 0.5, y: Math.floor(at / this.width) + 0.5 };
      if (found.length > 0 && point.y > found.at(-1).y + 1) break;
      found.push(point);
    }
    const mean = (axis) => found.reduce((sum, point) => sum + point[axis], 0) / found.length / this.scale;
    return found.length > 0 ? { x: mean('x'), y: mean('y') } : undefined;
  }

  /** From darkest to lightest along 24 pixels to the right of a point: 255 for crisp stripes, 0 for a blur. */
  contrastAt({ x, y }) {
    const greens = Array.from({ length: 24 }, (_, i) => this.at({ x: x + i / this.scale, y })[1]);
    return Math.max(...greens) - Math.min(...greens);
  }
}

export function expectColor(actual, expected, label = 'colour') {
  const apart = Math.max(...expected.map((value, channel) => Math.abs(actual[channel] - value)));
  expect(apart, `${label}: ${actual} against ${expected}`).to.be.below(12);
}

export function expectNear(actual, expected, within = 2) {
  const label = `${JSON.stringify(actual)} against ${JSON.stringify(expected)}`;
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y), label).to.be.at.most(within);
}
