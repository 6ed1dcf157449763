import { expect } from 'chai';
import fc from 'fast-check';
import { toBase64 } from '../../../harness/files.js';

const wrap = (text, width, joint) => text.match(new RegExp(`.{1,${width}}`, 'gs')).join(joint);

/** Each turns plain Base64 into a form that any bytes can be recovered from. */
export const FORMS = {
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
export const PDF_FORMS = {
  'wrapped with spaces': (text) => wrap(text, 76, ' '),
  indented: (text) => `\n    ${wrap(text, 76, '\n    ')}\n  `,
  'with + turned into spaces': (text) => text.replaceAll('+', ' '),
  'indented, with + turned into spaces': (text) => wrap(text, 76, '\n  ').replaceAll('+', ' '),
  'URL-safe and wrapped with spaces': (text) => wrap(FORMS['URL-safe'](text), 60, ' '),
  'encoded twice': (text) => btoa(text),
  'a data URI encoded again': (text) => btoa(FORMS['a data URI'](text)),
};

/** Both decoders must refuse these. Each has how to spoil the text, the error's code, and its cause. */
export const MALFORMED = {
  'cut inside a group': [(text) => text.slice(0, 2001), 'invalid-base64', /cut short/],
  'cut by a logger': [(text) => `${text.slice(0, 2000)}...`, 'invalid-base64', /cut short/],
  'a stray character': [
    (text) => `${text.slice(0, 9)}*${text.slice(9)}`,
    'invalid-base64',
    /character 10 is "\*"/,
  ],
};

/** Any bytes come back from any unambiguous form. Node and the browser each have their own decoder to check. */
export function expectRoundTrips(decodeBase64) {
  const property = fc.property(
    fc.uint8Array({ minLength: 4, maxLength: 400, size: 'max' }),
    fc.constantFrom(...Object.keys(FORMS)),
    (bytes, form) => {
      expect(decodeBase64(FORMS[form](toBase64(bytes)))).to.eql(bytes);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
}
