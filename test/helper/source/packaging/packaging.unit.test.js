import { describe, it } from 'node:test';
import { gzipSync, deflateSync } from 'node:zlib';
import { expect } from 'chai';
import { readPdf } from '../../../../src/helper/source/read-source.ts';
import { isCutShort } from '../../../../src/helper/source/sniff/cut-short.ts';
import { bytesOf, failureOf, fromLatin1, latin1, toBase64 } from '../../../harness/files.js';
import { utf8 } from '../../../harness/images.js';
import { envelope, hexOf, multipart, part, pdfPart, signed, wrap } from './writers.js';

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
  'an array of bytes': (bytes) => Array.from(bytes),
  'an array as JSON text': (bytes) => JSON.stringify(signed(bytes)),
  'a Uint8Array turned into a string': String,
  'a Uint8Array passed to btoa': (bytes) => btoa(bytes),
  'a Buffer as parsed JSON': (bytes) => ({ type: 'Buffer', data: Array.from(bytes) }),
  'a Buffer as indented JSON': (bytes) =>
    new Blob([JSON.stringify({ type: 'Buffer', data: Array.from(bytes) }, null, 2)]),
  'Base64 with HTML references': (bytes) =>
    toBase64(bytes).replaceAll('+', '&#43;').replaceAll('/', '&sol;').replaceAll('=', '&#x3D;'),
  "Base64 as PHP's htmlentities writes it": (bytes) =>
    toBase64(bytes).replaceAll('+', '&plus;').replaceAll('fj', '&fjlig;'),
  'gzip padded with zeros': (bytes) => Buffer.concat([gzipSync(bytes), Buffer.alloc(512)]),
  'gzip in two members': (bytes) => Buffer.concat([gzipSync(bytes.slice(0, 99)), gzipSync(bytes.slice(99))]),
  'zlib and a line end': (bytes) => Buffer.concat([deflateSync(bytes), utf8('\n')]),
  'Base64 with XML line ends': (bytes) => new Response(wrap(toBase64(bytes), '&#xD;\n')),
  'a data URI escaped twice': (bytes) =>
    `data:application/pdf;base64,${toBase64(bytes)}`.replace(/\W/g, (each) => `&amp;#${each.charCodeAt(0)};`),
  'a quoted-printable part': (bytes) =>
    multipart(
      part(
        'Content-Transfer-Encoding: quoted-printable',
        hexOf(bytes, '=')
          .match(/.{1,75}/g)
          .join('=\r\n'),
      ),
    ),
  'form data with a Latin-1 file name': (bytes) =>
    multipart(part('Content-Disposition: form-data; name="a"; filename="M\xe4rz.pdf"', latin1(bytes))),
  'a part with no content headers': (bytes) =>
    fromLatin1(`--b\r\nX-Id: 1\r\n\r\n${latin1(bytes)}\r\n--b--\n`),
  'a part with a folded header': (bytes) =>
    fromLatin1(`--b\r\nX-Id: 1\r\n 2\r\nContent-Type: application/pdf\r\n\r\n${latin1(bytes)}\r\n--b--`),
  'URL-safe Base64 with references': (bytes) =>
    toBase64(bytes).replaceAll('+', '&hyphen;').replaceAll('/', '&lowbar;'),
  MTOM: (bytes) => multipart(envelope(5000), pdfPart(bytes)),
  'MTOM with a short envelope, inside Base64': (bytes) => toBase64(multipart(envelope(0), pdfPart(bytes))),
  'a MIME message with a Base64 part': (bytes) =>
    `MIME-Version: 1.0\r\n\r\n${latin1(multipart(part('Content-Transfer-Encoding: base64', wrap(toBase64(bytes), '\r\n'))))}`,
};

describe('a file that is sent as', () => {
  for (const [name, pack] of Object.entries(FORMS)) {
    it(`${name} is read byte for byte, and the limit counts those bytes`, async () => {
      const bytes = await bytesOf('no-user-password');
      const read = await readPdf(pack(bytes), { maxBytes: bytes.length });
      expect([isCutShort(read), read]).to.eql([false, bytes]);
      expect((await failureOf(readPdf(pack(bytes), { maxBytes: bytes.length - 1 }))).code).to.equal(
        'too-large',
      );
    });
  }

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
    'gzip with a wrong checksum': [
      (bytes) => gzipSync(bytes).map((byte, at, all) => (at === all.length - 5 ? ~byte : byte)),
      'damaged-pdf',
      /gzip data is damaged/,
    ],
    'gzip that other data follows': [
      (bytes) => Buffer.concat([gzipSync(bytes), utf8('<html>')]),
      'damaged-pdf',
      /gzip data is damaged/,
    ],
    'gzip inside itself many times': [
      (bytes) => Array.from({ length: 7 }).reduce((packed) => gzipSync(packed), bytes),
      'not-a-pdf',
      /more than 6 layers/,
    ],
    'a multipart message that is cut short': [
      (bytes) => multipart(pdfPart(bytes)).slice(0, -99),
      'damaged-pdf',
      /multipart message that is cut short/,
    ],
    'a multipart message whose parts together expand past the limit': [
      () => multipart(...Array(3).fill(pdfPart(gzipSync(new Uint8Array(5e6))))),
      'too-large',
      /limit of/,
    ],
    'a multipart fault': [() => multipart(envelope(0)), 'not-a-pdf', /multipart message with no PDF/],
    'a multipart message with two files': [
      (bytes) => multipart(pdfPart(bytes), pdfPart(bytes)),
      'not-a-pdf',
      /several files/,
    ],
  };
  for (const [name, [make, code, cause]] of Object.entries(REFUSED)) {
    it(`${name} is refused, and named`, async () => {
      const error = await failureOf(readPdf(make(await bytesOf('plain')), { maxBytes: 1e6 }));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }
});
