import { expect } from 'chai';
import { signedFile, signedPdf, withValidationData } from '../../fixtures/signed.js';
import { fromLatin1, latin1 } from '../../harness/files.js';
import { firstSignature } from '../../harness/signatures.js';

const IN_DOUBT = 'unknown no-data unreadable-revocation-data';

/** The root's own list is always added. */
async function judge({ CRLs = [], ...others }, name = 'bank', roots = ['root']) {
  const pdf = await withValidationData(await signedPdf(name), { CRLs: ['root.crl', ...CRLs], ...others });
  const { identity, revocation, reason, changesAfter } = await firstSignature(pdf, roots);
  expect(changesAfter).to.equal('validation-data');
  return [identity, revocation, reason ?? []].flat().join(' ');
}

function each(cases, name, roots) {
  for (const [expected, what, lists] of cases)
    it(`is ${expected} with ${what}`, async () => expect(await judge(lists, name, roots)).to.equal(expected));
}

describe('a signer with revocation lists', () => {
  each([
    ['trusted checked', 'current ones', { CRLs: ['good.crl'] }],
    [
      'trusted checked',
      'one from the issuer’s next key',
      { CRLs: ['next-key-good.crl'], Certs: ['next-issuer.cer'] },
    ],
    [
      'trusted no-data',
      'a forged one against it',
      { CRLs: ['good.crl', 'forged.crl'], Certs: ['false-issuer.cer'] },
    ],
    ['trusted checked', 'one whose number is negative', { CRLs: ['odd-number.crl'] }],
    ['trusted no-data', 'one from the future', { CRLs: ['good-in-2110.crl'] }],
    ['trusted no-data', 'one that is out of date', { CRLs: ['stale.crl'] }],
    ['trusted no-data', 'one that the issuer did not sign', { CRLs: ['forged.crl'] }],
    ['trusted no-data', 'one that is signed with SHA-1', { CRLs: ['sha1.crl'] }],
    ['trusted no-data', 'one that has an unknown critical extension', { CRLs: ['critical.crl'] }],
    ['trusted no-data', 'a delta list alone', { CRLs: ['empty-delta.crl'] }],
    [
      'revoked no-data',
      'such an extension in one that has it',
      { CRLs: ['good.crl', 'revoked-critical.crl'] },
    ],
    ['revoked checked', 'one that has it', { CRLs: ['good.crl', 'revoked.crl'] }],
    ['revoked checked', 'one of 70,000 that has it', { CRLs: ['long.crl.deflated'] }],
    ['revoked checked', 'one that has it, signed with SHA-3', { CRLs: ['revoked-sha3.crl'] }],
    ['revoked checked', 'one that is filed as a response', { OCSPs: ['revoked.crl'] }],
    ['revoked checked', 'one that has its issuer', { CRLs: ['revoked-issuer.crl'] }],
    [
      'revoked checked',
      'one from the next key that has it',
      { CRLs: ['next-key.crl'], Certs: ['next-issuer.cer'] },
    ],
  ]);

  it('is not checked while its issuer is not', async () => {
    const pdf = await withValidationData(await signedPdf('bank'), { CRLs: ['good.crl'] });
    expect(await firstSignature(pdf)).to.include({ identity: 'trusted', revocation: 'no-data' });
  });

  it('is not revoked by an entry for another certificate', async () => {
    expect(await judge({ OCSPs: ['revoked.ocsp'] }, 'p-256')).to.equal('trusted no-data');
    expect(await judge({ CRLs: ['long.crl.deflated'] }, 'p-256')).to.equal('trusted checked');
  });

  it('is revoked by a list in the signature', async () => {
    expect(await firstSignature('list-inside')).to.include({ integrity: 'intact', identity: 'revoked' });
  });

  it('is revoked by a list in PEM', async () => {
    const base64 = btoa(latin1(await signedFile('revoked.crl'))).replace(/.{64}/g, '$&\r\n');
    const pem = fromLatin1(`-----BEGIN X509 CRL-----\r\n${base64}\r\n-----END X509 CRL-----\r\n`);
    expect(await judge({ CRLs: [pem] })).to.equal('revoked checked');
  });
});

