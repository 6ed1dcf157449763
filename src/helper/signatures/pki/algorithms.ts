/** Digests and signatures, by WebCrypto. pkijs throws alike for a mismatch and for an unknown algorithm, so those are told apart here. */
import { OctetString } from 'asn1js';
import { AlgorithmIdentifier, CryptoEngine, PublicKeyInfo, RSASSAPSSParams } from 'pkijs';
import type { SignatureReason } from '../../document/signatures.js';

export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';

/** Thrown where no answer can be given. */
export class Unchecked extends Error {
  constructor(readonly reason: SignatureReason) {
    super(reason);
  }
}

const RSA = '1.2.840.113549.1.1.1';
const RSA_PSS = '1.2.840.113549.1.1.10';
const MGF1 = '1.2.840.113549.1.1.8';
const EC = '1.2.840.10045.2.1';

const DIGESTS: Partial<Record<string, Hash>> = {
  '1.3.14.3.2.26': 'SHA-1',
  '2.16.840.1.101.3.4.2.1': 'SHA-256',
  '2.16.840.1.101.3.4.2.2': 'SHA-384',
  '2.16.840.1.101.3.4.2.3': 'SHA-512',
};

/** RSA and ECDSA, with the hash that each names. */
const SIGNATURES: Partial<Record<string, Hash>> = {
  '1.3.14.3.2.29': 'SHA-1',
  '1.2.840.113549.1.1.5': 'SHA-1',
  '1.2.840.113549.1.1.11': 'SHA-256',
  '1.2.840.113549.1.1.12': 'SHA-384',
  '1.2.840.113549.1.1.13': 'SHA-512',
  '1.2.840.10045.4.1': 'SHA-1',
  '1.2.840.10045.4.3.2': 'SHA-256',
  '1.2.840.10045.4.3.3': 'SHA-384',
  '1.2.840.10045.4.3.4': 'SHA-512',
};

export const rsaAlgorithm = (): AlgorithmIdentifier =>
  AlgorithmIdentifier.fromBER(new Uint8Array([48, 13, 6, 9, 42, 134, 72, 134, 247, 13, 1, 1, 1, 5, 0]));

/** Some signers name a signature algorithm in place of its digest. */
export function digestHash({ algorithmId }: AlgorithmIdentifier): Hash {
  return DIGESTS[algorithmId] ?? SIGNATURES[algorithmId] ?? unsupported();
}

/** `digest` is for an algorithm that names only the kind of key. */
export function signatureHash(algorithm: AlgorithmIdentifier, digest?: Hash): Hash {
  const { algorithmId } = algorithm;
  if (algorithmId === RSA || algorithmId === EC) return digest ?? unsupported();
  if (algorithmId !== RSA_PSS) return SIGNATURES[algorithmId] ?? unsupported();
  const { hashAlgorithm, maskGenAlgorithm } = new RSASSAPSSParams({ schema: algorithm.algorithmParams });
  const hash = digestHash(hashAlgorithm);
  // WebCrypto masks with the same hash, and would call any other signature wrong.
  const masksAlike =
    maskGenAlgorithm.algorithmId === MGF1 &&
    digestHash(new AlgorithmIdentifier({ schema: maskGenAlgorithm.algorithmParams })) === hash;
  return masksAlike ? hash : unsupported();
}

export async function digest(hash: Hash, data: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await engine().digest(hash, data as BufferSource));
}

export interface SignedBytes {
  data: Uint8Array;
  signature: Uint8Array;
  algorithm: AlgorithmIdentifier;
  /** For an algorithm that names only the kind of key. */
  hash?: Hash;
}

/** @throws {Unchecked} If the algorithm, the key or its curve is not supported. */
export async function verify(
  { data, signature, algorithm, hash }: SignedBytes,
  key: PublicKeyInfo,
): Promise<boolean> {
  const chosen = signatureHash(algorithm, hash);
  // WebCrypto cannot import a key that is marked for PSS alone.
  const plainKey =
    key.algorithm.algorithmId === RSA_PSS
      ? new PublicKeyInfo({ algorithm: rsaAlgorithm(), subjectPublicKey: key.subjectPublicKey })
      : key;
  const value = new OctetString({ valueHex: signature });
  return engine()
    .verifyWithPublicKey(data as BufferSource, value, plainKey, algorithm, chosen)
    .catch(unsupported);
}

/** A page on plain http has none. */
export function requireWebCrypto(): void {
  if (!(crypto as Partial<Crypto>).subtle) throw new Unchecked('no-webcrypto');
}

function engine(): CryptoEngine {
  requireWebCrypto();
  return new CryptoEngine({ crypto });
}

function unsupported(): never {
  throw new Unchecked('unsupported-algorithm');
}
