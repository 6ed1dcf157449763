import { expect } from 'chai';
import { bandColor, MARKER } from '../../../fixtures/target.js';
import { centreOf, click, drive, Hand, offset, press } from '../../../harness/input.js';
import { expectColor, expectNear, Pixels } from '../../../harness/pixels.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

async function expectCentred(viewer, page, drawnAs = page) {
  await viewer.atRest();
  await viewer.shown(`[data-page="${page}"] canvas`);
  expectNear(centreOf(viewer.find(`[data-page="${page}"]`)), centreOf(viewer.element));
  expectColor((await Pixels.ofScreen()).at(viewer.bandOf(page)), bandColor(drawnAs));
  expect(viewer.element.page).to.equal(page);
}

async function swipe(viewer, across, { down = 0, isFlick = true } = {}) {
  const [hand, start] = [new Hand(), offset(centreOf(viewer.element), -across / 2, 0)];
  await hand.down(start);
  await hand.move([offset(start, across, down)], isFlick ? 60 : 600);
  await hand.up(isFlick ? 5 : 300);
  await viewer.atRest();
}

async function change(viewer, properties) {
  await Object.assign(viewer.element, properties).updateComplete;
}

describe('layouts', () => {
  const SIZES = { width: [384, 543], height: [201, 284], page: [201, 284] };
  for (const layout of ['vertical', 'horizontal', 'paged']) {
    for (const [fit, size] of Object.entries(SIZES)) {
      it(`${layout} fits the ${fit}`, async () => {
        const viewer = await Viewer.showing('pages-20', {
          attributes: { layout, fit, page: 7 },
          style: 'width: 400px; height: 300px',
        });
        await viewer.shown('[data-page="7"] canvas');
        const { width, height, x, y } = viewer.pageBox(7);
        expectNear({ x: width, y: height }, { x: size[0], y: size[1] }, 1.5);
        expectNear({ x, y }, { x: (400 - width) / 2, y: 8 }, 1.5);
        expectColor((await Pixels.ofScreen()).at(viewer.bandOf(7)), bandColor(7));
      });
    }
  }

  it('a row is moved by the wheel and the keys, to both ends of 2,000 pages', async () => {
    const viewer = await Viewer.showing('pages-2000', { layout: 'horizontal' });
    await click(viewer.element);
    await viewer.next('pdf-page-change', () => drive('mouse', 'wheel', 0, 400));
    await press('PageDown');
    await expectCentred(viewer, 3);
    await press('End');
    await expectCentred(viewer, 2000, 20);
    await press('Home');
    await expectCentred(viewer, 1);
  });

  it('one swipe turns one page, however hard, and a timid one none', async () => {
    const viewer = await Viewer.showing('pages-20', { layout: 'paged' });
    for (const [across, options, page] of [
      [200, {}, 1],
      [-340, {}, 2],
      [-60, {}, 3],
      [-60, { isFlick: false }, 3],
      [150, { isFlick: false }, 2],
      [-20, { down: 150 }, 2],
    ]) {
      await swipe(viewer, across, options);
      await expectCentred(viewer, page);
    }
    expect(viewer.heard('pdf-page-change').map(({ page }) => page)).to.eql([2, 3, 2]);
  });

  it('a zoomed page is panned to its edge before a swipe turns it', async () => {
    const viewer = await Viewer.showing('pages-20', { layout: 'paged', zoom: 1.5 });
    await swipe(viewer, -340);
    expect(viewer.element.page).to.equal(1);
    await swipe(viewer, -200);
    expect([viewer.element.page, viewer.element.zoom]).to.eql([2, 1.5]);
  });

  it('no-zoom leaves swipes, and no-swipe leaves the keys and the wheel', async () => {
    const viewer = await Viewer.showing('pages-20', { layout: 'paged', noZoom: true });
    await swipe(viewer, -200);
    await change(viewer, { noSwipe: true });
    await swipe(viewer, -200);
    await expectCentred(viewer, 2);
    await click(viewer.element);
    await press('ArrowRight');
    await viewer.next('pdf-page-change', () => drive('mouse', 'wheel', 0, 900));
    await expectCentred(viewer, 4);
  });

  it('rotation turns the picture', async () => {
    const viewer = await Viewer.showing('plain');
    await viewer.sharp(1, () => viewer.element.setAttribute('rotation', '-90'));
    const { x, bottom, height } = viewer.pageBox(1);
    expectNear((await Pixels.ofScreen()).findMarker(), {
      x: x + MARKER.y * height,
      y: bottom - MARKER.x * height,
    });
  });

  it('zooming keeps a short page in view', async () => {
    const { element } = await Viewer.showing('pages-20', { page: 10, rotation: 90 });
    expect([1.25, 3].map((zoom) => Object.assign(element, { zoom }).page)).to.eql([10, 10]);
  });

  it('the place survives every change, and comes back exactly', async () => {
    const viewer = await Viewer.showing('pages-20', { page: 9, zoom: 2 });
    viewer.part('viewport').scrollBy(90, 230);
    await viewer.sharp(9);
    const before = viewer.pageBox(9);
    for (const step of [
      { rotation: 90 },
      { layout: 'horizontal' },
      { fit: 'height' },
      { layout: 'paged' },
      { rotation: 180 },
    ]) {
      await viewer.sharp(9, () =>
        change(viewer, step).then(() => (viewer.element.watermark = JSON.stringify(step))),
      );
      expect(viewer.element.page).to.equal(9);
    }
    await change(viewer, { rotation: 0, layout: 'vertical', fit: null });
    expectNear(viewer.pageBox(9), before);
  });

  it('gives pages an edge with no blur, which would slow scrolling in WebKit', async () => {
    const { boxShadow } = getComputedStyle((await Viewer.showing('plain')).part('page'));
    const [, , blur, spread] = boxShadow.match(/[\d.]+px/g);
    expect([blur, spread]).to.eql(['0px', '1px']);
  });

  it('takes its spacing and its looks from CSS properties, as they change', async () => {
    const viewer = await Viewer.showing('plain', { style: 'width: 400px; height: 700px; font-size: 10px' });
    const properties = {
      'page-gap': '30px',
      'page-margin': '4em',
      'page-radius': '40px',
      'page-shadow': '0 10px red',
      background: 'blue',
    };
    await viewer.sharp(1, () =>
      Object.entries(properties).forEach(([name, value]) =>
        viewer.element.style.setProperty(`--secure-pdf-${name}`, value),
      ),
    );
    const [first, screen] = [viewer.pageBox(1), await Pixels.ofScreen()];
    expect([first.x, first.y, first.width]).to.eql([40, 40, 320]);
    expect(viewer.pageBox(2).y - first.bottom).to.be.closeTo(30, 1);
    expectColor(screen.at(offset(first, 3, 3)), [0, 0, 255]);
    expectColor(screen.at({ x: 200, y: first.bottom + 5 }), [255, 0, 0]);
  });

  for (const kind of ['screen', 'window']) {
    it(`fills the ${kind}, and keeps the page`, async () => {
      if (kind === 'window')
        Object.defineProperty(document, 'fullscreenEnabled', { value: false, configurable: true });
      const viewer = await Viewer.showing('pages-20', { toolbar: true, page: 5 });
      const { element } = viewer;
      await viewer
        .sharp(5, () => viewer.command('fullScreen'))
        .finally(() => delete document.fullscreenEnabled);
      await until(() => element.offsetWidth === innerWidth);
      expect([element.isFullscreen, document.fullscreenElement === element]).to.eql([
        true,
        kind === 'screen',
      ]);
      await viewer.command('exitFullScreen');
      await until(() => element.offsetWidth === 400);
      expect([element.isFullscreen, element.page]).to.eql([false, 5]);
    });
  }
});

