import { expect } from 'chai';
import { bandColor, FINE_LINES, USER_PASSWORD } from '../../../fixtures/target.js';
import { openFixture } from '../../../harness/documents.js';
import { barcodePage, barErrors } from '../../../fixtures/barcodes.js';
import { FIRST_OBJECT, handmade, stream } from '../../../harness/pdf/handmade.js';
import { click, press } from '../../../harness/input.js';
import { paper, printDialog } from '../../../harness/output.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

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

  it('prints what the author meant for paper, and not what is only for the screen', async () => {
    const square = (x) => `${x} 150 40 40 re f`;
    const ref = (index) => `${FIRST_OBJECT + index} 0 R`;
    const layer = (view, print) =>
      `<</Type/OCG/Name()/Usage<</View<</ViewState/${view}>>/Print<</PrintState/${print}>>>>>>`;
    const stamp = (x, flags) =>
      `<</Subtype/Stamp/F ${flags}/Rect[${x} 150 ${x + 40} 190]/AP<</N ${ref(2)}>>>>`;
    const source = handmade(
      [
        {
          content: `/OC/Paper BDC ${square(0)} EMC /OC/Screen BDC ${square(50)} EMC /OC/Off BDC ${square(50)} EMC`,
          resources: `/Properties<</Paper ${ref(0)}/Screen ${ref(1)}/Off ${ref(5)}>>`,
          entries: `/Annots[${ref(3)} ${ref(4)}]`,
        },
      ],
      {
        objects: [
          layer('OFF', 'ON'),
          layer('ON', 'OFF'),
          stream('0 0 1 1 re f', '/Subtype/Form/BBox[0 0 1 1]'),
          stamp(100, 36),
          stamp(150, 0),
          // No rule in /AS turns this one on.
          layer('OFF', 'ON'),
        ],
        catalog: `/OCProperties<</OCGs[${ref(0)} ${ref(1)} ${ref(5)}]/D<</OFF[${ref(0)} ${ref(5)}]/AS[<</Event/Print/Category[/Print]/OCGs[${ref(0)} ${ref(1)}]>>]>>>>`,
      },
    );
    const { element } = new Viewer({ source });
    const squares = async (document) => {
      const pixels = await drawn(document, 1, 200);
      return [20, 70, 120, 170].map((x) => pixels.at({ x: x / 200, y: 0.15 })[0] < 128);
    };
    await element.print();
    expect(await squares(await paper())).to.eql([true, false, true, false]);
    expect(await squares(element)).to.eql([false, true, false, true]);
  });

  for (const rotate of [0, 90]) {
    it(`keeps each bar of a barcode within a quarter of the narrowest, on a page turned by ${rotate}°`, async () => {
      await new Viewer({ source: barcodePage(rotate) }).element.print();
      const printed = await paper();
      const { width } = await printed.getPageSize(1);
      const pixels = new Pixels(await printed.renderPage(1, { width: (width * 1200) / 72 }), 1200 / 72);
      const isDark = (x, y) => pixels.at(rotate ? { x: 200 - y, y: x } : { x, y })[0] < 128;
      for (const error of barErrors(isDark)) expect(error).to.be.at.most(0.25);
    });
  }

  for (const file of ['plain', 'mixed'])
    it(`fits each page of ${file}.pdf on one sheet, where the browser ignores the size of @page`, async () => {
      const { insertRule } = CSSStyleSheet.prototype;
      CSSStyleSheet.prototype.insertRule = function (rule) {
        return insertRule.call(this, rule.replace(/size:[^;]*;/, ''));
      };
      const { element } = await Viewer.showing(file);
      await element.print().finally(() => Object.assign(CSSStyleSheet.prototype, { insertRule }));
      const printed = await paper({ format: 'Letter' });
      expect([printed.pageCount, await printed.getPageSize(2)]).to.eql([
        element.pageCount,
        { width: 612, height: 792 },
      ]);
      expectColor((await drawn(printed, 1)).at({ x: 0.5, y: 0.03 }), bandColor(1));
    });

  it('lets an app take over with pdf-print, before any page is prepared', async () => {
    const viewer = await Viewer.showing('plain', { toolbar: true });
    document.addEventListener('pdf-print', (event) => event.preventDefault(), { once: true });
    expect([await viewer.element.print(), printDialog.opened]).to.eql([false, 0]);
    expect(document.querySelector('secure-pdf-print')).to.equal(null);
    await viewer.next('pdf-print', () => viewer.command('print'));
    await until(() => printDialog.opened === 1);
    viewer.element.noPrint = true;
    await viewer.element.print().catch(() => undefined);
    expect(viewer.heard('pdf-print')).to.have.length(2);
  });

  it("says on the browser's own printout, inside the element, how to print the whole document", async () => {
    const viewer = await Viewer.showing('plain');
    expect(viewer.find('.print-hint').checkVisibility()).to.equal(false);
    const hint = async () => (await (await paper()).getTextRuns(1)).find(({ text }) => /printout/.test(text));
    expect((await (await paper()).getText(1)).replaceAll('\n', ' ')).to.include('press Ctrl+P');
    const { x, y } = await hint();
    const box = viewer.element.getBoundingClientRect();
    expect([x / 0.75 > box.left, y / 0.75 > box.top, y / 0.75 < box.top + 100]).to.eql([true, true, true]);
    viewer.element.toolbar = true;
    expect(await (await paper()).getText(1)).to.include('toolbar');
    viewer.element.lock();
    expect(await hint()).to.equal(undefined);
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
