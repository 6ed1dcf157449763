/** Whether a certificate was revoked (RFC 5280, 6.3, and RFC 6960), and who may say so. */
import { issuedIn, topOf, type CertificatePool, type Chain } from '../paths/certificate-pool.js';
import { isValidPath, isWeakPath } from '../paths/validate-path.js';
import { signatureHash } from '../pki/algorithm-ids.js';
import type { SignedBytes } from '../pki/algorithms.js';
import { parseEach } from '../pki/asn1.js';
import { KEY_USAGE, type ParsedCertificate } from '../pki/certificates.js';
import { isWeakHash } from '../pki/strength.js';
import { statusFrom, UNREADABLE, type KeyUse, type Standing, type Status } from './answers.js';
import { crlAnswers } from './crl-answers.js';
import type { Crl } from './crl.js';
import type { Evidence } from './evidence.js';
import type { Ocsp } from './ocsp.js';

const OCSP_SIGNING = '1.3.6.1.5.5.7.3.9';
/** Best first. */
const STANDINGS: Standing[] = ['sound', 'weak', 'unverified', 'forged'];
const GOOD: Status = { isRevoked: false, isChecked: true, isInDoubt: false };

/** A chain whose first certificate is being checked. `askers` are the certificates whose checks led here, to end cycles. */
interface Question {
  chain: Chain;
  askers: ParsedCertificate[];
}

export class RevocationCheck {
  constructor(
    readonly evidence: Evidence,
    readonly pool: CertificatePool,
    readonly now: Date,
    readonly pause: () => Promise<void>,
  ) {}

  /** The status of the first certificate of `chain`. */
  async statusOf(chain: Chain, use: KeyUse, askers: ParsedCertificate[] = []): Promise<Status> {
    const [certificate, issuer] = chain;
    // A key may sign the list that covers its own certificate.
    if (askers.includes(certificate)) return GOOD;
    const { crls, responses, hasOtherData } = this.evidence;
    const question = { chain, askers: [...askers, certificate] };
    const answers = await crlAnswers(crls, certificate, (crl) => this.#ofCrl(crl, question), this.pause);
    for (const response of responses)
      try {
        for (const answer of await response.answersAbout(certificate, issuer))
          answers.push({ ...answer, standing: await this.#ofResponse(response, question) });
      } catch {
        answers.push(UNREADABLE);
      }
    if (this.evidence.mayLack(certificate)) answers.push(UNREADABLE);
    const status = statusFrom(answers, certificate, use, this.now);
    return hasOtherData && !status.isRevoked ? { ...status, isChecked: false } : status;
  }

  /** Judges a CRL's signature. The issuer may sign with another of its keys, or delegate to another authority. */
  async #ofCrl(crl: Crl, question: Question): Promise<Standing> {
    const { pool } = this;
    const [, issuer] = question.chain;
    if (!issuer) return 'unverified';
    // The signer must lead to the same root (6.3.3 f), or be a root itself, as an authority's next key can be.
    const anchors = [
      topOf(question.chain),
      ...pool.roots.filter((root) => root.subjectName === crl.issuerName),
    ];
    const standings: Standing[] = [];
    for (const signer of new Set([issuer, ...pool.named(crl.issuerName)])) {
      if (signer.subjectName !== crl.issuerName || (await pool.isSignedBy(crl.signed, signer)) === false)
        continue;
      const maySign = parseEach([signer], (each) => each.allowsUsage(KEY_USAGE.crlSign))[0];
      if (signer === issuer)
        standings.push(maySign ? await this.#ofSignature(crl.signed, [issuer]) : 'unverified');
      else if (maySign)
        for await (const path of pool.chainsTo(anchors, [signer]))
          if (isValidPath(path)) standings.push(await this.#ofCrlSigner(crl, path, question));
      if (standings.includes('sound')) break;
    }
    return best(standings);
  }

  async #ofCrlSigner(crl: Crl, path: Chain, { chain, askers }: Question): Promise<Standing> {
    // Above a certificate that the host trusts directly, only its issuer's key is authenticated. Anyone could make up
    // a root that certifies both that key and a CRL signer, so a signer that depends on such a root is weak.
    const isRoot = (each: ParsedCertificate) => this.pool.roots.includes(each);
    const isProven =
      isRoot(path[0]) || path.some((each) => each === chain[1] || (isRoot(each) && chain.includes(each)));
    const standings: Standing[] = [isProven ? 'sound' : 'weak', await this.#ofSignature(crl.signed, path)];
    for (const own of issuedIn(path))
      standings.push(await this.#ofDelegate({ chain: own, askers }, crl.thisUpdate, 'weak'));
    return worst(standings);
  }

  /** The issuer may certify a responder, or the host may trust one. Neither needs revocation data (RFC 6960, 4.2.2.2). */
  async #ofResponse({ signed, producedAt }: Ocsp, { chain, askers }: Question): Promise<Standing> {
    const { pool } = this;
    const [, issuer, ...above] = chain;
    if (!issuer) return 'unverified';
    const standings = [await this.#ofSignature(signed, [issuer])];
    if (standings[0] === 'sound') return 'sound';
    for (const listed of pool.roots.filter(isResponder))
      if (listed.issuerName !== issuer.subjectName && listed.isValidAt(producedAt))
        standings.push(await this.#ofSignature(signed, [listed]));
    for (const responder of pool.issuedBy(issuer.subjectName).filter(isResponder)) {
      if (!(await pool.isSignedBy(responder.signed, issuer))) continue;
      const signature = await this.#ofSignature(signed, [responder, issuer]);
      if (signature === 'forged') continue;
      const own = await this.#ofDelegate(
        { chain: [responder, issuer, ...above], askers },
        producedAt,
        'sound',
      );
      standings.push(isValidPath([responder]) ? worst([signature, own]) : 'unverified');
    }
    return best(standings);
  }

  /** Judges a certificate in the chain of a CRL signer or an OCSP responder, by its own dates and revocation status. */
  async #ofDelegate({ chain, askers }: Question, statedAt: Date, withNoData: Standing): Promise<Standing> {
    await this.pool.step();
    const { isRevoked, isInDoubt, isChecked } = await this.statusOf(
      chain,
      { statedAt, provenAt: this.now },
      askers,
    );
    if (isRevoked || isInDoubt || !chain[0].isValidAt(statedAt)) return 'unverified';
    return isChecked ? 'sound' : withNoData;
  }

  async #ofSignature(signed: SignedBytes, path: Chain): Promise<Standing> {
    const isSigned = await this.pool.isSignedBy(signed, path[0]);
    if (!isSigned) return isSigned === false ? 'forged' : 'unverified';
    return isWeakHash(signatureHash(signed.algorithm)) || isWeakPath(path) ? 'weak' : 'sound';
  }
}

const isResponder = (certificate: ParsedCertificate) =>
  parseEach([certificate], ({ purposes }) => purposes?.includes(OCSP_SIGNING)).includes(true);
const best = (some: Standing[]) => STANDINGS.find((each) => some.includes(each)) ?? 'forged';
const worst = (some: Standing[]) => STANDINGS.findLast((each) => some.includes(each)) ?? 'forged';
