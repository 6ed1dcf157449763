/** A CMS signature (RFC 5652), and a timestamp token, which is one too (RFC 3161). */
import { ObjectIdentifier, OctetString, Primitive, Sequence, UTCTime, type AsnType } from 'asn1js';
import {
  AlgorithmIdentifier,
  IssuerAndSerialNumber,
  EncapsulatedContentInfo,
  SignerInfo,
  TSTInfo,
  type Attribute,
} from 'pkijs';
import { equalBytes } from '../../../decrypt/base/bytes.js';
import { digest, digestHash, signatureHash, Unchecked, verify, type Hash } from './algorithms.js';
import { childrenOf, parseAsn1, parseEach } from './asn1.js';
import { extensionOf, EXTENSIONS, isSameSerial, ParsedCertificate } from './certificates.js';
import type { RevocationSource } from './revocation.js';

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const TST_INFO = '1.2.840.113549.1.9.16.1.4';
const ATTRIBUTES = {
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  signingTime: '1.2.840.113549.1.9.5',
  signingCertificate: '1.2.840.113549.1.9.16.2.12',
  signingCertificateV2: '1.2.840.113549.1.9.16.2.47',
  timestamp: '1.2.840.113549.1.9.16.2.14',
  revocationValues: '1.2.840.113549.1.9.16.2.24',
  adobeRevocation: '1.2.840.113583.1.1.8',
};
const CONTEXT_CLASS = 3;

export interface Match {
  isMatch: boolean;
  /** Each hash that the answer relies on. */
  hashes: Hash[];
}

/** The children of the item in `items` that has this context tag. */
const tagged = (items: AsnType[], tag: number) =>
  childrenOf(items.find(({ idBlock }) => idBlock.tagClass === CONTEXT_CLASS && idBlock.tagNumber === tag));
const derOf = (value: AsnType) => value.valueBeforeDecodeView;
const bytesOf = (value: OctetString) => new Uint8Array(value.getValue());

/** It reads each certificate by itself. pkijs's `SignedData` would refuse the whole signature for one that it cannot parse. */
export class Cms {
  readonly certificates: ParsedCertificate[];
  readonly revocation: RevocationSource;
  /** What was signed, unless the signature is detached. */
  readonly content: Uint8Array | undefined;
  readonly #contentType: string;
  readonly #signer: SignerInfo;
  #timestamps: Cms[] | undefined;

  constructor(der: Uint8Array) {
    const envelope = childrenOf(parseAsn1(der));
    const parts = childrenOf(tagged(envelope, 0)[0]);
    const signers = childrenOf(parts.at(-1));
    // A PDF signature has one signer (ISO 32000-2, 12.8.3.3.1).
    if (
      !(envelope[0] instanceof ObjectIdentifier) ||
      envelope[0].getValue() !== SIGNED_DATA ||
      signers.length !== 1
    )
      throw new Unchecked('malformed');
    this.#signer = new SignerInfo({ schema: signers[0] });
    const { eContent, eContentType } = new EncapsulatedContentInfo({ schema: parts[2] });
    this.content = eContent && bytesOf(eContent);
    this.#contentType = eContentType;
    this.certificates = parseEach(tagged(parts, 0), (schema) => new ParsedCertificate(schema));

    const own = tagged(parts, 1);
    const archives = [
      ...this.#attribute('signedAttrs', ATTRIBUTES.adobeRevocation),
      ...this.#attribute('unsignedAttrs', ATTRIBUTES.revocationValues),
    ];
    const archived = (tag: number) =>
      archives.flatMap((each) => childrenOf(tagged(childrenOf(each), tag)[0]));
    const otherFormats = own.flatMap((each) => (each instanceof Sequence ? [] : childrenOf(each).slice(1)));
    this.revocation = {
      crls: [...own.filter((each) => each instanceof Sequence), ...archived(0)].map(derOf),
      ocspResponses: [...otherFormats, ...archived(1)].map(derOf),
    };
  }

  get signatureValue(): Uint8Array {
    return bytesOf(this.#signer.signature);
  }

  /** The time that the signer states. */
  get signingTime(): Date | undefined {
    const [time] = this.#attribute('signedAttrs', ATTRIBUTES.signingTime);
    return time instanceof UTCTime ? time.toDate() : undefined;
  }

  /** The tokens that stamp `signatureValue`. */
  get timestamps(): Cms[] {
    return (this.#timestamps ??= parseEach(
      this.#attribute('unsignedAttrs', ATTRIBUTES.timestamp),
      (token) => new Cms(derOf(token)),
    ));
  }

