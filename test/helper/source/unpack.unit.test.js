import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { imageRenderer, pdfRenderer, textRenderer } from '../../../src/helper/open/built-in-renderers.ts';
import { recognise } from '../../../src/helper/open/recognise.ts';
import { createRegistry } from '../../../src/helper/renderers/registry.ts';
import { readPdf } from '../../../src/helper/source/read-source.ts';
import { bytesOf, fromLatin1, latin1, toBase64 } from '../../harness/files.js';
import { utf8 } from '../../harness/images.js';
import { hexOf, multipart, part, pdfPart } from './packaging/writers.js';

const LAYERS = {
  Base64: (bytes) => utf8(toBase64(bytes)),
  hex: (bytes) => utf8(hexOf(bytes)),
  'a Buffer as JSON': (bytes) => utf8(JSON.stringify(Buffer.from(bytes))),
  gzip: (bytes) => gzipSync(bytes),
  'form data': (bytes) => {
    const line = `--boundary${bytes.length}`;
    const field = `${line}\r\nContent-Disposition: form-data; name=`;
    return fromLatin1(
      `${field}month\r\n\r\n11\r\n${field}a; filename=a\r\n\r\n${latin1(bytes)}\r\n${line}--`,
    );
  },
};

/** Each layer alone and around each other layer, as bytes and, where it is text, as a string. */
function* packings(bytes) {
  const once = Object.entries(LAYERS).map(([name, pack]) => [name, pack(bytes)]);
  const twice = Object.entries(LAYERS).flatMap(([outer, pack]) =>
    once.map(([inner, packed]) => [`${outer} of ${inner}`, pack(packed)]),
  );
  for (const [name, packed] of [...once, ...twice]) {
    yield [name, packed];
    if (!/^(gzip|form data)/.test(name)) yield [`a string with ${name}`, latin1(packed)];
  }
}

const registry = createRegistry([pdfRenderer, imageRenderer, textRenderer]);
const originalOf = async (source) => (await recognise([source], { registry })).original();
/** The error's message, or empty. */
const refusalOf = (reading) =>
  reading.then(
    () => '',
    ({ message }) => message,
  );
const CSV = 'Date,Payee,Amount\n2026-11-01,Rent,£900.00\n';

describe('inside any layers', () => {
  it('a PDF is read byte for byte', async () => {
    const pdf = await bytesOf('plain');
    for (const [name, source] of packings(pdf))
      expect(await readPdf(source, {}).catch(String), name).to.eql(pdf);
  });

  it('a text file is read byte for byte, from the layers that are not text themselves', async () => {
    const { gzip, 'form data': formData } = LAYERS;
    const text = utf8(CSV);
    for (const source of [
      toBase64(text),
      hexOf(text),
      gzip(text),
      formData(text),
      toBase64(gzip(formData(text))),
    ])
      expect(await (await originalOf(source)).text()).to.equal(CSV);
  });

  it('a PDF that is cut short is refused, and not shown as text', async () => {
    const pdf = await bytesOf('plain');
    for (const text of [toBase64(pdf), toBase64(gzipSync(pdf)), btoa(toBase64(pdf))])
      expect(await refusalOf(originalOf(utf8(text.slice(0, 1001))))).to.include('cut short');
  });

  it('a form field that resembles Base64 does not hide the PDF beside it', async () => {
    const pdf = await bytesOf('plain');
    for (const value of ['extra', 'PERSONAL1', 'eNotice', `${btoa(CSV)} (base64)`]) {
      const message = multipart(
        part('Content-Disposition: form-data; name="f"', latin1(utf8(value))),
        pdfPart(pdf),
      );
      expect(await readPdf(message, {}), value).to.eql(pdf);
    }
  });

  const REFUSED = {
    'an HTML page': utf8('<!DOCTYPE html><title>Please sign in again</title>'),
    JSON: utf8('{"error":"The session has expired"}'),
    'a GIF image': fromLatin1('GIF89a'.padEnd(40, '\x01')),
    'a ZIP archive': fromLatin1('PK\x03\x04'.padEnd(40, '\x01')),
    'UTF-16 text with no byte-order mark': Buffer.from(CSV, 'utf16le'),
  };
  for (const [kind, bytes] of Object.entries(REFUSED)) {
    it(`${kind} is named, with or without a registry`, async () => {
      for (const [name, source] of [['no layer', bytes], ...packings(bytes)]) {
        expect(await refusalOf(readPdf(source, {})), name).to.include(`it is ${kind}`);
        expect(await refusalOf(originalOf(source)), name).to.include(`it is ${kind}`);
      }
    });
  }

  it('a short error is named, and a short complaint is not taken for Base64', async () => {
    for (const [body, kind] of [
      [btoa('{"error":401}'), 'JSON'],
      ['Forbidden', 'plain text'],
      ['PAYMENT REQUIRED', 'plain text'],
    ])
      expect(await refusalOf(readPdf(utf8(body), {})), body).to.include(`it is ${kind}`);
  });

  it('plain text is named where only a PDF can be shown', async () => {
    for (const [name, source] of [['no layer', utf8(CSV)], ...packings(utf8(CSV))])
      expect(await refusalOf(readPdf(source, {})), name).to.include('it is plain text');
  });
});

