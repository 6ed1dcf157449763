import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  grown,
  containsCenterOf,
  overlaps,
  pixelHeight,
  pixelRegion,
  rotateSize,
  rotateRect,
  union,
} from '../../../src/helper/base/geometry.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });
const PAGE = { width: 200, height: 100 };

describe('geometry', () => {
  it('finds the box around rectangles, and grows one on every side', () => {
    expect(union([rect(5, -2, 10, 4), rect(-1, 6, 2, 2), rect(20, 0, 0, 0)])).to.eql(rect(-1, -2, 21, 10));
    expect(grown(rect(5, 6, 10, 20), 2)).to.eql(rect(3, 4, 14, 24));
  });

  it('does not count a shared edge as an overlap', () => {
    const others = [
      rect(9, 9, 5, 5),
      rect(10, 0, 5, 5),
      rect(0, 10, 5, 5),
      rect(-5, 0, 5, 5),
      rect(0, -5, 5, 5),
    ];
    expect(others.map((other) => overlaps(rect(0, 0, 10, 10), other))).to.eql([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  it('goes by the middle of a rectangle that is partly inside another', () => {
    expect([7, 9].map((x) => containsCenterOf(rect(0, 0, 10, 10), rect(x, 2, 4, 4)))).to.eql([true, false]);
  });

  it('turns a rectangle clockwise with its page', () => {
    expect([0, 90, 180, 270, 360].map((rotation) => rotateRect(rect(10, 20, 30, 5), PAGE, rotation))).to.eql([
      rect(10, 20, 30, 5),
      rect(75, 10, 5, 30),
      rect(160, 75, 30, 5),
      rect(20, 160, 5, 30),
      rect(10, 20, 30, 5),
    ]);
    expect([0, 90, 180, 270].map((rotation) => rotateSize(PAGE, rotation).width)).to.eql([
      200, 100, 200, 100,
    ]);
  });

  it('rounds to whole pixels, and never to none', () => {
    expect([pixelHeight(PAGE, 301), pixelHeight({ width: 1000, height: 1 }, 10)]).to.eql([151, 1]);
    expect(pixelRegion(rect(1.2, 1.3, 10, 0.1), 2)).to.eql(rect(2, 3, 20, 1));
  });
});
