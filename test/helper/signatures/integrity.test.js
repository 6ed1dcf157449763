import { expect } from 'chai';
import { NEW, OBJECTS, ref, SIGNED_AT, signedPdf, unsignedStatement } from '../../fixtures/signed.js';
import { open } from '../../harness/documents.js';
import { bytesIn, failureOf, fromLatin1, latin1 } from '../../harness/files.js';
import { firstSignature, signaturesOf } from '../../harness/signatures.js';
import { appended, findObject, objectsOf, overwritten, updated } from '../../harness/pdf/updates.js';

const withOneByteChanged = (pdf) => overwritten(pdf, /(?<=^%PDF-1\.)\d/, '2');
const byteRangeOf = (pdf) => /ByteRange\[([\d ]+)\]/.exec(latin1(pdf))[1].trim().split(' ').map(Number);
/** With the signature dictionary written again in an update. */
const withDictionary = (pdf, from, to) => updated(pdf, { [findObject(pdf, /ByteRange/)]: [from, to] });

const NOT_IN_WEB_CRYPTO = [
  'brainpool',
  'via-brainpool',
  'plain-ecdsa',
  'ed25519',
  'ed448',
  'sha224',
  'sha3',
  'ecdsa-sha3',
  'pss-sha224',
  'pss-two-hashes',
];

describe('a signature', () => {
  it('has all its answers', async () => {
    expect(await signaturesOf('bank')).to.eql([
      {
        field: 'Bank',
        kind: 'signature',
        signer: { name: 'Example Bank', organization: 'Example Bank', issuer: 'Example Issuer' },
        signedAt: SIGNED_AT,
        integrity: 'intact',
        identity: 'trusted',
        changesAfter: 'none',
        reason: null,
        changes: [],
        timestampedAt: null,
        revocation: 'no-data',
        isWeak: false,
      },
    ]);
  });

  for (const cipher of ['rc4', 'aes-128', 'aes-256']) {
    it(`is intact and trusted under ${cipher}`, async () => {
      expect(await firstSignature(cipher)).to.include({
        field: 'Bank',
        integrity: 'intact',
        identity: 'trusted',
      });
      expect((await firstSignature(withOneByteChanged(await signedPdf(cipher)))).integrity).to.equal(
        'broken',
      );
    });
  }

  const WEAK = ['sha1', 'pkcs7-sha1', 'bare-sha1', 'rsa-1024'];
  for (const name of [
    'cades',
    'pss',
    'pss-key',
    'p-256',
    'p-521',
    'no-attributes',
    'key-id',
    'bare-sha256',
    'stamp-only',
    'misnamed-hash',
    ...NOT_IN_WEB_CRYPTO,
    ...WEAK,
  ]) {
    it(`of the kind ${name} is intact, and broken by one byte`, async () => {
      const pdf = await signedPdf(name);
      expect(await firstSignature(pdf, ['root', 'clock-root'])).to.deep.include({
        integrity: 'intact',
        identity: 'trusted',
        isWeak: WEAK.includes(name),
        signedAt: name === 'no-attributes' ? null : SIGNED_AT,
      });
      expect(await firstSignature(overwritten(pdf, '1,234.56', '7,234.56'))).to.include({
        integrity: 'broken',
        reason: 'mismatch',
      });
    });
  }

  for (const name of [
    'bank',
    'p-256',
    'pss',
    'pkcs7-sha1',
    'bare-sha256',
    'stamp-only',
    'misnamed-hash',
    ...NOT_IN_WEB_CRYPTO,
  ]) {
    it(`of the kind ${name} is broken by a change to the signature value alone`, async () => {
      // The value is the last thing before the padding.
      const change = (digits) => digits.replace(/^./, (digit) => (digit === '1' ? '2' : '1'));
      const pdf = overwritten(await signedPdf(name), /[\da-f]{19}[1-9a-f](?=0{100,}>)/, change);
      expect((await firstSignature(pdf)).integrity).to.equal('broken');
    });
  }

  for (const [name, reason] of Object.entries({
    secp256k1: 'unsupported-algorithm',
    'bare-md5': 'unsupported-algorithm',
    'other-format': 'unsupported-format',
    'no-certificate': 'no-certificate',
  })) {
    it(`of the kind ${name} is unchecked`, async () => {
      expect(await firstSignature(name)).to.include({ integrity: 'unchecked', reason });
    });
  }

  for (const name of ['no-content-type', 'cades-without-certificate', 'detached-with-content']) {
    it(`of the kind ${name} is malformed, and still broken by one byte`, async () => {
      const pdf = await signedPdf(name);
      expect(await firstSignature(pdf)).to.include({ integrity: 'unchecked', reason: 'malformed' });
      expect((await firstSignature(withOneByteChanged(pdf))).integrity).to.equal('broken');
    });
  }

  it('names the certificate’s subject, and not /Name', async () => {
    expect((await firstSignature('cades')).signer.name).to.equal('Example Bank');
    expect((await firstSignature('no-certificate')).signer).to.equal(null);
  });

  it('is listed oldest first, with its kind', async () => {
    const describe = async (name) => (await signaturesOf(name)).map(({ field, kind }) => `${field} ${kind}`);
    // The timestamp is the first in the form.
    expect(await describe('document-stamp')).to.eql(['Bank signature', 'Time timestamp']);
    expect(await describe('certified-2')).to.eql(['Bank certification']);
  });

  it('is not an empty field, or a placeholder', async () => {
    const placeholder = ['/T(Bank)', '/T(Bank)/V<</ByteRange[0/*** /*** /***]/Contents<0000>>>'];
    for (const pdf of [unsignedStatement(), unsignedStatement({ bank: placeholder })])
      expect(await signaturesOf(pdf)).to.eql([]);
  });

  it('past the hundredth is unchecked', async () => {
    const pdf = await signedPdf('bank');
    const fields = Array.from(
      { length: 100 },
      (_, index) => `<</FT/Sig/T(${index})/V ${ref(findObject(pdf, /ByteRange/))}>>`,
    );
    const all = await signaturesOf(updated(pdf, { [OBJECTS.form]: [']>>', `${fields.join('')}]>>`] }));
    expect(all.slice(99).map(({ reason }) => reason)).to.eql([null, 'too-many-signatures']);
  });
});

