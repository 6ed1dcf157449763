/** Keeps a form's values while its document is locked. It is synchronous, since a lock takes effect at once. */
import { gcm } from '@noble/ciphers/aes.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { FieldValue } from '../../document/form.js';

/** The length is rounded up to this many characters, so that it says little about the values. */
const PADDING = 1024;

export interface Entries {
  /** Those that differ from the file's. */
  values: [string, FieldValue][];
  /** The names of the fields that have ever been changed, other than by prefilling. */
  edited: string[];
}

export interface SealedEntries {
  nonce: Uint8Array;
  data: Uint8Array;
}

export function seal(entries: Entries, key: Uint8Array): SealedEntries {
  const nonce = crypto.getRandomValues(new Uint8Array(12));
  const text = JSON.stringify(entries);
  const plain = new TextEncoder().encode(text.padEnd(PADDING * Math.ceil(text.length / PADDING)));
  const data = gcm(key, nonce).encrypt(plain);
  plain.fill(0);
  return { nonce, data };
}

/** `undefined` with any other key. */
export function unseal({ nonce, data }: SealedEntries, key: Uint8Array): Entries | undefined {
  try {
    const plain = gcm(key, nonce).decrypt(data);
    const text = new TextDecoder().decode(plain);
    plain.fill(0);
    return JSON.parse(text) as Entries;
  } catch {
    return undefined;
  }
}

/** Tells whether two sets of values are the same, even after they are sealed. Without the key, a guess cannot be checked against it. */
export function fingerprintOf(values: Map<string, FieldValue>, key: Uint8Array): string {
  if (values.size === 0) return '';
  const lines = [...values].map(([name, value]) =>
    JSON.stringify([name, Array.isArray(value) ? [...value].sort() : value]),
  );
  const plain = new TextEncoder().encode(lines.sort().join());
  const digest = hmac(sha256, key, plain);
  plain.fill(0);
  return bytesToHex(digest);
}
