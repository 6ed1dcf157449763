// Whatever is done to a signed file, it settles, and a page that has changed is never called unchanged.
import { expect } from 'chai';
import fc from 'fast-check';
import { openDocument } from '../../../dist/standalone/helper.js';
import { pem, signedPdf } from '../../fixtures/signed.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { fromLatin1, latin1 } from '../../harness/files.js';
import { Pixels } from '../../harness/pixels.js';
import { appended, findObject, objectsOf, updated, updatedWithStreams } from '../../harness/pdf/updates.js';
import { waitFor } from '../../harness/wait.js';

const FILES = ['bank', 'aes-128', 'document-stamp', 'bare-sha256', 'certified-2'];
const VALUES = [
  '',
  'null',
  '0',
  '-1',
  '2',
  '90',
  '1e9',
  '99999999999',
  '/Sig',
  '/Widget',
  '/Symbol',
  '(9)',
  '<>',
  '[]',
  '<<>>',
  '1 0 R',
  '3 0 R',
  '4 0 R',
  '5 1 R',
  '99 0 R',
];
const KEYS = [
  'Rotate',
  'Contents',
  'F',
  'Filter',
  'Kids',
  'Parent',
  'V',
  'AP',
  'OC',
  'UserUnit',
  'Annots',
  'FT',
  'Resources',
];
const TOKEN = /\d+ 0 R|\/[\w.]+|-?[\d.]+|\([^()]*\)|<[\da-f]*>/g;

const pick = (list, at) => list[at % list.length];
const value = fc.constantFrom(...VALUES);
const index = fc.noBias(fc.nat(1e6));

function withTokenReplaced(body, at, replacement) {
  const token = pick([...body.matchAll(TOKEN)], at);
  return body.slice(0, token.index) + replacement + body.slice(token.index + token[0].length);
}

/** Each gives a function from a file to a changed one. */
const MUTATIONS = {
  'a byte': fc.tuple(index, fc.integer({ min: 1, max: 255 })).map(([at, bits]) => (pdf) => {
    // One in four is in the signature's digits, which with their padding are most of the file.
    const skipped = at % 4 ? /[\da-f]{200,}/g : /0{200,}/g;
    const places = [
      ...latin1(pdf)
        .replace(skipped, (digits) => '\0'.repeat(digits.length))
        .matchAll(/[^\0]/g),
    ];
    const { index } = pick(places, at >> 2);
    return pdf.with(index, pdf[index] ^ bits);
  }),
  'an object, in an update': fc
    .tuple(index, index, value, fc.option(fc.constantFrom(...KEYS), { freq: 2 }))
    .map(([which, at, value, key]) => (pdf) => {
      const [number, body] = pick([...objectsOf(pdf)], which);
      return updated(pdf, {
        [number]: key ? body.replace('>>', `/${key} ${value}>>`) : withTokenReplaced(body, at, value),
      });
    }),
  'the signature dictionary, and the page': fc
    .tuple(index, value, fc.boolean())
    .map(([at, value, isInPlace]) => (pdf) => {
      const [number, font] = [findObject(pdf, /ByteRange/), findObject(pdf, /Helvetica/)];
      const body = objectsOf(pdf).get(number);
      const changed = withTokenReplaced(body, at, value);
      if (!isInPlace) return updated(pdf, { [number]: changed, [font]: ['Helvetica', 'Symbol'] });
      return fromLatin1(
        latin1(pdf).replace(body, changed.padEnd(body.length)).replace('Helvetica', 'Symbol   '),
      );
    }),
  'an object stream': fc
    .tuple(index, index, index, value, fc.nat(2))
    .map(([which, other, at, value, type]) => (pdf) => {
      const packable = [...objectsOf(pdf)].filter(([, body]) => !/stream|ByteRange/.test(body));
      const [[number, body], kept] = [pick(packable, which), pick(packable, other)];
      // Its number is the changed object's old offset, so that a careless reader confuses the two.
      const holder = Math.max(99, latin1(pdf).lastIndexOf(`\n${number} 0 obj`) + 1);
      const entries = { [kept[0]]: [2, holder, 1], ...(type !== 1 && { [number]: [type, holder, 0] }) };
      return updatedWithStreams(pdf, holder, [[number, withTokenReplaced(body, at, value)], kept], entries);
    }),
  'a broken update': fc.tuple(index, index).map(([which, cut]) => (pdf) => {
    const [number] = pick([...objectsOf(pdf)], which);
    const update = latin1(updated(pdf, { [number]: '<<>>' }).subarray(pdf.length));
    const at = cut % update.length;
    return appended(pdf, update.slice(0, at) + update.slice(at + 1 + (which % 12)));
  }),
};

/** `undefined` for a file that does not open. */
async function examine(pdf) {
  const typed = (error) => (error.name === 'SecurePdfError' ? undefined : Promise.reject(error));
  const document = await openDocument(pdf, {
    password: USER_PASSWORD,
    trustedRoots: [await pem('root')],
  }).catch(typed);
  if (!document) return undefined;
  try {
    const picture = await document.renderPage(1, { width: 200, onFault: () => {} }).catch(typed);
    const look = [document.pageCount, picture && new Pixels(picture).data.join()].join();
    return { look, signatures: await document.getSignatures() };
  } finally {
    document.close();
  }
}

describe('a signed file that is changed at random', () => {
  for (const [name, mutation] of Object.entries(MUTATIONS)) {
    it(`in ${name} is never called unchanged if its page differs`, async () => {
      const files = await Promise.all(FILES.map(signedPdf));
      const originals = await Promise.all(files.map(examine));
      let differing = 0;
      const holds = async (at, mutate) => {
        const result = await waitFor('a verdict', examine(mutate(pick(files, at))));
        if (!result || result.look === pick(originals, at).look) return;
        differing += Number(result.signatures.length > 0);
        for (const { integrity, changesAfter } of result.signatures)
          expect(`${integrity} ${changesAfter}`).not.to.match(/^intact (none|validation-data)$/);
      };
      await fc.assert(fc.asyncProperty(index, mutation, holds), {
        seed: 4821,
        numRuns: 30,
        endOnFailure: true,
      });
      expect(differing, 'changed pages that still had a signature').to.be.above(2);
    });
  }
});
