/** The file key of revisions 2 to 4, from either password. Algorithm numbers are those of ISO 32000-2, 7.6.4. */
import { md5 } from '@noble/hashes/legacy.js';
import { concatBytes, littleEndian, samePrefix, type Bytes } from '../base/bytes.js';
import { rc4 } from '../ciphers/rc4.js';
import type { FileKey, Scheme } from '../dictionary/scheme.js';

// prettier-ignore
const PADDING = Uint8Array.of(
  0x28, 0xbf, 0x4e, 0x5e, 0x4e, 0x75, 0x8a, 0x41, 0x64, 0x00, 0x4e, 0x56, 0xff, 0xfa, 0x01, 0x08,
  0x2e, 0x2e, 0x00, 0xb6, 0xd0, 0x68, 0x3e, 0x80, 0x2f, 0x0c, 0xa9, 0xfe, 0x64, 0x53, 0x69, 0x7a,
);

const padPassword = (password: Bytes): Bytes => concatBytes([password, PADDING]).subarray(0, 32);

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

/** Algorithm 2 derives the key, and algorithm 6 checks it against /U. */
function keyForUser(scheme: Scheme, paddedPassword: Bytes, length: number): Bytes | undefined {
  const { revision, fileId, userEntry } = scheme;
  const clearMetadata = revision >= 4 && !scheme.encryptsMetadata ? [0xff, 0xff, 0xff, 0xff] : [];
  const seed = concatBytes([
    paddedPassword,
    ownerEntry(scheme),
    littleEndian(scheme.flags, 4),
    fileId,
    clearMetadata,
  ]);
  const key = stretch(md5(seed), revision, length).slice(0, length);
  const expected = revision === 2 ? rc4(key, PADDING) : rc4Rounds(key, md5(concatBytes([PADDING, fileId])));
  return samePrefix(expected, userEntry, 16) ? key : undefined;
}

/** /O as exactly 32 bytes: some writers drop its trailing zeros, and some add more. */
function ownerEntry(scheme: Scheme): Bytes {
  return concatBytes([scheme.ownerEntry, new Uint8Array(32)]).subarray(0, 32);
}

function stretch(digest: Uint8Array, revision: number, length: number): Uint8Array {
  for (let round = 0; revision >= 3 && round < 50; round++) digest = md5(digest.subarray(0, length));
  return digest;
}

/** Twenty passes, each under the key XOR its number. They commute, so this also undoes itself. */
function rc4Rounds(key: Uint8Array, data: Uint8Array): Bytes {
  let result = rc4(key, data);
  for (let round = 1; round < 20; round++) {
    const roundKey = key.map((byte) => byte ^ round);
    result = rc4(roundKey, result);
  }
  return result;
}
