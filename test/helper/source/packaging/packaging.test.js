import { expect } from 'chai';
import { gzipSync, zlibSync } from 'fflate';
import {
  createRegistry,
  imageRenderer,
  pdfRenderer,
  textRenderer,
} from '../../../../dist/standalone/helper.js';
import { open } from '../../../harness/documents.js';
import { bytesOf, failureOf, latin1, toBase64 } from '../../../harness/files.js';
import { imageOf, utf8 } from '../../../harness/images.js';
import { Viewer } from '../../../harness/viewer.js';
import { hexOf, multipart, part, pdfPart, signed } from './writers.js';

/** These load the built decoders, or depend on the browser's form data or its reading of a source. The rest are unit tests. */
const FORMS = {
  'hex in a response': (bytes) => new Response(`0x${hexOf(bytes)}`),
  'an array of signed bytes': signed,
  gzip: (bytes) => gzipSync(bytes),
  'gzip that stores it uncompressed': (bytes) => new Response(gzipSync(bytes, { level: 0 })),
  'gzip and a line end': (bytes) => new Blob([gzipSync(bytes), '\r\n']),
  zlib: (bytes) => zlibSync(bytes, { level: 0 }),
  'gzip inside Base64': (bytes) => toBase64(gzipSync(bytes)),
  'Base64 inside gzip': (bytes) => new Blob([gzipSync(utf8(toBase64(bytes)))]),
  'form data': (bytes) => {
    const body = new FormData();
    body.append('month', '11');
    body.append('file', new Blob([bytes]));
    return new Response(body).blob();
  },
};

describe('a file that is sent as', () => {
  for (const [name, pack] of Object.entries(FORMS)) {
    it(`${name} opens byte for byte, and the limit counts those bytes`, async () => {
      const bytes = await bytesOf('no-user-password');
      const document = await open(await pack(bytes), { maxBytes: bytes.length });
      expect([document.damage, await (await document.getOriginal()).bytes()]).to.eql([null, bytes]);
      expect((await failureOf(open(await pack(bytes), { maxBytes: bytes.length - 1 }))).code).to.equal(
        'too-large',
      );
    });
  }

  it('an array of bytes is one source to the element, and a list of arrays is several', async () => {
    const viewer = new Viewer({ source: Array.from(await bytesOf('plain')) });
    await viewer.sharp(1);
    const image = await imageOf('png');
    const document = await open([signed(image), hexOf(image)], { registry: createRegistry([imageRenderer]) });
    expect(document.pageCount).to.equal(2);
  });

  it('a multipart message with a logo opens as its PDF', async () => {
    const source = multipart(
      part('Content-Type: image/png', latin1(await imageOf('png'))),
      pdfPart(await bytesOf('plain')),
    );
    expect(
      (await open(source, { registry: createRegistry([pdfRenderer, imageRenderer]) })).pageCount,
    ).to.equal(3);
  });

  it('text that only resembles one of these stays as it is', async () => {
    const registry = createRegistry([pdfRenderer, textRenderer]);
    for (const text of ['4142434445464748494a', '-----\nName: Sample', '[65, 66, 67]']) {
      const document = await open(new File([text], 'a.txt'), { registry });
      expect(await (await document.getOriginal()).text()).to.equal(text);
    }
  });

  it("gzip stays packed for a host's renderer that takes it", async () => {
    const packed = gzipSync(await bytesOf('plain'));
    let given;
    const renderer = {
      id: 'gz',
      name: 'gz',
      mediaTypes: ['application/gzip'],
      extensions: ['gz'],
      open: ([{ bytes }]) => (
        (given = bytes),
        textRenderer.open([{ bytes: utf8('a'), type: 'text/plain', name: 'a.txt' }], {})
      ),
    };
    await open(new File([packed], 'a.gz'), { registry: createRegistry([pdfRenderer, renderer]) });
    expect(given).to.eql(packed);
  });

  const REFUSED = {
    'gzip that is cut short': [
      (bytes) => gzipSync(bytes).slice(0, -9),
      'damaged-pdf',
      /gzip data is damaged or cut short/,
    ],
    'gzip of something else': [() => gzipSync(utf8('<html>Sign in')), 'not-a-pdf', /HTML page/],
    'gzip that expands past the limit': [() => gzipSync(new Uint8Array(2e7)), 'too-large', /limit of/],
  };
  for (const [name, [make, code, cause]] of Object.entries(REFUSED)) {
    it(`${name} is refused, and named`, async () => {
      const error = await failureOf(open(make(await bytesOf('plain')), { maxBytes: 1e6 }));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }
});
