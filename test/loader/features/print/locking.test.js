import { expect } from 'chai';
import { bandColor, USER_PASSWORD } from '../../../fixtures/target.js';
import { failureOf } from '../../../harness/files.js';
import { click, press } from '../../../harness/input.js';
import { paper, printDialog } from '../../../harness/output.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';
import { hideTab, showTab } from '../../../harness/visibility.js';
import { liveWorkers } from '../../../harness/workers.js';

const unlocked = (options) => Viewer.showing('qpdf-r6', { password: USER_PASSWORD, ...options });
const hasSheets = () => Boolean(document.querySelector('secure-pdf-print'));

async function expectWholeOnPaper(pageCount) {
  const printed = await paper();
  expect(printed.pageCount).to.equal(pageCount);
  const pixels = new Pixels(await printed.renderPage(pageCount, { width: 100 }), 100);
  expectColor(pixels.at({ x: 0.5, y: 0.05 }), bandColor(pageCount));
}

/** A print that is too long to end by itself, and a lock that is waiting for it. */
async function withLockDue() {
  const viewer = await Viewer.showing('pages-2000', { lockOnHide: true });
  const printing = viewer.element.print();
  await viewer.shown('progress');
  hideTab();
  showTab();
  expect(viewer.element.status).to.equal('ready');
  return { viewer, printing };
}

describe('an automatic lock while a print is being prepared', () => {
  const LOCKS = {
    idle: (element) => (element.lockAfter = 0.001),
    hidden: (element) => ((element.lockOnHide = true), hideTab()),
  };
  for (const [reason, lock] of Object.entries(LOCKS))
    for (const isOwn of [true, false])
      it(`follows the print (${reason}, from ${isOwn ? 'the element' : 'another of its group'})`, async () => {
        const passwordGroup = crypto.randomUUID();
        const [viewer, other] = [
          await unlocked({ passwordGroup }),
          await Viewer.showing('plain', { passwordGroup }),
        ];
        let statuses;
        window.print = () => (statuses = [viewer.element.status, other.element.status]);
        viewer.element.addEventListener('pdf-print', () => lock((isOwn ? viewer : other).element));
        const printing = viewer.element.print();
        // A lock that is due in a millisecond comes before three pages are drawn.
        expect(await viewer.next('pdf-lock')).to.eql({ reason });
        expect([await printing, statuses, viewer.canvases.length, liveWorkers.size]).to.eql([
          true,
          ['ready', 'locked'],
          0,
          0,
        ]);
        await expectWholeOnPaper(3);
        dispatchEvent(new KeyboardEvent('keydown'));
        expect([hasSheets(), viewer.heard('pdf-lock').length]).to.eql([false, 1]);
      });

  it('hides the pages and refuses the content while it waits', async () => {
    const { viewer } = await withLockDue();
    for (const name of ['getText', 'getOriginal', 'print'])
      expect((await failureOf(viewer.element[name](1))).code).to.equal('locked');
    expect((await Pixels.ofScreen()).at(viewer.bandOf(1))).to.eql([236, 238, 241]);
  });

  it('takes the pages out of a thumbnails element too', async () => {
    const viewer = await Viewer.showing('pages-2000', { lockOnHide: true });
    const strip = Object.assign(host('<secure-pdf-thumbnails></secure-pdf-thumbnails>'), {
      viewer: viewer.element,
    });
    await viewer.shown('canvas', strip);
    void viewer.element.print();
    await viewer.shown('progress');
    hideTab();
    showTab();
    await viewer.element.updateComplete;
    await strip.updateComplete;
    expect([viewer.element.status, viewer.findAll('canvas, [part~=thumbnail]', strip).length]).to.eql([
      'ready',
      0,
    ]);
  });

  const ENDS = {
    'the print is cancelled': ['hidden', (viewer) => click(viewer.part('cancel-button'))],
    'the page is left': ['hidden', () => dispatchEvent(new PageTransitionEvent('pagehide'))],
    'lock() is called': ['request', (viewer) => viewer.element.lock()],
  };
  for (const [when, [reason, end]] of Object.entries(ENDS))
    it(`stops waiting when ${when}`, async () => {
      const { viewer, printing } = await withLockDue();
      expect(await viewer.next('pdf-lock', () => end(viewer))).to.eql({ reason });
      expect([await printing, printDialog.opened, hasSheets(), viewer.heard('pdf-lock').length]).to.eql([
        false,
        0,
        false,
        1,
      ]);
    });
});

describe('an automatic lock while the print dialog is up', () => {
  const ENDS = {
    'the page shows again': showTab,
    'a key is pressed': () => press('Shift'),
    'lock() is called': (element) => element.lock(),
    'close() is called': (element) => element.close(),
    'printing is forbidden': (element) => Object.assign(element, { noPrint: true }).updateComplete,
  };
  for (const [when, end] of Object.entries(ENDS))
    it(`goes ahead, and leaves the sheets until ${when}`, async () => {
      const viewer = await unlocked({ lockOnHide: true });
      await viewer.element.print();
      await viewer.next('pdf-lock', hideTab);
      await until(() => viewer.part('unlock-button'));
      expect([hasSheets(), viewer.canvases.length, liveWorkers.size]).to.eql([true, 0, 0]);
      if (end === showTab) await expectWholeOnPaper(3);
      await end(viewer.element);
      expect([hasSheets(), document.adoptedStyleSheets.length]).to.eql([false, 0]);
    });
});
