/** Reading an OCSP response (RFC 6960). */
import { Enumerated, type AsnType } from 'asn1js';
import { BasicOCSPResponse, OCSPResponse, type SingleResponse } from 'pkijs';
import { equalBytes } from '../../../decrypt/base/bytes.js';
import { digestHash } from '../pki/algorithm-ids.js';
import { digest, type SignedBytes } from '../pki/algorithms.js';
import { asDate, childrenOf, parseAsn1, taggedIn } from '../pki/asn1.js';
import type { BerElement } from '../pki/ber-element.js';
import { parseCertificates, type ParsedCertificate } from '../pki/certificates.js';
import { ExtensionSet, type ExtensionName } from '../pki/extensions.js';
import { ALL_REASONS, revocationOf, type Answer } from './answers.js';

const UNDERSTOOD: ExtensionName[] = [
  'ocspNonce',
  'archiveCutoff',
  'reasonCode',
  'holdInstruction',
  'invalidityDate',
];
/** The tag of the status `unknown`. */
const UNKNOWN = 2;

export class Ocsp {
  readonly producedAt: Date;
  /** The responder's may be among them. */
  readonly certificates: ParsedCertificate[];
  readonly signed: SignedBytes;
  readonly #answers: SingleResponse[];
  readonly #isUnderstood: boolean;

  /** Accepts an `OCSPResponse` or a bare `BasicOCSPResponse`. One with an error status holds no answers. */
  static from(element: BerElement): Ocsp[] {
    const schema = element.parse();
    if (!(childrenOf(schema)[0] instanceof Enumerated)) return [new Ocsp(schema)];
    const inner = new OCSPResponse({ schema }).responseBytes?.response.getValue();
    return inner ? [new Ocsp(parseAsn1(new Uint8Array(inner)))] : [];
  }

  constructor(schema: AsnType) {
    const {
      tbsResponseData: data,
      signatureAlgorithm: algorithm,
      signature,
    } = new BasicOCSPResponse({ schema });
    const certificates = childrenOf(childrenOf(taggedIn(schema, 0))[0]);
    this.certificates = parseCertificates(certificates.map((each) => each.valueBeforeDecodeView));
    this.producedAt = data.producedAt;
    this.signed = { data: data.tbsView, signature: signature.valueBlock.valueHexView, algorithm };
    this.#answers = data.responses;
    this.#isUnderstood = new ExtensionSet(data.responseExtensions).areUnderstood(UNDERSTOOD);
  }

  /** Rejects if an answer that may be about the certificate cannot be read. */
  async answersAbout(
    certificate: ParsedCertificate,
    issuer: ParsedCertificate | undefined,
  ): Promise<Omit<Answer, 'standing'>[]> {
    const answers = [];
    for (const answer of this.#answers) {
      const status = answer.certStatus as AsnType;
      if (status.idBlock.tagNumber === UNKNOWN || !(await isAbout(answer, certificate, issuer))) continue;
      const extensions = new ExtensionSet(answer.singleExtensions);
      const [revokedAt] = childrenOf(status);
      const [reason] = childrenOf(taggedIn(status, 0));
      answers.push({
        isUsable: this.#isUnderstood && extensions.areUnderstood(UNDERSTOOD),
        reasons: ALL_REASONS,
        thisUpdate: answer.thisUpdate,
        nextUpdate: answer.nextUpdate,
        keepsExpiredSince: extensions.read('archiveCutoff', asDate),
        revocation: revokedAt && revocationOf(revokedAt, reason, extensions),
      });
    }
    return answers;
  }
}

/** The issuer is matched by its key, or by its name if its certificate is not available. */
async function isAbout(
  { certID }: SingleResponse,
  certificate: ParsedCertificate,
  issuer: ParsedCertificate | undefined,
): Promise<boolean> {
  if (!equalBytes(certID.serialNumber.valueBlock.valueHexView, certificate.serial)) return false;
  const [hashed, stated] = issuer
    ? [issuer.key, certID.issuerKeyHash]
    : [new Uint8Array(certificate.issuer.valueBeforeDecode), certID.issuerNameHash];
  return equalBytes(await digest(digestHash(certID.hashAlgorithm), hashed), stated.valueBlock.valueHexView);
}