describe('a signer whose lists come from another authority', () => {
  const Certs = ['list-signer.cer'];
  each(
    [
      ['revoked checked', 'one that has it', { CRLs: ['indirect.crl'], Certs }],
      ['trusted checked', 'its number under another issuer', { CRLs: ['indirect-other-issuer.crl'], Certs }],
    ],
    'indirect',
  );

  it('is the only one that such a list speaks for', async () => {
    expect(await judge({ CRLs: ['indirect.crl'], Certs })).to.equal('trusted no-data');
  });
});

describe('a signer with OCSP responses', () => {
  each([
    ['trusted checked', 'a responder’s answer', { OCSPs: ['good.ocsp'] }],
    ['trusted no-data', 'an answer from one who may not give it', { OCSPs: ['forged.ocsp'] }],
    ['trusted no-data', 'a revoked responder', { CRLs: ['revoked-responder.crl'], OCSPs: ['good.ocsp'] }],
    ['revoked checked', 'an answer that says so', { CRLs: ['good.crl'], OCSPs: ['revoked.ocsp'] }],
    ['revoked checked', 'a responder that says so', { OCSPs: ['revoked-by-responder.ocsp'] }],
    ['revoked checked', 'a reason that only a list may give', { OCSPs: ['released.ocsp'] }],
  ]);

  it('is revoked by another responder only if the host lists that', async () => {
    const OCSPs = ['revoked-by-root-responder.ocsp'];
    expect(await judge({ OCSPs }, 'bank', ['root', 'root-responder'])).to.equal('revoked checked');
    expect(await judge({ OCSPs, CRLs: ['good.crl'] })).to.equal('trusted no-data');
  });
});

describe('a listed certificate', () => {
  for (const roots of [['bank'], ['bank', 'root']])
    describe(`among ${roots.join(' and ')}`, () =>
      each(
        [
          ['trusted checked', 'a current list', { CRLs: ['good.crl'] }],
          ['trusted no-data', 'a forged list', { CRLs: ['forged.crl'], Certs: ['false-issuer.cer'] }],
          ['revoked checked', 'a list that has it', { CRLs: ['revoked.crl'] }],
          ['revoked checked', 'an answer that says so', { OCSPs: ['revoked.ocsp'] }],
          ['revoked checked', 'a list that has its issuer', { CRLs: ['good.crl', 'revoked-issuer.crl'] }],
        ],
        'bank',
        roots,
      ));

  it('gains nothing from a stranger’s certificate for its issuer’s key', async () => {
    const Certs = ['twin-root.cer', 'twin.cer', 'twin-next-key.cer'];
    const withLists = (...CRLs) => judge({ Certs, CRLs: ['twin-root.crl', ...CRLs] }, 'bank', ['bank']);
    expect(await withLists('revoked-issuer.crl')).to.equal('revoked checked');
    expect(await withLists('twin-next-key.crl')).to.equal('trusted no-data');
    expect(await withLists('hold-in-march.crl', 'twin-next-key.crl')).to.equal('revoked checked');
    const lists = { Certs: ['twin-without-lists.cer'], CRLs: ['revoked.crl'] };
    expect(await judge(lists, 'no-certificate', ['bank'])).to.equal(IN_DOUBT);
  });

  it('is revoked if it is the issuer', async () => {
    expect(await judge({ CRLs: ['revoked-issuer.crl'] }, 'bank', ['issuer'])).to.equal('revoked checked');
  });

  it('is in doubt if the file lacks the issuer of data against it', async () => {
    const judgeAlone = (lists) => judge(lists, 'no-certificate', ['bank']);
    expect(await judgeAlone({ CRLs: ['revoked.crl'] })).to.equal(IN_DOUBT);
    expect(await judgeAlone({ OCSPs: ['revoked-by-responder.ocsp'] })).to.equal(IN_DOUBT);
    expect(await judgeAlone({ CRLs: ['good.crl'] })).to.equal('trusted no-data');
  });
});

describe('a suspended signer', () => {
  each([
    ['revoked checked', 'nothing later', { CRLs: ['hold-in-march.crl'] }],
    ['revoked checked', 'only an earlier list', { CRLs: ['hold-in-june.crl', 'good.crl'] }],
    ['revoked checked', 'a delta list that leaves it so', { CRLs: ['hold-in-june.crl', 'empty-delta.crl'] }],
    ['revoked checked', 'a later list that cannot be used', { CRLs: ['hold-in-march.crl', 'critical.crl'] }],
    ['trusted checked', 'a later list', { CRLs: ['hold-in-june.crl', 'good-in-august.crl'] }],
    ['trusted checked', 'a later answer', { CRLs: ['hold-in-march.crl'], OCSPs: ['good.ocsp'] }],
    [
      'trusted checked',
      'a delta list that releases it',
      { CRLs: ['hold-in-june.crl', 'released-delta.crl'] },
    ],
  ]);
});

