import { expect } from 'chai';
import { PDFDocument } from 'pdf-lib/dist/pdf-lib.esm.js';
import { signedPdf } from '../../fixtures/signed.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesIn, bytesOf, failureOf, fromLatin1, latin1 } from '../../harness/files.js';
import { Pixels } from '../../harness/pixels.js';
import { firstSignature, signaturesOf } from '../../harness/signatures.js';
import { findObject, objectsOf, updated } from '../../harness/pdf/updates.js';

const RED = { page: 1, rects: [{ x: 0, y: 0, width: 20, height: 20 }], color: '#ff0000', opacity: 1 };
const opened = (source) => open(source, { password: USER_PASSWORD });
const highlighted = async (source, highlight = RED) =>
  bytesIn(await (await opened(source)).getHighlightedCopy([highlight]));
const pixelsOf = async (document) => new Pixels(await document.renderPage(1, { width: 200 })).data;
const cornerOf = async (document) => [...(await pixelsOf(document)).subarray(4 * 402, 4 * 402 + 3)];

describe('a highlighted copy', () => {
  for (const name of ['bank', 'certified-3', 'rc4', 'aes-128', 'aes-256']) {
    it(`of ${name} keeps the original bytes and the signature, also when it is highlighted again`, async () => {
      const pdf = await signedPdf(name);
      const copy = await highlighted(await highlighted(pdf), {
        ...RED,
        rects: [{ x: 50, y: 0, width: 9, height: 9 }],
      });
      expect(copy.subarray(0, pdf.length)).to.eql(pdf);
      expect(await firstSignature(copy)).to.include({
        integrity: 'intact',
        identity: 'trusted',
        changesAfter: 'annotations',
      });
      const document = await opened(copy);
      expect([await cornerOf(document), document.damage]).to.eql([[255, 0, 0], null]);
      expect((await document.getAnnotations(1)).map(({ url }) => url)).to.eql(['https://bank.example/']);
    });
  }

  it('encrypts the strings of the page that it writes again', async () => {
    // With AES-256 every object has the same key, so the link can move into the page.
    const pdf = await signedPdf('aes-256');
    const link = findObject(pdf, /\/Link/);
    const inline = updated(pdf, { [findObject(pdf, /\/Annots/)]: [`${link} 0 R`, objectsOf(pdf).get(link)] });
    const copy = await highlighted(inline);
    expect(latin1(copy)).not.to.include('bank.example');
    expect((await (await opened(copy)).getAnnotations(1)).map(({ url }) => url)).to.eql([
      'https://bank.example/',
    ]);
  });

  for (const name of ['certified-1', 'certified-2']) {
    it(`of ${name} is refused, whatever permissions are ignored`, async () => {
      const document = await open(await signedPdf(name), { password: OWNER_PASSWORD });
      const { code, message } = await failureOf(
        document.getHighlightedCopy([RED], { ignorePermissions: true }),
      );
      expect([code, message]).to.eql([
        'not-permitted',
        "This document's signature does not allow annotating it.",
      ]);
    });
  }

  const packed = async () =>
    (await PDFDocument.load(await bytesOf('plain'))).save({ useObjectStreams: true });
  const misindexed = (pdf) =>
    fromLatin1(latin1(pdf).replace(/startxref\s+\d+(?=\s+%%EOF\s*$)/, 'startxref\n7'));
  for (const [name, make] of Object.entries({
    'object streams': packed,
    'a broken table': async () => misindexed(await bytesOf('plain')),
    'a broken table, and object streams': async () => misindexed(await packed()),
    'a broken table, and a password': async () => misindexed(await signedPdf('aes-128')),
    'bytes before its header': async () => fromLatin1(`junk\n${latin1(await bytesOf('plain'))}`),
  })) {
    it(`of a file with ${name} needs no repair`, async () => {
      const pdf = await make();
      const [original, copy] = [await opened(pdf), await opened(await highlighted(pdf))];
      const [red] = await cornerOf(original);
      expect([copy.damage, await cornerOf(copy), await copy.getText(1)]).to.eql([
        null,
        [red, 0, 0],
        await original.getText(1),
      ]);
    });
  }
});

describe('an unlocked copy', () => {
  for (const name of ['rc4', 'aes-128', 'aes-256']) {
    it(`of ${name} has no signature left, and looks the same`, async () => {
      const document = await opened(await signedPdf(name));
      const copy = await bytesIn(await document.getUnlockedCopy());
      expect(await signaturesOf(copy)).to.eql([]);
      expect(latin1(copy)).not.to.match(/ByteRange|SigFlags/);
      expect(latin1(copy)).to.include('/V (75.00)');
      expect((await pixelsOf(await open(copy))).join() === (await pixelsOf(document)).join()).to.equal(true);
    });
  }

  it('of a file with no password keeps its signature', async () => {
    const copy = await (await open(await signedPdf('bank'))).getUnlockedCopy();
    expect((await firstSignature(copy)).integrity).to.equal('intact');
  });
});
