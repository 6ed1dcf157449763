import { expect } from 'chai';
import {
  A4,
  corners,
  ODD_PAGES,
  revoked,
  WARNINGS,
  withPages,
  withStrayBytes,
} from '../../fixtures/altered.js';
import { pem, signedPdf } from '../../fixtures/signed.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesIn, failureOf, fromLatin1, latin1 } from '../../harness/files.js';
import { stream } from '../../harness/pdf/handmade.js';
import { Pixels } from '../../harness/pixels.js';
import { firstSignature } from '../../harness/signatures.js';
import { overwritten } from '../../harness/pdf/updates.js';
import { hasBand, readWarnedPage, WARNED } from '../../harness/warning-band.js';

const MARK = { page: 1, rects: [{ x: 0, y: 0, width: 20, height: 20 }], color: '#ffff00', opacity: 1 };
const opened = async (source, roots) =>
  open(source, { password: USER_PASSWORD, trustedRoots: roots ?? [await pem('root')] });
const pictureOf = async (document, page = 1, options = {}) =>
  new Pixels(await document.renderPage(page, { width: 900, ...options }));
const unlocked = async (source) => open(await (await opened(source)).getUnlockedCopy());
const misindexed = (pdf) =>
  fromLatin1(latin1(pdf).replace(/startxref\s+\d+(?=\s+%%EOF\s*$)/, 'startxref\n7'));

describe('the unlocked copy of an altered file', () => {
  it('has the warning above each page, whatever its size, turn and content', async () => {
    const copy = await unlocked(await withPages('aes-256', ODD_PAGES));
    expect([copy.encryption, copy.damage, copy.pageCount]).to.eql([null, null, ODD_PAGES.length]);
    for (const [index, { size }] of ODD_PAGES.entries()) {
      expect(readWarnedPage(await pictureOf(copy, index + 1), ...size), `page ${index + 1}`).to.eql(WARNED);
      expect(await copy.getText(index + 1)).to.include(WARNINGS.changed);
    }
    expect(await copy.getText(1)).to.include('Rail pass');
  });

  it('follows a size and a turn that the page inherits', async () => {
    const pages = [{ content: corners(0, 0, 300, 400) }];
    const copy = await unlocked(
      await withPages('aes-128', pages, { tree: '/MediaBox[0 0 300 400]/Rotate 90' }),
    );
    expect(readWarnedPage(await pictureOf(copy), 400, 300)).to.eql(WARNED);
  });

  it('keeps the warning over an annotation or content that lies outside the page', async () => {
    const cover = '<</Subtype/Stamp/F 4/Rect[0 841 595 2000]/AP<</N 90 0 R>>>>';
    const white = stream('1 g 0 0 1 1 re f', '/Subtype/Form/BBox[0 0 1 1]/Filter/Crypt');
    const pages = [
      { ...A4, entries: `${A4.entries}/Annots[${cover}]` },
      { ...A4, content: 'Q Q 1 g 0 0 2000 2000 re f' },
    ];
    const copy = await unlocked(await withPages('aes-256', pages, { objects: { 90: white } }));
    for (const page of [1, 2]) expect(hasBand(await pictureOf(copy, page)), `page ${page}`).to.equal(true);
  });

  it('says that the signature is broken, also for a file that had to be repaired', async () => {
    const pdf = await signedPdf('rc4');
    for (const broken of [overwritten(pdf, '200 200', '200 300'), misindexed(pdf)])
      expect(await (await unlocked(broken)).getText(1)).to.include(WARNINGS.broken);
  });

  it('is the original if that has no password', async () => {
    const pdf = await withPages('bank', [A4]);
    expect(await bytesIn(await (await opened(pdf)).getUnlockedCopy())).to.eql(pdf);
  });

  it('is not made once the document is closed', async () => {
    const document = await opened(await withPages('aes-256', [A4]));
    const copying = failureOf(document.getUnlockedCopy());
    document.close();
    expect((await copying).code).to.equal('closed');
  });
});

describe('a highlighted copy', () => {
  const highlighted = async (pdf) => bytesIn(await (await opened(pdf)).getHighlightedCopy([MARK]));

  for (const [name, make, verdict] of [
    ['changed', () => withPages('bank', [A4]), { changesAfter: 'content' }],
    ['broken', async () => overwritten(await signedPdf('bank'), '1,234', '7,234'), { integrity: 'broken' }],
    ['rewritten', async () => misindexed(await signedPdf('bank')), { integrity: 'broken' }],
    ['revoked', revoked, { identity: 'revoked', changesAfter: 'annotations' }],
  ]) {
    it(`of a ${name} file has the signature that gives the warning, and its pages as they were`, async () => {
      const copy = await highlighted(await make());
      expect(await firstSignature(copy)).to.include(verdict);
      expect(hasBand(await pictureOf(await opened(copy)))).to.equal(false);
    });
  }

  for (const [name, offset] of [['bank'], ['aes-128'], ['bank', 7]]) {
    it(`of ${name}${offset ? ', repaired,' : ''} gets the warning on its pages where the update would make stray bytes look harmless`, async () => {
      const pdf = withStrayBytes(await signedPdf(name), offset);
      expect(await firstSignature(pdf)).to.include({ changesAfter: 'content' });
      const copy = await highlighted(pdf);
      expect(await firstSignature(copy)).to.include({ integrity: 'intact', changesAfter: 'content' });
      expect(hasBand(await pictureOf(await opened(copy)))).to.equal(true);
    });
  }
});

describe('a picture for printing', () => {
  const PRINT = { intent: 'print' };

  it('has the warning above the whole page, at the size that was asked for', async () => {
    const document = await opened(await withPages('bank', ODD_PAGES));
    for (const [index, { size }] of ODD_PAGES.entries()) {
      const [picture, plain] = [
        await pictureOf(document, index + 1, PRINT),
        await pictureOf(document, index + 1),
      ];
      expect(readWarnedPage(picture, ...size), `page ${index + 1}`).to.eql(WARNED);
      expect([picture.width, picture.height, hasBand(plain)]).to.eql([plain.width, plain.height, false]);
    }
    expect(readWarnedPage(await pictureOf(document, 1, { ...PRINT, rotation: 90 }), 842, 595)).to.eql(WARNED);
  });

  it('is the same when it is drawn in regions', async () => {
    const document = await opened(await withPages('bank', ODD_PAGES));
    const whole = await pictureOf(document, 1, PRINT);
    for (const [y, height] of [
      [0, 40],
      [40, 200],
      [1200, 73],
    ]) {
      const { data } = await pictureOf(document, 1, { ...PRINT, region: { x: 0, y, width: 900, height } });
      const differing = data.filter((byte, at) => Math.abs(byte - whole.data[4 * 900 * y + at]) > 64);
      expect(differing.length, `from row ${y}`).to.equal(0);
    }
  });

  it('follows trustedRoots, even with a bad entry', async () => {
    const isWarned = async (pdf, roots) => hasBand(await pictureOf(await opened(pdf, roots), 1, PRINT));
    const roots = ['not a certificate', await pem('root')];
    expect([await isWarned(await revoked(), roots), await isWarned(await signedPdf('bank'), roots)]).to.eql([
      true,
      false,
    ]);
  });
});
