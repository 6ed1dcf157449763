/** Whether the signed bytes match a signature, in each of the formats that `/SubFilter` can name. */
import { equalBytes, toBytes } from '../../decrypt/base/bytes.js';
import type { Signature } from '../document/signatures.js';
import { TIMESTAMP_FORMAT, type SignatureField } from '../pdf/signature-fields.js';
import { get, is, resolve, type Revision } from '../pdf/values.js';
import type { SignedRange } from './file/byte-range.js';
import { Unchecked } from './pki/algorithm-ids.js';
import { digest, requireWebCrypto } from './pki/algorithms.js';
import { parseEach } from './pki/asn1.js';
import { signsWithBareRsa } from './pki/bare-rsa.js';
import { ParsedCertificate } from './pki/certificates.js';
import { Cms, type Match } from './pki/cms.js';
import { hasWeakKey, isWeakHash } from './pki/strength.js';

const BARE_RSA_FORMAT = 'adbe.x509.rsa_sha1';

type Verifier = (cms: Cms, data: Uint8Array, signer: ParsedCertificate | undefined) => Promise<Match>;

/** `isComplete` checks what the format requires. A mismatch is more serious, so it is reported first. */
function detached(isComplete: (cms: Cms) => boolean): Verifier {
  return async (cms, data, signer) => {
    const match = await cms.signs(data, signer);
    // Another program may verify the content inside, and show a tick for bytes that are not the file's.
    if (match.isMatch && (cms.content?.length || !isComplete(cms))) throw new Unchecked('malformed');
    return match;
  };
}

const CMS_FORMATS = new Map<unknown, Verifier>([
  ['adbe.pkcs7.detached', detached(() => true)],
  // ETSI EN 319 142-1, 6.3.
  ['ETSI.CAdES.detached', detached((cms) => cms.namesItsCertificate)],
  [TIMESTAMP_FORMAT, (cms, data, signer) => cms.stamps(data, signer)],
  [
    // What is signed is the data's SHA-1 digest.
    'adbe.pkcs7.sha1',
    async (cms, data, signer) => {
      const sha1 = await digest('SHA-1', data);
      const isMatch = equalBytes(cms.content ?? sha1, sha1) && (await cms.signs(sha1, signer)).isMatch;
      return { isMatch, hashes: ['SHA-1'] };
    },
  ],
]);

/** A signature, as far as it can be parsed. */
export interface ParsedSignature {
  format: unknown;
  contents: Uint8Array;
  cms: Cms | undefined;
  certificates: ParsedCertificate[];
}

export interface Integrity extends Pick<Signature, 'integrity' | 'reason' | 'isWeak'> {
  certificate: ParsedCertificate | undefined;
}

export function parseSignature(revision: Revision, field: SignatureField): ParsedSignature {
  const format = get(revision, field.value, 'SubFilter');
  const contents = toBytes(field.contents);
  if (format !== BARE_RSA_FORMAT) {
    const [cms] = parseEach([contents], (der) => new Cms(der));
    return { format, contents, cms, certificates: cms?.certificates ?? [] };
  }
  const chain = [get(revision, field.value, 'Cert')].flat().map((each) => resolve(revision, each));
  const parse = (each: (typeof chain)[number]) =>
    new ParsedCertificate(toBytes(is('text', each) ? each.decrypted() : ''));
  // The signer's certificate is the first. If it cannot be parsed, the next must not be mistaken for it.
  const hasSigner = parseEach(chain.slice(0, 1), parse).length > 0;
  return { format, contents, cms: undefined, certificates: hasSigner ? parseEach(chain, parse) : [] };
}

/** `others` are the certificates in the rest of the file, and the roots. */
export async function checkIntegrity(
  parsed: ParsedSignature,
  range: SignedRange | undefined,
  others: ParsedCertificate[],
): Promise<Integrity> {
  const certificate = parsed.cms
    ? await parsed.cms.findSigner(others).catch(() => undefined)
    : parsed.certificates[0];
  if (!range) return { certificate, integrity: 'broken', reason: 'byte-range', isWeak: false };
  try {
    const { isMatch, hashes } = await match(parsed, range, certificate);
    const isWeak =
      hashes.some(isWeakHash) || (isMatch && certificate !== undefined && hasWeakKey(certificate));
    return {
      certificate,
      integrity: isMatch ? 'intact' : 'broken',
      reason: isMatch ? null : 'mismatch',
      isWeak,
    };
  } catch (error) {
    const reason = error instanceof Unchecked ? error.reason : 'malformed';
    return { certificate, integrity: 'unchecked', reason, isWeak: false };
  }
}

function match(
  { format, contents, cms }: ParsedSignature,
  range: SignedRange,
  signer: ParsedCertificate | undefined,
): Promise<Match> {
  requireWebCrypto();
  if (format === BARE_RSA_FORMAT) {
    if (!signer) throw new Unchecked('no-certificate');
    return signsWithBareRsa(contents, range.read(), signer);
  }
  const verifier = CMS_FORMATS.get(format);
  if (!verifier) throw new Unchecked('unsupported-format');
  if (!cms) throw new Unchecked('malformed');
  return verifier(cms, range.read(), signer);
}
