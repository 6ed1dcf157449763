/** The entry of `signatures.js`, which the worker imports for a signed file. It makes no request. */
import { LIMITS } from '../base/limits.js';
import type { CheckedSignature, Signature, SignatureReport } from '../document/signatures.js';
import { checkIntegrity, parseSignature, type Integrity, type ParsedSignature } from './check-integrity.js';
import { readSignedRange } from './pdf/byte-range.js';
import { parseDate } from './pdf/dates.js';
import { Form } from './pdf/form.js';
import { changeFinder, NOT_UNDERSTOOD, type LaterChanges } from './pdf/later-changes.js';
import { readSecurityStore } from './pdf/security-store.js';
import { findSignatures, TIMESTAMP_FORMAT, type SignatureField } from './pdf/signature-fields.js';
import { asText, get, type SignedFile } from './pdf/values.js';
import { parseEach } from './pki/asn1.js';
import { describeSigner, parseCertificate, parseRoot } from './pki/certificates.js';
import type { Cms } from './pki/cms.js';
import { judgeIdentity, UNKNOWN, type Trust } from './pki/identity.js';
import { RevocationData } from './pki/revocation.js';

export { STAMP } from 'built:stamp';

const CHANGES_AFTER = {
  'validation-data': 'validation-data',
  'form-values': 'forms-and-signatures',
  signatures: 'forms-and-signatures',
  annotations: 'annotations',
  content: 'content',
} as const;

const TOO_MANY: Omit<Examined, 'field'> = {
  ...NOT_UNDERSTOOD,
  parsed: { format: undefined, contents: new Uint8Array(), cms: undefined, certificates: [] },
  length: undefined,
  certificate: undefined,
  integrity: 'unchecked',
  reason: 'too-many-signatures',
  isWeak: false,
};

/** All that does not depend on the roots. */
interface Examined extends Integrity, LaterChanges {
  field: SignatureField;
  parsed: ParsedSignature;
  length: number | undefined;
}

/** Each root is PEM text or DER, with one byte in each character. */
export async function checkSignatures(file: SignedFile, roots: string[]): Promise<SignatureReport> {
  const { current, bytes } = file;
  const fields = findSignatures(new Form(current)).sort((a, b) => statedLength(a) - statedLength(b));
  const found = [];
  for (const field of fields.slice(0, LIMITS.signatures)) {
    found.push({ field, range: readSignedRange(bytes, field), parsed: parseSignature(current, field) });
    await file.pause();
  }
  const store = readSecurityStore(current);
  const containers = found.flatMap(({ parsed: { cms } }) => (cms ? [cms, ...cms.timestamps] : []));
  const parsedRoots = roots.map(parseRoot);
  const trust: Trust = {
    roots: parsedRoots.flat(),
    certificates: [
      ...found.flatMap(({ parsed }) => (parsed.cms ? [] : parsed.certificates)),
      ...containers.flatMap(({ certificates }) => certificates),
      ...parseEach(store.certificates, parseCertificate),
    ],
    revocation: new RevocationData([store, ...containers.map(({ revocation }) => revocation)]),
  };

  const changesSince = changeFinder(file);
  const examined: Examined[] = [];
  for (const { field, range, parsed } of found) {
    const integrity = await checkIntegrity(parsed, range, trust.certificates);
    const changes = range ? await changesSince(field, range.length) : NOT_UNDERSTOOD;
    examined.push({ field, parsed, length: range?.length, ...integrity, ...changes });
    await file.pause();
  }
  for (const field of fields.slice(LIMITS.signatures)) examined.push({ field, ...TOO_MANY });

  // A trusted timestamp proves that all before it existed by then, so the newest is judged first.
  const checked: CheckedSignature[] = [];
  let provenAt: Date | undefined;
  for (const each of examined.reverse()) {
    const signature = await judge(file, each, provenAt, trust);
    if (signature.kind === 'timestamp') provenAt = signature.timestampedAt ?? undefined;
    const length = signature.integrity === 'broken' ? undefined : each.length;
    checked.push({ signature, length, canOpen: each.canOpen && signature.integrity === 'intact' });
  }
  const invalidRoot = parsedRoots.findIndex((certificates) => certificates.length === 0);
  const rootProblem = `trustedRoots[${invalidRoot}] is not a certificate. Give PEM text or DER bytes.`;
  return { checked: checked.reverse(), rootProblem: invalidRoot < 0 ? undefined : rootProblem };
}

/** `provenAt` is the time of a later document timestamp that is trusted. */
async function judge(
  file: SignedFile,
  examined: Examined,
  provenAt: Date | undefined,
  trust: Trust,
): Promise<Signature> {
  const { field, certificate, integrity, changes, isForbidden } = examined;
  const { format, cms } = examined.parsed;
  const isTimestamp = format === TIMESTAMP_FORMAT;
  const laterTime = provenAt ?? new Date();
  const stampedAt = cms && !isTimestamp ? await trustedStampOf(cms, laterTime, trust) : undefined;
  const identity = certificate
    ? await judgeIdentity(
        certificate,
        isTimestamp ? 'timestamp' : 'document',
        earliest(stampedAt, laterTime),
        trust,
      )
    : UNKNOWN;
  const statedAt = isTimestamp ? parseEach([cms], (token) => token?.stamp.genTime)[0] : cms?.signingTime;
  const isTrustedStamp = isTimestamp && integrity === 'intact' && identity.identity === 'trusted';
  const ownTime = isTrustedStamp ? statedAt : stampedAt;
  const last = changes.at(-1);
  return {
    field: field.name,
    kind: isTimestamp ? 'timestamp' : field.isCertification ? 'certification' : 'signature',
    signer: certificate ? describeSigner(certificate) : null,
    signedAt:
      ownTime ?? validDate(statedAt) ?? parseDate(asText(get(file.current, field.value, 'M'))) ?? null,
    integrity,
    identity: identity.identity,
    changesAfter: isForbidden ? 'content' : last ? CHANGES_AFTER[last] : 'none',
    reason: examined.reason ?? (isForbidden ? 'forbidden-change' : null),
    changes,
    timestampedAt: ownTime ? earliest(provenAt, ownTime) : (provenAt ?? null),
    revocation: identity.revocation,
    isWeak: examined.isWeak || identity.isWeak,
  };
}

/** The time of a timestamp inside the signature, if its authority is trusted at `time`. */
async function trustedStampOf(cms: Cms, time: Date, trust: Trust): Promise<Date | undefined> {
  for (const token of cms.timestamps.slice(0, LIMITS.signatures)) {
    try {
      const authority = await token.findSigner(trust.certificates);
      if (!authority || !(await token.stamps(cms.signatureValue, authority)).isMatch) continue;
      const { identity } = await judgeIdentity(authority, 'timestamp', time, trust);
      if (identity === 'trusted') return token.stamp.genTime;
    } catch {
      // A token that cannot be checked proves nothing.
    }
  }
  return undefined;
}

/** The file's length when it was signed, by its byte range. A malformed one sorts last. */
function statedLength({ byteRange: [, , start, rest] }: SignatureField): number {
  return typeof start === 'number' && typeof rest === 'number' ? start + rest : Number.MAX_SAFE_INTEGER;
}

const earliest = (a: Date | undefined, b: Date) => (a && a < b ? a : b);
const validDate = (date: Date | undefined) => (date && !Number.isNaN(date.getTime()) ? date : undefined);
