// Where and how a document opens.
import { expect } from 'chai';
import { bytesOf } from '../../harness/files.js';
import { handmade, line } from '../../harness/pdf/handmade.js';
import { until, Viewer } from '../../harness/viewer.js';

/** Page 3 of these is object 7. */
const opening = (action) =>
  handmade(
    [1, 2, 3, 4, 5, 6].map((page) => line(`Page ${page}`)),
    { catalog: `/OpenAction${action}` },
  );
const AT_PAGE_3 = opening('[7 0 R/Fit]');

async function pageOf(source, options) {
  const viewer = new Viewer({ source, ...options });
  await viewer.next('pdf-page-render');
  return viewer.element.page;
}

describe('a file that names its first page', () => {
  afterEach(() => localStorage.clear());

  it('opens there, and tells the host', async () => {
    const viewer = new Viewer({ source: AT_PAGE_3 });
    const { page } = await viewer.next('pdf-page-render');
    expect([page, viewer.element.page, viewer.heard('pdf-page-change')]).to.eql([3, 3, [{ page: 3 }]]);
    expect(await pageOf(opening('<</S/GoTo/D[7 0 R/XYZ null null 0]>>'))).to.equal(3);
  });

  it('opens at page 1 if that page is not there, or the action is another', async () => {
    for (const action of ['[99 0 R/Fit]', '[40/Fit]', '<</S/JavaScript/JS(print)>>', ' 5'])
      expect(await pageOf(opening(action)), action).to.equal(1);
  });

  it('gives way to the host’s page, even if that is 1', async () => {
    for (const options of [{ page: 1 }, { attributes: { page: '1' } }])
      expect(await pageOf(AT_PAGE_3, options)).to.equal(1);
  });

  it('gives way to a saved position', async () => {
    const first = new Viewer({ source: AT_PAGE_3, remember: true });
    await first.next('pdf-reading-state-change');
    await first.next('pdf-reading-state-change', () => first.element.goToPage(1));
    const state = first.element.getReadingState();
    first.element.remove();
    const remembered = new Viewer({ source: AT_PAGE_3, remember: true });
    await remembered.next('pdf-load');
    await until(() => remembered.element.page === 1);

    const given = new Viewer({ source: AT_PAGE_3 });
    given.element.setReadingState(state);
    expect(await given.next('pdf-page-render')).to.eql({ page: 1 });
  });
});

describe('rotation', () => {
  async function rotationOfNext(viewer) {
    const source = await bytesOf('mixed');
    await viewer.next('pdf-load', () => (viewer.element.source = source));
    return viewer.element.rotation;
  }

  it('from the toolbar lasts through a lock, and ends with its statement', async () => {
    const viewer = await Viewer.showing('plain', { toolbar: true });
    await viewer.command('rotate');
    viewer.element.lock();
    await viewer.element.unlock();
    expect([viewer.element.rotation, await rotationOfNext(viewer)]).to.eql([90, 0]);
    await viewer.next('pdf-page-render');
    expect(viewer.pageBox(1).height).to.be.above(viewer.pageBox(1).width);
  });

  it('goes back to what the host set before the first document, or in the attribute', async () => {
    const viewer = await Viewer.showing('plain', { rotation: 180 });
    viewer.element.rotation = 270;
    expect(await rotationOfNext(viewer)).to.equal(180);
    viewer.element.setAttribute('rotation', '90');
    expect(await rotationOfNext(viewer)).to.equal(90);
  });

  for (const order of [
    ['rotation', 'source'],
    ['source', 'rotation'],
  ])
    it(`applies to one document if the host sets ${order.join(', then ')}`, async () => {
      const viewer = await Viewer.showing('plain');
      const source = await bytesOf('mixed');
      await viewer.next('pdf-load', () =>
        order.forEach((name) => (viewer.element[name] = { rotation: 90, source }[name])),
      );
      expect([viewer.element.rotation, await rotationOfNext(viewer)]).to.eql([90, 0]);
    });
});
