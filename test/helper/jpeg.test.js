import { expect } from 'chai';
import { open } from '../harness/documents.js';
import { handmade, latin1, withImage } from '../harness/handmade.js';
import { expectColor, Pixels } from '../harness/pixels.js';

describe('a JPEG scan', () => {
  it('is right when it is decoded small, and shows its detail when it is drawn large', async () => {
    const context = new OffscreenCanvas(2000, 1000).getContext('2d');
    for (const [style, ...box] of [
      ['#fff', 0, 0, 2000, 1000],
      ['#c00', 1500, 0, 500, 500],
    ])
      Object.assign(context, { fillStyle: style }).fillRect(...box);
    context.fillStyle = '#000';
    for (let x = 0; x < 1000; x += 2) context.fillRect(x, 0, 1, 1000);
    const jpeg = await (
      await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 })
    ).arrayBuffer();
    const { page, objects } = withImage(
      '/Width 2000/Height 1000/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode',
      latin1(new Uint8Array(jpeg)),
    );
    const document = await open(handmade([page], { objects }));
    for (const [width, isSharp] of [
      [240, false],
      [900, false],
      [2000, true],
    ]) {
      const pixels = new Pixels(await document.renderPage(1, { width }), width);
      expectColor(pixels.at({ x: 0.87, y: 0.6 }), [204, 0, 0]);
      expect(pixels.contrastAt({ x: 0.1, y: 0.8 }) > 200, `at ${width}`).to.equal(isSharp);
    }
  });
});
