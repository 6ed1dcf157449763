import { expect } from 'chai';
import { pem, signedPdf, withValidationData } from '../../fixtures/signed.js';
import { open } from '../../harness/documents.js';
import { failureOf, fromLatin1, readFixture } from '../../harness/files.js';
import { firstSignature } from '../../harness/signatures.js';

describe('a signer', () => {
  it('is unknown with no roots, or with others', async () => {
    for (const roots of [[], ['clock-root']])
      expect(await firstSignature('bank', roots)).to.include({ integrity: 'intact', identity: 'unknown' });
  });

  it('is trusted by its own certificate, which vouches for no other', async () => {
    expect((await firstSignature('bank', ['bank'])).identity).to.equal('trusted');
    expect((await firstSignature('p-256', ['bank'])).identity).to.equal('unknown');
  });

  for (const [name, why] of Object.entries({
    impostor: 'its root only has the trusted one’s name',
    'via-non-authority': 'its issuer is no authority',
    'via-list-signer': 'its issuer may not sign certificates',
    'name-not-permitted': 'its name is not one that its issuer may certify',
    'name-excluded': 'it has a name that its issuer may not certify',
    'other-policy': 'it lacks the policy that its issuer requires',
    'via-server-issuer': 'its issuer is only for web servers',
    'too-deep': 'the path is longer than an authority allows',
    'for-encryption': 'its key is not for signing',
    'for-servers': 'it is a web server',
    'unknown-extension': 'it has a critical extension that is not understood',
  })) {
    it(`is unknown where ${why}`, async () => {
      const signature = await firstSignature(name);
      expect([signature.integrity, signature.signer.name, signature.identity]).to.eql([
        'intact',
        'Example Bank',
        'unknown',
      ]);
    });
  }

  it('is trusted within its issuer’s constraints on names and policies', async () => {
    for (const name of ['via-constrained', 'with-policy'])
      expect(await firstSignature(name), name).to.include({ identity: 'trusted', isWeak: false });
  });

  for (const [name, identity] of Object.entries({
    'sha1-certificate': 'trusted',
    'via-sha1': 'trusted',
    'via-rsa-1024': 'trusted',
    'rsa-512': 'unknown',
    'via-rsa-512': 'unknown',
  })) {
    it(`is weak and ${identity}: ${name}`, async () => {
      expect(await firstSignature(name)).to.include({ integrity: 'intact', identity, isWeak: true });
    });
  }

  it('is found among the roots', async () => {
    expect(await firstSignature('no-certificate', ['bank'])).to.include({
      integrity: 'intact',
      identity: 'trusted',
    });
  });

  it('is found among the validation data', async () => {
    const pdf = await withValidationData(await signedPdf('no-certificate'), {
      Certs: ['issuer.cer', 'bank.cer'],
    });
    expect(await firstSignature(pdf)).to.include({ integrity: 'intact', identity: 'trusted' });
  });
});

describe('trustedRoots', () => {
  const identityWith = async (trustedRoots) =>
    (await (await open(await signedPdf('bank'), { trustedRoots })).getSignatures())[0].identity;

  it('takes PEM with several certificates, PEM as bytes, and DER', async () => {
    const der = await readFixture('../signed/issuer.cer');
    const padded = Uint8Array.of(0, ...der).subarray(1);
    const bundle = `# Ours\n${await pem('clock-root')}${await pem('root')}`.replaceAll('\n', '\r\n');
    for (const root of [bundle, fromLatin1(bundle), der.buffer, padded])
      expect(await identityWith([root])).to.equal('trusted');
  });

  it('names an entry that is not a certificate', async () => {
    const root = await pem('root');
    for (const bad of ['root.pem', root.replace('MII', 'AII'), new Uint8Array(9), null, {}]) {
      const { code, message } = await failureOf(identityWith([root, bad]));
      expect([code, message]).to.eql([
        'invalid-certificate',
        'trustedRoots[1] is not a certificate. Give PEM text or DER bytes.',
      ]);
    }
  });
});
