import { expect } from 'chai';
import { decodeBase64, isEncrypted } from '../../../../dist/standalone/helper.js';
import { pageText } from '../../../fixtures/target.js';
import { open } from '../../../harness/documents.js';
import { base64Of, bytesOf, failureOf, latin1, mockUrl } from '../../../harness/files.js';
import { Viewer } from '../../../harness/viewer.js';
import { expectRoundTrips, FORMS, MALFORMED, PDF_FORMS } from './encodings.js';

describe('Base64 in a browser', () => {
  it('decodes a PDF in every form, and a plain or wrapped one natively', async () => {
    const { setFromBase64 } = Uint8Array.prototype;
    let written;
    Uint8Array.prototype.setFromBase64 = function (...input) {
      const result = setFromBase64.apply(this, input);
      written += result.written;
      return result;
    };
    try {
      for (const fixture of ['plain', 'qpdf-r6', 'mutool-r3']) {
        const [text, bytes] = [await base64Of(fixture), await bytesOf(fixture)];
        for (const [name, disguise] of Object.entries({ ...FORMS, ...PDF_FORMS })) {
          written = 0;
          expect(decodeBase64(disguise(text)), `${fixture}, ${name}`).to.eql(bytes);
          if (['bare', 'unpadded', 'a data URI', 'wrapped with CRLF'].includes(name))
            expect(written, `${fixture}, ${name}`).to.equal(bytes.length);
        }
      }
    } finally {
      Uint8Array.prototype.setFromBase64 = setFromBase64;
    }
  });

  it('gives back any bytes, in any unambiguous form', () => expectRoundTrips(decodeBase64));

  /** Only the engine can tell the first. The browser's decoder must not accept the others. */
  const BAD_INPUT = {
    'cut at a whole group': [(text) => text.slice(0, 2000), 'damaged-pdf', /cut short/],
    ...MALFORMED,
  };
  for (const [name, [spoil, code, cause]] of Object.entries(BAD_INPUT)) {
    it(`names the cause: ${name}`, async () => {
      const error = await failureOf(open(spoil(await base64Of('qpdf-r6'))));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }

  it('names a URL in the base64 property as a mistake, and does not fetch it', async () => {
    const url = await mockUrl('pdf');
    const viewer = new Viewer({ base64: url });
    expect(await viewer.next('pdf-error')).to.eql({
      code: 'invalid-base64',
      message: "The document's data is not Base64: it is a URL; pass it as src, or as a URL object.",
    });
    expect(performance.getEntriesByName(url)).to.eql([]);
  });

  it('opens 50 MB, and lets the page run meanwhile', async () => {
    const pdf = latin1(await bytesOf('plain'));
    const end = pdf.lastIndexOf('startxref');
    const text = btoa(`${pdf.slice(0, end)}%${'x'.repeat(50e6)}\n${pdf.slice(end)}`);
    // The clock moves a millisecond each time that it is read, so the slices are alike on any machine.
    let now = 0;
    performance.now = () => now++;
    const { setFromBase64 } = Uint8Array.prototype;
    const tasksRun = [];
    let tasks = 0;
    Uint8Array.prototype.setFromBase64 = function (...parts) {
      tasksRun.push(tasks);
      void scheduler.postTask(() => tasks++, { priority: 'user-blocking' });
      return setFromBase64.apply(this, parts);
    };
    await isEncrypted(text).finally(() => {
      delete performance.now;
      Object.assign(Uint8Array.prototype, { setFromBase64 });
    });
    expect(new Set(tasksRun).size).to.be.above(10);
    expect(await (await open(text)).getText(1)).to.equal(pageText(1));
  });
});
