/** The revocation data that a file holds. */
import { digest } from '../pki/algorithms.js';
import { malformed, parseEach, readPem } from '../pki/asn1.js';
import { BerElement, TAGS } from '../pki/ber-element.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { nameKey } from '../pki/names.js';
import { pointsServedBy } from './crl-scope.js';
import { Crl } from './crl.js';
import { Ocsp } from './ocsp.js';

/** The first byte of PEM text. */
const DASH = 0x2d;
const MAX_ITEMS = 2000;
/** Parsing takes about a second for each megabyte. The entries of a list are not parsed, and do not count. */
const MAX_PARSED_BYTES = 2 * 2 ** 20;
/** A list has its version, algorithm and issuer before its date. */
const MAX_PARTS_BEFORE_DATE = 3;

export class Evidence {
  readonly crls: Crl[] = [];
  readonly responses: Ocsp[] = [];
  /** Whether it has an item that is neither a list nor a response, such as a server's error page. */
  hasOtherData = false;
  /** Whether an item was left out or is damaged, and could be about any certificate. */
  #isIncomplete = false;
  readonly #issuersOfDamagedLists = new Set<string>();
  #parsedBytes = 0;

  static async read(
    items: Uint8Array[],
    isIncomplete: boolean,
    pause: () => Promise<void>,
  ): Promise<Evidence> {
    const evidence = new Evidence();
    evidence.#isIncomplete = isIncomplete || items.length > MAX_ITEMS;
    const seen = new Set<string>();
    for (const item of items.slice(0, MAX_ITEMS)) {
      try {
        // A file often holds the same data in several places.
        const key = String(await digest('SHA-256', item));
        if (!seen.has(key)) evidence.#add(item);
        seen.add(key);
      } catch {
        evidence.#isIncomplete = true;
      }
      await pause();
    }
    return evidence;
  }

  /** Whether an item that could not be read may be about this certificate. */
  mayLack(certificate: ParsedCertificate): boolean {
    const issuers = [...this.#issuersOfDamagedLists];
    return this.#isIncomplete || issuers.some((issuer) => pointsServedBy(issuer, certificate).length > 0);
  }

  #add(item: Uint8Array): void {
    // Some authorities publish their lists as PEM, and signers store what they fetch.
    const [der = item] = item[0] === DASH ? readPem(new TextDecoder().decode(item), 'X509 CRL') : [];
    const [start] = parseEach([der], readStart);
    if (!start) this.hasOtherData = true;
    else if (start.crlIssuer) this.#addList(der, start.crlIssuer);
    else this.responses.push(...Ocsp.from(this.#counted(new BerElement(der))));
  }

  #addList(der: Uint8Array, issuer: BerElement): void {
    const issuerName = nameKey(this.#counted(issuer).parse());
    try {
      const list = new BerElement(der);
      this.#counted(list, Crl.entriesIn(list));
      this.crls.push(new Crl(list));
    } catch {
      this.#issuersOfDamagedLists.add(issuerName);
    }
  }

  #counted(element: BerElement, skipped?: BerElement): BerElement {
    this.#parsedBytes += element.bytes.length - (skipped?.bytes.length ?? 0);
    return this.#parsedBytes > MAX_PARSED_BYTES ? malformed() : element;
  }
}

/**
 * Tells a CRL from an OCSP response, even if it is truncated, and throws for anything else. A response starts with its
 * status. A bare response has its responder just before its date, where a CRL has its issuer.
 */
function readStart(der: Uint8Array): { crlIssuer: BerElement | undefined } {
  const whole = new BerElement(der, 0, Infinity);
  const [first = malformed()] = whole.tag === TAGS.sequence ? whole : [];
  if (first.tag === TAGS.enumerated) return { crlIssuer: undefined };
  const before: BerElement[] = [];
  for (const part of first) {
    const last = before.at(-1);
    if (last && (part.tag === TAGS.utcTime || part.tag === TAGS.generalizedTime))
      return { crlIssuer: last.tag === TAGS.sequence ? last : undefined };
    if (before.push(part) > MAX_PARTS_BEFORE_DATE) break;
  }
  return malformed();
}
