// Node 20 has no `Uint8Array.fromBase64`, so this tests our own decoder. base64.test.js tests the browser's.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { decodeBase64 } from '../../../../src/helper/source/base64/decode-base64.ts';
import { readPdf } from '../../../../src/helper/source/read-source.ts';
import { base64Of, bytesOf, failureOf, fromLatin1, toBase64 } from '../../../harness/files.js';
import { expectRoundTrips, FORMS, MALFORMED, PDF_FORMS } from './encodings.js';

// A later Node has one.
delete Uint8Array.prototype.setFromBase64;

describe('Base64', () => {
  for (const [name, disguise] of Object.entries({ ...FORMS, ...PDF_FORMS })) {
    it(`decodes a PDF that is ${name}`, async () => {
      for (const fixture of ['plain', 'qpdf-r6', 'mutool-r3']) {
        expect(decodeBase64(disguise(await base64Of(fixture))), fixture).to.eql(await bytesOf(fixture));
      }
    });
  }

  it('gives back any bytes, in any unambiguous form', () => expectRoundTrips(decodeBase64));

  const BAD_INPUT = {
    ...MALFORMED,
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
      const error = await failureOf(readPdf(spoil(await base64Of('qpdf-r6')), {}));
      expect(error.message).to.match(cause);
      expect(error.code).to.equal(code);
    });
  }
});
