/** The file key of revisions 2 to 4, from either password. Algorithm numbers are those of ISO 32000-2, 7.6.4. */
import type { Bytes } from '../base/bytes.js';
import { md5 } from '../base/md5.js';
import { rc4 } from '../ciphers/rc4.js';
import type { FileKey, Scheme } from '../dictionary/scheme.js';
import { keyForUser, ownerEntry, padPassword, rc4Rounds, stretch } from './legacy-user-key.js';

export function legacyKey(scheme: Scheme, password: Bytes, mayBeOwner: boolean): FileKey | undefined {
  const padded = padPassword(password);
  for (const length of scheme.keyLengths) {
    for (const userPassword of mayBeOwner ? recoverUserPasswords(scheme, padded, length) : []) {
      const bytes = keyForUser(scheme, userPassword, length);
      if (bytes) return { bytes, role: 'owner', flags: scheme.flags };
    }
    const bytes = keyForUser(scheme, padded, length);
    if (bytes) return { bytes, role: 'user', flags: scheme.flags };
  }
  return undefined;
}

/**
 * Algorithm 7: /O is the user password, encrypted under the owner's. For keys under 128 bits the
 * standard rehashes the whole digest while Acrobat rehashes only as many bytes as the key has, so both are tried.
 */
function recoverUserPasswords(scheme: Scheme, paddedPassword: Bytes, length: number): Bytes[] {
  const { revision } = scheme;
  return [...new Set([length, 16])].map((rehashed) => {
    const key = stretch(md5(paddedPassword), revision, rehashed).subarray(0, length);
    return revision === 2 ? rc4(key, ownerEntry(scheme)) : rc4Rounds(key, ownerEntry(scheme));
  });
}
