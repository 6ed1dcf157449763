/** Reading an X.509 certificate (RFC 5280, 4). */
import { BaseStringBlock, Boolean as AsnBoolean, Integer, Sequence, type AsnType } from 'asn1js';
import { Certificate, type RelativeDistinguishedNames } from 'pkijs';
import { toBytes } from '../../../decrypt/base/bytes.js';
import type { Signer } from '../../document/signatures.js';
import type { SignedBytes } from './algorithms.js';
import { asCount, asFlags, asOid, childrenOf, parseAsn1, parseEach, readPem } from './asn1.js';
import { ExtensionSet } from './extensions.js';
import { nameKey } from './names.js';

export const KEY_USAGE = {
  digitalSignature: 0x8000,
  nonRepudiation: 0x4000,
  keyCertSign: 0x400,
  crlSign: 0x200,
};

const NAMES = { common: '2.5.4.3', organization: '2.5.4.10', email: '1.2.840.113549.1.9.1' };

export class ParsedCertificate extends Certificate {
  readonly der: Uint8Array;
  readonly subjectName: string;
  readonly issuerName: string;
  readonly extensionSet: ExtensionSet;
  readonly signed: SignedBytes;

  constructor(der: Uint8Array) {
    const schema = parseAsn1(der);
    super({ schema });
    this.der = schema.valueBeforeDecodeView;
    const [, issuer, , subject] = childrenOf(childrenOf(schema)[0]).filter(
      (part) => part instanceof Sequence,
    ) as AsnType[];
    this.subjectName = nameKey(subject);
    this.issuerName = nameKey(issuer);
    this.extensionSet = new ExtensionSet(this.extensions);
    // A certificate names its algorithm twice, and the signature covers only the inner one.
    const signature = this.signatureValue.valueBlock.valueHexView;
    this.signed = { data: this.tbsView, signature, algorithm: this.signature };
  }

  get serial(): Uint8Array {
    return this.serialNumber.valueBlock.valueHexView;
  }

  get key(): Uint8Array {
    return this.subjectPublicKeyInfo.subjectPublicKey.valueBlock.valueHexView;
  }

  get isSelfIssued(): boolean {
    return this.subjectName === this.issuerName;
  }

  /** The object identifiers in its extended key usage, if it has that. */
  get purposes(): string[] | undefined {
    const usage = this.extensionSet.get('extendedKeyUsage');
    return usage && childrenOf(usage).map(asOid);
  }

  /** How many authorities may stand between it and a signer, or -1 if it is no authority. */
  get authorityDepth(): number {
    const [isAuthority, depth] = childrenOf(this.extensionSet.get('basicConstraints'));
    if (!(isAuthority instanceof AsnBoolean && isAuthority.getValue())) return -1;
    return depth instanceof Integer ? Number(asCount(depth)) : Infinity;
  }

  /** The addresses in its subject's name. */
  get emails(): string[] {
    return partsOf(this.subject, NAMES.email);
  }

  /** A certificate that states no usage allows any. */
  allowsUsage(flags: number): boolean {
    const usage = this.extensionSet.get('keyUsage');
    return !usage || (asFlags(usage) & flags) !== 0;
  }

  isValidAt(time: Date): boolean {
    return this.notBefore.value <= time && time <= this.notAfter.value;
  }
}

/** A root is PEM text or DER, with one byte in each character. Returns none if any part is not a certificate. */
export function parseRoot(root: string): ParsedCertificate[] {
  const parseAll = (text: string) => {
    const blocks = readPem(text, 'CERTIFICATE');
    return (blocks.length > 0 ? blocks : [toBytes(text)]).map((der) => new ParsedCertificate(der));
  };
  return parseEach([root], parseAll).flat();
}

/** Leaves out what is not a certificate. */
export const parseCertificates = (all: readonly Uint8Array[]): ParsedCertificate[] =>
  parseEach(all, (der) => new ParsedCertificate(der));

export function describeSigner({ subject, issuer }: Certificate): Signer {
  return { name: nameOf(subject), organization: partOf(subject, NAMES.organization), issuer: nameOf(issuer) };
}

function nameOf(name: RelativeDistinguishedNames): string {
  return partOf(name, NAMES.common) ?? partOf(name, NAMES.organization) ?? partOf(name) ?? '';
}

/** The last part of a name is the most specific. */
function partOf(name: RelativeDistinguishedNames, wanted?: string): string | null {
  return partsOf(name, wanted).findLast(Boolean) ?? null;
}

function partsOf({ typesAndValues }: RelativeDistinguishedNames, wanted?: string): string[] {
  return typesAndValues.flatMap(({ type, value }: { type: string; value: unknown }) =>
    type === (wanted ?? type) && value instanceof BaseStringBlock ? value.getValue() : [],
  );
}
