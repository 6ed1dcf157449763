import { expect } from 'chai';
import { a4, ledger } from '../../../../fixtures/ledger.js';
import { centreOf, click } from '../../../../harness/input.js';
import { handmade, line } from '../../../../harness/pdf/handmade.js';
import { expectColor, expectNear, Pixels } from '../../../../harness/pixels.js';
import { until, Viewer } from '../../../../harness/viewer.js';

/** Grey stripes over the whole page stand for lettering. It has recognised text near its top and near its bottom right corner. */
const SCAN = handmade([
  a4(
    `q 595 0 0 842 0 0 cm BI /W 300 /H 1 /CS /G /BPC 8 ID ${'\xf0\xb0'.repeat(150)} EI Q 3 Tr ` +
      line('Total 84.25', 50, 780) +
      line('Total 19.40', 480, 40),
  ),
]);
const GREEN = { color: '#00ff00', opacity: 1 };
const BOX = 'width: 400px; height: 520px; margin: 70px 0 0 90px';

/** Where a point of the scan is in the window. */
function pointOf(viewer, x, y) {
  const sheet = viewer.find('.sheet').getBoundingClientRect();
  return { x: sheet.x + (x * sheet.width) / 595, y: sheet.y + (y * sheet.width) / 595 };
}

function isInView(viewer, element) {
  const [{ x, y }, view] = [centreOf(element), viewer.part('reader').getBoundingClientRect()];
  return x > view.left && x < view.right && y > view.top && y < view.bottom;
}

describe('marks on a picture in the reader mode', () => {
  for (const options of [{}, { pageTheme: 'dark', rotation: 90 }, { pageTheme: 'sepia', layout: 'paged' }])
    it(`shows a highlight on a scan at any zoom, until it is removed, with ${JSON.stringify(options)}`, async () => {
      const viewer = new Viewer({ source: SCAN, mode: 'reader', style: BOX, ...options });
      await viewer.shown('figure canvas');
      const greenAt = async (points) => {
        const screen = await Pixels.ofScreen();
        return points.map(([x, y]) => String(screen.at(pointOf(viewer, x, y))) === '0,255,0');
      };
      // Just inside two opposite corners, and just outside each side.
      const points = [
        [44, 104],
        [116, 126],
        [36, 115],
        [124, 115],
        [80, 96],
        [80, 134],
      ];
      const { id } = viewer.element.addHighlight({
        page: 1,
        rects: [{ x: 40, y: 100, width: 80, height: 30 }],
        ...GREEN,
      });
      await viewer.element.updateComplete;
      expect(await greenAt(points)).to.eql([true, true, false, false, false, false]);
      await click(viewer.findAll('figure button')[1]);
      await viewer.shown('canvas.closeUp');
      expect(await greenAt(points)).to.eql([true, true, false, false, false, false]);
      viewer.element.removeMark(id);
      await viewer.element.updateComplete;
      expect(await greenAt(points)).not.to.include(true);
    });

  it('puts a highlight and a match on the same figure of a table that is a picture', async () => {
    const viewer = new Viewer({ source: ledger({ headings: [] }), mode: 'reader', fontScale: 2 });
    const canvas = await viewer.shown('figure canvas');
    viewer.element.addHighlight({ page: 1, rects: [{ x: 413, y: 243, width: 47, height: 14 }], ...GREEN });
    const centre = centreOf(await viewer.shown('.sheet [part=highlight]'));
    expectColor((await Pixels.ofScreen()).at(centre), [0, 255, 0]);
    // The salary is the only figure in that part of the picture.
    const box = canvas.getBoundingClientRect();
    const drawn = new Pixels(canvas, canvas.width / box.width);
    expect(drawn.contrastAt({ x: centre.x - box.x - 6, y: centre.y - box.y })).to.be.above(100);
    await viewer.element.search('2000.00');
    const match = await viewer.shown('.sheet [part~=current-match]');
    expectNear(centreOf(match), centreOf(viewer.find('.sheet [part=highlight]')));
    await click(viewer.findAll('figure button')[1]);
    expect(isInView(viewer, match), 'the match after zooming in').to.equal(true);
  });

  for (const layout of ['vertical', 'paged'])
    it(`brings each match into view from an enlarged scan, in the ${layout} layout`, async () => {
      const viewer = new Viewer({ source: SCAN, mode: 'reader', style: BOX, layout });
      await viewer.shown('figure canvas');
      await click(viewer.findAll('figure button')[1]);
      await viewer.element.search('total');
      await until(() => viewer.findAll('.sheet [part~=match]').length === 2);
      for (const [x, y] of [
        [494, 798],
        [64, 58],
      ]) {
        viewer.element.nextMatch();
        await viewer.element.updateComplete;
        const current = () => viewer.find('.sheet [part~=current-match]');
        await until(() => isInView(viewer, current()));
        expectNear(centreOf(current()), pointOf(viewer, x, y), 4);
      }
      await viewer.element.search('');
      await until(() => !viewer.find('.sheet [part~=match]'));
    });
});
