import { expect } from 'chai';
import { OBJECTS, pem, signedPdf } from '../../../fixtures/signed.js';
import { layeredStatement, SHARED_WITH_OTHERS, WITHOUT_STATUS } from '../../../fixtures/status-layers.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { open } from '../../../harness/documents.js';
import { FormViewer } from '../../../harness/forms.js';
import { paper } from '../../../harness/output.js';
import { Pixels } from '../../../harness/pixels.js';
import { updated } from '../../../harness/pdf/updates.js';
import { until, Viewer } from '../../../harness/viewer.js';

const trustedRoots = [await pem('root')];

const pixelsOf = async (document, options) =>
  new Pixels(await document.renderPage(1, { width: 400, ...options }));
const drawn = async (pdf, options, drawing) => pixelsOf(await open(await pdf, options), drawing);

/** How many pixels differ, in the rows from `top` to `bottom`. */
function difference(a, b, top = 0, bottom = a.height) {
  const [first, second] = [a, b].map(({ data }) =>
    new Uint32Array(data.buffer).subarray(top * a.width, bottom * a.width),
  );
  return first.filter((pixel, at) => pixel !== second[at]).length;
}

/** Nothing but the question mark is yellow. */
function hasMark({ data }) {
  return data.some((red, at) => at % 4 === 0 && red > 200 && data[at + 1] > 200 && data[at + 2] < 160);
}

/** Waits until there are such canvases, and all or none of them have the mark. */
function shows(viewer, selector, isMarked) {
  const canvases = () =>
    viewer.findAll(selector).filter((canvas) => canvas.width > 0 && canvas.checkVisibility());
  return until(
    () => canvases().length > 0 && canvases().every((canvas) => hasMark(new Pixels(canvas)) === isMarked),
    `${selector} ${isMarked ? 'with' : 'without'} the mark`,
  );
}
const PAGE = '[part=viewport] canvas';
const THUMBNAIL = '[part~=thumbnail] canvas';

describe('a signature’s status layers', () => {
  for (const [name, fixture, drawing] of [
    ['the screen', 'status-layers', {}],
    ['paper', 'status-layers', { intent: 'print' }],
    [
      'a turned close-up',
      'status-layers',
      { width: 2000, rotation: 90, region: { x: 1200, y: 400, width: 500, height: 600 } },
    ],
    ['a locked file', 'status-layers-locked', {}],
  ])
    it(`are left out for ${name}`, async () => {
      const actual = await drawn(signedPdf(fixture), { trustedRoots, password: USER_PASSWORD }, drawing);
      expect(difference(actual, await drawn(layeredStatement(WITHOUT_STATUS), {}, drawing))).to.equal(0);
    });

  for (const [name, roots, change] of [
    ['no roots', undefined],
    ['an unknown signer', 'clock-root'],
    ['a file that was changed', 'root', { [OBJECTS.link]: ['bank.', 'evil.'] }],
  ])
    it(`stay for ${name}`, async () => {
      const pdf = await signedPdf('status-layers');
      const actual = await drawn(change ? updated(pdf, change) : pdf, {
        trustedRoots: roots && [await pem(roots)],
      });
      expect([hasMark(actual), difference(actual, await drawn(layeredStatement()))]).to.eql([true, 0]);
    });

  it('stay where they hold something else, or cover something', async () => {
    const pdf = await signedPdf('status-layers-content');
    expect(difference(await drawn(pdf, { trustedRoots }), await drawn(pdf))).to.equal(0);
  });

  it('are left out of the signed field alone', async () => {
    const actual = await drawn(signedPdf('status-layers-shared'), { trustedRoots });
    const stored = await drawn(layeredStatement({}, SHARED_WITH_OTHERS));
    const blank = await drawn(layeredStatement(WITHOUT_STATUS, SHARED_WITH_OTHERS));
    // The signed field ends here, and the others are below it.
    const edge = 120;
    expect([difference(actual, blank, 0, edge), difference(actual, stored, edge + 40)]).to.eql([0, 0]);
    expect(difference(actual, blank, edge + 40)).to.be.above(0);
  });

  it('go from the page and its thumbnail, and come back, as the roots change', async () => {
    const viewer = new Viewer({
      source: await signedPdf('status-layers'),
      sidebar: 'thumbnails',
      style: 'width: 760px; height: 560px',
    });
    for (const roots of [[], trustedRoots, [], trustedRoots]) {
      viewer.element.trustedRoots = roots;
      for (const selector of [PAGE, THUMBNAIL]) await shows(viewer, selector, roots.length === 0);
    }
  });

  it('go from a close-up', async () => {
    const viewer = new Viewer({
      source: await signedPdf('status-layers'),
      style: 'width: 300px; height: 300px',
    });
    await viewer.next('pdf-signatures');
    await viewer.sharp(1, () => (viewer.element.zoom = 2));
    await until(() => viewer.findAll(PAGE).length > 1);
    await shows(viewer, PAGE, true);
    viewer.element.trustedRoots = trustedRoots;
    await shows(viewer, PAGE, false);
  });

  it('are not in the first renderPage, the text or the printout, and are still in the file', async () => {
    const source = await signedPdf('status-layers');
    const { element } = new Viewer({ source: source.slice(), trustedRoots });
    expect(hasMark(await pixelsOf(element))).to.equal(false);
    expect(await element.getText(1)).not.to.match(/Verified/);
    await element.print();
    expect(hasMark(await pixelsOf(await paper()))).to.equal(false);
    expect(new Uint8Array(await (await element.getOriginal()).arrayBuffer())).to.eql(source);
  });

  it('stay away while the form is filled in, and go again after an unlock', async () => {
    const viewer = await FormViewer.filling(signedPdf('status-layers-locked'), {
      trustedRoots,
      password: USER_PASSWORD,
    });
    await viewer.element.setFormValues({ note: 'Paid' });
    await shows(viewer, PAGE, false);
    viewer.element.lock();
    await viewer.next('pdf-signatures', () => viewer.element.unlock(USER_PASSWORD));
    await shows(viewer, PAGE, false);
  });

  for (const fixture of ['bank', 'status-layers-content'])
    it(`do not cause ${fixture}.pdf, which has none, to be drawn again`, async () => {
      const viewer = new Viewer({ source: await signedPdf(fixture), trustedRoots });
      await viewer.next('pdf-signatures');
      // A drawing that the verdict had started would end before this one.
      await pixelsOf(viewer.element);
      expect(viewer.heard('pdf-page-render').length).to.equal(1);
    });
});
