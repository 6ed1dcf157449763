import { expect } from 'chai';
import { JPX_SIDE } from '../../../fixtures/jpx.js';
import { FINE_LINES, MARKER, USER_PASSWORD } from '../../../fixtures/target.js';
import { centreOf, drive, Hand, offset, spread } from '../../../harness/input.js';
import { expectNear, Pixels } from '../../../harness/pixels.js';
import { host, nextFrame, until, Viewer } from '../../../harness/viewer.js';

const markerOnScreen = async () => (await Pixels.ofScreen()).findMarker();

async function pinch(centre, from, to) {
  const hand = new Hand();
  await hand.down(...spread(centre, from));
  await hand.move(spread(centre, to));
  return hand;
}

/** Lifts the fingers, and resolves to the zoom that the pages come to rest at. */
const release = async (viewer, hand) => (await viewer.next('pdf-zoom-change', () => hand.up())).zoom;

/** At three times the fitted size, with the marker where it was. */
async function zoomedIn() {
  const viewer = await Viewer.showing('pages-20');
  const marker = viewer.pointOn(1, MARKER);
  await release(viewer, await pinch(marker, 60, 180));
  return { viewer, marker };
}

describe('a pinch', () => {
  for (const page of [1, 1500]) {
    it(`keeps page ${page} under the fingers, during and after`, async () => {
      const viewer = await Viewer.showing('pages-2000', { page });
      const start = await markerOnScreen();
      const end = offset(start, 40, 70);
      const hand = new Hand();
      await hand.down(...spread(start, 80));
      await hand.move(spread(end, 200));
      expectNear(await markerOnScreen(), end);
      expect(await release(viewer, hand)).to.be.closeTo(2.5, 0.02);
      expectNear(await markerOnScreen(), end);
      expect([visualViewport.scale, viewer.element.page]).to.eql([1, page]);
    });
  }

  it('is not thrown by a host that scales the element and echoes the zoom', async () => {
    const viewer = await Viewer.showing('plain', { parent: host('<div style="scale: 0.8"></div>') });
    viewer.element.addEventListener('pdf-zoom-change', ({ detail }) =>
      viewer.element.setAttribute('zoom', detail.zoom.toFixed(2)),
    );
    const start = await markerOnScreen();
    await release(viewer, await pinch(start, 70, 130));
    const hand = await pinch(start, 70, 130);
    viewer.element.zoom = 1.86;
    expect(await release(viewer, hand)).to.be.closeTo((13 / 7) ** 2, 0.05);
    expectNear(await markerOnScreen(), start);
  });

  it('transforms what is drawn, then draws the part in view sharp within a budget', async () => {
    const viewer = await Viewer.showing('plain');
    const lines = viewer.pointOn(1, offset(FINE_LINES, FINE_LINES.side / 2, FINE_LINES.side / 2));
    const [canvas] = viewer.canvases;
    const hand = await pinch(lines, 50, 250);
    expect([...viewer.find('[data-page="1"]').querySelectorAll('canvas')]).to.eql([canvas]);
    expect((await Pixels.ofScreen()).contrastAt(lines)).to.be.below(150);
    await viewer.sharp(1, () => hand.up());
    expect((await Pixels.ofScreen()).contrastAt(lines)).to.be.above(240);
    // The whole page at this zoom would be 20 million.
    expect(viewer.canvasPixels).to.be.below(4e6);
  });

  it('draws that part on a canvas that was made while the fingers were down', async () => {
    const viewer = await Viewer.showing('plain');
    const { prototype } = CanvasRenderingContext2D;
    const { fillRect } = prototype;
    const filled = [];
    prototype.fillRect = function (...box) {
      filled.push(this.canvas);
      fillRect.apply(this, box);
    };
    try {
      const hand = await pinch(viewer.pointOn(1, MARKER), 60, 180);
      await nextFrame();
      const ready = filled.splice(0).filter((canvas) => canvas.width > viewer.element.offsetWidth);
      expect(ready).to.have.length(1);
      await viewer.sharp(1, () => hand.up());
      expect(filled[0] === ready[0]).to.equal(true);
    } finally {
      prototype.fillRect = fillRect;
    }
  });

  it('brings out the detail of a JPEG 2000 scan', async () => {
    const viewer = await Viewer.showing('jpx', {
      password: USER_PASSWORD,
      style: 'width: 270px; height: 260px',
    });
    const stripes = centreOf(viewer.find('[data-page="1"]'));
    expect(viewer.pageBox(1).width * devicePixelRatio).to.be.below(JPX_SIDE / 2);
    expect((await Pixels.ofScreen()).contrastAt(stripes)).to.be.below(20);
    const hand = await pinch(stripes, 44, 220);
    await viewer.sharp(1, () => hand.up());
    expect((await Pixels.ofScreen()).contrastAt(stripes)).to.be.above(120);
  });

  it('stretches past the largest zoom, and springs back about the fingers', async () => {
    const viewer = await Viewer.showing('plain');
    const [start, fitted] = [await markerOnScreen(), viewer.pageBox(1).width];
    const hand = await pinch(start, 30, 270);
    await nextFrame();
    expect(viewer.pageBox(1).width / fitted).to.be.within(5.2, 7);
    expect(await release(viewer, hand)).to.equal(5);
    expectNear(await markerOnScreen(), start);
  });

  it('shrinks past the fitted size, and springs back', async () => {
    const viewer = await Viewer.showing('plain');
    const fitted = viewer.pageBox(1);
    const hand = await pinch(centreOf(viewer.element), 200, 60);
    await nextFrame();
    expect(viewer.pageBox(1).width / fitted.width).to.be.within(0.5, 0.9);
    await hand.up();
    await viewer.atRest();
    expect(viewer.pageBox(1).toJSON()).to.eql(fitted.toJSON());
  });

  it('settles when the system takes the touches away', async () => {
    const viewer = await Viewer.showing('plain');
    const hand = await pinch(centreOf(viewer.element), 80, 160);
    expect((await viewer.next('pdf-zoom-change', () => hand.cancel())).zoom).to.be.closeTo(2, 0.02);
  });
});

