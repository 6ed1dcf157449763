/** The password hash of revisions 5 and 6 (ISO 32000-2, algorithm 2.B). */
import { concatBytes, type Bytes } from '../base/bytes.js';

export interface Primitives {
  digest(name: 'SHA-256' | 'SHA-384' | 'SHA-512', data: Bytes): Promise<Bytes>;
  /** AES-CBC of whole blocks, unpadded. */
  encrypt(key: Bytes, iv: Bytes, data: Bytes): Promise<Bytes>;
}

export const WEB_CRYPTO: Primitives = {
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

export function hasWebCrypto(): boolean {
  return Boolean((globalThis.crypto as Partial<Crypto> | undefined)?.subtle);
}

/** `userEntry` is /U when hashing an owner password, and empty for a user password. */
export async function hashPassword(
  primitives: Primitives,
  revision: number,
  password: Uint8Array,
  salt: Uint8Array,
  userEntry: Uint8Array,
): Promise<Bytes> {
  let hash = await primitives.digest('SHA-256', concatBytes([password, salt, userEntry]));
  if (revision === 5) return hash;

  const buffer = new Uint8Array(64 * (password.length + 64 + userEntry.length));
  for (let round = 1; ; round++) {
    const length = password.length + hash.length + userEntry.length;
    const repeated = buffer.subarray(0, 64 * length);
    repeated.set(password);
    repeated.set(hash, password.length);
    repeated.set(userEntry, length - userEntry.length);
    for (let filled = length; filled < repeated.length; filled *= 2) repeated.copyWithin(filled, 0, filled);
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
