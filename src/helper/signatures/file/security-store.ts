/** The certificates and revocation data that were added after signing (ISO 32000-2, 12.8.4.3). */
import { asArray, asDictionary, get, is, resolve, type Revision, type Value } from '../../pdf/values.js';

/** A small file can decompress to any size. Once this many bytes of a kind are read, the rest is skipped. */
const MAX_BYTES = { certificates: 2 * 2 ** 20, revocationData: 64 * 2 ** 20 };
const MAX_ITEMS = 2000;

/** Each item is DER. */
export interface SecurityStore {
  certificates: Uint8Array[];
  /** CRLs and OCSP responses. */
  revocationData: Uint8Array[];
  /** Whether one of those was left out, because it is damaged or past a limit. */
  isIncomplete: boolean;
}

export function readSecurityStore(revision: Revision): SecurityStore {
  const store = get(revision, revision.trailer, 'Root', 'DSS');
  const bySignature = [...(asDictionary(get(revision, store, 'VRI'))?.values() ?? [])];
  const itemsOf = (key: string) =>
    [get(revision, store, `${key}s`), ...bySignature.map((each) => get(revision, each, key))]
      .flatMap(asArray)
      .map((item) => resolve(revision, item));
  const { decoded, isIncomplete } = decodeAll(
    [...itemsOf('OCSP'), ...itemsOf('CRL')],
    MAX_BYTES.revocationData,
  );
  const certificates = decodeAll(itemsOf('Cert'), MAX_BYTES.certificates).decoded;
  return { certificates, revocationData: decoded, isIncomplete };
}

function decodeAll(
  values: (Value | undefined)[],
  room: number,
): { decoded: Uint8Array[]; isIncomplete: boolean } {
  const items = [...new Set(values)].filter((item) => is('stream', item) || is('unreadable', item));
  const decoded: Uint8Array[] = [];
  for (const item of items.slice(0, MAX_ITEMS))
    try {
      if (!is('stream', item) || room <= 0) continue;
      const bytes = item.decoded();
      room -= bytes.length;
      decoded.push(bytes);
    } catch {
      // It is damaged.
    }
  return { decoded, isIncomplete: decoded.length < items.length };
}
