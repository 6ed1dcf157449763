/** What the identifiers of digests, keys and signatures mean. */
import { ObjectIdentifier } from 'asn1js';
import { AlgorithmIdentifier, RSAPublicKey, RSASSAPSSParams, type PublicKeyInfo } from 'pkijs';
import type { SignatureReason } from '../../document/signatures.js';
import { parseAsn1 } from './asn1.js';

/** Thrown when a signature can be shown neither to match nor to be broken. */
export class Unchecked extends Error {
  constructor(readonly reason: SignatureReason) {
    super(reason);
  }
}

const RSA = '1.2.840.113549.1.1.1';
const RSA_PSS = '1.2.840.113549.1.1.10';
const MGF1 = '1.2.840.113549.1.1.8';
const EC = '1.2.840.10045.2.1';
const ED25519 = '1.3.101.112';
const ED448 = '1.3.101.113';
const NIST_DIGEST = '2.16.840.1.101.3.4.2';
const NIST_SIGNATURE = '2.16.840.1.101.3.4.3';
const PKCS1 = '1.2.840.113549.1.1';
const ECDSA = '1.2.840.10045.4';
/** ECDSA with its two numbers side by side, and no ASN.1 (BSI TR-03111, 5.2.1). */
const PLAIN = '0.4.0.127.0.7.1.1.4.1';

/** Each hash's own identifier, and those of the signatures that use it. */
const HASHES = {
  'SHA-1': ['1.3.14.3.2.26', '1.3.14.3.2.29', `${PKCS1}.5`, `${ECDSA}.1`, `${PLAIN}.1`],
  'SHA-224': [`${NIST_DIGEST}.4`, `${PKCS1}.14`, `${ECDSA}.3.1`, `${PLAIN}.2`],
  'SHA-256': [`${NIST_DIGEST}.1`, `${PKCS1}.11`, `${ECDSA}.3.2`, `${PLAIN}.3`],
  'SHA-384': [`${NIST_DIGEST}.2`, `${PKCS1}.12`, `${ECDSA}.3.3`, `${PLAIN}.4`],
  'SHA-512': [`${NIST_DIGEST}.3`, `${PKCS1}.13`, `${ECDSA}.3.4`, `${PLAIN}.5`, ED25519],
  'SHA3-224': [`${NIST_DIGEST}.7`, `${NIST_SIGNATURE}.13`, `${NIST_SIGNATURE}.9`, `${PLAIN}.8`],
  'SHA3-256': [`${NIST_DIGEST}.8`, `${NIST_SIGNATURE}.14`, `${NIST_SIGNATURE}.10`, `${PLAIN}.9`],
  'SHA3-384': [`${NIST_DIGEST}.9`, `${NIST_SIGNATURE}.15`, `${NIST_SIGNATURE}.11`, `${PLAIN}.10`],
  'SHA3-512': [`${NIST_DIGEST}.10`, `${NIST_SIGNATURE}.16`, `${NIST_SIGNATURE}.12`, `${PLAIN}.11`],
  // With 512 bits of output, for Ed448 (RFC 8419, 3.1).
  SHAKE256: [`${NIST_DIGEST}.12`, `${NIST_DIGEST}.18`, ED448],
};

const CURVES = {
  'P-256': { id: '1.2.840.10045.3.1.7', bytes: 32 },
  'P-384': { id: '1.3.132.0.34', bytes: 48 },
  'P-521': { id: '1.3.132.0.35', bytes: 66 },
  brainpoolP256r1: { id: '1.3.36.3.3.2.8.1.1.7', bytes: 32 },
  brainpoolP384r1: { id: '1.3.36.3.3.2.8.1.1.11', bytes: 48 },
  brainpoolP512r1: { id: '1.3.36.3.3.2.8.1.1.13', bytes: 64 },
};

/** The limits of WebCrypto, which also bound the time that arithmetic in JavaScript takes. */
const RSA_LIMITS = { maxBits: 16_384, minExponent: 3n, maxExponent: 2n ** 33n };

export type Hash = keyof typeof HASHES;
export type Curve = keyof typeof CURVES;

export interface RsaKey {
  n: bigint;
  e: bigint;
  bits: number;
}

