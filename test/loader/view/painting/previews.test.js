import { expect } from 'chai';
import { bandColor } from '../../../fixtures/target.js';
import { handmade, line } from '../../../harness/pdf/handmade.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

/** Notes each page that is drawn, as a preview or sharp. While `isHolding`, no sharp picture arrives. */
function watchDrawing({ element }) {
  const { document } = element[Symbol.for('secure-pdf.viewer')];
  const { renderPage } = document;
  const drawing = { previews: [], sharp: [], isHolding: false };
  document.renderPage = async (page, options) => {
    if (drawing.isHolding && !options.isPreview) return new Promise(() => {});
    const bitmap = await renderPage.call(document, page, options);
    drawing[options.isPreview ? 'previews' : 'sharp'].push(page);
    return bitmap;
  };
  return drawing;
}

/** Every canvas that has shown a picture. Those of previews are in closed trees, or in none. */
const canvases = new Set();
const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
  if (kind === 'bitmaprenderer') canvases.add(this);
  return getContext.call(this, kind, ...options);
};
beforeEach(() => canvases.clear());
const previewCount = () => [...canvases].filter(({ width }) => width > 0 && width < 400).length;

const hasPreview = (viewer, page) => Boolean(viewer.find(`[data-page="${page}"] .preview`));

/** A viewer that has jumped to a page whose preview was drawn at rest, and whose sharp picture is held back. */
async function atPreviewOfPage4() {
  const viewer = await Viewer.showing('pages-20');
  const drawing = watchDrawing(viewer);
  await until(() => drawing.previews.includes(4));
  drawing.isHolding = true;
  viewer.element.goToPage(4);
  await until(() => hasPreview(viewer, 4));
  return { viewer, drawing };
}

describe('a preview', () => {
  it('is drawn ahead at rest, and shows until the page is sharp', async () => {
    const { viewer, drawing } = await atPreviewOfPage4();
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(4)), bandColor(4));
    expect(viewer.heard('pdf-page-render')).to.not.deep.include({ page: 4 });

    drawing.isHolding = false;
    await viewer.sharp(4, () => (viewer.element.style.width = '380px'));
    expect(hasPreview(viewer, 4)).to.equal(false);
  });

  it('of the next pages does not wait for the sharp picture of a page that is out of view', async () => {
    const viewer = await Viewer.showing('pages-20', { style: 'width: 400px; height: 400px' });
    const { document } = viewer.element[Symbol.for('secure-pdf.viewer')];
    const drawing = watchDrawing(viewer);
    const { renderPage } = document;
    document.renderPage = (page, options) =>
      page === 10 || options.isPreview ? renderPage(page, options) : new Promise(() => {});
    viewer.element.goToPage(10);
    await until(() => drawing.previews.includes(12));
  });

  it('is mounted well ahead of a flick, because the browser scrolls before it says so', async () => {
    const viewer = await Viewer.showing('pages-20');
    const scroller = viewer.part('viewport');
    const scrolled = new Promise((resolve) => scroller.addEventListener('scroll', resolve));
    scroller.scrollTop = 400;
    await scrolled;
    expect(viewer.find('[data-page="5"]')).not.to.equal(null);
  });

  it('is drawn while the pages are moving', async () => {
    const viewer = await Viewer.showing('pages-20');
    watchDrawing(viewer).isHolding = true;
    viewer.element.goToPage(15);
    await until(() => ((viewer.part('viewport').scrollTop -= 1), hasPreview(viewer, 15)));
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(15)), bandColor(15));
  });

  it('is not shown once the appearance has changed, as it would lack the watermark', async () => {
    const { viewer } = await atPreviewOfPage4();
    viewer.element.watermark = 'Copy';
    await viewer.element.updateComplete;
    expect(hasPreview(viewer, 4)).to.equal(false);
  });

  it('of a damaged page carries the notice', async () => {
    const pages = Array.from({ length: 12 }, (_, index) => line('Sum') + (index === 6 ? '/Gone Do' : ''));
    const viewer = new Viewer({ source: handmade(pages) });
    await viewer.next('pdf-page-render');
    const drawing = watchDrawing(viewer);
    await viewer.sharp(4, () => viewer.element.goToPage(4));
    await until(() => drawing.previews.includes(7));
    expect(viewer.heard('pdf-error')).to.eql([]);
    drawing.isHolding = true;
    await viewer.next('pdf-error', () => viewer.element.goToPage(7));
    expect(viewer.find('[data-page="7"] [part=notice]').checkVisibility()).to.equal(true);
  });

  it('is one of a few, and a lock frees them all', async () => {
    const viewer = await Viewer.showing('pages-2000');
    const drawing = watchDrawing(viewer);
    for (let page = 100; drawing.previews.length < 30; page += 100) {
      viewer.element.goToPage(page);
      await until(() => drawing.previews.includes(page - 2));
    }
    expect(previewCount()).to.be.within(20, 24);
    viewer.element.lock();
    expect(previewCount()).to.equal(0);
  });

  it('is shared with the thumbnails', async () => {
    const viewer = await Viewer.showing('pages-20', { style: 'width: 590px; height: 780px' });
    const drawing = watchDrawing(viewer);
    await until(() => drawing.previews.includes(3));
    viewer.element.sidebar = 'thumbnails';
    await until(() => viewer.findAll('[part=thumbnail] canvas').length >= 4);
    expect([...drawing.previews, ...drawing.sharp].filter((page) => page === 3)).to.have.length(1);
  });

  it('is not drawn ahead with preload-pages="0"', async () => {
    const drawing = watchDrawing(await Viewer.showing('pages-20', { preloadPages: 0 }));
    // This one starts later, so it shows how long is long enough.
    const usualDrawing = watchDrawing(await Viewer.showing('pages-20'));
    await until(() => usualDrawing.previews.length > 1);
    await nextFrame();
    expect(drawing.previews).to.eql([]);
  });
});
