import type { Signature } from './signatures.js';

/** Whether trusted signers, and nobody else, vouch for all that the file shows. `all` is oldest first. */
export function isReassuring(all: Signature[]): boolean {
  // Anyone can get any file time-stamped, so a timestamp says nothing about the author.
  const signatures = all.filter(({ kind }) => kind !== 'timestamp');
  return (
    all.every(({ integrity, changesAfter }) => integrity === 'intact' && changesAfter !== 'content') &&
    signatures.every(({ identity, isWeak }) => identity === 'trusted' && !isWeak) &&
    (signatures[0]?.changes.every((change) => change === 'validation-data') ?? false)
  );
}
