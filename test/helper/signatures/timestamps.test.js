import { expect } from 'chai';
import { SIGNED_AT, signedPdf, withValidationData } from '../../fixtures/signed.js';
import { firstSignature, signaturesOf } from '../../harness/signatures.js';
import { overwritten } from '../../harness/pdf/updates.js';

const WITH_CLOCK = ['root', 'clock-root'];
const RESCUED = { integrity: 'intact', identity: 'trusted', isWeak: false, timestampedAt: SIGNED_AT };
const EXPIRED = { integrity: 'intact', identity: 'expired', timestampedAt: null };

describe('an expired certificate', () => {
  it('is expired, whatever time the signer states', async () => {
    expect(await firstSignature('expired', WITH_CLOCK)).to.deep.include({ ...EXPIRED, signedAt: SIGNED_AT });
  });

  for (const name of ['expired-stamped', 'stamp-resigned', 'document-stamp']) {
    it(`is judged at the time of a trusted timestamp: ${name}`, async () => {
      expect(await firstSignature(name, WITH_CLOCK)).to.deep.include(RESCUED);
      expect(await firstSignature(name)).to.include(EXPIRED);
    });
  }

  for (const [name, what] of Object.entries({
    'expired-wrong-stamp': 'is of something else',
    'stamp-signed-with-sha1': 'is signed with SHA-1',
    'stamp-of-sha1': 'is of a SHA-1 digest',
    'sha1-document-stamp': 'is of the file’s SHA-1 digest',
    'stamp-by-sha1-clock': 'has a certificate that is signed with SHA-1',
    'stamp-by-rsa-1024-clock': 'has a short key',
    'stamp-without-certificate': 'does not sign its certificate',
    'stamp-by-new-clock': 'is older than its certificate',
    'stamp-by-mail-clock': 'is from a service with a second purpose',
    'stamp-by-lax-clock': 'is from a service whose purpose is not critical',
  })) {
    it(`gains nothing from a timestamp that ${what}`, async () => {
      expect(await firstSignature(name, WITH_CLOCK)).to.include(EXPIRED);
    });
  }

  it('gains nothing from a broken document timestamp', async () => {
    const broken = overwritten(await signedPdf('document-stamp'), '/T(Time)', '/T(Tame)');
    expect(
      (await signaturesOf(broken, WITH_CLOCK)).map(({ integrity, identity }) => `${integrity} ${identity}`),
    ).to.eql(['intact expired', 'broken trusted']);
  });
});

describe('a timestamp whose service has expired', () => {
  for (const name of ['old-stamp', 'old-document-stamp']) {
    it(`counts if the service is listed, and not through its root: ${name}`, async () => {
      expect(await firstSignature(name, ['root', 'old-clock'])).to.deep.include(RESCUED);
      expect(await firstSignature(name, WITH_CLOCK)).to.include(EXPIRED);
    });
  }

  it('counts if a trusted timestamp covered it in time', async () => {
    for (const name of ['old-stamp-renewed', 'old-stamp-countersigned'])
      expect(await firstSignature(name, WITH_CLOCK), name).to.deep.include(RESCUED);
  });

  it('does not count if that came too late, or is of a stranger’s signature', async () => {
    for (const name of ['old-stamp-renewed-late', 'old-stamp-and-impostor'])
      expect((await firstSignature(name, WITH_CLOCK)).identity, name).to.equal('expired');
  });
});

describe('a timestamp whose service was later revoked', () => {
  const withList = async (list) =>
    firstSignature(
      await withValidationData(await signedPdf('expired-stamped'), { CRLs: [list] }),
      WITH_CLOCK,
    );

  it('counts if the service only closed', async () => {
    expect(await withList('retired-clock.crl')).to.deep.include(RESCUED);
  });

  it('does not count if its key was stolen', async () => {
    expect(await withList('stolen-clock.crl')).to.include(EXPIRED);
  });
});
