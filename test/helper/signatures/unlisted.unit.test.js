import assert from 'node:assert/strict';
import { it } from 'node:test';
import { findSignaturesEarly } from '../../../src/helper/signatures/file/unlisted-signatures.ts';

const PAGES = 100;
const reference = (number) => ({ kind: 'reference', number, generation: 0 });
const dictionary = (entries) => new Map(Object.entries(entries));

/** How many of a long unsigned form's pages are read as it opens. */
function pagesRead({ form = {}, catalog = {}, trailer = {}, text = '' }) {
  const read = new Set();
  const Pages = dictionary({ Kids: Array.from({ length: PAGES }, (_, index) => reference(index + 1)) });
  const Root = dictionary({ AcroForm: dictionary(form), Pages: reference(0), ...catalog });
  const revision = {
    trailer: dictionary({ Root, ...trailer }),
    read: ({ number }) => (number === 0 ? Pages : (read.add(number), dictionary({}))),
  };
  assert.deepEqual(findSignaturesEarly(revision, new TextEncoder().encode(text)), []);
  return read.size;
}

const RIGHTS = { Perms: dictionary({ UR3: dictionary({}) }) };
for (const [name, file, expected] of [
  ['a plain form', { text: '/Byte /Range' }, 0],
  ['a form with a field to sign', { form: { SigFlags: 1 } }, 0],
  ['a form with usage rights', { form: { SigFlags: 3 }, catalog: RIGHTS, text: '/ByteRange' }, 0],
  ['a form that was saved again', { trailer: { Prev: 9 } }, 1],
  ['a form that says it is signed', { form: { SigFlags: 3 } }, PAGES],
  ['a form with a byte range', { text: 'e/ByteRange' }, PAGES],
])
  it(`the search for signatures reads ${expected} pages of ${name}`, () => {
    assert.equal(pagesRead(file), expected);
  });
