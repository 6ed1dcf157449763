import { cbc } from '@noble/ciphers/aes.js';
import { concatBytes, type Bytes } from '../base/bytes.js';

const BLOCK = 16;
/** With AES-256, every stream of a file has the same key, so it is imported once. */
const importedKeys = new WeakMap<Uint8Array, CryptoKey>();

/** AES-CBC over whole blocks, with no padding to remove. */
export function decryptAesBlocks(
  key: Uint8Array,
  data: Uint8Array,
  iv: Uint8Array = new Uint8Array(BLOCK),
): Bytes {
  return cbc(key, iv, { disablePadding: true }).decrypt(data);
}

/**
 * An AES string or stream: the initialisation vector, then padded blocks (ISO 32000-2, 7.6.3.1).
 * Writers leave empty strings bare, count a line end into a stream's length, and forget the padding,
 * so none of those is an error.
 */
export function decryptAes(key: Uint8Array, data: Uint8Array): Bytes {
  const end = data.length - (data.length % BLOCK);
  if (end <= BLOCK) return new Uint8Array(0);
  const plain = decryptAesBlocks(key, data.subarray(BLOCK, end), data.subarray(0, BLOCK));
  const padding = plain[plain.length - 1] ?? 0;
  const isPadded = padding >= 1 && padding <= BLOCK && plain.subarray(-padding).every((b) => b === padding);
  return isPadded ? plain.subarray(0, -padding) : plain;
}

/** `decryptAes` through WebCrypto, which is much faster. It falls back on plain-http pages, and for faulty padding. */
export async function decryptAesNatively(key: Uint8Array, data: Uint8Array): Promise<Bytes> {
  try {
    const imported =
      importedKeys.get(key) ??
      (await crypto.subtle.importKey('raw', key as Bytes, 'AES-CBC', false, ['decrypt']));
    importedKeys.set(key, imported);
    const blocks = data.subarray(BLOCK, data.length - (data.length % BLOCK)) as Bytes;
    return new Uint8Array(
      await crypto.subtle.decrypt({ name: 'AES-CBC', iv: data.slice(0, BLOCK) }, imported, blocks),
    );
  } catch {
    return decryptAes(key, data);
  }
}

export function encryptAes(key: Uint8Array, data: Uint8Array): Bytes {
  const iv = crypto.getRandomValues(new Uint8Array(BLOCK));
  return concatBytes([iv, cbc(key, iv).encrypt(data)]);
}