describe('with no attributes', () => {
  it('there is no control but an indicator and a thumb, which fade when idle', async () => {
    await drive('mouse', 'move', 0, 0);
    const viewer = await Viewer.showing('pages-20');
    const opacity = () => getComputedStyle(viewer.find('.cues')).opacity;
    expect(viewer.findAll('button, input')).to.eql([]);
    await until(() => opacity() === '0');
    viewer.element.goToPage(3);
    await until(() => opacity() === '1');
    expect(viewer.part('page-indicator').textContent).to.equal('3 / 20');
    await until(() => viewer.find('#announcement').textContent === 'Page 3 of 20');
  });

  for (const [layout, thumb, by] of [
    ['vertical', 'y', [0, 278]],
    ['horizontal', 'x', [178, 0]],
    ['paged', 'x', [178, 0]],
  ]) {
    it(`a finger drags the thumb half way through 2,000 pages (${layout})`, async () => {
      const viewer = await Viewer.showing('pages-2000', { layout, style: 'width: 400px; height: 600px' });
      // The thumb shows for a moment after each move.
      viewer.element.goToPage(2);
      await viewer.shown('.cues.awake');
      const [hand, start] = [new Hand(), centreOf(viewer.find(`[part=scroll-thumb].${thumb}`))];
      await hand.down(start);
      await hand.move([offset(start, ...by)]);
      await hand.up();
      await nextFrame();
      expect(viewer.element.page).to.be.within(995, 1005);
    });
  }
});