/** A public key, with the signature scheme and the hash to verify with. */
export type Method = { hash: Hash } & (
  | { scheme: 'PKCS1'; key: RsaKey }
  | { scheme: 'PSS'; key: RsaKey; maskHash: Hash; saltLength: number }
  | { scheme: 'ECDSA'; key: Uint8Array; curve: Curve; numberBytes: number; isPlain: boolean }
  | { scheme: 'Ed25519' | 'Ed448'; key: Uint8Array }
);

const rsaKeys = new WeakMap<PublicKeyInfo, RsaKey>();

const keysOf = <Key extends string>(table: Record<Key, unknown>) => Object.keys(table) as Key[];

export const rsaAlgorithm = (): AlgorithmIdentifier =>
  AlgorithmIdentifier.fromBER(new Uint8Array([48, 13, 6, 9, 42, 134, 72, 134, 247, 13, 1, 1, 1, 5, 0]));

/** Some signers name a signature algorithm in place of its digest. */
export function digestHash({ algorithmId }: AlgorithmIdentifier): Hash {
  return keysOf(HASHES).find((hash) => HASHES[hash].includes(algorithmId)) ?? unsupported();
}

/** `given` takes the place of the hash that the algorithm names, unless that is one of its parameters. */
export function signatureHash(algorithm: AlgorithmIdentifier, given?: Hash): Hash {
  const { algorithmId } = algorithm;
  if (algorithmId === RSA_PSS) return digestHash(pssParameters(algorithm).hashAlgorithm);
  return given ?? digestHash(algorithm);
}

/** A CMS signature names a hash in both its digest and signature algorithms. If they differ, either may have been used. */
export function possibleHashes(algorithm: AlgorithmIdentifier, digest: Hash): Hash[] {
  if (algorithm.algorithmId === RSA || algorithm.algorithmId === EC) return [digest];
  return [...new Set([signatureHash(algorithm), signatureHash(algorithm, digest)])];
}

export function methodOf(algorithm: AlgorithmIdentifier, info: PublicKeyInfo, given?: Hash): Method {
  const hash = signatureHash(algorithm, given);
  const rsaKey = rsaKeyOf(info);
  if (rsaKey) {
    if (algorithm.algorithmId !== RSA_PSS) return { scheme: 'PKCS1', hash, key: rsaKey };
    const { maskGenAlgorithm: mask, saltLength } = pssParameters(algorithm);
    if (mask.algorithmId !== MGF1) unsupported();
    const maskHash = digestHash(new AlgorithmIdentifier({ schema: mask.algorithmParams }));
    return { scheme: 'PSS', hash, key: rsaKey, maskHash, saltLength };
  }
  const key = info.subjectPublicKey.valueBlock.valueHexView;
  const { algorithmId: kind } = info.algorithm;
  if (kind === ED25519 || kind === ED448) return { scheme: kind === ED448 ? 'Ed448' : 'Ed25519', hash, key };
  const parameters: unknown = info.algorithm.algorithmParams;
  const id = kind === EC && parameters instanceof ObjectIdentifier && parameters.getValue();
  const curve = keysOf(CURVES).find((name) => CURVES[name].id === id) ?? unsupported();
  const isPlain = algorithm.algorithmId.startsWith(`${PLAIN}.`);
  return { scheme: 'ECDSA', hash, key, curve, numberBytes: CURVES[curve].bytes, isPlain };
}

/** `undefined` for another kind of key. */
export function rsaKeyOf(info: PublicKeyInfo): RsaKey | undefined {
  if (info.algorithm.algorithmId !== RSA && info.algorithm.algorithmId !== RSA_PSS) return undefined;
  const key = rsaKeys.get(info) ?? readRsaKey(info);
  rsaKeys.set(info, key);
  return key;
}

function readRsaKey({ subjectPublicKey }: PublicKeyInfo): RsaKey {
  const key = new RSAPublicKey({ schema: parseAsn1(subjectPublicKey.valueBlock.valueHexView) });
  const [n, e] = [key.modulus, key.publicExponent].map(({ valueBlock }) =>
    toBigInt(valueBlock.valueHexView),
  ) as [bigint, bigint];
  const bits = n.toString(2).length;
  if (bits > RSA_LIMITS.maxBits || e < RSA_LIMITS.minExponent || e > RSA_LIMITS.maxExponent) unsupported();
  return { n, e, bits };
}

export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
}

const pssParameters = ({ algorithmParams }: AlgorithmIdentifier) =>
  new RSASSAPSSParams({ schema: algorithmParams });

export function unsupported(): never {
  throw new Unchecked('unsupported-algorithm');
}
