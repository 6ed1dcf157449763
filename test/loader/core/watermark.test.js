import { expect } from 'chai';
import { handmade } from '../../harness/pdf/handmade.js';
import { paper } from '../../harness/output.js';
import { Pixels } from '../../harness/pixels.js';
import { Viewer } from '../../harness/viewer.js';

const SIDE = 200;

async function blankPage(options) {
  const viewer = new Viewer({ source: handmade(['']), ...options });
  await viewer.sharp(1);
  return viewer;
}

/** For each point of a grid over the picture, whether it is marked. */
function marks(image, box = { x: 0, y: 0, width: image.width, height: image.height }) {
  const pixels = image instanceof Pixels ? image : new Pixels(image);
  return Array.from({ length: SIDE ** 2 }, (_, at) => {
    const [across, down] = [(at % SIDE) + 0.5, Math.floor(at / SIDE) + 0.5];
    return (
      pixels.at({ x: box.x + (across * box.width) / SIDE, y: box.y + (down * box.height) / SIDE })[0] < 238
    );
  });
}
const count = (marked) => marked.filter(Boolean).length;
const overlap = (a, b) => count(a.map((marked, at) => marked && b[at])) / Math.max(count(a), count(b));

describe('watermark', () => {
  it('is in the same pixels on screen, in renderPage and on paper', async () => {
    const viewer = await blankPage({ attributes: { watermark: 'Account 4821' } });
    const drawn = marks(await viewer.element.renderPage(1, { width: 800 }));
    expect(count(drawn) / SIDE ** 2).to.be.within(0.01, 0.2);
    expect(viewer.element.shadowRoot.textContent).not.to.include('4821');
    expect(overlap(drawn, marks(await Pixels.ofScreen(), viewer.pageBox(1)))).to.be.above(0.6);
    await viewer.element.print();
    expect(overlap(drawn, marks(await (await paper()).renderPage(1, { width: 800 })))).to.be.above(0.6);
  });

  it('keeps its place in a close-up', async () => {
    const { element } = await blankPage({ watermark: 'Account 4821' });
    const region = { x: 700, y: 300, width: 400, height: 400 };
    const whole = marks(await element.renderPage(1, { width: 1200 }), region);
    expect(overlap(whole, marks(await element.renderPage(1, { width: 1200, region })))).to.be.above(0.95);
  });

  it('follows its attribute', async () => {
    const viewer = await blankPage();
    const shown = async (watermark) => {
      await viewer.sharp(1, () => (viewer.element.watermark = watermark));
      return marks(viewer.canvases[0]);
    };
    expect(overlap(await shown('First'), await shown('<b>Second</b>'))).to.be.below(0.4);
    expect(count(await shown(null))).to.equal(0);
  });
});
