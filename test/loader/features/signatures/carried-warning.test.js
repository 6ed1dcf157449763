import { expect } from 'chai';
import {
  A4,
  ODD_PAGES,
  revoked,
  ROWS,
  WARNINGS,
  withPages,
  withStrayBytes,
} from '../../../fixtures/altered.js';
import { pem, signedPdf, withValidationData } from '../../../fixtures/signed.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { HEADINGS } from '../../../fixtures/transactions.js';
import { parseCsv } from '../../../harness/csv.js';
import { open } from '../../../harness/documents.js';
import { bytesIn } from '../../../harness/files.js';
import { centreOf, click, drive, press, useClipboard } from '../../../harness/input.js';
import { paper, savedBy } from '../../../harness/output.js';
import { Pixels } from '../../../harness/pixels.js';
import { firstSignature } from '../../../harness/signatures.js';
import { overwritten } from '../../../harness/pdf/updates.js';
import { until, Viewer } from '../../../harness/viewer.js';
import { hasBand, readWarnedPage, WARNED } from '../../../harness/warning-band.js';

const GERMAN = 'Dieses Dokument wurde nach dem Signieren verändert.';

/** Nothing is awaited, so an output is asked for before any page is drawn. */
const viewerOf = async (source, options) =>
  new Viewer({ source, trustedRoots: [await pem('root')], password: USER_PASSWORD, ...options });

async function checked(source, options) {
  const viewer = await viewerOf(source, options);
  await viewer.next('pdf-signatures');
  return viewer;
}

async function showSignedVersion(viewer) {
  await click(await viewer.shown('[part=signature-line] button'));
  const button = await viewer.shown('[part=signature-button]');
  await viewer.next('pdf-load', () => click(button));
}

const pictureOf = async (document, page = 1, options = {}) =>
  new Pixels(await document.renderPage(page, { width: 900, ...options }));
const textOf = async (document, page = 1) => (await document.getText(page)).replaceAll('\n', ' ');

async function printed({ element }, options) {
  await element.print();
  return paper(options);
}

describe('a printout', () => {
  it('has the warning above each whole page, on as many sheets', async () => {
    const sheets = await printed(await viewerOf(await withPages('bank', ODD_PAGES)));
    expect(sheets.pageCount).to.equal(ODD_PAGES.length);
    for (const [index, { size }] of ODD_PAGES.entries()) {
      expect(await textOf(sheets, index + 1)).to.equal(WARNINGS.changed);
      expect(readWarnedPage(await pictureOf(sheets, index + 1), ...size), `page ${index + 1}`).to.eql(WARNED);
    }
  });

  it('has it too where the browser ignores the size of @page', async () => {
    const { insertRule } = CSSStyleSheet.prototype;
    CSSStyleSheet.prototype.insertRule = function (rule) {
      return insertRule.call(this, rule.replace(/size:[^;]*;/, ''));
    };
    const { element } = await viewerOf(await withPages('bank', [ODD_PAGES[0], ODD_PAGES[0]]));
    await element.print().finally(() => Object.assign(CSSStyleSheet.prototype, { insertRule }));
    const sheets = await paper({ format: 'Letter' });
    expect([sheets.pageCount, readWarnedPage(await pictureOf(sheets, 2), 595, 842)]).to.eql([2, WARNED]);
  });

  for (const [name, make, text] of [
    ['broken', async () => overwritten(await signedPdf('bank'), '1,234', '7,234'), WARNINGS.broken],
    ['revoked', revoked, WARNINGS.revoked],
    ['not checked', () => signedPdf('other-format'), WARNINGS.unchecked],
    ['sound', () => signedPdf('bank'), ''],
    ['expired', () => signedPdf('expired'), ''],
  ]) {
    it(`of a file that is ${name} says "${text}", even with a bad root`, async () => {
      const viewer = await viewerOf(await make(), { trustedRoots: ['bad', await pem('root')] });
      expect(await textOf(await printed(viewer))).to.equal(text);
    });
  }
});

describe('an export', () => {
  it('starts with the warning, from the method and from the toolbar', async () => {
    const viewer = await viewerOf(await withPages('bank', [A4]), { toolbar: true, allowExport: true });
    const text = await (await viewer.element.exportTables()).blob.text();
    expect(parseCsv(text, ',')).to.eql([[`[${WARNINGS.changed}]`], [], HEADINGS, ...ROWS]);
    await viewer.shown('.signatures[data-tone=warning]');
    const { bytes } = await savedBy(() => viewer.command('exportTables'));
    expect(new TextDecoder().decode(bytes)).to.equal(text);
  });

  it('stays empty if there are no tables', async () => {
    expect((await (await viewerOf(await revoked())).element.exportTables()).blob.size).to.equal(0);
  });
});

describe('the language of the warning', () => {
  it("is the viewer's in a printout and an export", async () => {
    const viewer = await checked(await withPages('bank', [A4]), { lang: 'de' });
    expect(await (await viewer.element.exportTables()).blob.text()).to.include(GERMAN);
    expect(await textOf(await printed(viewer))).to.equal(GERMAN);
  });

  it("is the viewer's in an unlocked copy and a picture for printing", async () => {
    const pictures = new Set();
    for (const lang of ['en', 'ar', 'ja']) {
      const { element } = await checked(await withPages('aes-256', [ODD_PAGES[0]]), { lang });
      const copy = await open(await element.getUnlockedCopy());
      for (const picture of [await pictureOf(copy), await pictureOf(element, 1, { intent: 'print' })]) {
        expect(readWarnedPage(picture, 595, 842), lang).to.eql(WARNED);
        pictures.add(picture.data.subarray(0, 4 * 900 * 80).join());
      }
    }
    expect(pictures.size).to.equal(6);
  });
});

