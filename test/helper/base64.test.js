import { expect } from 'chai';
import fc from 'fast-check';
import { decodeBase64, isEncrypted } from '../../dist/standalone/helper.js';
import { pageText } from '../fixtures/target.js';
import { open } from '../harness/documents.js';
import { base64Of, bytesOf, failureOf, fromLatin1, latin1, toBase64 } from '../harness/files.js';

const wrap = (text, width, joint) => text.match(new RegExp(`.{1,${width}}`, 'gs')).join(joint);

/** Each turns plain Base64 into a form that any bytes can be recovered from. */
const FORMS = {
  bare: (text) => text,
  'a data URI': (text) => `data:application/pdf;base64,${text}`,
  'a data URI of another type': (text) => `DATA:application/octet-stream;name="a,b.pdf";base64,${text}`,
  'wrapped with LF': (text) => wrap(text, 64, '\n'),
  'wrapped with CRLF': (text) => `${wrap(text, 76, '\r\n')}\r\n`,
  'URL-safe': (text) => text.replaceAll('+', '-').replaceAll('/', '_'),
  unpadded: (text) => text.replaceAll('=', ''),
  'in double quotes': (text) => `"${text}"`,
  'in single quotes': (text) => `'${text}'`,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'JSON-escaped': (text) =>
    JSON.stringify(wrap(text, 76, '\n'))
      .replaceAll('/', '\\/')
      .replaceAll('+', '\\u002B'),
  'escaped for HTML': (text) =>
    `&quot;${wrap(text, 76, '&#13;&#10;').replaceAll('+', '&#x2B;').replaceAll('=', '&equals;')}&quot;`,
  'percent-encoded': (text) => encodeURIComponent(`data:application/pdf;base64,${text}`),
  'in chunks encoded apart': (text) =>
    atob(text)
      .match(/.{1,100}/gs)
      .map(btoa)
      .join(''),
};

/** These can be read in two ways, and a PDF's own structure decides. */
const PDF_FORMS = {
  'wrapped with spaces': (text) => wrap(text, 76, ' '),
  indented: (text) => `\n    ${wrap(text, 76, '\n    ')}\n  `,
  'with + turned into spaces': (text) => text.replaceAll('+', ' '),
  'indented, with + turned into spaces': (text) => wrap(text, 76, '\n  ').replaceAll('+', ' '),
  'URL-safe and wrapped with spaces': (text) => wrap(FORMS['URL-safe'](text), 60, ' '),
  'encoded twice': (text) => btoa(text),
  'a data URI encoded again': (text) => btoa(FORMS['a data URI'](text)),
};

describe('Base64', () => {
  for (const [name, disguise] of Object.entries({ ...FORMS, ...PDF_FORMS })) {
    it(`decodes a PDF that is ${name}`, async () => {
      for (const fixture of ['plain', 'qpdf-r6', 'mutool-r3']) {
        expect(decodeBase64(disguise(await base64Of(fixture))), fixture).to.eql(await bytesOf(fixture));
      }
    });
  }

  it('gives back any bytes, in any unambiguous form', () => {
    const property = fc.property(
      fc.uint8Array({ minLength: 4, maxLength: 400, size: 'max' }),
      fc.constantFrom(...Object.keys(FORMS)),
      (bytes, form) => {
        expect(decodeBase64(FORMS[form](toBase64(bytes)))).to.eql(bytes);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  const BAD_INPUT = {
    'cut at a whole group': [(text) => text.slice(0, 2000), 'damaged-pdf', /cut short/],
    'cut inside a group': [(text) => text.slice(0, 2001), 'invalid-base64', /cut short/],
    'cut by a logger': [(text) => `${text.slice(0, 2000)}...`, 'invalid-base64', /cut short/],
    'a stray character': [
      (text) => `${text.slice(0, 9)}*${text.slice(9)}`,
      'invalid-base64',
      /character 10 is "\*"/,
    ],
    'an HTML body': [() => '<!DOCTYPE html><p>502', 'invalid-base64', /HTML page/],
    'an encoded HTML body': [() => btoa('<html>Sign in'), 'not-a-pdf', /HTML page/],
    'a JSON body': [() => '{"error":"expired"}', 'invalid-base64', /JSON/],
    'an encoded JSON body': [() => btoa('{"error":"expired"}'), 'not-a-pdf', /JSON/],
    'an image': [() => btoa('\x89PNG\r\n\x1a\n'), 'not-a-pdf', /PNG/],
    undefined: [() => 'undefined', 'invalid-base64', /"undefined"/],
    '[object Object]': [() => String({}), 'invalid-base64', /"\[object Object\]"/],
    nothing: [() => ' ', 'invalid-base64', /empty/],
    'binary read as UTF-8': [
      (text) => toBase64(new TextEncoder().encode(new TextDecoder().decode(fromLatin1(atob(text))))),
      'damaged-pdf',
      /UTF-8/,
    ],
  };
  for (const [name, [spoil, code, cause]] of Object.entries(BAD_INPUT)) {
    it(`names the cause: ${name}`, async () => {
      const error = await failureOf(open(spoil(await base64Of('qpdf-r6'))));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }

  it('opens 50 MB, and lets the page run meanwhile', async () => {
    const pdf = latin1(await bytesOf('plain'));
    const end = pdf.lastIndexOf('startxref');
    const text = btoa(`${pdf.slice(0, end)}%${'x'.repeat(50e6)}\n${pdf.slice(end)}`);
    let turns = 0;
    const timer = setInterval(() => turns++);
    // This does no more than decode, so without pauses in that, the timer would get no turn.
    await isEncrypted(text).finally(() => clearInterval(timer));
    expect(turns).to.be.above(3);
    expect(await (await open(text)).getText(1)).to.equal(pageText(1));
  });
});
