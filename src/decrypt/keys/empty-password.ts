import { samePrefix } from '../base/bytes.js';
import { legacyKey } from './legacy-key.js';
import { hasWebCrypto, hashPassword, WEB_CRYPTO } from './password-hash.js';
import type { Scheme } from '../dictionary/scheme.js';

/**
 * Whether the empty password is known to be wrong, so that the dialog can show before the engine has loaded. Revisions 5
 * and 6 need WebCrypto. A plain-http page has none, so there this gives `false`, and the engine decides.
 */
export async function refusesEmptyPassword(scheme: Scheme): Promise<boolean> {
  const { revision, userEntry } = scheme;
  const empty = new Uint8Array(0);
  if (revision < 5) return !legacyKey(scheme, empty, false);
  return (
    hasWebCrypto() &&
    !samePrefix(
      await hashPassword(WEB_CRYPTO, revision, empty, userEntry.subarray(32, 40), empty),
      userEntry,
      32,
    )
  );
}
