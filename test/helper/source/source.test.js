import { expect } from 'chai';
import { pageText } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesOf, failureOf, heldDownload, mockUrl, toBase64 } from '../../harness/files.js';
import { liveWorkers } from '../../harness/workers.js';

const expectToOpen = async (...request) =>
  expect(await (await open(...request)).getText(1)).to.equal(pageText(1));

describe('sources', () => {
  const SOURCES = {
    Base64: toBase64,
    'a Uint8Array': (bytes) => bytes,
    'an ArrayBuffer': (bytes) => bytes.buffer,
    'a view of part of a buffer': (bytes) =>
      new DataView(Uint8Array.of(...new Uint8Array(2000), ...bytes).buffer, 2000),
    'a Blob': (bytes) => new Blob([bytes]),
    'a File of UTF-16 Base64': (bytes) =>
      new File([Uint16Array.from(`\ufeff${toBase64(bytes)}`, (char) => char.charCodeAt(0))], 'a.txt'),
    'a Response': (bytes) => new Response(bytes),
    'a URL': async () => new URL(await mockUrl('pdf')),
    'a URL as a string': () => mockUrl('pdf'),
    'a URL that answers in Base64': () => mockUrl('base64'),
    'a compressed download': () => mockUrl('gzip'),
    'a Request with a body': async () =>
      new Request(await mockUrl('needs-post'), { method: 'POST', body: 'month=11' }),
  };
  for (const [name, make] of Object.entries(SOURCES)) {
    it(`opens ${name}, and leaves it fit to open again`, async () => {
      const bytes = await bytesOf('plain');
      const source = await make(bytes);
      await expectToOpen(source);
      await expectToOpen(source);
      expect(bytes).to.eql(await bytesOf('plain'));
    });
  }

  it('sends headers', async () => {
    const url = await mockUrl('needs-token');
    expect((await failureOf(open(url))).message).to.include('401');
    await expectToOpen(url, { headers: { Authorization: 'Bearer token' } });
  });

  it('sends cookies to another origin only when told to', async () => {
    document.cookie = 'session=yes; path=/';
    const url = await mockUrl('needs-cookie');
    expect((await failureOf(open(url))).message).to.include('401');
    await expectToOpen(url, { withCredentials: true });
  });

  it('reports progress', async () => {
    const { length } = await bytesOf('plain');
    const { url, release } = await heldDownload();
    const reports = [];
    await open(url, { onProgress: (progress) => reports.push(progress) === 1 && release() });
    expect(reports[0].loaded).to.be.within(1, length / 2);
    expect(reports.at(-1)).to.eql({ loaded: length, total: length });
  });

  it('hangs up and ends its worker when cancelled', async () => {
    const { url, closed } = await heldDownload();
    const opening = new AbortController();
    const error = await failureOf(open(url, { signal: opening.signal, onProgress: () => opening.abort() }));
    expect(error.name).to.equal('AbortError');
    expect(liveWorkers.size).to.equal(0);
    await closed();
  });

  it('can be cancelled while it waits for a password', async () => {
    const opening = new AbortController();
    const requestPassword = () => new Promise(() => opening.abort());
    const error = await failureOf(
      open(await bytesOf('qpdf-r6'), { signal: opening.signal, requestPassword }),
    );
    expect([error.name, liveWorkers.size]).to.eql(['AbortError', 0]);
  });

  const FAILURES = {
    'a missing file': [() => mockUrl('missing'), 'network', /404/],
    'a dropped connection': [() => mockUrl('dropped'), 'network', /connection was lost/],
    'a sign-in page': [() => mockUrl('html'), 'not-a-pdf', /HTML page/],
    'no bytes': [() => new Uint8Array(0), 'not-a-pdf', /empty/],
    'a plain object': [() => ({}), 'not-a-pdf', /passed Object/],
    'a PDF with no pages': [() => btoa('%PDF-1.7\nnothing\n%%EOF'), 'damaged-pdf', /pages cannot be found/],
  };
  for (const [name, [make, code, cause]] of Object.entries(FAILURES)) {
    it(`names the cause, and leaves no worker: ${name}`, async () => {
      const error = await failureOf(open(await make()));
      expect(error.message).to.match(cause);
      expect([error.code, liveWorkers.size]).to.eql([code, 0]);
    });
  }

  it('says which of its own files is missing', async () => {
    const error = await failureOf(open(await bytesOf('plain'), { assetsUrl: '/dist' }));
    expect(error.code).to.equal('asset-missing');
    expect(error.message).to.include('/dist/worker.js');
  });
});