  /** The content of a timestamp token. */
  get stamp(): TSTInfo {
    if (this.#contentType !== TST_INFO || !this.content) throw new Unchecked('malformed');
    return new TSTInfo({ schema: parseAsn1(this.content) });
  }

  /** The signer's certificate, from its own or from `others`. */
  async findSigner(others: ParsedCertificate[]): Promise<ParsedCertificate | undefined> {
    for (const certificate of [...this.certificates, ...others])
      if (this.#isNamed(certificate) && (await this.#isVouchedFor(certificate))) return certificate;
    return undefined;
  }

  /** Whether it signs `data`. Without a certificate, only a mismatch can be found. */
  async signs(data: Uint8Array, signer: ParsedCertificate | undefined): Promise<Match> {
    const { digestAlgorithm, signatureAlgorithm: algorithm, signedAttrs } = this.#signer;
    const hash = digestHash(digestAlgorithm);
    if (signedAttrs) {
      const [stated, ...more] = this.#attribute('signedAttrs', ATTRIBUTES.messageDigest);
      const [type] = this.#attribute('signedAttrs', ATTRIBUTES.contentType);
      if (!(stated instanceof OctetString) || more.length > 0) throw new Unchecked('malformed');
      const isOtherType = type instanceof ObjectIdentifier && type.getValue() !== this.#contentType;
      if (!equalBytes(await digest(hash, data), bytesOf(stated)) || isOtherType)
        return { isMatch: false, hashes: [hash] };
    }
    if (!signer) throw new Unchecked('no-certificate');
    const signed = signedAttrs ? new Uint8Array(signedAttrs.encodedValue) : data;
    return {
      isMatch: await verify(
        { data: signed, signature: this.signatureValue, algorithm, hash },
        signer.subjectPublicKeyInfo,
      ),
      hashes: [hash, signatureHash(algorithm, hash)],
    };
  }

  /** Whether it is a timestamp token for `data`. */
  async stamps(data: Uint8Array, signer: ParsedCertificate | undefined): Promise<Match> {
    const { hashAlgorithm, hashedMessage } = this.stamp.messageImprint;
    const hash = digestHash(hashAlgorithm);
    if (!equalBytes(await digest(hash, data), bytesOf(hashedMessage)))
      return { isMatch: false, hashes: [hash] };
    const { isMatch, hashes } = await this.signs(this.content ?? new Uint8Array(), signer);
    return { isMatch, hashes: [hash, ...hashes] };
  }

  #isNamed(certificate: ParsedCertificate): boolean {
    const id: unknown = this.#signer.sid;
    if (id instanceof IssuerAndSerialNumber)
      return isSameSerial(id.serialNumber, certificate.serialNumber) && id.issuer.isEqual(certificate.issuer);
    const [stated] = id instanceof Primitive ? [id] : childrenOf(id);
    const [own] = parseEach([certificate], ({ extensions }) =>
      extensionOf(extensions, EXTENSIONS.subjectKeyId),
    );
    return (
      (stated instanceof Primitive || stated instanceof OctetString) &&
      own instanceof OctetString &&
      equalBytes(stated.valueBlock.valueHexView, bytesOf(own))
    );
  }

  /** The signer may sign a hash of its certificate, so that no other with the same key can take its place (RFC 5035). */
  async #isVouchedFor({ der }: ParsedCertificate): Promise<boolean> {
    const [v1] = this.#attribute('signedAttrs', ATTRIBUTES.signingCertificate);
    const [v2] = this.#attribute('signedAttrs', ATTRIBUTES.signingCertificateV2);
    const [first, second] = childrenOf(childrenOf(childrenOf(v2 ?? v1)[0])[0]);
    const stated = first instanceof Sequence ? second : first;
    if (!(stated instanceof OctetString)) return true;
    try {
      const named = first instanceof Sequence && digestHash(new AlgorithmIdentifier({ schema: first }));
      return equalBytes(await digest(named || (v2 ? 'SHA-256' : 'SHA-1'), der), bytesOf(stated));
    } catch (error) {
      // The hash cannot be computed here. The signature must still match this certificate's key.
      return error instanceof Unchecked;
    }
  }

  #attribute(set: 'signedAttrs' | 'unsignedAttrs', id: string): AsnType[] {
    const all: Attribute[] = this.#signer[set]?.attributes ?? [];
    return all.flatMap(({ type, values }) => (type === id ? (values as AsnType[]) : []));
  }
}
