/** When a document may be copied, whatever engine reads it. Apart from `copies.ts`, which is in the first download. */
import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { PagedDocument } from './paged-document.js';

export function requireUnlockable({ permissions, damage }: PagedDocument, ignorePermissions = false): void {
  // Permissions live in the encryption dictionary, so a decrypted copy has no restrictions.
  if (!ignorePermissions && Object.values(permissions).includes(false)) {
    throw new SecurePdfError(
      'not-permitted',
      "This document's author has restricted it, so a copy without its protection needs the owner password.",
    );
  }
  requireWhole(damage);
}

export function requireAnnotatable(
  { permissions, damage, signatures }: PagedDocument,
  ignorePermissions = false,
): void {
  // No password lifts this: the copy would show as altered in every viewer.
  if (signatures?.allowsAnnotations === false)
    throw new SecurePdfError('not-permitted', "This document's signature does not allow annotating it.");
  if (!ignorePermissions && !permissions.annotate)
    throw new SecurePdfError('not-permitted', "This document's author does not allow annotating it.");
  requireWhole(damage);
}

export function requireWhole(damage: PagedDocument['damage']): void {
  if (damage === 'cut-short') {
    throw new SecurePdfError(
      'damaged-pdf',
      'The document was cut short. A copy of it would look whole, so none is made.',
    );
  }
}