describe('a signer with a trusted timestamp', () => {
  const roots = ['root', 'clock-root'];
  each(
    [
      ['trusted checked', 'a later revocation', { CRLs: ['revoked-later.crl'] }],
      ['trusted checked', 'a list that was current then', { CRLs: ['stale.crl'] }],
      [
        'trusted checked',
        'a suspension that was over',
        { CRLs: ['hold-in-march.crl', 'good-in-august.crl'] },
      ],
      ['revoked checked', 'a suspension at that time', { CRLs: ['hold-in-june.crl', 'good-in-august.crl'] }],
      [
        'revoked checked',
        'a suspension that ended in revocation',
        { CRLs: ['hold-in-march.crl', 'revoked-later.crl'] },
      ],
      ['revoked checked', 'an earlier revocation', { CRLs: ['revoked.crl'] }],
      ['revoked checked', 'an earlier invalidity date in a list', { CRLs: ['invalid-earlier.crl'] }],
      ['revoked checked', 'an earlier invalidity date in an answer', { OCSPs: ['invalid-earlier.ocsp'] }],
    ],
    'stamped',
    roots,
  );

  it('needs that timestamp to outlast a revocation', async () => {
    expect(await judge({ CRLs: ['revoked-later.crl'] }, 'stamped')).to.equal('revoked checked');
  });

  describe('that has since expired', () =>
    each(
      [
        ['trusted checked', 'an answer from before that', { OCSPs: ['expired-in-time.ocsp'] }],
        ['trusted no-data', 'an answer from years later', { OCSPs: ['expired-late.ocsp'] }],
        ['trusted no-data', 'a list from years later', { CRLs: ['late.crl'] }],
        ['trusted checked', 'one that keeps expired certificates', { CRLs: ['late-with-expired.crl'] }],
      ],
      'expired-stamped',
      roots,
    ));
});

describe('a signer with data that cannot be read', () => {
  const cut = async (name) => (await signedFile(name)).slice(0, -20);
  each([
    ['trusted no-data', 'things that are not lists', { CRLs: ['good.crl', 'root.pem'], OCSPs: ['bank.cer'] }],
    [IN_DOUBT, 'a list against it in an unsupported algorithm', { CRLs: ['good.crl', 'revoked-md5.crl'] }],
    [
      IN_DOUBT,
      'a revoked responder against it',
      { CRLs: ['revoked-responder.crl'], OCSPs: ['revoked-by-responder.ocsp'] },
    ],
  ]);

  it('is in doubt where a list or a response is cut short', async () => {
    expect(await judge({ CRLs: ['good.crl', await cut('revoked.crl')] })).to.equal(IN_DOUBT);
    expect(await judge({ CRLs: ['good.crl'], OCSPs: [await cut('revoked.ocsp')] })).to.equal(IN_DOUBT);
  });

  it('is not in doubt where that list is another authority’s', async () => {
    expect(await judge({ CRLs: ['good.crl', await cut('stolen-clock.crl')] })).to.equal('trusted checked');
    expect(await judge({ CRLs: ['good.crl', fromLatin1('0')] })).to.equal('trusted no-data');
  });

  it('is in doubt where a list is whole, but malformed', async () => {
    const list = await signedFile('revoked.crl');
    // The signature's bit string becomes an octet string.
    list[list.length - 261] = 4;
    expect(await judge({ CRLs: ['good.crl', list] })).to.equal(IN_DOUBT);
  });

  it('is in doubt where there is more than the limit', async () => {
    const filler = Array(2000).fill(await signedFile('good.crl'));
    expect(await judge({ CRLs: [...filler, 'revoked.crl'] })).to.equal(IN_DOUBT);
  });

  it('stays revoked', async () => {
    expect(await judge({ CRLs: [await cut('good.crl'), 'revoked.crl'] })).to.equal('revoked checked');
  });
});
