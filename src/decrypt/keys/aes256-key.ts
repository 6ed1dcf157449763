/** The file key of revisions 5 and 6 (ISO 32000-2, algorithm 2.A). */
import { cbc } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { decryptAesBlocks } from '../ciphers/aes.js';
import { samePrefix, type Bytes } from '../base/bytes.js';
import { hashPassword, hasWebCrypto, WEB_CRYPTO, type Primitives } from './password-hash.js';
import { FULLY_RESTRICTED } from '../dictionary/permissions.js';
import type { FileKey, PasswordRole, Scheme } from '../dictionary/scheme.js';

const DIGESTS = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

/** For plain-http pages, which have no `crypto.subtle`. */
const PORTABLE: Primitives = {
  digest: (name, data) => Promise.resolve(DIGESTS[name](data)),
  encrypt: (key, iv, data) => Promise.resolve(cbc(key, iv, { disablePadding: true }).encrypt(data)),
};

export async function aes256Key(
  scheme: Scheme,
  password: Bytes,
  mayBeOwner: boolean,
): Promise<FileKey | undefined> {
  const [owner, user] = await Promise.all([
    mayBeOwner ? keyFor('owner', scheme, password) : undefined,
    keyFor('user', scheme, password),
  ]);
  return owner ?? user;
}

async function keyFor(role: PasswordRole, scheme: Scheme, password: Bytes): Promise<FileKey | undefined> {
  // /O and /U each hold a 32-byte hash, its 8-byte salt, and an 8-byte salt for unwrapping the key.
  const [entry, wrappedKey, userEntry] =
    role === 'owner'
      ? [scheme.ownerEntry, scheme.wrappedOwnerKey, scheme.userEntry.subarray(0, 48)]
      : [scheme.userEntry, scheme.wrappedUserKey, new Uint8Array(0)];
  const hash = (saltAt: number) =>
    hashPassword(
      hasWebCrypto() ? WEB_CRYPTO : PORTABLE,
      scheme.revision,
      password,
      entry.subarray(saltAt, saltAt + 8),
      userEntry,
    );

  if (!samePrefix(await hash(32), entry, 32)) return undefined;
  const bytes = decryptAesBlocks(await hash(40), wrappedKey.subarray(0, 32));
  const flags = decryptFlags(scheme, bytes);
  return { bytes, role, flags: flags ?? FULLY_RESTRICTED, hasDamagedPermissions: flags === undefined };
}

/** Algorithm 13. Anyone can edit /P in these revisions, or spoil /Perms, so only an intact /Perms allows anything. */
function decryptFlags({ sealedFlags }: Scheme, key: Bytes): number | undefined {
  if (!sealedFlags || sealedFlags.length < 16) return undefined;
  const block = decryptAesBlocks(key, sealedFlags.subarray(0, 16));
  const isIntact = String.fromCharCode(...block.subarray(9, 12)) === 'adb';
  return isIntact ? new DataView(block.buffer, block.byteOffset).getInt32(0, true) : undefined;
}
