/** The certificates and revocation data that were added after signing (ISO 32000-2, 12.8.4.3). */
import { asArray, asDictionary, get, is, resolve, type Revision, type Value } from './values.js';

/** A small file can inflate to any size. Once this much is read, the rest is left out. */
const MAX_BYTES = 64 * 2 ** 20;
const MAX_ITEMS = 2000;

/** Each item is DER. */
export interface SecurityStore {
  certificates: Uint8Array[];
  /** Lists and OCSP responses. */
  revocationData: Uint8Array[];
  /** Whether an item was left out, because it is damaged or past a limit. */
  isIncomplete: boolean;
}

export function readSecurityStore(revision: Revision): SecurityStore {
  const store = get(revision, revision.trailer, 'Root', 'DSS');
  const bySignature = [...(asDictionary(get(revision, store, 'VRI'))?.values() ?? [])];
  let [bytesLeft, itemsLeft, isIncomplete] = [MAX_BYTES, MAX_ITEMS, false];
  const decode = (item: Value | undefined): Uint8Array[] => {
    if (!is('stream', item) && !is('unreadable', item)) return [];
    try {
      if (is('stream', item) && bytesLeft > 0 && itemsLeft-- > 0) {
        const bytes = item.decoded();
        bytesLeft -= bytes.length;
        return [bytes];
      }
    } catch {
      // It is damaged.
    }
    isIncomplete = true;
    return [];
  };
  const read = (key: string) => {
    const lists = [get(revision, store, `${key}s`), ...bySignature.map((each) => get(revision, each, key))];
    return [...new Set(lists.flatMap(asArray).map((item) => resolve(revision, item)))].flatMap(decode);
  };
  const items = { certificates: read('Cert'), revocationData: [...read('OCSP'), ...read('CRL')] };
  return { ...items, isIncomplete };
}