describe('a custom renderer for a layer', () => {
  it('gets the original bytes', async () => {
    const custom = { id: 'raw', name: 'raw', mediaTypes: [], extensions: ['raw'], open() {} };
    const options = { registry: createRegistry([pdfRenderer, custom]), filename: 'a.raw' };
    for (const name of ['hex', 'a Buffer as JSON', 'gzip']) {
      const packed = new Uint8Array(LAYERS[name](await bytesOf('plain')));
      const original = await (await recognise([packed], options)).original();
      expect(new Uint8Array(await original.arrayBuffer()), name).to.eql(packed);
    }
  });
});

describe('a text file that resembles a layer stays as it is', () => {
  const numbers = Array.from({ length: 60 }, (_, index) => 40 + (index % 30));
  const TEXTS = {
    'account numbers that start as zlib does in hex': '7801234567890123\n'.repeat(9),
    'a column of two-digit numbers': numbers.join('\n'),
    'a row of numbers': numbers.join(','),
    'a JSON array of numbers': JSON.stringify(numbers),
    'a heading that starts as XML does in Base64': 'PAID IN FULL',
    'a ruled heading': `${'-'.repeat(60)}\n\nStatement\n${'-'.repeat(60)}\nName: Sample\n`,
    'a log that starts with a token': `${btoa(CSV)}.signature, issued 2026-11-01`,
    'character references': 'M&amp;S &pound;12.40',
    'a log that starts with Base64': `${btoa('user one logged in from the branch office today')}\nSecond line of the log\n`,
    'a log that starts with hex': `${hexOf(utf8(CSV))}\nAccount list\n`,
    'a list of Base64 references': `${btoa('reference number 1 for the customer account')}\n`.repeat(3),
    'a heading that starts as zlib does in Base64': 'eNotice of payment\nAmount 100\n',
    'rows that start as zlib does in byte values': '120,1,5,7,9,11,13,15\n3,4,5,6,7,8,9,10\n',
  };
  for (const [name, text] of Object.entries(TEXTS))
    it(name, async () => expect(await (await originalOf(utf8(text))).text()).to.equal(text));

  const LOGS = {
    'a log with dashes before a header':
      '10:00 POST /pay\n--- response ---\nContent-Type: application/json\n\n{}\n',
    'a log that quotes a multipart message': `10:00 upload\r\n${latin1(LAYERS['form data'](utf8('hello')))}\r\n10:01 failed\r\n`,
  };
  for (const [name, text] of Object.entries(LOGS))
    it(name, async () => expect(await (await originalOf(new File([text], 'a.log'))).text()).to.equal(text));
});
