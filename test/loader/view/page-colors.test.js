import { expect } from 'chai';
import { contrast } from '../../../src/loader/features/dialog/contrast.ts';
import { FIRST_OBJECT, handmade, stream } from '../../harness/pdf/handmade.js';
import { paper } from '../../harness/output.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { Viewer } from '../../harness/viewer.js';

const image = (width, pixels) =>
  stream(
    pixels,
    `/Subtype/Image/Width ${width}/Height ${pixels.length / 3 / width}/ColorSpace/DeviceRGB/BitsPerComponent 8`,
  );
const [BLACK, WHITE, SKY] = ['\0\0\0', '\xff\xff\xff', '\x40\x90\xe0'];
const resources = `/XObject<</A ${FIRST_OBJECT} 0 R/B ${FIRST_OBJECT + 1} 0 R>>`;

/** Black and red ink along the top, and under them a photo and a code. */
const MIXED = handmade(
  [
    {
      content:
        '0 160 40 40 re f 0.8 0 0 rg 50 160 40 40 re f q 60 0 0 40 10 90 cm /A Do Q q 40 0 0 40 120 90 cm /B Do Q',
      resources,
    },
  ],
  { objects: [image(1, SKY), image(2, BLACK + WHITE + WHITE + BLACK)] },
);
const wholePage = (pixels) =>
  handmade([{ content: '200 0 0 200 0 0 cm /A Do', resources }], { objects: [image(4, pixels)] });

async function shown(source, options) {
  const viewer = new Viewer({ source, style: 'width: 400px; height: 400px', ...options });
  await viewer.sharp(1);
  const screen = await Pixels.ofScreen();
  return { viewer, at: (x, y) => screen.at(viewer.pointOn(1, { x: x / 200, y: y / 200 })) };
}
const ratio = (...colors) => contrast(...colors.map((color) => color.map((channel) => channel / 255)));

describe('page themes', () => {
  for (const pageTheme of ['dark', 'sepia']) {
    it(`${pageTheme} keeps contrast, hues, photos and codes`, async () => {
      const { at } = await shown(MIXED, { pageTheme });
      const [background, ink, [red, green, blue]] = [at(100, 170), at(20, 20), at(70, 20)];
      expect(ratio(background, ink)).to.be.above(7);
      expect([background[2] < 220, background[0] < 60]).to.eql([true, pageTheme === 'dark']);
      expect(red - green).to.be.above(70);
      expect(green).to.be.closeTo(blue, 16);
      expectColor(at(40, 90), [64, 144, 224], 'photo');
      expect([at(125, 75), at(155, 75), at(118, 75)]).to.eql([
        [0, 0, 0],
        [255, 255, 255],
        [255, 255, 255],
      ]);
    });
  }

  it('keeps a photo in a close-up of a turned page', async () => {
    const { viewer } = await shown(MIXED, { pageTheme: 'dark', rotation: 90 });
    await viewer.sharp(1, () => (viewer.element.zoom = 1.5));
    expectColor((await Pixels.ofScreen()).at(viewer.pointOn(1, { x: 0.55, y: 0.25 })), [64, 144, 224]);
  });

  it('takes a scan of text for paper, and a full-page photo for a photo', async () => {
    const scan = await shown(wholePage(BLACK + '\xf6\xf3\xeb'.repeat(15)), { pageTheme: 'dark' });
    expect([scan.at(10, 10)[0] > 200, scan.at(150, 150)[0] < 50]).to.eql([true, true]);
    scan.viewer.element.remove();
    expectColor((await shown(wholePage(SKY.repeat(16)), { pageTheme: 'dark' })).at(100, 100), [64, 144, 224]);
  });

  it('leaves renderPage and paper in the original colours', async () => {
    const { element } = (await shown(MIXED, { pageTheme: 'dark' })).viewer;
    await element.print();
    for (const source of [element, await paper()])
      expectColor(
        new Pixels(await source.renderPage(1, { width: 200 })).at({ x: 100, y: 170 }),
        [255, 255, 255],
      );
  });
});
