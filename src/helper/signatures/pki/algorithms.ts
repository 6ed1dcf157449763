/** Digests and signatures: by WebCrypto where it has the algorithm, and else by code that is loaded on demand. */
import { createECDSASignatureFromCMS, PublicKeyInfo, type AlgorithmIdentifier } from 'pkijs';
import { methodOf, rsaAlgorithm, Unchecked, unsupported, type Hash, type Method } from './algorithm-ids.js';
import { parseAsn1, parseEach } from './asn1.js';
import type * as more from './more-algorithms.js';

export type MoreAlgorithms = Pick<typeof more, 'digest' | 'verify'>;

const WEB_CRYPTO_HASHES: Hash[] = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];

let loader: () => Promise<MoreAlgorithms> = unsupported;
const failures: unknown[] = [];

/** Runs one check, which fails if `load` does. Without those algorithms, it might have missed a revocation. */
export async function withMoreAlgorithms<Result>(
  load: () => Promise<MoreAlgorithms>,
  check: () => Promise<Result>,
): Promise<Result> {
  let loading: Promise<MoreAlgorithms> | undefined;
  loader = () => (loading ??= load());
  const earlier = failures.length;
  const result = await check();
  if (failures.length > earlier) throw failures[earlier];
  return result;
}

function loadMore(): Promise<MoreAlgorithms> {
  const loading = loader();
  loading.catch((error: unknown) => failures.push(error));
  return loading;
}

export async function digest(hash: Hash, data: Uint8Array): Promise<Uint8Array> {
  requireWebCrypto();
  if (!WEB_CRYPTO_HASHES.includes(hash)) return (await loadMore()).digest(hash, data);
  return new Uint8Array(await crypto.subtle.digest(hash, data as BufferSource));
}

export interface SignedBytes {
  data: Uint8Array;
  signature: Uint8Array;
  algorithm: AlgorithmIdentifier;
  /** Overrides the hash that `algorithm` names. */
  hash?: Hash;
}

/** @throws {Unchecked} If the algorithm, the key or its curve is not supported. */
export async function verify(
  { data, signature, algorithm, hash }: SignedBytes,
  key: PublicKeyInfo,
): Promise<boolean> {
  requireWebCrypto();
  const method = methodOf(algorithm, key, hash);
  const value = withoutAsn1(method, signature);
  if (!isInWebCrypto(method)) return (await loadMore()).verify(method, data, value);
  const parameters = parametersOf(method);
  // WebCrypto cannot import an RSA key that is marked for PSS alone.
  const plainKey =
    method.scheme === 'ECDSA'
      ? key
      : new PublicKeyInfo({ algorithm: rsaAlgorithm(), subjectPublicKey: key.subjectPublicKey });
  return crypto.subtle
    .importKey('spki', plainKey.toSchema().toBER(), parameters, false, ['verify'])
    .then((imported) =>
      crypto.subtle.verify(parameters, imported, value as BufferSource, data as BufferSource),
    )
    .catch(unsupported);
}

function parametersOf(method: Method): Algorithm & { hash: Hash; namedCurve?: string; saltLength?: number } {
  const { hash } = method;
  if (method.scheme === 'ECDSA') return { name: 'ECDSA', hash, namedCurve: method.curve };
  if (method.scheme === 'PSS') return { name: 'RSA-PSS', hash, saltLength: method.saltLength };
  return { name: 'RSASSA-PKCS1-v1_5', hash };
}

function isInWebCrypto(method: Method): boolean {
  if (!WEB_CRYPTO_HASHES.includes(method.hash)) return false;
  if (method.scheme === 'ECDSA') return method.curve.startsWith('P-');
  return method.scheme === 'PSS' ? method.maskHash === method.hash : method.scheme === 'PKCS1';
}

function withoutAsn1(method: Method, signature: Uint8Array): Uint8Array {
  if (method.scheme !== 'ECDSA' || method.isPlain) return signature;
  const [plain = []] = parseEach([signature], (der) =>
    createECDSASignatureFromCMS(parseAsn1(der), method.numberBytes),
  );
  return new Uint8Array(plain);
}

/** Browsers give WebCrypto only to secure pages, so it is missing over plain http. */
export function requireWebCrypto(): void {
  if (!(crypto as Partial<Crypto>).subtle) throw new Unchecked('no-webcrypto');
}
