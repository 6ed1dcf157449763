/** A CMS signature (RFC 5652), and a timestamp token, which is one too (RFC 3161). */
import { OctetString, Sequence, UTCTime, type AsnType } from 'asn1js';
import { AlgorithmIdentifier, EncapsulatedContentInfo, TSTInfo } from 'pkijs';
import { concatBytes, equalBytes } from '../../../decrypt/base/bytes.js';
import { digestHash, possibleHashes, Unchecked, type Hash } from './algorithm-ids.js';
import { digest, verify } from './algorithms.js';
import { asOid, childrenOf, malformed, parseAsn1, parseEach } from './asn1.js';
import { BerElement, TAGS } from './ber-element.js';
import { parseCertificates, type ParsedCertificate } from './certificates.js';
import { nameKey } from './names.js';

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

export interface Match {
  isMatch: boolean;
  /** Each hash that the answer relies on. */
  hashes: Hash[];
}

interface Attribute {
  id: string;
  values: BerElement[];
}

const bytesOf = (value: unknown) =>
  value instanceof OctetString ? new Uint8Array(value.getValue()) : malformed();
const algorithmOf = (element: BerElement = malformed()) =>
  new AlgorithmIdentifier({ schema: element.parse() });

/** pkijs's `SignedData` is not used: it parses every CRL, and rejects a signature if any one certificate is malformed. */
export class Cms {
  readonly certificates: ParsedCertificate[];
  /** CRLs and OCSP responses, as DER. */
  readonly revocationData: Uint8Array[];
  /** What was signed, unless the signature is detached. */
  readonly content: Uint8Array | undefined;
  readonly signatureValue: Uint8Array;
  readonly #contentType: string;
  readonly #signerId: BerElement;
  readonly #digestAlgorithm: AlgorithmIdentifier;
  readonly #signatureAlgorithm: AlgorithmIdentifier;
  readonly #signedSet: BerElement | undefined;
  readonly #attributes: Record<'signed' | 'unsigned', Attribute[]>;
  #timestamps: Cms[] | undefined;

  constructor(der: Uint8Array) {
    const [type, wrapper] = new BerElement(der);
    const data = wrapper?.children[0] ?? malformed();
    const [signer, ...more] = data.children.at(-1)?.children ?? [];
    // A PDF signature has one signer (ISO 32000-2, 12.8.3.3.1).
    if (asOid(type?.parse()) !== SIGNED_DATA || !signer || more.length > 0) malformed();
    const { eContent, eContentType } = new EncapsulatedContentInfo({
      schema: data.children[2]?.parse() ?? malformed(),
    });
    this.content = eContent && bytesOf(eContent);
    this.#contentType = eContentType;
    this.certificates = parseCertificates(data.tagged(0)?.children.map(({ bytes }) => bytes) ?? []);

    const [, signerId = malformed(), digestAlgorithm, ...rest] = signer.children;
    this.#signerId = signerId;
    this.#digestAlgorithm = algorithmOf(digestAlgorithm);
    this.#signedSet = rest[0]?.tag === TAGS.context ? rest.shift() : undefined;
    const [signatureAlgorithm, signature, unsignedSet] = rest;
    this.#signatureAlgorithm = algorithmOf(signatureAlgorithm);
    this.signatureValue = bytesOf(signature?.parse());
    this.#attributes = { signed: readAttributes(this.#signedSet), unsigned: readAttributes(unsignedSet) };
    this.revocationData = this.#readRevocation(data.tagged(1)?.children ?? []);
  }

  /** The time that the signer states. */
  get signingTime(): Date | undefined {
    const [time] = this.#signed('signingTime');
    return time instanceof UTCTime ? time.toDate() : undefined;
  }

