import { expect } from 'chai';
import { bandColor, MARKER } from '../../../fixtures/target.js';
import { bytesOf } from '../../../harness/files.js';
import { centreOf, drive, press } from '../../../harness/input.js';
import { expectColor, expectNear, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

async function expectAtTop(viewer, page, drawnAs = page) {
  const { element } = viewer;
  expect(viewer.pageBox(page).y - element.getBoundingClientRect().y).to.be.within(0, 17);
  expectColor((await Pixels.ofScreen()).at(viewer.bandOf(page)), bandColor(drawnAs));
  expect(element.page).to.equal(page);
}

describe('the viewport', () => {
  for (const zoom of [1, 2.37]) {
    it(`puts each pixel of a page on one pixel of the screen, at zoom ${zoom}`, async () => {
      const viewer = await Viewer.showing('plain', {
        zoom,
        style: 'width: 377.3px; height: 600px; margin: 10px',
      });
      const box = viewer.pageBox(1);
      const drawn = new Pixels(
        await viewer.element.renderPage(1, { width: box.width * devicePixelRatio }),
        devicePixelRatio,
      );
      const screen = await Pixels.ofScreen();
      // A row through the text, where any resampling would change the edges.
      const y = Math.round(0.23 * box.width);
      const row = (pixels, left, top) =>
        Array.from({ length: 600 }, (_, i) => pixels.at({ x: left + i / 2, y: top + y })[0]);
      expect(row(drawn, 0, 0)).to.include(0);
      expect(row(screen, box.x, box.y).join()).to.equal(row(drawn, 0, 0).join());
    });
  }

  it('scrolls with the wheel and the keys, and says which page is being read', async () => {
    const viewer = await Viewer.showing('pages-20');
    const { x, y } = centreOf(viewer.element);
    await drive('mouse', 'click', x, y);
    await viewer.next(
      'pdf-page-change',
      () => drive('mouse', 'wheel', 0, 1080),
      ({ page }) => page === 3,
    );
    await viewer.sharp(20, () => press('End'));
    await until(() => viewer.element.page === 20);
  });

  it('keeps a scroll when it is laid out again before the scroll event', async () => {
    const viewer = await Viewer.showing('pages-20');
    const viewport = viewer.part('viewport');
    await viewer.next('pdf-page-change', () => (viewport.scrollTop = 2000));
    viewport.scrollTop = viewport.scrollHeight;
    viewer.element.preloadPages = 3;
    await viewer.element.updateComplete;
    expect(viewer.element.page).to.equal(20);
    expect(viewport.scrollTop + viewport.clientHeight).to.be.closeTo(viewport.scrollHeight, 1);
  });

  it('opens at its page attribute, and goes to the nearest page that exists', async () => {
    const viewer = await Viewer.showing('pages-20', { attributes: { page: 7 } });
    await expectAtTop(viewer, 7);
    await viewer.sharp(1, () => viewer.element.goToPage(-5));
    await viewer.sharp(12, () => (viewer.element.page = 12));
    await expectAtTop(viewer, 12);
    expect(viewer.heard('pdf-page-change')).to.eql([{ page: 1 }, { page: 12 }]);
  });

  it('gives pages of mixed sizes and rotations their own shapes', async () => {
    const viewer = await Viewer.showing('mixed');
    await viewer.sharp(3, () => viewer.element.goToPage(3));
    const shape = (page) => viewer.pageBox(page).height / viewer.pageBox(page).width;
    expect(shape(2)).to.be.closeTo(595 / 842, 0.01);
    expect(shape(4)).to.be.closeTo(4.5, 0.01);
    // Turned a quarter clockwise, the page's top is on the right.
    const { right, y, height } = viewer.pageBox(3);
    expectNear((await Pixels.ofScreen()).findMarker(), {
      x: right - MARKER.y * height,
      y: y + MARKER.x * height,
    });
    await viewer.sharp(6, () => viewer.element.goToPage(6));
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(6)), bandColor(6));
  });

  it('holds no more canvas for 2,000 pages than for 20', async () => {
    const pixels = [];
    for (const [fixture, stops] of Object.entries({ 'pages-20': [10], 'pages-2000': [700, 1400, 1990] })) {
      const viewer = await Viewer.showing(fixture);
      const seen = new Set();
      for (const page of stops) {
        for (const canvas of viewer.canvases) seen.add(canvas);
        await viewer.sharp(page, () => viewer.element.goToPage(page));
      }
      await until(() =>
        [...viewer.element.shadowRoot.querySelectorAll('[part=page]')].every((page) =>
          page.querySelector('canvas'),
        ),
      );
      await expectAtTop(viewer, stops.at(-1), 10);
      // One may be kept for the next page.
      expect([...seen].filter(({ width, isConnected }) => width > 0 && !isConnected).length).to.be.at.most(1);
      pixels.push(viewer.canvasPixels);
      viewer.element.remove();
    }
    expect(pixels[1]).to.equal(pixels[0]);
  });

  it('keeps as many pages as preload-pages and cache-pages say', async () => {
    const viewer = await Viewer.showing('pages-20', {
      layout: 'paged',
      attributes: { 'preload-pages': 0, 'cache-pages': 2 },
    });
    const drawn = () => viewer.canvases.map(({ parentElement }) => parentElement.dataset.page).join();
    for (const page of [5, 6, 10]) await viewer.sharp(page, () => viewer.element.goToPage(page));
    expect(drawn()).to.equal('5,6,10');
    Object.assign(viewer.element, { preloadPages: 2, cachePages: 0 });
    await until(() => drawn() === '8,9,10,11,12');
  });

  it('reaches both ends of a document taller than a browser can scroll', async () => {
    const viewer = await Viewer.showing('pages-2000', { maxZoom: 40, zoom: 40, page: 1234 });
    expect(viewer.pageBox(1234).y - viewer.element.getBoundingClientRect().y).to.be.closeTo(8 * 40, 2);
    const viewport = viewer.part('viewport');
    await viewer.next(
      'pdf-page-change',
      () => (viewport.scrollTop = viewport.scrollHeight),
      ({ page }) => page === 2000,
    );
    await viewer.next(
      'pdf-page-change',
      () => (viewport.scrollTop = 0),
      ({ page }) => page === 1,
    );
  });

  it('keeps the place, and draws again, when it is resized', async () => {
    const viewer = await Viewer.showing('pages-20');
    await viewer.sharp(9, () => (viewer.part('viewport').scrollTop = 8 * (viewer.pageBox(1).height + 8)));
    const middle = () => (centreOf(viewer.element).y - viewer.pageBox(9).y) / viewer.pageBox(9).height;
    const before = middle();
    await viewer.sharp(9, () => (viewer.element.style.width = '300px'));
    expect(middle()).to.be.closeTo(before, 0.005);
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(9)), bandColor(9));
    expect(viewer.find('[data-page="9"] canvas').width).to.equal(viewer.pageBox(9).width * devicePixelRatio);
  });

  it('draws at the right size when revealed, and keeps its place while hidden', async () => {
    const parent = host('<div hidden></div>');
    const viewer = new Viewer({ parent, page: 5, source: await bytesOf('pages-20') });
    await viewer.next('pdf-load');
    await viewer.sharp(5, () => (parent.hidden = false));
    await expectAtTop(viewer, 5);
    parent.hidden = true;
    await Pixels.ofScreen();
    parent.hidden = false;
    await Pixels.ofScreen();
    await expectAtTop(viewer, 5);
  });

  const HOSTS = {
    'no height': ['<div></div>', ''],
    '100% of no height': ['<div></div>', 'height: 100%'],
    'a flex row': ['<div style="display: flex"></div>', ''],
    'a right-to-left grid': ['<div dir="rtl" style="display: grid"></div>', ''],
  };
  for (const [name, [html, style]] of Object.entries(HOSTS)) {
    it(`has a sensible size given ${name}`, async () => {
      const viewer = await Viewer.showing('plain', { parent: host(html), style });
      const { width, height } = viewer.element.getBoundingClientRect();
      expect([width, height]).to.eql([innerWidth, 0.8 * innerHeight]);
      await expectAtTop(viewer, 1);
    });
  }
});

describe('a page that a jump has left', () => {
  it('loses its pixels at once, and its text once the new page is drawn', async () => {
    const viewer = await Viewer.showing('pages-20');
    await until(() => viewer.find('[data-page="1"] .run'));
    const first = viewer.find('[data-page="1"]');
    let then;
    await viewer.sharp(15, () => {
      viewer.element.goToPage(15);
      then = [first.isConnected, first.querySelectorAll('canvas').length];
    });
    expect(then).to.eql([true, 0]);
    await until(() => !first.isConnected);
  });
});
