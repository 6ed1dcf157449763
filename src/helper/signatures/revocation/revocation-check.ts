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

/** A certificate whose status is wanted, with the chain above it. `askers` are those whose status waits for this one. */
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
    const { crls, responses, isIncomplete, hasOtherData } = this.evidence;
    const question = { chain, askers: [...askers, certificate] };
    const answers = await crlAnswers(crls, certificate, (crl) => this.#ofCrl(crl, question), this.pause);
    for (const response of responses)
      try {
        for (const answer of await response.answersAbout(certificate, issuer))
          answers.push({ ...answer, standing: await this.#ofResponse(response, question) });
      } catch {
        answers.push(UNREADABLE);
      }
    const status = statusFrom(isIncomplete ? [...answers, UNREADABLE] : answers, certificate, use);
    return hasOtherData && !status.isRevoked ? { ...status, isChecked: false } : status;
  }

  /** The issuer may sign a list with another of its keys, or name another authority to do so. */
  async #ofCrl(crl: Crl, question: Question): Promise<Standing> {
    const { pool } = this;
    const [, issuer] = question.chain;
    if (!issuer) return 'unverified';
    const maySign = (each: ParsedCertificate) =>
      each.subjectName === crl.issuerName && each.allowsUsage(KEY_USAGE.crlSign);
    const standings = [maySign(issuer) ? await this.#ofSignature(crl.signed, [issuer]) : 'forged'];
    if (standings[0] === 'sound') return 'sound';
    // The signer must lead to the same root (6.3.3 f), or be a root itself, as an authority's next key can be.
    const anchors = [
      topOf(question.chain),
      ...pool.roots.filter((root) => root.subjectName === crl.issuerName),
    ];
    for (const signer of pool.named(crl.issuerName)) {
      if (signer === issuer || !parseEach([signer], maySign)[0]) continue;
      if ((await pool.isSignedBy(crl.signed, signer)) === false) continue;
      for (const path of (await pool.chainsTo(anchors, [signer])).filter(isValidPath)) {
        const own = [await this.#ofSignature(crl.signed, path)];
        for (const chain of issuedIn(path))
          own.push(await this.#ofDelegate({ ...question, chain }, crl.thisUpdate, 'weak'));
        standings.push(worst(own));
      }
    }
    return best(standings);
  }

  /** The issuer may certify a responder to answer for it. That needs no status of its own (RFC 6960, 4.2.2.2.1). */
  async #ofResponse({ signed, producedAt }: Ocsp, { chain, askers }: Question): Promise<Standing> {
    const { pool } = this;
    const [, issuer, ...above] = chain;
    if (!issuer) return 'unverified';
    const standings = [await this.#ofSignature(signed, [issuer])];
    if (standings[0] === 'sound') return 'sound';
    for (const responder of pool.issuedBy(issuer.subjectName)) {
      const mayAnswer = parseEach([responder], ({ purposes }) => purposes?.includes(OCSP_SIGNING))[0];
      if (!mayAnswer || !(await pool.isSignedBy(responder.signed, issuer))) continue;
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

  /** Of a certificate that the signer of a list or a response relies on. */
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

const best = (some: Standing[]) => STANDINGS.find((each) => some.includes(each)) ?? 'forged';
const worst = (some: Standing[]) => STANDINGS.findLast((each) => some.includes(each)) ?? 'forged';