  /** The timestamp tokens over `signatureValue`. */
  get timestamps(): Cms[] {
    return (this.#timestamps ??= parseEach(
      this.#values('unsigned', 'timestamp'),
      ({ bytes }) => new Cms(bytes),
    ));
  }

  /** The content of a timestamp token. */
  get stamp(): TSTInfo {
    if (this.#contentType !== TST_INFO || !this.content) malformed();
    return new TSTInfo({ schema: parseAsn1(this.content) });
  }

  /** Whether it signs a hash of the signer's certificate, so that no other with the same key can take its place (RFC 5035). */
  get namesItsCertificate(): boolean {
    return this.#certificateHash() !== undefined;
  }

  /** Finds the signer's certificate among those in the signature, or else in `others`. */
  async findSigner(others: ParsedCertificate[]): Promise<ParsedCertificate | undefined> {
    const isNamed = this.#signerTest();
    for (const certificate of [...this.certificates, ...others])
      if (isNamed(certificate) && (await this.#isVouchedFor(certificate))) return certificate;
    return undefined;
  }

  /** Whether it signs `data`. Without a certificate, only a mismatch can be found. */
  async signs(data: Uint8Array, signer: ParsedCertificate | undefined): Promise<Match> {
    const hash = digestHash(this.#digestAlgorithm);
    const types = this.#signed('contentType').map(asOid);
    if (this.#signedSet) {
      const [stated, ...more] = this.#signed('messageDigest');
      if (more.length > 0) malformed();
      if (
        !equalBytes(await digest(hash, data), bytesOf(stated)) ||
        types.some((type) => type !== this.#contentType)
      )
        return { isMatch: false, hashes: [hash] };
    }
    if (!signer) throw new Unchecked('no-certificate');
    // The attributes are signed as a SET, and not under their own tag (RFC 5652, 5.4).
    const signed = this.#signedSet ? concatBytes([[TAGS.set], this.#signedSet.bytes.subarray(1)]) : data;
    const bytes = { data: signed, signature: this.signatureValue, algorithm: this.#signatureAlgorithm };
    for (const used of possibleHashes(bytes.algorithm, hash)) {
      if (!(await verify({ ...bytes, hash: used }, signer.subjectPublicKeyInfo))) continue;
      // Without a content type, the key may have signed this digest for another purpose (RFC 5652, 5.3).
      if (this.#signedSet && types.length !== 1) malformed();
      return { isMatch: true, hashes: [hash, used] };
    }
    return { isMatch: false, hashes: [hash] };
  }

  /** Whether it is a timestamp token for `data`. */
  async stamps(data: Uint8Array, signer: ParsedCertificate | undefined): Promise<Match> {
    const { hashAlgorithm, hashedMessage } = this.stamp.messageImprint;
    const hash = digestHash(hashAlgorithm);
    if (!equalBytes(await digest(hash, data), bytesOf(hashedMessage)))
      return { isMatch: false, hashes: [hash] };
    const { isMatch, hashes } = await this.signs(this.content ?? new Uint8Array(), signer);
    // RFC 3161, 2.4.2.
    if (isMatch && !this.namesItsCertificate) malformed();
    return { isMatch, hashes: [hash, ...hashes] };
  }

  #readRevocation(own: BerElement[]): Uint8Array[] {
    const archives = [
      ...this.#values('signed', 'adobeRevocation'),
      ...this.#values('unsigned', 'revocationValues'),
    ];
    const archived = (tag: number) =>
      archives.flatMap((each) => each.tagged(tag)?.children[0]?.children ?? []);
    // A CRL is a plain sequence. Any other item follows an identifier of its format.
    const items = own.flatMap((each) => (each.tag === TAGS.sequence ? [each] : each.children.slice(1)));
    return [...items, ...archived(0), ...archived(1)].map(({ bytes }) => bytes);
  }

  /** The signer is named by its issuer and serial number, or by its key identifier. */
  #signerTest(): (certificate: ParsedCertificate) => boolean {
    const id = this.#signerId;
    if (id.tag === TAGS.sequence) {
      const [issuer, serial = malformed()] = id;
      const issuerName = nameKey(issuer?.parse());
      return (each) => each.issuerName === issuerName && equalBytes(each.serial, serial.content);
    }
    const { content } = id.tag === TAGS.context ? (id.children[0] ?? id) : id;
    return ({ extensionSet }) =>
      parseEach([extensionSet], (set) => equalBytes(content, bytesOf(set.get('subjectKeyId')))).includes(
        true,
      );
  }

  #certificateHash(): { algorithm: AsnType | Hash; value: Uint8Array } | undefined {
    const [v1] = this.#signed('signingCertificate');
    const [v2] = this.#signed('signingCertificateV2');
    const [first, second] = childrenOf(childrenOf(childrenOf(v2 ?? v1)[0])[0]);
    const [algorithm, value] =
      first instanceof Sequence ? [first, second] : ([v2 ? 'SHA-256' : 'SHA-1', first] as const);
    return value instanceof OctetString ? { algorithm, value: bytesOf(value) } : undefined;
  }

  async #isVouchedFor({ der }: ParsedCertificate): Promise<boolean> {
    const stated = this.#certificateHash();
    if (!stated) return true;
    try {
      const { algorithm: schema, value } = stated;
      const hash = typeof schema === 'string' ? schema : digestHash(new AlgorithmIdentifier({ schema }));
      return equalBytes(await digest(hash, der), value);
    } catch (error) {
      // The hash cannot be computed here. The signature must still match this certificate's key.
      return error instanceof Unchecked;
    }
  }

  #signed(name: keyof typeof ATTRIBUTES): AsnType[] {
    return parseEach(this.#values('signed', name), (value) => value.parse());
  }

  #values(set: 'signed' | 'unsigned', name: keyof typeof ATTRIBUTES): BerElement[] {
    return this.#attributes[set].flatMap(({ id, values }) => (id === ATTRIBUTES[name] ? values : []));
  }
}

function readAttributes(set: BerElement | undefined): Attribute[] {
  return (set?.children ?? []).map(([id, values]) => ({
    id: asOid(id?.parse()),
    values: values?.children ?? [],
  }));
}
