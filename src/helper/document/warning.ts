/** The warning about a file's signatures, which every printout, export and copy must carry. */
import type { Signature } from './signatures.js';

/** A key of the language tables. */
export type Warning = 'signatureBroken' | 'contentChanged' | 'certificateRevoked' | 'signatureUnchecked';

/**
 * The roots that decide a warning, and the language to write it in.
 * @internal
 */
export interface WarningContext {
  /** Whatever the host has given as `trustedRoots`. */
  roots: unknown;
  /** By default, English. */
  words?: { language: string; localize(key: Warning): string };
}

/** The most serious problem with any of the signatures. */
export function warningOf(all: Signature[]): Warning | undefined {
  if (all.some(({ integrity }) => integrity === 'broken')) return 'signatureBroken';
  if (all.some(({ changesAfter }) => changesAfter === 'content')) return 'contentChanged';
  const isRevoked = all.some(({ kind, identity }) => kind !== 'timestamp' && identity === 'revoked');
  return isRevoked ? 'certificateRevoked' : undefined;
}

/**
 * Like `warningOf`, but also warns if no signature could be checked, because corrupting the signature is one way to
 * hide a change.
 */
export function warningToCarry(all: Signature[]): Warning | undefined {
  const signatures = all.filter(({ kind }) => kind !== 'timestamp');
  const isUnchecked =
    signatures.length > 0 ? signatures.every(({ integrity }) => integrity !== 'intact') : all.length === 0;
  return warningOf(all) ?? (isUnchecked ? 'signatureUnchecked' : undefined);
}
