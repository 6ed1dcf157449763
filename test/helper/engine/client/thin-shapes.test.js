import { expect } from 'chai';
import { open } from '../../../harness/documents.js';
import { handmade } from '../../../harness/pdf/handmade.js';
import { Pixels } from '../../../harness/pixels.js';

/** Each falls on another part of a pixel. */
const HEIGHTS = Array.from({ length: 12 }, (_, index) => Number((20 + 13.37 * index).toFixed(2)));
const each = (draw) => HEIGHTS.map(draw).join('\n');

const RULES = {
  'a rectangle of 0.1 points': each((y) => `20 ${y} 160 0.1 re f`),
  'a rectangle of no height': each((y) => `20 ${y} 160 0 re f`),
  'one of many in a path': `${each((y) => `20 ${y} 160 -0.05 re`)} f*`,
  'a border with slanted ends': each((y) => `20 ${y} m 180 ${y} l 179.9 ${y + 0.1} l 20.1 ${y + 0.1} l h f`),
  'the edge of a frame': each((y) => `20 ${y} 160 6 re 20.05 ${y + 0.05} 159.9 5.9 re f*`),
  'the edge of a frame whose hole runs the other way': each(
    (y) => `20 ${y} 160 6 re 20.05 ${y + 5.95} 159.9 -5.9 re f`,
  ),
  'a stretched pixel': each((y) => `q 160 0 0 0.02 20 ${y} cm BI /IM true /W 1 /H 1 /F /AHx ID 00> EI Q`),
  'turned by the matrix': `0 1 1 0 0 0 cm ${each((y) => `${y} 20 0.1 160 re f`)}`,
};

/** The ink across each height in the middle of the page, in pixels. */
async function thicknesses(document, width, heights) {
  const picture = new Pixels(await document.renderPage(1, { width }));
  return heights.map((height) => {
    const row = Math.floor(((200 - height) * width) / 200);
    return [-1, 0, 1].reduce(
      (ink, step) => ink + 1 - picture.at({ x: width / 2, y: row + step })[0] / 255,
      0,
    );
  });
}

describe('in a table', () => {
  for (const [how, content] of Object.entries(RULES)) {
    it(`every rule shows when it is ${how}`, async () => {
      const document = await open(handmade([content]));
      for (const width of [130, 266, 640])
        for (const ink of await thicknesses(document, width, HEIGHTS)) expect(ink).to.be.within(0.35, 0.8);
    });
  }

  it('a rule has its own thickness again at a zoom that can show it', async () => {
    const document = await open(handmade(['20 100 160 0.1 re f']));
    await document.renderPage(1, { width: 40 });
    expect((await thicknesses(document, 2000, [100.05]))[0]).to.be.closeTo(1, 0.15);
  });

  it('a frame keeps its hole', async () => {
    for (const how of Object.keys(RULES).filter((name) => name.includes('frame')))
      expect(await thicknesses(await open(handmade([RULES[how]])), 400, [HEIGHTS[0] + 3])).to.eql([0]);
  });
});
