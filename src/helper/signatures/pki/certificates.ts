/** Reading an X.509 certificate (RFC 5280). */
import { BaseStringBlock, BitString, Integer, ObjectIdentifier, type AsnType } from 'asn1js';
import {
  BasicConstraints,
  Certificate,
  type AlgorithmIdentifier,
  type Extension,
  type RelativeDistinguishedNames,
} from 'pkijs';
import { equalBytes, toBytes } from '../../../decrypt/base/bytes.js';
import type { Signer } from '../../document/signatures.js';
import { verify } from './algorithms.js';
import { childrenOf, parseAsn1, parseEach } from './asn1.js';

export const EXTENSIONS = {
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  basicConstraints: '2.5.29.19',
  nameConstraints: '2.5.29.30',
  crlDistributionPoints: '2.5.29.31',
  extendedKeyUsage: '2.5.29.37',
};

/** Bits of the first byte of `keyUsage`. */
export const KEY_USAGE = { digitalSignature: 0x80, nonRepudiation: 0x40, keyCertSign: 0x04, crlSign: 0x02 };

const NAMES = { common: '2.5.4.3', organization: '2.5.4.10' };

/** A certificate with the bytes that it was read from. */
export class ParsedCertificate extends Certificate {
  readonly der: Uint8Array;

  constructor(schema: AsnType) {
    super({ schema });
    this.der = schema.valueBeforeDecodeView;
  }
}

export const parseCertificate = (der: Uint8Array): ParsedCertificate => new ParsedCertificate(parseAsn1(der));

/** A root is PEM text or DER, with one byte in each character. Returns none if any part is not a certificate. */
export function parseRoot(root: string): ParsedCertificate[] {
  const blocks = root.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----/g);
  const items = Array.from(blocks, ([, base64 = '']) => base64);
  if (items.length === 0) return parseEach([toBytes(root)], parseCertificate);
  const certificates = parseEach(items, (base64) => parseCertificate(toBytes(atob(base64))));
  return certificates.length === items.length ? certificates : [];
}

export function extensionOf(extensions: Extension[] | undefined, id: string): AsnType | undefined {
  const extension = extensions?.find(({ extnID }) => extnID === id);
  return extension && parseAsn1(extension.extnValue.valueBlock.valueHexView);
}

/** A certificate that states no usage allows any. */
export function allowsUsage({ extensions }: Certificate, bits: number): boolean {
  const usage = extensionOf(extensions, EXTENSIONS.keyUsage);
  return !usage || (usage instanceof BitString && ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0);
}

/** The object identifiers in its extended key usage, if it has that. */
export function purposesOf({ extensions }: Certificate): string[] | undefined {
  const usage = extensionOf(extensions, EXTENSIONS.extendedKeyUsage);
  return usage && childrenOf(usage).flatMap((id) => (id instanceof ObjectIdentifier ? id.getValue() : []));
}

/** How many authorities may stand between it and a signer, or -1 if it is no authority. */
export function authorityDepth({ extensions }: Certificate): number {
  const schema = extensionOf(extensions, EXTENSIONS.basicConstraints);
  if (!schema) return -1;
  const { cA, pathLenConstraint = Infinity } = new BasicConstraints({ schema });
  if (!cA) return -1;
  return pathLenConstraint instanceof Integer ? Number(pathLenConstraint.toBigInt()) : pathLenConstraint;
}

export function isValidAt({ notBefore, notAfter }: Certificate, time: Date): boolean {
  return notBefore.value <= time && time <= notAfter.value;
}

export const isSameSerial = (a: Integer, b: Integer): boolean =>
  equalBytes(a.valueBlock.valueHexView, b.valueBlock.valueHexView);

/** For a certificate, a revocation list or an OCSP response. An unsupported algorithm proves nothing, so it is `false`. */
export function isSignedBy(
  data: Uint8Array,
  {
    signatureAlgorithm,
    signatureValue,
  }: { signatureAlgorithm: AlgorithmIdentifier; signatureValue: BitString },
  issuer: Certificate,
): Promise<boolean> {
  const signed = { data, signature: signatureValue.valueBlock.valueHexView, algorithm: signatureAlgorithm };
  return verify(signed, issuer.subjectPublicKeyInfo).catch(() => false);
}

export async function isIssuedBy(certificate: Certificate, issuer: Certificate): Promise<boolean> {
  return certificate.issuer.isEqual(issuer.subject) && isSignedBy(certificate.tbsView, certificate, issuer);
}

export function describeSigner({ subject, issuer }: Certificate): Signer {
  return { name: nameOf(subject), organization: partOf(subject, NAMES.organization), issuer: nameOf(issuer) };
}

function nameOf(name: RelativeDistinguishedNames): string {
  return partOf(name, NAMES.common) ?? partOf(name, NAMES.organization) ?? partOf(name) ?? '';
}

/** The last part of a name is the most specific. */
function partOf({ typesAndValues }: RelativeDistinguishedNames, wanted?: string): string | null {
  const value: unknown = typesAndValues.findLast(({ type }) => type === (wanted ?? type))?.value;
  return value instanceof BaseStringBlock ? value.getValue() || null : null;
}
