import { expect } from 'chai';
import { bandColor, MARKER, TITLE } from '../../fixtures/target.js';
import { openFixture } from '../../harness/documents.js';
import { failureOf } from '../../harness/files.js';
import { expectColor, expectNear, Pixels } from '../../harness/pixels.js';
import { liveWorkers } from '../../harness/workers.js';

describe('an open document', () => {
  it('gives page sizes with their rotation applied', async () => {
    const document = await openFixture('mixed');
    const sizes = await Promise.all(
      [1, 2, 3, 4].map(async (page) => Object.values(await document.getPageSize(page))),
    );
    expect(document.pageCount).to.equal(6);
    expect(sizes.join(' ')).to.equal('595,842 842,595 842,595 200,900');
  });

  it('draws a page at the width asked for', async () => {
    const pixels = new Pixels(await (await openFixture('plain')).renderPage(2, { width: 595 }));
    expect([pixels.width, pixels.height]).to.eql([595, 842]);
    expectColor(pixels.at({ x: 9, y: 9 }), bandColor(2));
    expectNear(pixels.findMarker(), { x: MARKER.x * 595, y: MARKER.y * 595 }, 1);
  });

  it('draws a region of a page too large to draw whole', async () => {
    const document = await openFixture('plain');
    const region = { x: MARKER.x * 10_000 - 150, y: MARKER.y * 10_000 - 200, width: 400, height: 400 };
    expectNear(
      new Pixels(await document.renderPage(1, { width: 10_000, region })).findMarker(),
      { x: 150, y: 200 },
      1,
    );
    expect(await failureOf(document.renderPage(1, { width: 10_000 }))).to.be.instanceOf(RangeError);
  });

  it('draws one page twice at once, and after a cancelled drawing', async () => {
    const document = await openFixture('plain');
    const drawing = new AbortController();
    const cancelled = failureOf(document.renderPage(1, { signal: drawing.signal }));
    const others = Promise.all([100, 200].map((width) => document.renderPage(1, { width })));
    drawing.abort();
    expect((await cancelled).name).to.equal('AbortError');
    for (const bitmap of await others) expectColor(new Pixels(bitmap).at({ x: 2, y: 2 }), bandColor(1));
  });

  it('gives its metadata and outline', async () => {
    const document = await openFixture('plain');
    expect(await document.getMetadata()).to.deep.include({
      title: TITLE,
      author: null,
      created: new Date('2026-01-31T12:00Z'),
    });
    expect(await document.getOutline()).to.eql([
      { title: 'Start', page: 1, children: [{ title: '<b>Énd</b>', page: 3, children: [] }] },
      { title: 'Nowhere', page: null, children: [] },
    ]);
  });

  it('refuses a page that it does not have', async () => {
    const document = await openFixture('plain');
    for (const page of [0, 4, 1.5, NaN])
      expect((await failureOf(document.getText(page))).message).to.include('1 to 3');
  });

  it('closes any number of times, ending its worker, its fonts and calls under way', async () => {
    const pdf = await openFixture('plain');
    await pdf.renderPage(1);
    expect([liveWorkers.size, document.fonts.size]).to.eql([1, 1]);
    const underWay = failureOf(pdf.renderPage(2));
    pdf.close();
    pdf.close();
    expect([liveWorkers.size, document.fonts.size]).to.eql([0, 0]);
    expect((await underWay).code).to.equal('closed');
    expect((await failureOf(pdf.getOutline())).code).to.equal('closed');
  });
});
