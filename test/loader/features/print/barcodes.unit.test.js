import { describe, it } from 'node:test';
import { expect } from 'chai';
import { planPatches } from '../../../../src/loader/features/print/barcode-patches.ts';
import { findBarcodes, readTextures } from '../../../../src/loader/features/print/find-barcodes.ts';

const PAGE = { width: 800, height: 640 };
const AREA = { x: 203, y: 171, width: 300, height: 180 };

function found(isInk) {
  const data = new Uint8ClampedArray(4 * PAGE.width * PAGE.height).fill(255);
  for (let y = 0; y < AREA.height; y++)
    for (let x = 0; x < AREA.width; x++)
      if (isInk(x, y)) data[4 * ((AREA.y + y) * PAGE.width + AREA.x + x)] = 0;
  return findBarcodes(readTextures({ data, ...PAGE }), PAGE);
}
const noise = (n) =>
  Math.sin(n * 12.9898) * 43758.5453 - Math.floor(Math.sin(n * 12.9898) * 43758.5453) < 0.5;

describe('finding barcodes', () => {
  const CODES = {
    'upright bars': [(x) => noise(x >> 1), 'upright'],
    'lying bars': [(_, y) => noise(y >> 1), 'lying'],
    'a matrix code': [(x, y) => noise(Math.floor(x / 3) + 1000 * Math.floor(y / 3)), 'matrix'],
  };
  for (const [name, [isInk, texture]] of Object.entries(CODES)) {
    it(`gives one box around all of ${name}`, () => {
      const [code, ...others] = found(isInk);
      expect([code.texture, others]).to.eql([texture, []]);
      const { x, y, width, height } = code.box;
      const margins = [
        AREA.x - x,
        AREA.y - y,
        x + width - AREA.x - AREA.width,
        y + height - AREA.y - AREA.height,
      ];
      for (const margin of margins) expect(margin).to.be.within(0, 64);
    });
  }

  it('passes over a ruled table and a filled band', () => {
    expect(found((x, y) => x % 90 < 2 || y % 44 < 2)).to.eql([]);
    expect(found(() => true)).to.eql([]);
  });
});

describe('planning the patches', () => {
  const code = (width, height, texture = 'upright') => ({ box: { x: 0, y: 0, width, height }, texture });
  const factors = (codes) => planPatches(codes, 200).map(({ factor }) => factor);

  it('draws bars at 1200 dpi and a matrix code at 600, with the bars on top', () => {
    expect(factors([code(900, 170), code(400, 400, 'matrix')])).to.eql([3, 6]);
  });

  it('stays within its budget on a page that is full of them', () => {
    const column = Array.from({ length: 20 }, () => code(1000, 100));
    column.forEach(({ box }, row) => (box.y = 100 * row));
    const patches = planPatches(column, 200);
    expect(patches.map(({ factor }) => factor)).to.eql([2, 2, 2, 2]);
    expect(patches.reduce((sum, { box }) => sum + box.height, 0)).to.equal(2000);
    expect(factors([code(1654, 2339)])).to.eql([]);
  });

  it('does not let a large picture take pixels from the bars', () => {
    expect(factors([code(1654, 2000, 'matrix'), code(900, 170)])).to.eql([6]);
  });
});
