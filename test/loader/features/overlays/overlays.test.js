import { expect } from 'chai';
import { MARKER } from '../../../fixtures/target.js';
import { centreOf, click, drive, Hand, offset, press } from '../../../harness/input.js';
import { expectNear, Pixels } from '../../../harness/pixels.js';
import { until, Viewer } from '../../../harness/viewer.js';

/** The marker, in points. */
const AT = { x: 595 * MARKER.x, y: 595 * MARKER.y };
const BOX = 'width: 400px; height: 600px';

async function withOverlay(attributes = '') {
  const viewer = await Viewer.showing('pages-20', { style: BOX });
  viewer.element.innerHTML = `<button slot="page-1" data-rect="${AT.x - 50} ${AT.y - 30} 100 60" style="background: none; color: transparent" ${attributes}>Dispute</button>`;
  const button = viewer.element.firstChild;
  await until(() => button.checkVisibility({ visibilityProperty: true }));
  const clicks = [];
  button.addEventListener('click', (event) => clicks.push(event));
  return { viewer, button, clicks };
}

describe('overlays', () => {
  it('follow zoom, scroll and rotation, and get their own clicks', async () => {
    const { viewer, button, clicks } = await withOverlay();
    const { element } = viewer;
    for (const change of [
      () => (element.zoom = 1.5),
      () => (element.rotation = 90),
      () => (element.rotation = 180),
    ]) {
      await viewer.sharp(1, change);
      viewer.part('viewport').scrollBy(5, 9);
      expectNear((await Pixels.ofScreen()).findMarker(), centreOf(button));
    }
    await click(button);
    expect([clicks.length, viewer.heard('pdf-page-tap')]).to.eql([1, []]);
  });

  it('go and come back with their page, and hide while locked', async () => {
    const { viewer, button } = await withOverlay();
    await viewer.sharp(9, () => viewer.element.goToPage(9));
    expect(button.checkVisibility()).to.equal(false);
    await viewer.sharp(1, () => viewer.element.goToPage(1));
    expectNear((await Pixels.ofScreen()).findMarker(), centreOf(button));
    viewer.element.lock();
    expect(button.checkVisibility()).to.equal(false);
  });

  it('move by long press or by Alt and an arrow, if they are movable', async () => {
    const { viewer, button, clicks } = await withOverlay('data-movable');
    const [hand, start] = [new Hand(), centreOf(button)];
    await hand.down(start);
    await until(() => 'moving' in button.dataset);
    await hand.move([offset(start, 60, -80)]);
    const { rect } = await viewer.next('pdf-overlay-move', () => hand.up());
    expectNear(centreOf(button), offset(start, 60, -80));
    button.focus();
    expect((await viewer.next('pdf-overlay-move', () => press('Alt+ArrowDown'))).rect.y).to.be.closeTo(
      rect.y + 8,
      0.02,
    );
    expect([clicks.length, viewer.part('viewport').scrollTop]).to.eql([0, 0]);
  });

  it('a tap on a page gives its position in points, at any zoom and rotation', async () => {
    const viewer = await Viewer.showing('plain', { rotation: 270, zoom: 1.3, style: BOX });
    const marker = (await Pixels.ofScreen()).findMarker();
    for (const tap of [() => new Hand().tap(marker), () => drive('mouse', 'click', marker.x, marker.y)]) {
      const { page, ...point } = await viewer.next('pdf-page-tap', tap);
      expectNear(point, AT, 3);
      expect(page).to.equal(1);
    }
  });
});
