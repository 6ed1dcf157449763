// The certificates behind test/fixtures/signed.
import { AUTHORITY, CLOCK, SIGNER } from './authority.js';

const BANK = '/O=Example Bank/CN=Example Bank';
const LIMITED = ['basicConstraints=critical,CA:true,pathlen:0', AUTHORITY[1]];
const POLICY = 'certificatePolicies=1.2.3.5';

const under = (issuer, more) => ({ issuer, ...more });

const AUTHORITIES = {
  root: ['/CN=Example Root', AUTHORITY],
  issuer: ['/CN=Example Issuer', LIMITED, under('root')],
  'next-issuer': ['/CN=Example Issuer', LIMITED, under('root')],
  'false-root': ['/CN=Example Root', AUTHORITY],
  'false-issuer': ['/CN=Example Issuer', LIMITED, under('false-root')],
  'deep-issuer': ['/CN=Deep Issuer', AUTHORITY, under('issuer')],
  'list-signer': ['/CN=List Signer', [AUTHORITY[0], 'keyUsage=cRLSign'], under('root')],
  constrained: [
    '/CN=Constrained',
    [
      ...AUTHORITY,
      'nameConstraints=critical,permitted;dirName:bank,excluded;DNS:a.example',
      '[bank]',
      'O=Example Bank',
    ],
    under('root'),
  ],
  'policy-issuer': [
    '/CN=Policy Issuer',
    [...AUTHORITY, POLICY, 'policyConstraints=critical,requireExplicitPolicy:0,inhibitPolicyMapping:0'],
    under('root'),
  ],
  'server-issuer': ['/CN=Server Issuer', [...AUTHORITY, 'extendedKeyUsage=serverAuth'], under('root')],
  'sha1-issuer': ['/CN=SHA-1 Issuer', AUTHORITY, under('root', { hash: 'sha1' })],
  'rsa-512-issuer': ['/CN=Tiny Issuer', AUTHORITY, under('root', { key: 'rsa:512' })],
  'rsa-1024-issuer': ['/CN=Small Issuer', AUTHORITY, under('root', { key: 'rsa:1024' })],
  'brainpool-issuer': [
    '/CN=Brainpool Issuer',
    AUTHORITY,
    under('root', { key: 'brainpoolP512r1', hash: 'sha3-512' }),
  ],
  'ed25519-issuer': ['/CN=Edwards Issuer', AUTHORITY, under('root', { key: 'ed25519' })],
};

/** What anyone can make: a certificate for the issuer's name and key, and one in that name for a key of their own. */
const TWINS = {
  'twin-root': ['/CN=Twin Root', AUTHORITY],
  twin: ['/CN=Example Issuer', LIMITED, under('twin-root', { keyOf: 'issuer' })],
  'twin-without-lists': [
    '/CN=Example Issuer',
    [LIMITED[0], 'keyUsage=keyCertSign'],
    under('twin-root', { keyOf: 'issuer' }),
  ],
  'twin-next-key': ['/CN=Example Issuer', LIMITED, under('twin-root')],
};

const SERVICES = {
  'root-responder': ['/CN=Root Responder', ['extendedKeyUsage=OCSPSigning'], under('root')],
  responder: ['/CN=Responder', ['extendedKeyUsage=OCSPSigning'], under('issuer')],
  'clock-root': ['/CN=Example Clock Root', AUTHORITY],
  clock: ['/CN=Example Clock', CLOCK, under('clock-root')],
  'old-clock': ['/CN=Old Clock', CLOCK, under('clock-root', { until: '20220101' })],
  'new-clock': ['/CN=New Clock', CLOCK, under('clock-root', { from: '20210101' })],
  'rsa-1024-clock': ['/CN=Small Clock', CLOCK, under('clock-root', { key: 'rsa:1024' })],
  'sha1-clock': ['/CN=SHA-1 Clock', CLOCK, under('clock-root', { hash: 'sha1' })],
  'mail-clock': [
    '/CN=Mail Clock',
    [...SIGNER, 'extendedKeyUsage=critical,timeStamping,emailProtection'],
    under('clock-root'),
  ],
  'lax-clock': ['/CN=Lax Clock', [...SIGNER, 'extendedKeyUsage=timeStamping'], under('clock-root')],
};

