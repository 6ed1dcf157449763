import { expect } from 'chai';
import { gzipSync, zlibSync } from 'fflate';
import { createRegistry, imageRenderer, pdfRenderer, textRenderer } from '../../dist/standalone/helper.js';
import { open } from '../harness/documents.js';
import { bytesOf, failureOf, fromLatin1, latin1, toBase64 } from '../harness/files.js';
import { imageOf, utf8 } from '../harness/images.js';
import { Viewer } from '../harness/viewer.js';

const hexOf = (bytes, prefix = '', joint = '') =>
  Array.from(bytes, (byte) => prefix + byte.toString(16).padStart(2, '0')).join(joint);
const wrap = (text, joint) => text.match(/.{1,76}/g).join(joint);
const signed = (bytes) => Array.from(new Int8Array(bytes));
const part = (headers, body) => `--uuid:5f1c\r\n${headers}\r\n\r\n${body}\r\n`;
const multipart = (...parts) => fromLatin1(`${parts.join('')}--uuid:5f1c--\r\n`);
const pdfPart = (bytes) => part('Content-Type: application/pdf', latin1(bytes));
const envelope = (length) =>
  part('Content-Type: application/xop+xml', `<Envelope>${' '.repeat(length)}</Envelope>`);

const FORMS = {
  hex: hexOf,
  'upper-case hex after 0x': (bytes) => `0x${hexOf(bytes).toUpperCase()}`,
  'hex after \\x': (bytes) => `\\x${hexOf(bytes)}`,
  'hex after \\x, as JSON': (bytes) => JSON.stringify(`\\x${hexOf(bytes)}`),
  'hex with \\x before each byte': (bytes) => hexOf(bytes, '\\x'),
  'hex with 0x before each byte': (bytes) => hexOf(bytes, '0x', ', '),
  'hex with hyphens': (bytes) => hexOf(bytes, '', '-'),
  'wrapped hex': (bytes) => `${wrap(hexOf(bytes), '\r\n')}\n`,
  'hex inside Base64': (bytes) => btoa(hexOf(bytes)),
  'hex in a response': (bytes) => new Response(`0x${hexOf(bytes)}`),
  'an array of bytes': (bytes) => Array.from(bytes),
  'an array of signed bytes': signed,
  'an array as JSON text': (bytes) => JSON.stringify(signed(bytes)),
  'a Buffer as parsed JSON': (bytes) => ({ type: 'Buffer', data: Array.from(bytes) }),
  'a Buffer as indented JSON': (bytes) =>
    new Blob([JSON.stringify({ type: 'Buffer', data: Array.from(bytes) }, null, 2)]),
  'Base64 with HTML references': (bytes) =>
    toBase64(bytes).replaceAll('+', '&#43;').replaceAll('/', '&sol;').replaceAll('=', '&#x3D;'),
  'Base64 with XML line ends': (bytes) => new Response(wrap(toBase64(bytes), '&#xD;\n')),
  'a data URI escaped twice': (bytes) =>
    `data:application/pdf;base64,${toBase64(bytes)}`.replace(/\W/g, (each) => `&amp;#${each.charCodeAt(0)};`),
  gzip: (bytes) => gzipSync(bytes),
  'gzip that stores it uncompressed': (bytes) => new Response(gzipSync(bytes, { level: 0 })),
  'gzip and a line end': (bytes) => new Blob([gzipSync(bytes), '\r\n']),
  zlib: (bytes) => zlibSync(bytes, { level: 0 }),
  'a quoted-printable part': (bytes) =>
    multipart(
      part(
        'Content-Transfer-Encoding: quoted-printable',
        hexOf(bytes, '=')
          .match(/.{1,75}/g)
          .join('=\r\n'),
      ),
    ),
  'gzip inside Base64': (bytes) => toBase64(gzipSync(bytes)),
  'Base64 inside gzip': (bytes) => new Blob([gzipSync(utf8(toBase64(bytes)))]),
  'form data': (bytes) => {
    const body = new FormData();
    body.append('month', '11');
    body.append('file', new Blob([bytes]));
    return new Response(body).blob();
  },
  MTOM: (bytes) => multipart(envelope(5000), pdfPart(bytes)),
  'MTOM with a short envelope, inside Base64': (bytes) => toBase64(multipart(envelope(0), pdfPart(bytes))),
  'a MIME message with a Base64 part': (bytes) =>
    `MIME-Version: 1.0\r\n\r\n${latin1(multipart(part('Content-Transfer-Encoding: base64', wrap(toBase64(bytes), '\r\n'))))}`,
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
    'hex that lost half a byte': [
      (bytes) => hexOf(bytes).slice(0, -1),
      'invalid-base64',
      /hex text was cut short/,
    ],
    'hex with a stray letter': [
      (bytes) => `${hexOf(bytes)}zz`,
      'invalid-base64',
      /hex text is not valid: character \d+ is "z"/,
    ],
    'hex with a stray letter near its start': [
      (bytes) => hexOf(bytes).replace(/(?<=^.{40})./, 'z'),
      'invalid-base64',
      /hex text is not valid: character 41/,
    ],
    'hex of something else': [() => hexOf(utf8('<html>Sign in')), 'not-a-pdf', /HTML page/],
    'an array with a value that is no byte': [
      (bytes) => [...bytes, 256],
      'not-a-pdf',
      /is not a whole number from -128/,
    ],
    'JSON that is cut short': [
      (bytes) => JSON.stringify([...bytes]).slice(0, -9),
      'not-a-pdf',
      /byte values was cut short/,
    ],
    'gzip that is cut short': [
      (bytes) => gzipSync(bytes).slice(0, -9),
      'damaged-pdf',
      /gzip data is damaged or cut short/,
    ],
    'gzip of something else': [() => gzipSync(utf8('<html>Sign in')), 'not-a-pdf', /HTML page/],
    'gzip that expands past the limit': [() => gzipSync(new Uint8Array(2e7)), 'too-large', /limit of/],
    'a multipart fault': [() => multipart(envelope(0)), 'not-a-pdf', /multipart message with no PDF/],
    'a multipart message with two files': [
      (bytes) => multipart(pdfPart(bytes), pdfPart(bytes)),
      'not-a-pdf',
      /several files/,
    ],
  };
  for (const [name, [make, code, cause]] of Object.entries(REFUSED)) {
    it(`${name} is refused, and named`, async () => {
      const error = await failureOf(open(make(await bytesOf('plain')), { maxBytes: 1e6 }));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }
});
