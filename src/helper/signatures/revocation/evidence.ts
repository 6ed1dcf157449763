/** The revocation data that a file holds. */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import { readPem } from '../pki/asn1.js';
import { BerElement, TAGS } from '../pki/ber-element.js';
import { Crl } from './crl.js';
import { Ocsp } from './ocsp.js';

/** The first byte of PEM text. */
const DASH = 0x2d;
const MAX_ITEMS = 2000;

export class Evidence {
  readonly crls: Crl[] = [];
  readonly responses: Ocsp[] = [];
  /** Whether some of it was left out or is damaged. That part could revoke any certificate. */
  isIncomplete: boolean;
  /** Whether it has an item that is neither a list nor a response, such as a server's error page. */
  hasOtherData = false;

  constructor(items: Uint8Array[], isIncomplete: boolean) {
    this.isIncomplete = isIncomplete || items.length > MAX_ITEMS;
    for (const [at, item] of items.slice(0, MAX_ITEMS).entries())
      try {
        // A file often holds the same data in several places.
        if (!items.slice(0, at).some((earlier) => equalBytes(earlier, item))) this.#add(item);
      } catch {
        this.isIncomplete = true;
      }
  }

  get isEmpty(): boolean {
    return this.crls.length + this.responses.length === 0 && !this.isIncomplete;
  }

  #add(item: Uint8Array): void {
    // Some authorities publish their lists as PEM, and signers store what they fetch.
    const [der = item] = item[0] === DASH ? readPem(new TextDecoder().decode(item), 'X509 CRL') : [];
    const element = der[0] === TAGS.sequence ? new BerElement(der) : undefined;
    const kind = element && kindOf(element);
    if (!element || !kind) this.hasOtherData = true;
    else if (kind === 'list') this.crls.push(new Crl(element));
    else this.responses.push(...Ocsp.from(element));
  }
}

/** A response starts with its status. Without that, it has its responder before its date, and a list has its issuer. */
function kindOf([first]: BerElement): 'list' | 'response' | undefined {
  if (first?.tag === TAGS.enumerated) return 'response';
  const tags = first?.tag === TAGS.sequence ? first.children.map(({ tag }) => tag) : [];
  const date = tags.findIndex((tag) => tag === TAGS.utcTime || tag === TAGS.generalizedTime);
  if (date < 1) return undefined;
  return tags[date - 1] === TAGS.sequence ? 'list' : 'response';
}