describe('a saved copy', () => {
  it('has the warning if it is unlocked from the toolbar', async () => {
    const options = { toolbar: true, allowUnlockedDownload: true };
    const viewer = await checked(await withPages('aes-256', [A4]), options);
    await viewer.command('downloadUnlocked');
    const agree = await viewer.shown('.unsigned-copy .button');
    const { bytes } = await savedBy(() => click(agree));
    expect(await textOf(await open(bytes))).to.include(WARNINGS.changed);
  });

  it('keeps the warning if it is filled in', async () => {
    const filled = async (pdf) => {
      const { element } = await viewerOf(pdf, { fillForms: true });
      await element.setFormValues({ note: 'Paid' });
      const copy = await bytesIn(await element.getFilledCopy());
      const { identity, changesAfter } = await firstSignature(copy);
      return [identity, changesAfter, hasBand(await pictureOf(await open(copy)))];
    };
    expect(await filled(await revoked())).to.eql(['revoked', 'forms-and-signatures', false]);
    const stray = withStrayBytes(await signedPdf('bank'));
    expect(await filled(stray)).to.eql(['trusted', 'content', true]);
  });

  it('is byte for byte if it is the original', async () => {
    const pdf = await withPages('bank', [A4]);
    const { element } = await viewerOf(pdf);
    expect((await savedBy(() => element.download())).bytes).to.eql(pdf);
  });
});

describe('while the signed version is showing', () => {
  it('nothing has the warning about later changes', async () => {
    const viewer = await checked(await withPages('aes-256', [A4]));
    await showSignedVersion(viewer);
    expect(hasBand(await pictureOf(await open(await viewer.element.getUnlockedCopy())))).to.equal(false);
    expect(await textOf(await printed(viewer))).to.equal('');
  });

  it('all says that its signer is revoked, though the list that shows it came later', async () => {
    const lists = { CRLs: ['root.crl', 'revoked.crl'] };
    const viewer = await checked(await withValidationData(await withPages('bank', [A4]), lists));
    await showSignedVersion(viewer);
    const { element } = viewer;
    const { bytes } = await savedBy(() => element.download());
    for (const copy of [bytes, await element.getUnlockedCopy(), await element.getHighlightedCopy()])
      expect(await textOf(await open(copy))).to.include('certificate has been revoked');
    expect(await bytesIn(await element.getSignedVersion('Bank'))).to.eql(await signedPdf('bank'));
    expect(await textOf(await printed(viewer))).to.equal(WARNINGS.revoked);
  });
});

describe('copied text', () => {
  useClipboard();

  async function copied() {
    await drive('clipboard', '');
    await press('Control+c');
    return drive('clipboard');
  }

  async function selectWord(viewer) {
    const run = await viewer.shown('.run');
    await drive('mouse', 'dblclick', run.getBoundingClientRect().left + 5, centreOf(run).y);
  }

  it('starts with the warning, and is as it was for a sound file', async () => {
    await selectWord(await checked(await revoked()));
    expect(await copied()).to.equal(`[${WARNINGS.revoked}]\nBalance`);
    document.querySelector('secure-pdf').remove();
    await selectWord(await checked(await signedPdf('bank')));
    expect(await copied()).to.equal('Balance');
  });

  it('has it once after Select All', async () => {
    const viewer = await checked(await withPages('bank', Array(6).fill(A4)));
    await selectWord(viewer);
    await press('Control+a');
    await copied();
    const all = Array(6)
      .fill(await viewer.element.getText(1))
      .join('\n');
    await until(async () => (await drive('clipboard')) === `[${WARNINGS.changed}]\n${all}`);
  });

  it('has it when it is dragged out', async () => {
    const viewer = await checked(await revoked());
    await selectWord(viewer);
    const dataTransfer = new DataTransfer();
    viewer.find('.run').dispatchEvent(new DragEvent('dragstart', { dataTransfer, bubbles: true }));
    expect(dataTransfer.getData('text/plain')).to.equal(`[${WARNINGS.revoked}]\nBalance`);
  });

  it('has it above a table from the reader mode, as text and as HTML', async () => {
    const viewer = await checked(await withPages('bank', [A4]), {
      mode: 'reader',
      style: 'width: 760px; height: 500px',
    });
    const body = await viewer.shown('[part=reader] tbody');
    await click(body.rows[0]);
    getSelection().setBaseAndExtent(body.rows[0], 0, body.rows[1], 4);
    const [first, second] = (await copied()).split('\n');
    expect([first, second]).to.eql([`[${WARNINGS.changed}]`, ROWS[0].join('\t')]);
    const [item] = await navigator.clipboard.read();
    const html = new DOMParser().parseFromString(await (await item.getType('text/html')).text(), 'text/html');
    expect([html.querySelector('p').textContent, html.querySelector('table').rows.length]).to.eql([first, 2]);
  });
});
