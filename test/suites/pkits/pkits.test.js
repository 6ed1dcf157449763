// Holds our verdicts on certificates against NIST's test suite for certificate paths: npm run pkits -- FOLDER
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ParsedCertificate } from '../../../src/helper/signatures/pki/certificates.ts';
import { Trust } from '../../../src/helper/signatures/trust/trust.ts';

const JUDGED_AT = new Date('2020-01-01');

/** Whether a verdict is right, by the kind of error that the suite expects. */
const IS_RIGHT = {
  PathValidationError: ({ identity }) => identity !== 'trusted',
  RevokedError: ({ identity, revocation }) => identity === 'revoked' && revocation === 'checked',
  InsufficientRevinfoError: ({ revocation }) => revocation === 'no-data',
  StaleRevinfoError: ({ revocation }) => revocation === 'no-data',
};

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!existsSync(join(folder, 'pkits.json'))) {
  console.error('Name a folder that has a pkits.json: npm run pkits -- FOLDER');
  process.exit(2);
}
const certificate = (name) => new ParsedCertificate(readFileSync(join(folder, 'certs', name)));
const list = (name) => readFileSync(join(folder, 'crls', name));

// The others need policy inputs, which the viewer does not take.
const cases = JSON.parse(readFileSync(join(folder, 'pkits.json'), 'utf8')).filter(({ params }) => !params);
let failed = 0;
for (const entry of cases) {
  try {
    await check(entry);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${entry.id} ${entry.name}  ${error.message}`);
  }
}
console.log(`pkits: ${cases.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || cases.length === 0);

async function check({ cert, other_certs: others = [], crls = [], revocation: needsLists = true, error }) {
  const signer = certificate(cert);
  const certificates = [signer, ...others.map(certificate)];
  const trust = new Trust({
    roots: [certificate('TrustAnchorRootCertificate.crt')],
    certificates,
    revocationData: ['TrustAnchorRootCRL.crl', ...crls].map(list),
    isIncomplete: false,
    now: JUDGED_AT,
    pause: async () => {},
  });
  const verdict = await trust.judgeSigner(signer, JUDGED_AT);
  const what = `it is ${verdict.identity}, ${verdict.revocation}`;
  if (error) assert.ok(IS_RIGHT[error.class](verdict), `${what}, and ${error.class} is expected`);
  else if (certificates.some(hasDsaKey)) assert.equal(verdict.identity, 'unknown', what);
  else assert.ok(verdict.identity === 'trusted' && (!needsLists || verdict.revocation === 'checked'), what);
}

/** We do not support DSA. */
function hasDsaKey({ subjectPublicKeyInfo }) {
  return subjectPublicKeyInfo.algorithm.algorithmId === '1.2.840.10040.4.1';
}
