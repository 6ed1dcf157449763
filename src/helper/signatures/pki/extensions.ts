/** The extensions of certificates, revocation lists and OCSP responses. */
import { ObjectIdentifier, type AsnType } from 'asn1js';
import type { Extension } from 'pkijs';
import { parseAsn1 } from './asn1.js';

const IDS = {
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  subjectAltName: '2.5.29.17',
  issuerAltName: '2.5.29.18',
  basicConstraints: '2.5.29.19',
  crlNumber: '2.5.29.20',
  reasonCode: '2.5.29.21',
  holdInstruction: '2.5.29.23',
  invalidityDate: '2.5.29.24',
  deltaCrlIndicator: '2.5.29.27',
  issuingDistributionPoint: '2.5.29.28',
  certificateIssuer: '2.5.29.29',
  nameConstraints: '2.5.29.30',
  crlDistributionPoints: '2.5.29.31',
  certificatePolicies: '2.5.29.32',
  policyMappings: '2.5.29.33',
  authorityKeyId: '2.5.29.35',
  policyConstraints: '2.5.29.36',
  extendedKeyUsage: '2.5.29.37',
  freshestCrl: '2.5.29.46',
  inhibitAnyPolicy: '2.5.29.54',
  expiredCertsOnCrl: '2.5.29.60',
  authorityInfoAccess: '1.3.6.1.5.5.7.1.1',
  qualifiedStatements: '1.3.6.1.5.5.7.1.3',
  ocspNonce: '1.3.6.1.5.5.7.48.1.2',
  ocspNoCheck: '1.3.6.1.5.5.7.48.1.5',
  archiveCutoff: '1.3.6.1.5.5.7.48.1.6',
};

export type ExtensionName = keyof typeof IDS;

export const encodedId = (name: ExtensionName): Uint8Array =>
  new Uint8Array(new ObjectIdentifier({ value: IDS[name] }).toBER());

export class ExtensionSet {
  readonly #all: readonly Extension[];

  constructor(all: readonly Extension[] = []) {
    this.#all = all;
  }

  /** Throws if its value is malformed. */
  get(name: ExtensionName): AsnType | undefined {
    const bytes = this.bytesOf(name);
    return bytes && parseAsn1(bytes);
  }

  read<Value>(name: ExtensionName, convert: (value: AsnType) => Value): Value | undefined {
    const value = this.get(name);
    return value && convert(value);
  }

  bytesOf(name: ExtensionName): Uint8Array | undefined {
    return this.#find(name)?.extnValue.valueBlock.valueHexView;
  }

  isCritical(name: ExtensionName): boolean {
    return this.#find(name)?.critical ?? false;
  }

  /** Whether none is repeated, and each critical one is among `known` (RFC 5280, 4.2). */
  areUnderstood(known: readonly ExtensionName[]): boolean {
    return (
      new Set(this.#all.map(({ extnID }) => extnID)).size === this.#all.length &&
      this.#all.every(({ extnID, critical }) => !critical || known.some((name) => IDS[name] === extnID))
    );
  }

  #find(name: ExtensionName): Extension | undefined {
    return this.#all.find(({ extnID }) => extnID === IDS[name]);
  }
}
