/** Keeps a form's values while its document is locked. It is synchronous, since a lock takes effect at once. */
import { gcm } from '@noble/ciphers/aes.js';
import type { FieldValue } from '../../document/form.js';

/** The length is rounded up to this many characters, so that it says little about the values. */
const PADDING = 1024;

/** The values that differ from the file's: now, and when the last copy was made. */
export type Draft = Record<'values' | 'saved', [string, FieldValue][]>;

export interface SealedDraft {
  nonce: Uint8Array;
  data: Uint8Array;
}

export function seal(draft: Draft, key: Uint8Array): SealedDraft {
  const nonce = crypto.getRandomValues(new Uint8Array(12));
  const text = JSON.stringify(draft);
  const plain = new TextEncoder().encode(text.padEnd(PADDING * Math.ceil(text.length / PADDING)));
  const data = gcm(key, nonce).encrypt(plain);
  plain.fill(0);
  return { nonce, data };
}

/** `undefined` with any other key. */
export function unseal({ nonce, data }: SealedDraft, key: Uint8Array): Draft | undefined {
  try {
    const plain = gcm(key, nonce).decrypt(data);
    const text = new TextDecoder().decode(plain);
    plain.fill(0);
    return JSON.parse(text) as Draft;
  } catch {
    return undefined;
  }
}