/** Those that have no plain fixture of their own. */
const OTHER_SIGNERS = {
  customer: ['/CN=Customer', ['basicConstraints=CA:false'], under('root')],
  officer: ['/O=Example Bank/CN=Statements Desk', SIGNER, under('issuer')],
  'pss-key': [BANK, SIGNER, under('issuer', { key: 'rsa-pss:2048' })],
  ed25519: [BANK, SIGNER, under('issuer', { key: 'ed25519' })],
  ed448: [BANK, SIGNER, under('ed25519-issuer', { key: 'ed448' })],
};

const SIGNERS = {
  bank: [BANK, SIGNER, under('issuer')],
  'p-256': [BANK, SIGNER, under('issuer', { key: 'P-256' })],
  'p-521': [BANK, SIGNER, under('issuer', { key: 'P-521' })],
  brainpool: [BANK, SIGNER, under('issuer', { key: 'brainpoolP256r1' })],
  'via-brainpool': [BANK, SIGNER, under('brainpool-issuer', { key: 'brainpoolP384r1', hash: 'sha512' })],
  secp256k1: [BANK, SIGNER, under('issuer', { key: 'secp256k1' })],
  'rsa-512': [BANK, SIGNER, under('issuer', { key: 'rsa:512' })],
  'rsa-1024': [BANK, SIGNER, under('issuer', { key: 'rsa:1024' })],
  'via-rsa-512': [BANK, SIGNER, under('rsa-512-issuer')],
  'via-rsa-1024': [BANK, SIGNER, under('rsa-1024-issuer')],
  'via-sha1': [BANK, SIGNER, under('sha1-issuer')],
  'sha1-certificate': [BANK, SIGNER, under('issuer', { hash: 'sha1' })],
  expired: [BANK, SIGNER, under('issuer', { until: '20210101' })],
  impostor: [BANK, SIGNER, under('false-issuer')],
  'via-non-authority': [BANK, SIGNER, under('customer')],
  'via-list-signer': [BANK, SIGNER, under('list-signer')],
  'via-constrained': [BANK, SIGNER, under('constrained')],
  'name-not-permitted': ['/O=Other Bank/CN=Example Bank', SIGNER, under('constrained')],
  'name-excluded': [BANK, [...SIGNER, 'subjectAltName=DNS:bank.a.example'], under('constrained')],
  'with-policy': [BANK, [...SIGNER, POLICY], under('policy-issuer')],
  'other-policy': [BANK, [...SIGNER, 'certificatePolicies=1.2.3.6'], under('policy-issuer')],
  'via-server-issuer': [BANK, SIGNER, under('server-issuer')],
  'too-deep': [BANK, SIGNER, under('deep-issuer')],
  'for-encryption': [BANK, ['keyUsage=keyEncipherment'], under('issuer')],
  'for-servers': [BANK, [...SIGNER, 'extendedKeyUsage=serverAuth,clientAuth'], under('issuer')],
  'unknown-extension': [BANK, [...SIGNER, '1.2.3.4=critical,ASN1:NULL'], under('issuer')],
  indirect: [
    BANK,
    [
      ...SIGNER,
      'crlDistributionPoints=point',
      '[point]',
      'CRLissuer=dirName:signer',
      '[signer]',
      'CN=List Signer',
    ],
    under('issuer'),
  ],
  'odd-name': ['/CN=<b>Bank. Not changed since.\u202e\n', SIGNER],
};

/** Returns the names of those that each sign a plain fixture. */
export function issueCertificates(authority) {
  for (const [name, details] of Object.entries({
    ...AUTHORITIES,
    ...TWINS,
    ...SERVICES,
    ...OTHER_SIGNERS,
    ...SIGNERS,
  }))
    authority.issue(name, ...details);
  return Object.keys(SIGNERS);
}