describe('one finger', () => {
  it('scrolls the fitted pages', async () => {
    const viewer = await Viewer.showing('pages-20');
    const hand = new Hand();
    const start = centreOf(viewer.element);
    await hand.down(start);
    await hand.move([offset(start, 0, -200)]);
    await hand.up();
    await until(() => viewer.part('viewport').scrollTop > 150);
    expect(viewer.element.zoom).to.equal(1);
  });

  it('pans zoomed pages, which stop where it stops', async () => {
    const { viewer, marker } = await zoomedIn();
    const hand = new Hand();
    const end = offset(marker, 150, -120);
    await hand.down(marker);
    await hand.move([end]);
    await hand.up();
    await viewer.atRest();
    expectNear(await markerOnScreen(), end);
  });

  for (const [reducedMotion, name] of Object.entries({
    'no-preference': '',
    reduce: ', also with reduced motion',
  })) {
    it(`flings them on, to be drawn sharp where they come to rest${name}`, async () => {
      const { viewer, marker } = await zoomedIn();
      await drive('emulateMedia', { reducedMotion });
      const before = viewer.pageBox(1);
      const hand = new Hand();
      await hand.down(marker);
      await hand.move([offset(marker, 0, -150)], 150);
      await hand.up(10);
      await viewer.atRest();
      await drive('emulateMedia', { reducedMotion: null });
      expect(before.y - viewer.pageBox(1).y).to.be.within(450, 650);
      const view = viewer.element.getBoundingClientRect();
      await until(
        () => viewer.find('[data-page="1"] canvas + canvas')?.getBoundingClientRect().bottom >= view.bottom,
      );
    });
  }

  it('meets resistance at an edge, which springs back', async () => {
    const viewer = await Viewer.showing('plain', { zoom: 2 });
    const edge = viewer.pageBox(1).x;
    const start = offset(centreOf(viewer.element), -100, 0);
    const hand = new Hand();
    await hand.down(start);
    await hand.move([offset(start, 200, 0)]);
    await nextFrame();
    expect(viewer.pageBox(1).x - edge).to.be.within(30, 120);
    await hand.up();
    await viewer.atRest();
    expect(viewer.pageBox(1).x).to.equal(edge);
  });

  it('zooms in about a double tap, and out with another', async () => {
    const viewer = await Viewer.showing('plain', { attributes: { 'double-tap-zoom': 3 } });
    const start = await markerOnScreen();
    for (const zoom of [3, 1]) {
      const hand = new Hand();
      await hand.tap(start);
      expect(await viewer.next('pdf-zoom-change', () => hand.tap(start))).to.eql({ zoom });
      expectNear(await markerOnScreen(), start);
    }
  });

  it('lets a double tap’s zoom finish after catching it on the way', async () => {
    const viewer = await Viewer.showing('plain');
    const hand = new Hand();
    const { zoom } = await viewer.next('pdf-zoom-change', async () => {
      for (let taps = 0; taps < 3; taps++) await hand.tap(centreOf(viewer.element));
    });
    expect(zoom).to.equal(2);
  });

  it('does nothing for two taps far apart in place or time', async () => {
    const viewer = await Viewer.showing('plain');
    const point = centreOf(viewer.element);
    const hand = new Hand();
    await hand.tap(offset(point, 100, 0));
    await hand.tap(point);
    hand.wait(500);
    await hand.tap(point);
    await nextFrame();
    expect([viewer.find('.moving'), viewer.element.zoom]).to.eql([null, 1]);
  });
});
