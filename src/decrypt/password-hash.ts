/** The password hash of revisions 5 and 6 (ISO 32000-2, algorithm 2.B). */
import { cbc } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { concatBytes, type Bytes } from './bytes.js';

const DIGESTS = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

interface Primitives {
  digest(name: keyof typeof DIGESTS, data: Bytes): Promise<Bytes>;
  /** AES-CBC of whole blocks, unpadded. */
  encrypt(key: Bytes, iv: Bytes, data: Bytes): Promise<Bytes>;
}

const WEB_CRYPTO: Primitives = {
  digest: async (name, data) => new Uint8Array(await crypto.subtle.digest(name, data)),
  async encrypt(key, iv, data) {
    const imported = await crypto.subtle.importKey('raw', key, 'AES-CBC', false, ['encrypt']);
    // WebCrypto always appends a block of padding.
    return new Uint8Array(
      await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, imported, data),
      0,
      data.length,
    );
  },
};

/** For plain-http pages, which have no `crypto.subtle`. */
const PORTABLE: Primitives = {
  digest: (name, data) => Promise.resolve(DIGESTS[name](data)),
  encrypt: (key, iv, data) => Promise.resolve(cbc(key, iv, { disablePadding: true }).encrypt(data)),
};

/** `userEntry` is /U when hashing an owner password, and empty for a user password. */
export async function hashPassword(
  revision: number,
  password: Uint8Array,
  salt: Uint8Array,
  userEntry: Uint8Array,
): Promise<Bytes> {
  const primitives = (globalThis.crypto as Partial<Crypto> | undefined)?.subtle ? WEB_CRYPTO : PORTABLE;
  let hash = await primitives.digest('SHA-256', concatBytes([password, salt, userEntry]));
  if (revision === 5) return hash;

  for (let round = 1; ; round++) {
    const block = concatBytes([password, hash, userEntry]);
    const repeated = concatBytes(new Array<Bytes>(64).fill(block));
    const encrypted = await primitives.encrypt(hash.subarray(0, 16), hash.subarray(16, 32), repeated);
    // The first 16 bytes as one number, modulo 3. As 256 ≡ 1, their sum has the same remainder.
    const choice = encrypted.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    hash = await primitives.digest(
      choice === 0 ? 'SHA-256' : choice === 1 ? 'SHA-384' : 'SHA-512',
      encrypted,
    );
    if (round >= 64 && (encrypted.at(-1) ?? 0) <= round - 32) return hash.subarray(0, 32);
  }
}
