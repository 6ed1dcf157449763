import { samePrefix } from '../base/bytes.js';
import { keyForUser, padPassword } from './legacy-user-key.js';
import { hasWebCrypto, hashPassword, WEB_CRYPTO } from './password-hash.js';
import type { Scheme } from '../dictionary/scheme.js';

/**
 * Whether the empty password is known to be wrong. To stay small, it has no fallback for WebCrypto: on a
 * plain-http page it gives `false` for revisions 5 and 6.
 */
export async function refusesEmptyPassword(scheme: Scheme): Promise<boolean> {
  const { revision, userEntry } = scheme;
  const empty = new Uint8Array(0);
  if (revision < 5)
    return !scheme.keyLengths.some((length) => keyForUser(scheme, padPassword(empty), length));
  return (
    hasWebCrypto() &&
    !samePrefix(
      await hashPassword(WEB_CRYPTO, revision, empty, userEntry.subarray(32, 40), empty),
      userEntry,
      32,
    )
  );
}
