/** `adbe.x509.rsa_sha1`: an RSA signature with no CMS around it (ISO 32000-2, 12.8.3.2). */
import { OctetString } from 'asn1js';
import { DigestInfo, type Certificate } from 'pkijs';
import {
  digestHash,
  rsaAlgorithm,
  rsaKeyOf,
  toBigInt,
  Unchecked,
  unsupported,
  type RsaKey,
} from './algorithm-ids.js';
import { verify } from './algorithms.js';
import { parseAsn1 } from './asn1.js';
import type { Match } from './cms.js';

export async function signsWithBareRsa(
  contents: Uint8Array,
  data: Uint8Array,
  signer: Certificate,
): Promise<Match> {
  const value = parseAsn1(contents);
  if (!(value instanceof OctetString)) throw new Unchecked('malformed');
  const signature = new Uint8Array(value.getValue());
  const key = signer.subjectPublicKeyInfo;
  // Despite the format's name, any hash may be used. Only the signature itself says which.
  const digestInfo = recoverDigestInfo(toBigInt(signature), rsaKeyOf(key) ?? unsupported());
  if (!digestInfo) return { isMatch: false, hashes: [] };
  const hash = digestHash(new DigestInfo({ schema: parseAsn1(digestInfo) }).digestAlgorithm);
  return { isMatch: await verify({ data, signature, algorithm: rsaAlgorithm(), hash }, key), hashes: [hash] };
}

/** RFC 8017, 8.2.2. This only finds the hash's name; `verify` gives the verdict. */
function recoverDigestInfo(signature: bigint, { n, e }: RsaKey): Uint8Array | undefined {
  if (signature >= n) return undefined;
  let power = 1n;
  for (const bit of e.toString(2)) power = (power * power * (bit === '1' ? signature : 1n)) % n;
  const pairs = /^1(?:ff)+00((?:..)+)$/.exec(power.toString(16))?.[1]?.match(/../g);
  return pairs ? Uint8Array.from(pairs, (pair) => parseInt(pair, 16)) : undefined;
}
