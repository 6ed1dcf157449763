/** What CRLs and OCSP responses say about one certificate, and the status that follows from them together. */
import type { AsnType } from 'asn1js';
import { asCount, asDate } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import type { ExtensionSet } from '../pki/extensions.js';

/** The reason codes `certificateHold` and `removeFromCRL` (RFC 5280, 5.3.1). */
export const REASONS = { hold: 6, released: 8 };
/** Reasons that do not imply a stolen key (RFC 3161, 4): unspecified, affiliation changed, superseded, and ceased. */
const KEY_IS_SAFE = [0, 3, 4, 5];

/** As `ReasonFlags`, whose first bit is unused. */
export const ALL_REASONS = 0x7f80;
const HOLD_FLAG = 0x8000 >> REASONS.hold;

/** How long an answer that has no `nextUpdate` counts as current. */
const DEFAULT_LIFE_MS = 24 * 3600 * 1000;
/** How far behind a device's clock may be, as with the wrong time zone. */
const CLOCK_ERROR_MS = 24 * 3600 * 1000;

/**
 * How far a CRL or an OCSP response can be trusted, judging by its signature.
 * - `sound`: fully.
 * - `weak`: enough to show that a certificate is revoked, but not that it is good.
 * - `unverified`: it cannot be checked, or its signer has been revoked.
 * - `forged`: no available key with authority over the certificate has signed it. It could also be damaged, or from a key
 *   that the file lacks, so a certificate that it revokes is not `checked`.
 */
export type Standing = 'sound' | 'weak' | 'unverified' | 'forged';

export interface Revocation {
  /** The date of revocation, or the invalidity date if that is earlier. */
  since: Date;
  reason: number | undefined;
}

export interface Answer {
  standing: Standing;
  /** `false` if it has a critical extension that is not understood, or is not meant for this certificate. */
  isUsable: boolean;
  /** The reasons that it covers, as `ReasonFlags`. */
  reasons: number;
  thisUpdate: Date;
  nextUpdate: Date | undefined;
  /** Its issuer keeps track of certificates that have expired since this date. */
  keepsExpiredSince: Date | undefined;
  revocation: Revocation | undefined;
}

/** A placeholder for revocation data that cannot be read, and so might revoke the certificate. */
export const UNREADABLE: Answer = {
  standing: 'unverified',
  isUsable: false,
  reasons: 0,
  thisUpdate: new Date(0),
  nextUpdate: undefined,
  keepsExpiredSince: undefined,
  revocation: { since: new Date(0), reason: undefined },
};

/** When a key was used. Only a trusted timestamp, or the clock, can prove that it was no later than `provenAt`. */
export interface KeyUse {
  statedAt: Date;
  provenAt: Date;
}

export interface Status {
  isRevoked: boolean;
  /** Whether usable data shows that it was revoked, or that it was not. */
  isChecked: boolean;
  /** Whether data that cannot be read or verified may revoke it. */
  isInDoubt: boolean;
}

export function statusFrom(
  answers: Answer[],
  certificate: ParsedCertificate,
  use: KeyUse,
  now: Date,
): Status {
  const clearing = answers.filter(
    (answer) =>
      answer.standing === 'sound' &&
      answer.isUsable &&
      answer.thisUpdate.getTime() <= now.getTime() + CLOCK_ERROR_MS &&
      !revokes(answer, use) &&
      wouldKnow(answer, certificate),
  );
  const against = answers.filter(
    (answer) => revokes(answer, use) && !isLifted(answer, clearing, use.statedAt),
  );
  const revoking = against.filter(({ standing }) => standing === 'sound' || standing === 'weak');
  if (revoking.length > 0)
    return { isRevoked: true, isChecked: revoking.some(({ isUsable }) => isUsable), isInDoubt: false };
  const covered = clearing
    .filter((answer) => answer.revocation ?? isCurrent(answer, use.statedAt))
    .reduce((flags, { reasons }) => flags | reasons, 0);
  return {
    isRevoked: false,
    isChecked: covered === ALL_REASONS && against.length === 0,
    isInDoubt: against.some(({ standing }) => standing === 'unverified'),
  };
}

/** If the key may have been stolen, the stated time could be backdated, so only the proven time counts. */
function revokes({ revocation }: Answer, { statedAt, provenAt }: KeyUse): boolean {
  if (!revocation) return false;
  return revocation.since <= (KEY_IS_SAFE.includes(revocation.reason ?? NaN) ? statedAt : provenAt);
}

/** Issuers drop expired certificates from their records, so an answer from after the expiry may not show a revocation. */
function wouldKnow(
  { revocation, thisUpdate, keepsExpiredSince }: Answer,
  { notAfter }: ParsedCertificate,
): boolean {
  return (
    Boolean(revocation) || thisUpdate <= notAfter.value || (keepsExpiredSince ?? thisUpdate) <= notAfter.value
  );
}

function isCurrent({ thisUpdate, nextUpdate }: Answer, time: Date): boolean {
  return time.getTime() <= (nextUpdate?.getTime() ?? thisUpdate.getTime() + DEFAULT_LIFE_MS);
}

/** A later answer ends a suspension. What was signed during the suspension stays invalid. */
function isLifted(answer: Answer, clearing: Answer[], time: Date): boolean {
  return (
    answer.revocation?.reason === REASONS.hold &&
    clearing.some(
      ({ thisUpdate, reasons, revocation }) =>
        !revocation &&
        reasons & HOLD_FLAG &&
        thisUpdate > answer.thisUpdate &&
        (thisUpdate <= time || !isCurrent(answer, time)),
    )
  );
}

/** Reads a revocation from a CRL entry or an OCSP answer. */
export function revocationOf(
  date: AsnType | undefined,
  code: AsnType | undefined,
  extensions: ExtensionSet,
): Revocation {
  const reason = code && Number(asCount(code));
  const [revokedAt, invalidAt] = [asDate(date), extensions.read('invalidityDate', asDate)];
  return { since: invalidAt && invalidAt < revokedAt ? invalidAt : revokedAt, reason };
}
