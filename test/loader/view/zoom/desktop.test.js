import { expect } from 'chai';
import { centreOf, click, drive, offset, press } from '../../../harness/input.js';
import { expectNear, Pixels } from '../../../harness/pixels.js';
import { Viewer } from '../../../harness/viewer.js';

describe('zooming at a desk', () => {
  let viewer;
  let marker;
  const zoomAfter = async (action) => (await viewer.next('pdf-zoom-change', action)).zoom;
  const expectMarkerAt = async (point) => expectNear((await Pixels.ofScreen()).findMarker(), point);

  async function controlWheel(deltaY) {
    await drive('keyboard', 'down', 'Control');
    await drive('mouse', 'wheel', 0, deltaY);
    await drive('keyboard', 'up', 'Control');
  }

  beforeEach(async () => {
    viewer = await Viewer.showing('plain');
    marker = (await Pixels.ofScreen()).findMarker();
    await drive('mouse', 'move', marker.x, marker.y);
  });

  it('Ctrl+wheel zooms about the pointer, a notch by a quarter and a trackpad by less', async () => {
    expect(await zoomAfter(() => controlWheel(-120))).to.be.closeTo(1.25, 0.001);
    expect(await zoomAfter(() => controlWheel(-10))).to.be.within(1.3, 1.4);
    await expectMarkerAt(marker);
  });

  it('Safari’s gesture events zoom about the pointer', async () => {
    const gesture = (type, scale) => {
      const event = new MouseEvent(type, {
        clientX: marker.x,
        clientY: marker.y,
        bubbles: true,
        cancelable: true,
      });
      expect(
        viewer.find('[part=page]').dispatchEvent(Object.assign(event, { scale })),
        'the page zooms too',
      ).to.equal(false);
    };
    const zoom = await zoomAfter(() => {
      gesture('gesturestart', 1);
      for (const scale of [1.5, 2]) gesture('gesturechange', scale);
      gesture('gestureend', 2);
    });
    expect(zoom).to.be.closeTo(2, 0.001);
    await expectMarkerAt(marker);
  });

  it('+, - and 0 zoom while the pages have focus', async () => {
    await click(viewer.element);
    const zooms = [];
    for (const key of ['+', 'Control+=', '-', '0']) zooms.push(await zoomAfter(() => press(key)));
    expect(zooms).to.eql([1.25, 1.5625, 1.25, 1]);
  });

  it('a double click zooms, and the mouse then drags', async () => {
    expect(await zoomAfter(() => drive('mouse', 'dblclick', marker.x, marker.y))).to.equal(2);
    const end = offset(marker, 60, -90);
    await drive('mouse', 'down');
    await drive('mouse', 'move', end.x, end.y);
    await drive('mouse', 'up');
    await viewer.atRest();
    await expectMarkerAt(end);
  });

  it('the host zooms about the middle, within its own limits', async () => {
    const { element } = viewer;
    expect(await zoomAfter(() => Object.assign(element, { maxZoom: 8, zoom: 99 }))).to.equal(8);
    expect(await zoomAfter(() => element.setAttribute('max-zoom', '3'))).to.equal(3);
    expect(await zoomAfter(() => Object.assign(element, { minZoom: 0.5, zoom: 0.1 }))).to.equal(0.5);
    expect(centreOf(viewer.find('[part=page]')).x).to.be.closeTo(centreOf(element).x, 8);
    element.zoom = NaN;
    expect(element.zoom).to.equal(0.5);
  });

  it('no-zoom leaves the keys and the wheel to the browser', async () => {
    viewer.element.toggleAttribute('no-zoom');
    await viewer.element.updateComplete;
    const options = { ctrlKey: true, cancelable: true, bubbles: true };
    for (const event of [
      new WheelEvent('wheel', { ...options, deltaY: -100 }),
      new KeyboardEvent('keydown', { ...options, key: '+' }),
    ]) {
      expect(viewer.part('viewport').dispatchEvent(event)).to.equal(true);
    }
    expect([viewer.element.zoom, getComputedStyle(viewer.part('viewport')).touchAction]).to.eql([1, 'auto']);
  });
});
