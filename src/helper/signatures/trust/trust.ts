/** The verdict on a certificate: whether it leads to a trusted root, was valid in time, and was not revoked. */
import type { Signature } from '../../document/signatures.js';
import { CertificatePool, issuedIn, topOf, type Chain } from '../paths/certificate-pool.js';
import { isValidPath, isWeakPath } from '../paths/validate-path.js';
import { parseEach } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { hasBrokenKey } from '../pki/strength.js';
import type { KeyUse, Status } from '../revocation/answers.js';
import { Evidence } from '../revocation/evidence.js';
import { RevocationCheck } from '../revocation/revocation-check.js';
import { isForDocuments, isForTimestamps } from './purposes.js';

export type Identity = Pick<Signature, 'identity' | 'revocation' | 'isWeak' | 'reason'>;

export const UNKNOWN: Identity = { identity: 'unknown', revocation: 'no-data', isWeak: false, reason: null };

/** Of several paths, the first of these counts. */
const PREFERENCE: ((verdict: Identity) => boolean)[] = [
  ({ identity, isWeak, revocation }) => identity === 'trusted' && !isWeak && revocation === 'checked',
  ({ identity, isWeak }) => identity === 'trusted' && !isWeak,
  ({ identity }) => identity === 'trusted',
  ({ identity }) => identity === 'revoked',
  ({ identity }) => identity === 'expired',
  () => true,
];

export interface TrustOptions {
  roots: ParsedCertificate[];
  /** All that the file holds. */
  certificates: ParsedCertificate[];
  /** Lists and OCSP responses, as DER. */
  revocationData: Uint8Array[];
  /** Whether the file has more of these than could be read. */
  isIncomplete: boolean;
  now: Date;
  pause: () => Promise<void>;
}

interface Rules {
  use: KeyUse;
  hasPurpose: (path: Chain) => boolean;
  isInDate: (path: Chain) => boolean;
}

/** A valid path, and the status of each certificate in it or above it. */
interface Candidate {
  path: Chain;
  statuses: Map<ParsedCertificate, Status>;
}

const isValidAt = (path: Chain, time: Date) => path.every((each) => each.isValidAt(time));

export class Trust {
  readonly now: Date;
  /** Where to look for a signer. A timestamp service may leave its own certificate out. */
  readonly certificates: ParsedCertificate[];
  readonly #pool: CertificatePool;
  readonly #options: TrustOptions;
  #revocation: RevocationCheck | undefined;

  constructor(options: TrustOptions) {
    this.#options = options;
    this.now = options.now;
    this.certificates = [...options.certificates, ...options.roots];
    this.#pool = new CertificatePool(options.roots, options.certificates, options.pause);
  }

  /** `time` is that of a trusted timestamp, or the present. */
  judgeSigner(signer: ParsedCertificate, time: Date): Promise<Identity> {
    const use = { statedAt: time, provenAt: time };
    return this.#judge(signer, {
      use,
      hasPurpose: isForDocuments,
      isInDate: (path) => isValidAt(path, time),
    });
  }

  /**
   * A service must have been valid at the time that it states. Nobody guards or revokes a key that has expired, so it
   * must also have been valid when the stamp is known to have existed, unless the host lists the service itself.
   */
  judgeTimestamper(service: ParsedCertificate, use: KeyUse): Promise<Identity> {
    const isInDate = (path: Chain) =>
      isValidAt(path, use.statedAt) && (path.length === 1 || isValidAt(path, use.provenAt));
    return this.#judge(service, { use, hasPurpose: isForTimestamps, isInDate });
  }

  async #judge(certificate: ParsedCertificate, rules: Rules): Promise<Identity> {
    const pool = this.#pool;
    if (pool.roots.length === 0) return UNKNOWN;
    pool.resetSteps();
    try {
      const candidates: Candidate[] = [];
      for (const path of await pool.chainsTo(pool.roots, [pool.add(certificate)]))
        if (isValidPath(path) && parseEach([path], rules.hasPurpose)[0])
          for (const statuses of await this.#statusesOf(path, rules.use)) candidates.push({ path, statuses });
      const verdicts = candidates.map((candidate) => verdictOf(candidate, candidates, rules));
      return PREFERENCE.flatMap((isPreferred) => verdicts.filter(isPreferred))[0] ?? UNKNOWN;
    } catch {
      // Too many chains, or a key that cannot be read.
      return UNKNOWN;
    }
  }

  /** A listed certificate can be revoked too, so each chain that the file has above it gets a set of statuses. */
  async #statusesOf(path: Chain, use: KeyUse): Promise<Candidate['statuses'][]> {
    const check = (this.#revocation ??= this.#readRevocationData());
    if (check.evidence.isEmpty) return [new Map()];
    const all = [];
    for (const whole of await this.#pool.longestChains(path)) {
      const top = topOf(whole);
      const chains: Chain[] = top.isSelfIssued ? issuedIn(whole) : [...issuedIn(whole), [top]];
      const statuses = new Map<ParsedCertificate, Status>();
      for (const chain of chains) statuses.set(chain[0], await check.statusOf(chain, use));
      all.push(statuses);
    }
    return all;
  }

  #readRevocationData(): RevocationCheck {
    const { revocationData, isIncomplete, now, pause } = this.#options;
    const evidence = new Evidence(revocationData, isIncomplete);
    for (const certificate of evidence.responses.flatMap(({ certificates }) => certificates))
      this.#pool.add(certificate);
    return new RevocationCheck(evidence, this.#pool, now, pause);
  }
}

function verdictOf({ path, statuses }: Candidate, all: Candidate[], { isInDate }: Rules): Identity {
  const isWeak = isWeakPath(path);
  // What one chain shows of a certificate holds in every chain.
  const known = [...statuses.keys()].flatMap((certificate) =>
    all.flatMap((other) => other.statuses.get(certificate) ?? []),
  );
  const revoked = known.filter(({ isRevoked }) => isRevoked);
  const verdict = (identity: Identity['identity'], isChecked: boolean): Identity => ({
    identity,
    revocation: isChecked ? 'checked' : 'no-data',
    isWeak,
    reason: null,
  });
  if (revoked.length > 0)
    return verdict(
      'revoked',
      revoked.some(({ isChecked }) => isChecked),
    );
  if (path.some(hasBrokenKey)) return verdict('unknown', false);
  const isInDoubt = [...statuses.values()].some((status) => status.isInDoubt);
  const belowAnchor = path.length === 1 ? path : path.slice(0, -1);
  const isChecked = !isInDoubt && belowAnchor.every((each) => statuses.get(each)?.isChecked);
  if (!isInDate(path)) return verdict('expired', isChecked);
  return isInDoubt
    ? { ...verdict('unknown', false), reason: 'unreadable-revocation-data' }
    : verdict('trusted', isChecked);
}
