/** The valid paths of one certificate, the statuses along them, and the verdict that these give. */
import type { Signature } from '../../document/signatures.js';
import type { Chain } from '../paths/certificate-pool.js';
import { isWeakPath } from '../paths/validate-path.js';
import { parseEach } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { hasBrokenKey } from '../pki/strength.js';
import type { Status } from '../revocation/answers.js';

export type Identity = Pick<Signature, 'identity' | 'revocation' | 'isWeak' | 'reason'>;

export const UNKNOWN: Identity = { identity: 'unknown', revocation: 'no-data', isWeak: false, reason: null };

/** When a certificate has several paths, the verdict that matches the earliest of these tests is used. */
const PREFERENCE: ((verdict: Identity) => boolean)[] = [
  ({ identity, isWeak, revocation }) => identity === 'trusted' && !isWeak && revocation === 'checked',
  ({ identity, isWeak }) => identity === 'trusted' && !isWeak,
  ({ identity }) => identity === 'trusted',
  ({ identity }) => identity === 'revoked',
  ({ identity }) => identity === 'expired',
  () => true,
];

export class Findings {
  /** Whether a limit stopped the search, so that a revocation may have been missed. */
  isCutShort = false;
  /** For each path, its certificates and all those found above its root. A revocation of any of them counts. */
  readonly #paths = new Map<Chain, Set<ParsedCertificate>>();
  /** A status that was found through one chain applies to that certificate in every chain. */
  readonly #statuses = new Map<ParsedCertificate, Status[]>();

  /** Returns a function that notes the status of a certificate in the path or above it. */
  addPath(path: Chain): (certificate: ParsedCertificate, status: Status) => void {
    const related = new Set(path);
    this.#paths.set(path, related);
    return (certificate, status) => {
      related.add(certificate);
      this.#statuses.set(certificate, [...this.#statusesOf(certificate), status]);
    };
  }

  verdict(isInDate: (path: Chain) => boolean): Identity {
    const verdicts = parseEach([...this.#paths], ([path, related]) =>
      this.#judge(path, related, isInDate(path)),
    );
    return PREFERENCE.flatMap((isPreferred) => verdicts.filter(isPreferred))[0] ?? UNKNOWN;
  }

  #judge(path: Chain, related: Set<ParsedCertificate>, isInDate: boolean): Identity {
    const verdict = (identity: Identity['identity'], isChecked = false): Identity => ({
      identity,
      revocation: isChecked ? 'checked' : 'no-data',
      isWeak: isWeakPath(path),
      reason: null,
    });
    const statuses = [...related].flatMap((each) => this.#statusesOf(each));
    const revoked = statuses.filter(({ isRevoked }) => isRevoked);
    if (revoked.length > 0) return verdict('revoked', hasChecked(revoked));
    if (path.some(hasBrokenKey)) return verdict('unknown');
    const isInDoubt = this.isCutShort || statuses.some((status) => status.isInDoubt);
    const belowAnchor = path.length === 1 ? path : path.slice(0, -1);
    const isChecked = !isInDoubt && belowAnchor.every((each) => hasChecked(this.#statusesOf(each)));
    if (!isInDate) return verdict('expired', isChecked);
    return isInDoubt
      ? { ...verdict('unknown'), reason: 'unreadable-revocation-data' }
      : verdict('trusted', isChecked);
  }

  #statusesOf(certificate: ParsedCertificate): Status[] {
    return this.#statuses.get(certificate) ?? [];
  }
}

const hasChecked = (statuses: Status[]) => statuses.some(({ isChecked }) => isChecked);
