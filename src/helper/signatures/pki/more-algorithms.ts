/** The algorithms that WebCrypto lacks. Only a file that uses one loads this. */
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from '@noble/curves/misc.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512, shake256_64 } from '@noble/hashes/sha3.js';
import * as rsa from 'micro-rsa-dsa-dh/rsa.js';
import type { Hash, Method } from './algorithm-ids.js';

const HASHES = {
  'SHA-1': sha1,
  'SHA-224': sha224,
  'SHA-256': sha256,
  'SHA-384': sha384,
  'SHA-512': sha512,
  'SHA3-224': sha3_224,
  'SHA3-256': sha3_256,
  'SHA3-384': sha3_384,
  'SHA3-512': sha3_512,
  SHAKE256: shake256_64,
};

const PKCS1: Partial<Record<Hash, rsa.IPKCS>> = {
  'SHA-224': rsa.PKCS1_SHA224,
  'SHA3-224': rsa.PKCS1_SHA3_224,
  'SHA3-256': rsa.PKCS1_SHA3_256,
  'SHA3-384': rsa.PKCS1_SHA3_384,
  'SHA3-512': rsa.PKCS1_SHA3_512,
};

const CURVES = {
  'P-256': p256,
  'P-384': p384,
  'P-521': p521,
  brainpoolP256r1,
  brainpoolP384r1,
  brainpoolP512r1,
};

export const digest = (hash: Hash, data: Uint8Array): Uint8Array => HASHES[hash](data);

/** An ECDSA signature is its two numbers side by side. */
export function verify(method: Method, data: Uint8Array, signature: Uint8Array): boolean {
  try {
    switch (method.scheme) {
      case 'PKCS1':
        return PKCS1[method.hash]?.verify(method.key, data, signature) ?? false;
      case 'PSS': {
        const pss = rsa.PSS(HASHES[method.hash], rsa.mgf1(HASHES[method.maskHash]), method.saltLength);
        return pss.verify(method.key, data, signature);
      }
      case 'ECDSA':
        return CURVES[method.curve].verify(signature, digest(method.hash, data), method.key, {
          prehash: false,
          lowS: false,
        });
      case 'Ed25519':
        return ed25519.verify(signature, data, method.key, { zip215: false });
      case 'Ed448':
        return ed448.verify(signature, data, method.key, { zip215: false });
    }
  } catch {
    // The signature has the wrong length, or a number that is out of range.
    return false;
  }
}
