/** Reading a certificate revocation list (RFC 5280, 5). Its entries are searched, and never all parsed. */
import { BitString } from 'asn1js';
import { AlgorithmIdentifier, Extensions } from 'pkijs';
import { equalBytes } from '../../../decrypt/base/bytes.js';
import type { SignedBytes } from '../pki/algorithms.js';
import { asCount, asDate, malformed, parseAsn1, parseEach } from '../pki/asn1.js';
import { BerElement, TAGS } from '../pki/ber-element.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { encodedId, ExtensionSet, type ExtensionName } from '../pki/extensions.js';
import { directoryName, nameKey, readGeneralNames, shareAName } from '../pki/names.js';
import { REASONS, revocationOf, type Revocation } from './answers.js';

const UNDERSTOOD: ExtensionName[] = [
  'authorityKeyId',
  'issuerAltName',
  'crlNumber',
  'deltaCrlIndicator',
  'issuingDistributionPoint',
  'freshestCrl',
  'authorityInfoAccess',
  'expiredCertsOnCrl',
];
const ISSUER = encodedId('certificateIssuer');
const UNDERSTOOD_IN_ENTRY = [
  ISSUER,
  ...(['reasonCode', 'holdInstruction', 'invalidityDate'] as const).map(encodedId),
];
const ENTRIES_PER_PAUSE = 4096;
/** The limit on what is parsed for one certificate: the entries with its serial number, and their issuers' names. */
const MAX_PARSED_BYTES = 16_384;

export interface Finding {
  /** Whether the CRL has an entry for the certificate. That entry may end a suspension, and not revoke it. */
  isListed: boolean;
  revocation: Revocation | undefined;
  /** `false` if the list or any of its entries has a critical extension that is not understood. */
  isUnderstood: boolean;
}

export class Crl {
  readonly issuerName: string;
  readonly thisUpdate: Date;
  readonly nextUpdate: Date | undefined;
  readonly keepsExpiredSince: Date | undefined;
  readonly number: bigint | undefined;
  /** Only a delta list has one. */
  readonly baseNumber: bigint | undefined;
  readonly extensions: ExtensionSet;
  readonly signed: SignedBytes;
  readonly #entries: Iterable<BerElement>;
  readonly #findings = new Map<ParsedCertificate, Promise<Finding>>();

  /** The entries are the third sequence, after the algorithm and the issuer. */
  static entriesIn([body]: BerElement): BerElement | undefined {
    return body?.children.filter(({ tag }) => tag === TAGS.sequence)[2];
  }

  constructor(list: BerElement) {
    const [body = malformed(), , value] = list;
    const [algorithm, issuer, thisUpdate, ...rest] = body.children.filter(({ tag }) => tag !== TAGS.integer);
    const signature = value?.parse();
    this.signed = {
      data: body.bytes,
      signature: signature instanceof BitString ? signature.valueBlock.valueHexView : malformed(),
      algorithm: new AlgorithmIdentifier({ schema: algorithm?.parse() ?? malformed() }),
    };
    this.issuerName = nameKey(issuer?.parse());
    this.thisUpdate = asDate(thisUpdate?.parse());
    const nextUpdate = rest.find(({ tag }) => tag !== TAGS.sequence && tag !== TAGS.context);
    this.nextUpdate = nextUpdate && asDate(nextUpdate.parse());
    this.#entries = Crl.entriesIn(list) ?? [];
    this.extensions = readExtensions(body.tagged(0)?.children[0]);
    // Only a delta list needs it, and some issuers write it wrongly.
    [this.number] = parseEach([this.extensions], (set) => set.read('crlNumber', asCount));
    this.baseNumber = this.extensions.read('deltaCrlIndicator', asCount);
    this.keepsExpiredSince = this.extensions.read('expiredCertsOnCrl', asDate);
  }

  /** Rejects if an entry is malformed. */
  find(certificate: ParsedCertificate, pause: () => Promise<void>): Promise<Finding> {
    const finding = this.#findings.get(certificate) ?? this.#search(certificate, pause);
    this.#findings.set(certificate, finding);
    return finding;
  }

  async #search({ serial, issuerName }: ParsedCertificate, pause: () => Promise<void>): Promise<Finding> {
    const finding: Finding = {
      isListed: false,
      revocation: undefined,
      isUnderstood: this.extensions.areUnderstood(UNDERSTOOD),
    };
    // An indirect list names an issuer for an entry and for those that follow it (5.3.3).
    let otherIssuer: BerElement | undefined;
    const isOfIssuer = () =>
      otherIssuer
        ? shareAName(readGeneralNames(parseAsn1(otherIssuer.content)), [directoryName(issuerName)])
        : this.issuerName === issuerName;
    let [count, parsedBytes] = [0, 0];
    for (const entry of this.#entries) {
      const [number = malformed(), date, extensions] = entry;
      if (++count % ENTRIES_PER_PAUSE === 0) await pause();
      for (const [{ bytes: id } = malformed(), second = malformed(), third] of extensions ?? []) {
        if (equalBytes(id, ISSUER)) otherIssuer = third ?? second;
        const isCritical = second.tag === TAGS.boolean && second.content[0] !== 0;
        if (isCritical && !UNDERSTOOD_IN_ENTRY.some((known) => equalBytes(known, id)))
          finding.isUnderstood = false;
      }
      if (!equalBytes(number.content, serial)) continue;
      parsedBytes += entry.bytes.length + (otherIssuer?.bytes.length ?? 0);
      if (parsedBytes > MAX_PARSED_BYTES) malformed();
      if (!isOfIssuer()) continue;
      finding.isListed = true;
      const details = readExtensions(extensions);
      const revocation = revocationOf(date?.parse(), details.get('reasonCode'), details);
      if (revocation.reason !== REASONS.released) finding.revocation ??= revocation;
    }
    return finding;
  }
}

const readExtensions = (list: BerElement | undefined) =>
  new ExtensionSet(list?.content.length ? new Extensions({ schema: list.parse() }).extensions : []);
