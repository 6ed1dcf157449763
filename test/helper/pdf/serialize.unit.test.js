import assert from 'node:assert/strict';
import { it } from 'node:test';
import { byteStringOf, dictionaryOf, referenceTo, textOf } from '../../../src/helper/pdf/make-values.ts';
import { serialize } from '../../../src/helper/pdf/serialize.ts';

for (const [name, value, expected] of [
  ['a number with all its digits', [0.1 + 0.2, -7], '[0.30000000000000004 -7]'],
  ['a number without an exponent', [1e-7, -1e30], '[0.00000010000000000000 -9007199254740991]'],
  ['the escapes of a name', dictionaryOf({ 'a b#': '(\xe9\n/' }), '<</a#20b#23 /#28#e9#0a#2f>>'],
  ['every byte of a string', byteStringOf('\0\xff)(\\\r\n'), '(\0\xff\\)\\(\\\\\\r\n)'],
  ['text that is not ASCII as UTF-16', textOf('₹'), '(\xfe\xff\x20\xb9)'],
  ['the generation of a reference', referenceTo(4, 2), '4 2 R'],
  ['a stray keyword as null', [{ kind: 'keyword', word: 'nan' }, false], '[null false]'],
])
  it(`serialize() writes ${name}`, () => assert.equal(serialize(value), expected));

it('serialize() encrypts every string except the bytes of a signature', () => {
  const text = byteStringOf('a');
  const value = [dictionaryOf({ Contents: text }), dictionaryOf({ ByteRange: [], Contents: text, M: text })];
  assert.equal(
    serialize(value, (plain) => plain.toUpperCase()),
    '[<</Contents (A)>> <</ByteRange [] /Contents (a) /M (A)>>]',
  );
});
