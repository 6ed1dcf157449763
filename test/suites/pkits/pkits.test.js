// Compares our verdicts on certificates with those that NIST's test suite for certificate paths expects.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { ParsedCertificate } from '../../../src/helper/signatures/pki/certificates.ts';
import { Trust } from '../../../src/helper/signatures/trust/trust.ts';
import { entriesOf } from '../../public-files/manifests.js';
import { checkEach } from '../cases.js';

const JUDGED_AT = new Date('2020-01-01');

/** Whether a verdict is right, by the kind of error that the suite expects. */
const IS_RIGHT = {
  PathValidationError: ({ identity }) => identity !== 'trusted',
  RevokedError: ({ identity, revocation }) => identity === 'revoked' && revocation === 'checked',
  InsufficientRevinfoError: ({ revocation }) => revocation === 'no-data',
  StaleRevinfoError: ({ revocation }) => revocation === 'no-data',
};

const ENTRIES = new Map(entriesOf('pkits').map((entry) => [entry.file, entry]));
const index = ENTRIES.get('pkits.json');
// The cases are listed in pkits.json. Without it, that file is the one case, and is skipped.
await checkEach(existsSync(index.path) ? readCases() : [index], check);

function readCases() {
  // A case with `params` needs policy inputs, which the viewer does not take.
  const cases = JSON.parse(readFileSync(index.path, 'utf8')).filter(({ params }) => !params);
  return cases.map(({ id, name, cert, other_certs: others = [], crls = [], revocation = true, error }) => {
    const chain = ['TrustAnchorRootCertificate.crt', cert, ...others].map((file) =>
      ENTRIES.get(`certs/${file}`),
    );
    const lists = ['TrustAnchorRootCRL.crl', ...crls].map((file) => ENTRIES.get(`crls/${file}`));
    return {
      name: `${id} ${name}`,
      needs: [index, ...chain, ...lists],
      chain,
      lists,
      needsLists: revocation,
      error,
    };
  });
}

async function check({ chain, lists, needsLists, error }) {
  const [root, ...certificates] = chain.map(({ path }) => new ParsedCertificate(readFileSync(path)));
  const [signer] = certificates;
  const trust = new Trust({
    roots: [root],
    certificates,
    revocationData: lists.map(({ path }) => readFileSync(path)),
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
