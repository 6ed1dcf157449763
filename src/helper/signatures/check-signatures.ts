/** Gives each signature of a file its verdict. It asks no server. */
import { LIMITS } from '../base/limits.js';
import type { CheckedSignature, Signature, SignatureReport } from '../document/signatures.js';
import { parseDate } from '../pdf/dates.js';
import { TIMESTAMP_FORMAT, type SignatureField } from '../pdf/signature-fields.js';
import { asText, get } from '../pdf/values.js';
import { changeFinder, NOT_UNDERSTOOD, type LaterChanges } from './changes/later-changes.js';
import { checkIntegrity, parseSignature, type Integrity, type ParsedSignature } from './check-integrity.js';
import { readSignedRange } from './file/byte-range.js';
import { readSecurityStore } from './file/security-store.js';
import type { SignedFile } from './file/signed-file.js';
import { findAllSignatures } from './file/unlisted-signatures.js';
import { withMoreAlgorithms, type MoreAlgorithms } from './pki/algorithms.js';
import { parseEach } from './pki/asn1.js';
import { describeSigner, parseCertificates, parseRoot } from './pki/certificates.js';
import { UNKNOWN } from './trust/findings.js';
import { earliest, isReliable, provenTimeOf } from './trust/timestamps.js';
import { Trust } from './trust/trust.js';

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

/** A signature's results, apart from whether its signer is trusted. */
interface Examined extends Integrity, LaterChanges {
  field: SignatureField;
  parsed: ParsedSignature;
  length: number | undefined;
}

/** Each root is PEM text or DER, with one byte in each character. */
export function checkSignatures(
  file: SignedFile,
  roots: string[],
  loadAlgorithms: () => Promise<MoreAlgorithms>,
): Promise<SignatureReport> {
  return withMoreAlgorithms(loadAlgorithms, () => check(file, roots));
}

async function check(file: SignedFile, roots: string[]): Promise<SignatureReport> {
  const { current, bytes } = file;
  const fields = (await findAllSignatures(file)).sort((a, b) => statedLength(a) - statedLength(b));
  const found = [];
  for (const field of fields.slice(0, LIMITS.signatures)) {
    found.push({ field, range: readSignedRange(bytes, field), parsed: parseSignature(current, field) });
    await file.pause();
  }
  const store = readSecurityStore(current);
  const containers = found.flatMap(({ parsed: { cms } }) => (cms ? [cms, ...cms.timestamps] : []));
  const parsedRoots = roots.map(parseRoot);
  const trust = new Trust({
    roots: parsedRoots.flat(),
    certificates: [
      ...found.flatMap(({ parsed }) => (parsed.cms ? [] : parsed.certificates)),
      ...containers.flatMap(({ certificates }) => certificates),
      ...parseCertificates(store.certificates),
    ],
    revocationData: [store, ...containers].flatMap(({ revocationData }) => revocationData),
    isIncomplete: store.isIncomplete,
    now: new Date(),
    pause: () => file.pause(),
  });

  const changesSince = changeFinder(file);
  const examined: Examined[] = [];
  for (const { field, range, parsed } of found) {
    const integrity = await checkIntegrity(parsed, range, trust.certificates);
    const changes = range ? await changesSince(field, range.length) : NOT_UNDERSTOOD;
    examined.push({ field, parsed, length: range?.length, ...integrity, ...changes });
    await file.pause();
  }
  for (const field of fields.slice(LIMITS.signatures)) examined.push({ field, ...TOO_MANY });

  // A trusted timestamp proves that all earlier signatures existed at its time, so the newest is judged first.
  const checked: CheckedSignature[] = [];
  let provenAt: Date | undefined;
  for (const each of examined.reverse()) {
    const signature = await judge(file, each, provenAt, trust);
    // A timestamp inside a signature covers only the signature's bytes. It dates the file only if that signature is reliable.
    if (isReliable(signature)) provenAt = signature.timestampedAt ?? undefined;
    const length = signature.integrity === 'broken' ? undefined : each.length;
    checked.push({ signature, length, canOpen: each.canOpen && signature.integrity === 'intact' });
  }
  const invalidRoot = parsedRoots.findIndex((certificates) => certificates.length === 0);
  const rootProblem = `trustedRoots[${invalidRoot}] is not a certificate. Give PEM text or DER bytes.`;
  return { checked: checked.reverse(), rootProblem: invalidRoot < 0 ? undefined : rootProblem };
}

/** `provenAt` is the time of a later timestamp that is trusted. */
async function judge(
  file: SignedFile,
  examined: Examined,
  provenAt: Date | undefined,
  trust: Trust,
): Promise<Signature> {
  const { field, certificate, integrity, changes, isForbidden } = examined;
  const { format, cms } = examined.parsed;
  const isTimestamp = format === TIMESTAMP_FORMAT;
  const laterTime = provenAt ?? trust.now;
  const statedAt = validDate(
    isTimestamp ? parseEach([cms], (token) => token?.stamp.genTime)[0] : cms?.signingTime,
  );
  const stampedAt = cms && !isTimestamp ? await provenTimeOf(cms, laterTime, trust) : undefined;
  const identity = !certificate
    ? UNKNOWN
    : isTimestamp
      ? await trust.judgeTimestamper(certificate, { statedAt: statedAt ?? laterTime, provenAt: laterTime })
      : await trust.judgeSigner(certificate, earliest(stampedAt, laterTime));
  const isWeak = examined.isWeak || identity.isWeak;
  const isTrustedStamp = isTimestamp && isReliable({ ...identity, integrity, isWeak });
  const ownTime = isTrustedStamp ? statedAt : stampedAt;
  const last = changes.at(-1);
  return {
    field: field.name,
    kind: isTimestamp ? 'timestamp' : field.isCertification ? 'certification' : 'signature',
    signer: certificate ? describeSigner(certificate) : null,
    signedAt: ownTime ?? statedAt ?? parseDate(asText(get(file.current, field.value, 'M'))) ?? null,
    integrity,
    identity: identity.identity,
    changesAfter: isForbidden ? 'content' : last ? CHANGES_AFTER[last] : 'none',
    reason: examined.reason ?? (isForbidden ? 'forbidden-change' : identity.reason),
    changes,
    timestampedAt: ownTime ? earliest(provenAt, ownTime) : (provenAt ?? null),
    revocation: identity.revocation,
    isWeak,
  };
}

/** The file's length when it was signed, by its byte range. A malformed one sorts last. */
function statedLength({ byteRange: [, , start, rest] }: SignatureField): number {
  return typeof start === 'number' && typeof rest === 'number' ? start + rest : Number.MAX_SAFE_INTEGER;
}

const validDate = (date: Date | undefined) => (date && !Number.isNaN(date.getTime()) ? date : undefined);
