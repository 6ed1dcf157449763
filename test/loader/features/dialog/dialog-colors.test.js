import { expect } from 'chai';
import fc from 'fast-check';
import { centreOf } from '../../../harness/input.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { Viewer } from '../../../harness/viewer.js';

const PARTS = { dialog: 'dialog', 'dialog-submit': 'submit-button', 'dialog-close': 'close-button' };

/** WCAG's ratio, from two computed colours. */
function contrast(...colors) {
  const [low, high] = colors
    .map((color) =>
      color.match(/\d+/g).map((value) => (value <= 10 ? value / 3294 : (value / 269 + 0.0521) ** 2.4)),
    )
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort();
  return high / low;
}

describe('dialog colours', () => {
  let viewer;
  beforeEach(async () => (viewer = await Viewer.asking()));

  async function styleWith(attribute, value, part) {
    viewer.element.setAttribute(attribute, value);
    await viewer.element.updateComplete;
    const { color, backgroundColor, backgroundImage, position } = getComputedStyle(viewer.part(part));
    return { color, backgroundColor, backgroundImage, position };
  }

  for (const [prefix, part] of Object.entries(PARTS)) {
    it(`${prefix}-color and ${prefix}-background paint the ${part}`, async () => {
      await styleWith(`${prefix}-background`, '#0a7d4f', part);
      expect((await styleWith(`${prefix}-color`, 'yellow', part)).color).to.equal('rgb(255, 255, 0)');
      const edge = { x: viewer.part(part).getBoundingClientRect().x + 6, y: centreOf(viewer.part(part)).y };
      expectColor((await Pixels.ofScreen()).at(edge), [10, 125, 79]);
    });

    it(`text stays readable on any ${prefix}-background`, async () => {
      const channel = fc.integer({ min: 0, max: 255 });
      const property = fc.asyncProperty(fc.tuple(channel, channel, channel), async (channels) => {
        const { color, backgroundColor } = await styleWith(`${prefix}-background`, `rgb(${channels})`, part);
        expect(contrast(color, backgroundColor)).to.be.above(4.49);
      });
      await fc.assert(property, { seed: 1, numRuns: 60, examples: [[[119, 119, 119]]] });
    });
  }

  it('takes any kind of CSS colour', async () => {
    viewer.element.style.setProperty('--brand', 'navy');
    for (const dark of [
      'navy',
      'hsl(240 100% 20%)',
      'oklch(0.3 0.1 260)',
      'color(display-p3 0 0 0.4)',
      'var(--brand)',
      '#000c',
    ]) {
      expect((await styleWith('dialog-background', dark, 'dialog')).color, dark).to.equal(
        'rgb(255, 255, 255)',
      );
    }
    expect((await styleWith('dialog-background', '#0001', 'dialog')).color).to.equal('rgb(26, 31, 40)');
  });

  it('takes nothing else', async () => {
    viewer.element.style.setProperty('--picture', 'url(/a.png)');
    const usual = await styleWith('dialog-submit-background', '', 'submit-button');
    for (const value of [
      'url(/a.png)',
      'red; position: fixed',
      'linear-gradient(red, blue)',
      'var(--picture)',
      'var(--none)',
      'inherit',
      'rde',
    ]) {
      expect(await styleWith('dialog-submit-background', value, 'submit-button'), value).to.eql(usual);
    }
  });
});
