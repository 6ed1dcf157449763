import { expect } from 'chai';
import { centreOf } from '../../../harness/input.js';
import { expectNear } from '../../../harness/pixels.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

const [UPRIGHT, TURNED] = [
  { width: '360px', height: '580px' },
  { width: '580px', height: '300px' },
];

/** The point of this page that is at the middle of the view, in thousandths of the page's width. */
function middleOf(viewer, page) {
  const [{ x, y }, box] = [centreOf(viewer.part('viewport')), viewer.pageBox(page)];
  return { x: (1000 * (x - box.x)) / box.width, y: (1000 * (y - box.y)) / box.width };
}

/** Resolves once the pages have their new size, and any scroll event from that has come. */
async function resize(viewer, page, change) {
  const { width } = viewer.pageBox(page);
  await change();
  await until(() => viewer.pageBox(page).width !== width);
  await nextFrame().then(nextFrame);
}
const turn = (viewer, page, size) => resize(viewer, page, () => Object.assign(viewer.element.style, size));

/** Zoomed in, and scrolled to a point that is given in fractions of that page. */
async function zoomedInto(page, { x, y }, options) {
  const viewer = await Viewer.showing('plain', {
    style: 'width: 360px; height: 580px',
    page,
    zoom: 3,
    ...options,
  });
  const [scroller, box] = [viewer.part('viewport'), viewer.pageBox(page)];
  const middle = centreOf(scroller);
  scroller.scrollBy(box.x + x * box.width - middle.x, box.y + y * box.height - middle.y);
  await nextFrame().then(nextFrame);
  return viewer;
}

describe('a change of size', () => {
  for (const [page, spot] of [
    [1, { x: 0.8, y: 0.5 }],
    [2, { x: 0.3, y: 0.97 }],
    [3, { x: 0.83, y: 0.8 }],
  ])
    it(`keeps the middle of a zoomed view on page ${page}, and turning back restores the view`, async () => {
      const viewer = await zoomedInto(page, spot);
      const before = middleOf(viewer, page);
      for (const size of [TURNED, UPRIGHT]) {
        await turn(viewer, page, size);
        expectNear(middleOf(viewer, page), before, 6);
      }
    });

  it('restores the view even if the turned one had to stop at the end of the document', async () => {
    const viewer = await Viewer.showing('plain', { style: 'width: 580px; height: 300px', page: 3 });
    viewer.part('viewport').scrollBy(0, 1e4);
    await nextFrame().then(nextFrame);
    const before = middleOf(viewer, 3);
    for (const size of [UPRIGHT, TURNED]) await turn(viewer, 3, size);
    expectNear(middleOf(viewer, 3), before, 6);
  });

  it('keeps the right-hand columns when the sidebar opens and closes', async () => {
    const viewer = await zoomedInto(1, { x: 0.8, y: 0.5 }, { style: 'width: 780px; height: 500px' });
    const before = middleOf(viewer, 1);
    for (const sidebar of ['thumbnails', null]) {
      await resize(viewer, 1, () => (viewer.element.sidebar = sidebar));
      expectNear(middleOf(viewer, 1), before, 6);
    }
  });

  it('leaves a view that is at the top and not zoomed at the top', async () => {
    const viewer = await Viewer.showing('plain', { style: 'width: 360px; height: 580px' });
    const scroller = viewer.part('viewport');
    for (const top of [100, 0]) {
      scroller.scrollTo({ top });
      await nextFrame().then(nextFrame);
    }
    await turn(viewer, 1, TURNED);
    expect(scroller.scrollTop).to.equal(0);
  });
});
