/** The certificates that are available, and the chains that they form (RFC 4158). */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import { verify, type SignedBytes } from '../pki/algorithms.js';
import type { ParsedCertificate } from '../pki/certificates.js';

/** A certificate, then its issuer, and so on. */
export type Chain = readonly [ParsedCertificate, ...ParsedCertificate[]];

export const topOf = (chain: Chain): ParsedCertificate => chain.at(-1) ?? chain[0];

/** For each certificate except the top one, the part of the chain that starts with it. */
export function issuedIn([first, second, ...above]: Chain): Chain[] {
  return second ? [[first, second, ...above], ...issuedIn([second, ...above])] : [];
}

const MAX_CHAIN_LENGTH = 12;
/** The limit on work for one signer. Certificates that all certify each other would give millions of chains. */
const MAX_STEPS = 1000;

export class CertificatePool {
  readonly roots: readonly ParsedCertificate[];
  readonly #byBytes = new Map<string, ParsedCertificate>();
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
    const key = new TextDecoder('latin1').decode(certificate.der);
    const known = this.#byBytes.get(key);
    if (known) return known;
    this.#byBytes.set(key, certificate);
    this.#bySubject.set(certificate.subjectName, [...this.named(certificate.subjectName), certificate]);
    return certificate;
  }

  named(subjectName: string): readonly ParsedCertificate[] {
    return this.#bySubject.get(subjectName) ?? [];
  }

  issuedBy(issuerName: string): ParsedCertificate[] {
    return [...this.#byBytes.values()].filter((each) => each.issuerName === issuerName);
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
  async *chainsTo(anchors: readonly ParsedCertificate[], chain: Chain): AsyncGenerator<Chain> {
    if (anchors.includes(topOf(chain))) yield chain;
    else for await (const longer of this.#continuations(chain)) yield* this.chainsTo(anchors, longer);
  }

  /** Each way to continue `chain` for as long as there is an issuer. */
  async *longestChains(chain: Chain): AsyncGenerator<Chain> {
    let isLongest = true;
    for await (const longer of this.#continuations(chain)) {
      isLongest = false;
      yield* this.longestChains(longer);
    }
    if (isLongest) yield chain;
  }

  async *#continuations(chain: Chain): AsyncGenerator<Chain> {
    await this.step();
    if (chain.length === MAX_CHAIN_LENGTH) return;
    const top = topOf(chain);
    for (const issuer of this.named(top.issuerName)) {
      // A repeated name and key is a loop (RFC 4158, 2.4.2), unless the repeat is a trusted root that was reissued.
      const isLoop = chain.some(
        (each) => each === issuer || (isTwin(each, issuer) && !this.roots.includes(issuer)),
      );
      if (!isLoop && (await this.isSignedBy(top.signed, issuer))) yield [...chain, issuer];
    }
  }
}

const isTwin = (a: ParsedCertificate, b: ParsedCertificate) =>
  a.subjectName === b.subjectName && equalBytes(a.key, b.key);