describe('a malformed signature is reported', () => {
  for (const [name, change] of Object.entries({
    'does not start at 0': ([, a, b, c]) => [1, a - 1, b, c],
    'leaves out more than the string': ([, a, b, c]) => [0, a - 1, b, c],
    'leaves out less than the string': ([, a, b, c]) => [0, a + 1, b - 1, c + 1],
    'runs past the end': ([, a, b, c]) => [0, a, b, c + 1e6],
    'has three parts': (range) => [...range, 0, 0],
    'is negative': ([, a, b]) => [0, a, b, -1],
    'is not numbers': () => ['(a)', '/b', 'null', 1.5],
  })) {
    it(`where the byte range ${name}`, async () => {
      const pdf = await signedPdf('bank');
      const changed = withDictionary(
        pdf,
        /ByteRange\[.*?\]/,
        `ByteRange[${change(byteRangeOf(pdf)).join(' ')}]`,
      );
      expect(await firstSignature(changed)).to.include({ integrity: 'broken', reason: 'byte-range' });
    });
  }

  it('where the gap holds anything besides the signature', async () => {
    const pdf = overwritten(await signedPdf('bank'), /0{12}>/, '>/Name<00000>');
    expect(await firstSignature(pdf)).to.include({ integrity: 'broken', reason: 'byte-range' });
  });

  it('where the gap is another string than /Contents', async () => {
    const pdf = withDictionary(await signedPdf('bank'), /00>/, '01>');
    expect(await firstSignature(pdf)).to.include({ integrity: 'broken', reason: 'byte-range' });
  });

  it('where its contents are zeros or noise', async () => {
    for (const digit of ['0', 'f']) {
      const pdf = overwritten(await signedPdf('bank'), /[\da-f]{1000,}/, (all) => digit.repeat(all.length));
      expect(await firstSignature(pdf)).to.include({
        integrity: 'unchecked',
        reason: 'malformed',
        signer: null,
      });
    }
  });

  it('where the form does not say that it has signatures, or the field its type', async () => {
    const pdf = updated(await signedPdf('bank'), {
      [OBJECTS.form]: ['/SigFlags 3', ''],
      [OBJECTS.bank]: ['/FT/Sig', ''],
    });
    expect(await firstSignature(pdf)).to.include({ field: 'Bank', changesAfter: 'content' });
  });

  it('where the file has something in front', async () => {
    const pdf = fromLatin1(`\n${latin1(await signedPdf('bank'))}`);
    expect((await firstSignature(pdf)).integrity).to.equal('broken');
  });
});

describe('getSignedVersion()', () => {
  it('is the file as it was signed', async () => {
    const pdf = await signedPdf('bank');
    const blob = await (await open(updated(pdf, { [NEW]: objectsOf(pdf).get(1) }))).getSignedVersion('Bank');
    expect([blob.type, await bytesIn(blob)]).to.eql(['application/pdf', pdf]);
  });

  it('rejects for a broken signature, an unknown field and a closed document', async () => {
    const pdf = await signedPdf('bank');
    const broken = await open(appended(withOneByteChanged(pdf), '\n'));
    expect((await failureOf(broken.getSignedVersion('Bank'))).code).to.equal('damaged-pdf');
    for (const document of [broken, await open(unsignedStatement())])
      expect(String(await failureOf(document.getSignedVersion('Customer')))).to.match(
        /^RangeError.*"Customer"/,
      );
    broken.close();
    for (const call of [broken.getSignatures(), broken.getSignedVersion('Bank')])
      expect((await failureOf(call)).code).to.equal('closed');
  });
});
