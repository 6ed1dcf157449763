/** The verdict on a certificate: whether it leads to a trusted root, was valid in time, and was not revoked. */
import { CertificatePool, issuedIn, topOf, type Chain } from '../paths/certificate-pool.js';
import { isValidPath } from '../paths/validate-path.js';
import { parseEach } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import type { KeyUse } from '../revocation/answers.js';
import { Evidence } from '../revocation/evidence.js';
import { RevocationCheck } from '../revocation/revocation-check.js';
import { Findings, UNKNOWN, type Identity } from './findings.js';
import { isForDocuments, isForTimestamps } from './purposes.js';

export interface TrustOptions {
  roots: ParsedCertificate[];
  /** Every certificate in the file. */
  certificates: ParsedCertificate[];
  /** CRLs and OCSP responses, as DER. */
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

const isValidAt = (path: Chain, time: Date) => path.every((each) => each.isValidAt(time));

export class Trust {
  readonly now: Date;
  /** Where to look for a signer. A timestamp service may leave its own certificate out. */
  readonly certificates: ParsedCertificate[];
  readonly #pool: CertificatePool;
  readonly #options: TrustOptions;
  #revocation: Promise<RevocationCheck> | undefined;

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
   * A timestamp service must have been valid at the time that it states. An expired key is no longer protected or
   * revoked, so it must also have been valid at `provenAt`, unless the service itself is in `trustedRoots`.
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
    const findings = new Findings();
    try {
      for await (const path of pool.chainsTo(pool.roots, [pool.add(certificate)]))
        if (isValidPath(path) && parseEach([path], rules.hasPurpose)[0])
          await this.#check(path, rules.use, findings);
    } catch {
      // There are too many chains. One that was not reached may have shown a revocation.
      findings.isCutShort = this.#options.revocationData.length > 0;
    }
    return findings.verdict(rules.isInDate);
  }

  /** A certificate in `trustedRoots` can be revoked too, so this also follows each chain that the file has above it. */
  async #check(path: Chain, use: KeyUse, findings: Findings): Promise<void> {
    const note = findings.addPath(path);
    const { revocationData, isIncomplete } = this.#options;
    if (revocationData.length === 0 && !isIncomplete) return;
    const check = await (this.#revocation ??= this.#readRevocationData());
    for await (const whole of this.#pool.longestChains(path)) {
      const top = topOf(whole);
      const chains: Chain[] = top.isSelfIssued ? issuedIn(whole) : [...issuedIn(whole), [top]];
      for (const chain of chains) note(chain[0], await check.statusOf(chain, use));
    }
  }

  async #readRevocationData(): Promise<RevocationCheck> {
    const { revocationData, isIncomplete, now, pause } = this.#options;
    const evidence = await Evidence.read(revocationData, isIncomplete, pause);
    for (const certificate of evidence.responses.flatMap(({ certificates }) => certificates))
      this.#pool.add(certificate);
    return new RevocationCheck(evidence, this.#pool, now, pause);
  }
}
