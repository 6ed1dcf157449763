import { expect } from 'chai';
import { bandColor, FINE_LINES, USER_PASSWORD } from '../../../../test/fixtures/target.js';
import { openFixture } from '../../../../test/harness/documents.js';
import { click, press } from '../../../../test/harness/input.js';
import { paper, printDialog } from '../../../../test/harness/output.js';
import { expectColor, Pixels } from '../../../../test/harness/pixels.js';
import { host, until, Viewer } from '../../../../test/harness/viewer.js';

const drawn = async (document, page, width = 100) =>
  new Pixels(await document.renderPage(page, { width }), width);

describe('print()', () => {
  it('prints every page at its own size, with nothing of the host', async () => {
    host('<h1>The bank</h1><style>@page { margin: 3cm } html { padding: 40px; background: red }</style>');
    const { element } = await Viewer.showing('mixed');
    expect(await element.print()).to.equal(true);
    const [printed, original] = [await paper(), await openFixture('mixed')];
    expect(printed.pageCount).to.equal(original.pageCount);
    for (let page = 1; page <= original.pageCount; page++) {
      const [size, wanted] = [await printed.getPageSize(page), await original.getPageSize(page)];
      expect(Math.hypot(size.width - wanted.width, size.height - wanted.height)).to.be.below(1.5);
      expect(await printed.getText(page)).to.equal('');
      const [ours, theirs] = [await drawn(printed, page), await drawn(original, page)];
      const bottom = (0.98 * wanted.height) / wanted.width;
      for (const corner of [
        { x: 0.02, y: 0.02 },
        { x: 0.97, y: bottom },
      ])
        expectColor(ours.at(corner), theirs.at(corner));
    }
  });

  it('is sharp enough for lines of 120 to the inch', async () => {
    await (await Viewer.showing('plain')).element.print();
    const pixels = await drawn(await paper(), 1, 2400);
    expect(pixels.contrastAt({ x: FINE_LINES.x + 0.05, y: FINE_LINES.y + 0.05 })).to.be.above(120);
  });

  it('prints the pages of a long document that are packed to save memory', async () => {
    await (await Viewer.showing('pages-20')).element.print();
    const printed = await paper();
    expect(printed.pageCount).to.equal(20);
    expectColor((await drawn(printed, 20)).at({ x: 0.5, y: 0.05 }), bandColor(20));
  });

  it('shows its progress, and can be cancelled', async () => {
    const viewer = await Viewer.showing('pages-2000');
    const printing = viewer.element.print();
    await until(() => viewer.find('progress')?.value > 0);
    await click(viewer.part('cancel-button'));
    expect([await printing, printDialog.opened]).to.eql([false, 0]);
    await until(() => !viewer.find('progress'));
  });

  const ENDS = { 'the user is back': () => press('Shift'), 'it is locked': (element) => element.lock() };
  for (const [when, end] of Object.entries(ENDS)) {
    it(`leaves the host's own printing as it was, once ${when}`, async () => {
      host('<h1>The bank</h1>');
      const { element } = await Viewer.showing('qpdf-r6', { password: USER_PASSWORD });
      await element.print();
      await end(element);
      expect([document.querySelector('secure-pdf-print'), document.adoptedStyleSheets.length]).to.eql([
        null,
        0,
      ]);
      expect(await (await paper()).getText(1)).to.include('The bank');
    });
  }
});
