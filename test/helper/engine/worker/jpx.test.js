import { expect } from 'chai';
import { openDocument } from '../../../../dist/standalone/helper.js';
import { JPX_PAGES, JPX_SIDE, REFERENCE_WIDTH } from '../../../fixtures/jpx.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { openFixture } from '../../../harness/documents.js';
import { bytesOf, fixtureUrl } from '../../../harness/files.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';

const pageOf = (name) => JPX_PAGES.indexOf(name) + 1;

/** The widest image that the worker sends for a page, which is the size that it was decoded at. */
async function decodedWidth(document, name, width) {
  const { drawImage } = CanvasRenderingContext2D.prototype;
  let widest = 0;
  CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
    widest = Math.max(widest, image.width);
    drawImage.call(this, image, ...place);
  };
  await document
    .renderPage(pageOf(name), { width })
    .finally(() => (CanvasRenderingContext2D.prototype.drawImage = drawImage));
  return widest;
}

/** Every other page has an image of its own. */
const SAME_IMAGE_AS_PLAIN = ['enlarged by a form', 'small, then large'];

describe('JPEG 2000 images', () => {
  const shared = new Map();
  after(() => shared.forEach((document) => document.close()));

  /** A document that has not decoded this page's image yet. The tests of one kind share it where they can. */
  async function openFor(kind, name) {
    if (SAME_IMAGE_AS_PLAIN.includes(name)) return openFixture('jpx', USER_PASSWORD);
    if (!shared.has(kind))
      shared.set(kind, await openDocument(await bytesOf('jpx'), { password: USER_PASSWORD }));
    return shared.get(kind);
  }

  // mutool ignores the colour key of such an image, so that page is checked by itself.
  for (const name of JPX_PAGES.filter((name) => name !== 'colour-key mask')) {
    it(`drawn small, match mutool: ${name}`, async () => {
      const document = await openFor('small', name);
      const ours = new Pixels(await document.renderPage(pageOf(name), { width: REFERENCE_WIDTH }));
      const theirs = await Pixels.load(fixtureUrl(`jpx-${pageOf(name)}.png`));
      const wrong = ours.data.filter((value, at) => Math.abs(value - theirs.data[at]) > 48);
      // Edges differ. The stripes, the smallest part that could go wrong, would make it over 0.02.
      expect(wrong.length / ours.data.length).to.be.below(0.015);
    });
  }

  it('drawn small, let the ground through their keyed colour', async () => {
    const document = await openFor('small', 'colour-key mask');
    const pixels = new Pixels(await document.renderPage(pageOf('colour-key mask'), { width: 128 }));
    expectColor(pixels.at({ x: 64, y: 64 }), [128, 255, 255]);
  });

  it('are decoded no larger than the screen needs', async () => {
    const document = await openFor('width', 'plain');
    const widths = [];
    for (const width of [100, 128, 200, 600]) widths.push(await decodedWidth(document, 'plain', width));
    expect(widths).to.eql([128, 128, 256, JPX_SIDE]);
  });

  const WIDTHS = {
    'soft mask': 128,
    'enlarged by a form': 128,
    'two levels': 512,
    'one level': JPX_SIDE,
    indexed: JPX_SIDE,
  };
  for (const [name, width] of Object.entries(WIDTHS)) {
    it(`are decoded ${width} wide for 100 pixels: ${name}`, async () => {
      expect(await decodedWidth(await openFor('width', name), name, 100)).to.equal(width);
    });
  }

  for (const name of ['plain', 'soft mask', 'enlarged by a form', 'small, then large']) {
    it(`are decoded again, sharper, when drawn larger: ${name}`, async () => {
      const document = await openFor('zoom', name);
      await document.renderPage(pageOf(name), { width: 100 });
      const pixels = new Pixels(await document.renderPage(pageOf(name), { width: 2 * JPX_SIDE }));
      expect(pixels.contrastAt({ x: JPX_SIDE, y: JPX_SIDE })).to.be.above(120);
    });
  }
});
