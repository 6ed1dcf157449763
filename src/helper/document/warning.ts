/** The warning about a file's signatures, which all that is made from the file must carry. */
import type { Signature } from './signatures.js';

/** A key of the language tables. */
export type Warning = 'signatureBroken' | 'contentChanged' | 'certificateRevoked' | 'signatureUnchecked';

/**
 * What decides a warning, and its language.
 * @internal
 */
export interface WarningContext {
  /** Whatever the host has given as `trustedRoots`. */
  roots: unknown;
  /** By default, English. */
  words?: { language: string; localize(key: Warning): string };
}

/** The gravest thing that is wrong with any of them. */
export function warningOf(all: Signature[]): Warning | undefined {
  if (all.some(({ integrity }) => integrity === 'broken')) return 'signatureBroken';
  if (all.some(({ changesAfter }) => changesAfter === 'content')) return 'contentChanged';
  const isRevoked = all.some(({ kind, identity }) => kind !== 'timestamp' && identity === 'revoked');
  return isRevoked ? 'certificateRevoked' : undefined;
}

/** To spoil the signature is one way to hide a change, so an output also says if none could be checked. */
export function warningToCarry(all: Signature[]): Warning | undefined {
  const signatures = all.filter(({ kind }) => kind !== 'timestamp');
  const isUnchecked =
    signatures.length > 0 ? signatures.every(({ integrity }) => integrity !== 'intact') : all.length === 0;
  return warningOf(all) ?? (isUnchecked ? 'signatureUnchecked' : undefined);
}
