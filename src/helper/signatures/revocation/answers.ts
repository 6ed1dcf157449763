/** What lists and responders say of one certificate, and what follows from all of it. */
import type { AsnType } from 'asn1js';
import { asCount, asDate } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import type { ExtensionSet } from '../pki/extensions.js';

/** The reason codes of RFC 5280, 5.3.1, that get a rule of their own. */
export const REASONS = { hold: 6, released: 8 };
/** No stated cause, a new affiliation, a new certificate, and the end of a service (RFC 3161, 4). */
const KEY_IS_SAFE = [0, 3, 4, 5];

/** As `ReasonFlags`, whose first bit is unused. */
export const ALL_REASONS = 0x7f80;
const HOLD_FLAG = 0x8000 >> REASONS.hold;

/** How long an answer counts as current, if it does not say. */
const DEFAULT_LIFE_MS = 24 * 3600 * 1000;
/** How far behind a device's clock may be, as with the wrong time zone. */
const CLOCK_ERROR_MS = 24 * 3600 * 1000;

/**
 * How far the signature on a list or a response can be believed.
 * - `sound`: wholly.
 * - `weak`: that a certificate is revoked, but not that it is good.
 * - `unverified`: it cannot be checked, or its signer has been revoked.
 * - `forged`: nobody at hand who may speak for the certificate has signed it. It could also be damaged, or from a key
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

/** Stands for data that may be about a certificate, and cannot be read. */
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

/** A thief can state any time. */
function revokes({ revocation }: Answer, { statedAt, provenAt }: KeyUse): boolean {
  if (!revocation) return false;
  return revocation.since <= (KEY_IS_SAFE.includes(revocation.reason ?? NaN) ? statedAt : provenAt);
}

/** An issuer forgets a certificate once it has expired, and then says nothing against it. */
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

/** From a list's entry, or from a responder's answer. */
export function revocationOf(
  date: AsnType | undefined,
  code: AsnType | undefined,
  extensions: ExtensionSet,
): Revocation {
  const reason = code && Number(asCount(code));
  const [revokedAt, invalidAt] = [asDate(date), extensions.read('invalidityDate', asDate)];
  return { since: invalidAt && invalidAt < revokedAt ? invalidAt : revokedAt, reason };
}
