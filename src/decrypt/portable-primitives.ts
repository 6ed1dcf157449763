import { cbc } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { Primitives } from './password-hash.js';

const DIGESTS = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

/** For plain-http pages, which have no `crypto.subtle`. */
export const PORTABLE: Primitives = {
  digest: (name, data) => Promise.resolve(DIGESTS[name](data)),
  encrypt: (key, iv, data) => Promise.resolve(cbc(key, iv, { disablePadding: true }).encrypt(data)),
};
