import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { Constructed, Primitive, Sequence } from 'asn1js';
import fc from 'fast-check';
import { meetsNameConstraints } from '../../../src/helper/signatures/paths/name-constraints.ts';
import { BerElement } from '../../../src/helper/signatures/pki/ber-element.ts';
import {
  ParsedCertificate,
  parseCertificates,
  parseRoot,
} from '../../../src/helper/signatures/pki/certificates.ts';
import { Cms } from '../../../src/helper/signatures/pki/cms.ts';
import { FORMS } from '../../../src/helper/signatures/pki/names.ts';
import { Trust } from '../../../src/helper/signatures/trust/trust.ts';
import { pem, signedFile, signedPdf } from '../../fixtures/signed.js';
import { latin1 } from '../../harness/pdf/handmade.js';

const [bank, issuer, rootList, goodList] = await Promise.all(
  ['bank.cer', 'issuer.cer', 'root.crl', 'good.crl'].map(signedFile),
);
const roots = parseRoot(await pem('root'));

async function judge(certificates, revocationData = []) {
  const now = new Date();
  const options = {
    roots,
    certificates: parseCertificates(certificates),
    revocationData,
    isIncomplete: false,
    now,
  };
  const { identity, revocation } = await new Trust({ ...options, pause: async () => {} }).judgeSigner(
    new ParsedCertificate(bank),
    now,
  );
  return `${identity} ${revocation}`;
}

/** With an indefinite length. */
const wrap = (tag, ...items) => Buffer.concat([Buffer.of(tag, 0x80), ...items, Buffer.of(0, 0)]);
const tagged = (tagNumber, value) => new Constructed({ idBlock: { tagClass: 3, tagNumber }, value });
const flipped = (bytes, at, bit = 0) => bytes.map((byte, index) => (index === at ? byte ^ (1 << bit) : byte));

/** Calls `check` with copies of a certificate or a list that each have one bit of the signed part changed. */
function withEachFlip(bytes, check) {
  const [{ bytes: body }] = new BerElement(bytes);
  const start = body.byteOffset - bytes.byteOffset;
  const property = fc.asyncProperty(fc.nat(body.length - 1), fc.nat(7), (at, bit) =>
    check(flipped(bytes, start + at, bit)),
  );
  return fc.assert(property, { seed: 1, numRuns: 150 });
}

test('a changed bit in an issuer’s certificate ends the trust', async () => {
  assert.equal(await judge([issuer]), 'trusted no-data');
  await withEachFlip(issuer, async (changed) => assert.equal(await judge([changed]), 'unknown no-data'));
});

test('a changed bit in a list leaves the signer unchecked, and never revoked', async () => {
  assert.equal(await judge([issuer], [rootList, goodList]), 'trusted checked');
  await withEachFlip(goodList, async (changed) =>
    assert.match(await judge([issuer], [rootList, changed]), /^(trusted|unknown) no-data$/),
  );
});

test('the search for a chain gives up among too many namesakes', async () => {
  const namesakes = Array.from({ length: 1024 }, (_, index) =>
    flipped(issuer, issuer.length - 1 - (index >> 3), index & 7),
  );
  assert.equal(await judge([...namesakes.slice(0, 20), issuer]), 'trusted no-data');
  assert.equal(await judge([...namesakes, issuer]), 'unknown no-data');
  assert.equal(await judge([issuer, ...namesakes], [await signedFile('revoked.crl')]), 'revoked checked');
});

test('a list that repeats the signer’s entry is given up on, and leaves a doubt', async () => {
  const [body, ...signature] = new BerElement(await signedFile('revoked-md5.crl'));
  const parts = body.children.map(({ bytes }) => bytes);
  const repeated = (entry, count) => {
    const entries = wrap(0x30, ...Array(count).fill(entry));
    return wrap(0x30, wrap(0x30, ...parts.toSpliced(-2, 1, entries)), ...signature.map(({ bytes }) => bytes));
  };
  // It is revoked only in the year 2049.
  const [[serial]] = body.children.at(-2);
  const entry = wrap(0x30, serial.bytes, Buffer.from('\x17\x0d490101000000Z'));
  assert.equal(await judge([issuer], [repeated(entry, 2)]), 'trusted no-data');
  assert.equal(await judge([issuer], [repeated(entry, 1000)]), 'unknown no-data');
});

test('a signature can hold a list of 70,000', async () => {
  const pdf = await signedPdf('bank');
  const { 0: gap, index } = /<[\da-f]{1000,}>/.exec(latin1(pdf));
  const [type, [signedData]] = new BerElement(Buffer.from(gap.slice(1, -1), 'hex'));
  const list = wrap(0xa1, inflateSync(await signedFile('long.crl.deflated')));
  const parts = signedData.children.map(({ bytes }) => bytes).toSpliced(-1, 0, list);

  const cms = new Cms(wrap(0x30, type.bytes, wrap(0xa0, wrap(0x30, ...parts))));
  const data = Buffer.concat([pdf.subarray(0, index), pdf.subarray(index + gap.length)]);
  assert.equal((await cms.signs(data, await cms.findSigner([]))).isMatch, true);
  assert.equal(await judge([issuer], cms.revocationData), 'revoked checked');
});

test('an element may have an indefinite length, and must end in time', () => {
  const [first, second] = new BerElement(
    Uint8Array.of(0x30, 0x80, 0x30, 0x80, 2, 1, 0, 0, 0, 4, 0x81, 1, 9, 0, 0, 7),
  );
  assert.deepEqual([[...first.content], [...second.content]], [[2, 1, 0], [9]]);
  for (const bytes of [
    [],
    [0x30],
    [0x30, 2, 0],
    [0x30, 0x80, 2, 1, 0],
    [0x30, 0x84, 255, 255, 255, 255],
    [0x30, 2, 4, 1, 0],
  ])
    assert.throws(() => new BerElement(Uint8Array.from(bytes)).children, /malformed/);
});

for (const [form, base, inside, outside] of [
  [
    FORMS.dns,
    'bank.example',
    ['bank.example', 'WWW.Bank.Example', 'a.bank.example.'],
    ['mybank.example', 'example'],
  ],
  [FORMS.dns, '.bank.example', ['a.bank.example'], ['bank.example']],
  [FORMS.email, 'bank.example', ['a@BANK.example'], ['a@b.bank.example', '"a@bank.example"@other.example']],
  [FORMS.email, 'desk@bank.example', ['desk@bank.example'], ['other@bank.example']],
  [FORMS.uri, '.bank.example', ['https://a.bank.example:8/x'], ['https://a.bank.example@other.example/']],
  [FORMS.ip, [10, 1, 0, 0, 255, 255, 0, 0], [[10, 1, 2, 3]], [[10, 2, 0, 0], Array(16).fill(10)]],
])
  test(`the names within ${base}`, () => {
    const name = (value) =>
      new Primitive({ idBlock: { tagClass: 3, tagNumber: form }, valueHex: Buffer.from(value) });
    const holder = (extension, value) => ({
      emails: [],
      extensionSet: { get: (id) => (id === extension ? value : undefined) },
    });
    const sequence = (item) => new Sequence({ value: [item] });
    const isAllowed = (value, tag) =>
      meetsNameConstraints([
        holder('subjectAltName', sequence(name(value))),
        holder('nameConstraints', sequence(tagged(tag, [sequence(name(base))]))),
      ]);
    for (const value of [...inside, ...outside])
      assert.deepEqual(
        [isAllowed(value, 0), !isAllowed(value, 1)],
        Array(2).fill(inside.includes(value)),
        String(value),
      );
  });
