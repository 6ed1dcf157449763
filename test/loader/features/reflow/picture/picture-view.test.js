import { expect } from 'chai';
import { createDocument, createRegistry, textRenderer } from '../../../../../dist/standalone/helper.js';
import { a4 } from '../../../../fixtures/ledger.js';
import { handmade, line } from '../../../../harness/pdf/handmade.js';
import { centreOf, click, drive, Hand, offset, press, spread } from '../../../../harness/input.js';
import { Pixels } from '../../../../harness/pixels.js';
import { until, Viewer } from '../../../../harness/viewer.js';

/** A page with no text, which has a red square in its middle, and then pages of text. */
const SOURCE = handmade([
  a4('0.9 g 0 0 595 842 re f 1 0 0 rg 287.5 411 20 20 re f'),
  ...[2, 3, 4].map((page) =>
    a4(
      Array.from({ length: 20 }, (_, row) => line(`Page ${page}, clause ${row}`, 50, 730 - 33 * row)).join(
        '',
      ),
    ),
  ),
]);

async function showPicture(options) {
  const viewer = new Viewer({
    source: SOURCE,
    mode: 'reader',
    style: 'width: 400px; height: 520px; margin: 70px 0 0 90px',
    ...options,
  });
  await viewer.shown('figure canvas');
  if (!options?.layout) await viewer.shown('.flow[data-page="3"]');
  const [sheet, pane] = ['.sheet', '.pane'].map((selector) => viewer.find(`figure ${selector}`));
  const fitted = sheet.getBoundingClientRect().width;
  const [zoomOut, zoomIn] = viewer.findAll('figure button');
  return { viewer, sheet, pane, zoomIn, zoomOut, zoom: () => sheet.getBoundingClientRect().width / fitted };
}

async function drag(from, right, down) {
  const hand = new Hand();
  await hand.down(from);
  await hand.move([offset(from, right, down)]);
  await hand.up();
}

describe('a picture in the reader mode', () => {
  it('is pinched about the fingers, and drawn sharp within a budget', async () => {
    const { viewer, sheet, zoom } = await showPicture();
    const [hand, centre] = [new Hand(), centreOf(sheet)];
    await hand.down(...spread(centre, 40));
    await hand.move(spread(centre, 240));
    await hand.up();
    expect(zoom()).to.be.within(5, 6.2);
    const closeUp = await viewer.shown('canvas.closeUp');
    await until(() => {
      const canvas = viewer.find('canvas.closeUp');
      return canvas.width >= 0.99 * devicePixelRatio * canvas.getBoundingClientRect().width;
    });
    const screen = await Pixels.ofScreen();
    expect([25, 45].map((right) => screen.at(offset(centre, right, 0))[1] < 50)).to.eql([true, false]);
    expect(closeUp.width * closeUp.height).to.be.below(2 * 400 * 600 * devicePixelRatio ** 2);
  });

  it('is made legible by a double tap, and fitted by another', async () => {
    const { sheet, zoom } = await showPicture();
    const [hand, centre] = [new Hand(), centreOf(sheet)];
    await hand.tap(centre);
    await hand.tap(centre);
    // Type of 8 points is then at least 14 pixels high.
    expect((8 * sheet.offsetWidth) / 595).to.be.at.least(14);
    hand.wait(500);
    await hand.tap(centre);
    await hand.tap(centre);
    expect(zoom()).to.equal(1);
  });

  it('is zoomed by its buttons and by keys, and panned by keys and the mouse', async () => {
    const { viewer, pane, zoomIn, zoomOut, zoom } = await showPicture();
    expect([zoomIn.textContent.trim(), zoomOut.ariaLabel]).to.eql(['Zoom in', 'Zoom out']);
    await click(zoomIn);
    const legible = zoom();
    await press('+');
    expect(zoom()).to.be.closeTo(1.5 * legible, 0.01);
    await click(zoomOut);
    expect(zoom()).to.be.closeTo(legible, 0.01);
    const before = pane.scrollLeft;
    await press('ArrowRight');
    expect(pane.scrollLeft - before).to.be.closeTo(60, 1);
    const { x, y } = centreOf(viewer.element);
    await drive('mouse', 'move', x, y);
    await drive('mouse', 'down');
    await drive('mouse', 'move', x - 100, y);
    await drive('mouse', 'up');
    expect(pane.scrollLeft - before).to.be.closeTo(160, 2);
    await press('Escape');
    expect(zoom()).to.equal(1);
  });

  it('is zoomed by Ctrl and the wheel, except under no-zoom', async () => {
    const { viewer, sheet, zoom } = await showPicture();
    const { x, y } = centreOf(sheet);
    await drive('mouse', 'move', x, y);
    await drive('keyboard', 'down', 'Control');
    await drive('mouse', 'wheel', 0, -100);
    await drive('keyboard', 'up', 'Control');
    await until(() => zoom() > 1.2);
    viewer.element.noZoom = true;
    const wheel = new WheelEvent('wheel', { ctrlKey: true, deltaY: -100, bubbles: true, cancelable: true });
    expect(sheet.dispatchEvent(wheel)).to.equal(true);
  });

  it('is panned by a finger while enlarged, and the reader still scrolls', async () => {
    const { viewer, pane, zoomIn } = await showPicture();
    await click(zoomIn);
    const reader = viewer.part('reader');
    const [centre, top] = [centreOf(viewer.element), reader.scrollTop];
    await drag(centre, -120, 0);
    await until(() => pane.scrollLeft > 80);
    await drag(centre, 0, -150);
    await until(() => reader.scrollTop > top + 100);
  });

  it('covers a book while enlarged, and a swipe turns the page only from its edge', async () => {
    const { viewer, pane, zoomIn } = await showPicture({ layout: 'paged' });
    await click(zoomIn);
    const centre = centreOf(viewer.element);
    expect(pane.offsetWidth).to.equal(400);
    await drag(centre, -120, -40);
    expect([pane.scrollLeft > 80, pane.scrollTop > 20]).to.eql([true, true]);
    await viewer.element.getText(2);
    expect([viewer.part('reader').scrollLeft, viewer.element.page, pane.isConnected]).to.eql([0, 1, true]);
    pane.scrollLeft = pane.scrollWidth;
    await drag(centre, -120, 0);
    await until(() => !viewer.find('.enlarged'));
  });

  it('gets a notice if it cannot be drawn', async () => {
    let fails = false;
    const pages = {
      pageCount: 1,
      getPageSize: () => ({ width: 200, height: 200 }),
      drawPage() {
        if (fails) throw new Error('No memory.');
      },
    };
    const registry = createRegistry([{ ...textRenderer, open: (files) => createDocument(files, pages) }]);
    const viewer = new Viewer({
      source: new File(['Rent'], 'a.txt', { type: 'text/plain' }),
      registry,
      mode: 'reader',
    });
    await viewer.shown('.flow figure canvas');
    expect(viewer.findAll('.flow > .notice')).to.have.length(0);
    fails = true;
    viewer.element.watermark = 'Copy';
    await viewer.shown('.flow > .notice');
  });

  it('leaves no pixels after a lock', async () => {
    const { viewer, zoomIn } = await showPicture();
    await click(zoomIn);
    await viewer.shown('canvas.closeUp');
    const canvases = viewer.findAll('figure canvas');
    viewer.element.lock();
    expect(canvases.map(({ width, isConnected }) => [width, isConnected])).to.eql([
      [0, false],
      [0, false],
    ]);
  });
});
