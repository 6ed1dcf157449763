// Browsers and extensions that change what a canvas gives back. `test/browsers/fingerprinting.test.js` has a real one.
import { expect } from 'chai';
import { COLORED } from '../../fixtures/read-back.js';
import { open } from '../../harness/documents.js';
import { Pixels } from '../../harness/pixels.js';

const { prototype } = CanvasRenderingContext2D;
const { getImageData } = prototype;

async function withPixelsChanged(change, work) {
  prototype.getImageData = function (...area) {
    const pixels = getImageData.apply(this, area);
    pixels.data.set(pixels.data.map(change));
    return pixels;
  };
  return work().finally(() => (prototype.getImageData = getImageData));
}

describe('a canvas that is read back', () => {
  for (const [name, change] of Object.entries({
    white: () => 255,
    nothing: () => 0,
    noise: (_, at) => (77 * at) & 0xff,
  })) {
    it(`as ${name} spoils no page, and is in no survey`, async () => {
      const document = await open(COLORED);
      const [bitmap, { pixels, images }] = await withPixelsChanged(change, () =>
        Promise.all([document.renderPage(1), document.surveyPage(1)]),
      );
      expect([...new Pixels(bitmap).at({ x: 5, y: 5 })].slice(0, 3)).to.eql([255, 255, 255]);
      expect([pixels.data.some(Boolean), images.length]).to.eql([false, 1]);
    });
  }

  it('with faint noise is believed', async () => {
    const document = await open(COLORED);
    const { pixels } = await withPixelsChanged(
      (byte, at) => byte ^ (at % 7),
      () => document.surveyPage(1),
    );
    expect(pixels.data[0]).to.equal(255);
  });
});
