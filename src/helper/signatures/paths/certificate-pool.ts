/** The certificates that are at hand, and the chains that they form (RFC 4158). */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import { verify, type SignedBytes } from '../pki/algorithms.js';
import type { ParsedCertificate } from '../pki/certificates.js';

/** A certificate, then its issuer, and so on. */
export type Chain = readonly [ParsedCertificate, ...ParsedCertificate[]];

export const topOf = (chain: Chain): ParsedCertificate => chain.at(-1) ?? chain[0];

/** The chain of each certificate in it, but the top one. */
export function issuedIn([first, second, ...above]: Chain): Chain[] {
  return second ? [[first, second, ...above], ...issuedIn([second, ...above])] : [];
}

const MAX_CHAIN_LENGTH = 12;
/** For one signer. Certificates that all certify each other would give millions of chains. */
const MAX_STEPS = 1000;

export class CertificatePool {
  readonly roots: readonly ParsedCertificate[];
  readonly #bySubject = new Map<string, ParsedCertificate[]>();
  readonly #verified = new Map<SignedBytes, Map<ParsedCertificate, Promise<boolean | undefined>>>();
  readonly #pause: () => Promise<void>;
  #steps = 0;

  constructor(roots: ParsedCertificate[], others: ParsedCertificate[], pause: () => Promise<void>) {
    this.roots = roots.map((root) => this.add(root));
    for (const certificate of others) this.add(certificate);
    this.#pause = pause;
  }

  /** Returns the pool's own copy, so that `===` compares certificates. */
  add(certificate: ParsedCertificate): ParsedCertificate {
    const namesakes = this.named(certificate.subjectName);
    const known = namesakes.find(({ der }) => equalBytes(der, certificate.der));
    if (known) return known;
    this.#bySubject.set(certificate.subjectName, [...namesakes, certificate]);
    return certificate;
  }

  named(subjectName: string): readonly ParsedCertificate[] {
    return this.#bySubject.get(subjectName) ?? [];
  }

  issuedBy(issuerName: string): ParsedCertificate[] {
    return [...this.#bySubject.values()].flat().filter((each) => each.issuerName === issuerName);
  }

  resetSteps(): void {
    this.#steps = 0;
  }

  /** Throws once the work for one signer is past its limit. */
  async step(): Promise<void> {
    if (++this.#steps > MAX_STEPS) throw new Error('The certificates form too many chains.');
    await this.#pause();
  }

  /** `undefined` if the algorithm is not supported. */
  async isSignedBy(signed: SignedBytes, signer: ParsedCertificate): Promise<boolean | undefined> {
    const results = this.#verified.get(signed) ?? new Map<ParsedCertificate, Promise<boolean | undefined>>();
    this.#verified.set(signed, results);
    if (!results.has(signer)) {
      await this.step();
      results.set(
        signer,
        verify(signed, signer.subjectPublicKeyInfo).catch(() => undefined),
      );
    }
    return results.get(signer);
  }

  /** Each way to continue `chain` to one of `anchors`. Only names and signatures are checked. */
  async chainsTo(anchors: readonly ParsedCertificate[], chain: Chain): Promise<Chain[]> {
    if (anchors.includes(topOf(chain))) return [chain];
    const chains = [];
    for (const longer of await this.#continuations(chain))
      chains.push(...(await this.chainsTo(anchors, longer)));
    return chains;
  }

  /** Each way to continue `chain` for as long as there is an issuer, and up to a certificate that signs itself. */
  async longestChains(chain: Chain): Promise<Chain[]> {
    if (await this.isSelfSigned(topOf(chain))) return [chain];
    const chains = [];
    for (const longer of await this.#continuations(chain)) chains.push(...(await this.longestChains(longer)));
    return chains.length > 0 ? chains : [chain];
  }

  /** An old root may sign itself with an algorithm that is not supported. */
  async isSelfSigned(certificate: ParsedCertificate): Promise<boolean> {
    return certificate.isSelfIssued && (await this.isSignedBy(certificate.signed, certificate)) !== false;
  }

  async #continuations(chain: Chain): Promise<Chain[]> {
    await this.step();
    const top = topOf(chain);
    const longer: Chain[] = [];
    if (chain.length < MAX_CHAIN_LENGTH)
      for (const issuer of this.named(top.issuerName))
        if (!chain.includes(issuer) && (await this.isSignedBy(top.signed, issuer)))
          longer.push([...chain, issuer]);
    return longer;
  }
}
