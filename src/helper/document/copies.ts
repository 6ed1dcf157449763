/** The rules for handing a document out as a file, whatever engine reads it. */
import type { Bytes } from '../../decrypt/bytes.js';
import type { PagedDocument } from './paged-document.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';

export function toPdfBlob(bytes: Bytes): Blob {
  return new Blob([bytes], { type: 'application/pdf' });
}

export function needsAttachmentPassword({ encryption }: PagedDocument): boolean {
  return encryption !== null && encryption.attachmentsOnly && !encryption.unlockedAs;
}

export function attachmentsLocked(): SecurePdfError {
  return new SecurePdfError('locked', "The document's attachments need its password.");
}

export function requireUnlockable({ permissions, damage }: PagedDocument, ignorePermissions = false): void {
  // Permissions live in the encryption dictionary, so the copy would be rid of every one.
  if (!ignorePermissions && Object.values(permissions).includes(false)) {
    throw new SecurePdfError(
      'not-permitted',
      "This document's author has restricted it, so a copy without its protection needs the owner password.",
    );
  }
  requireWhole(damage);
}

export function requireAnnotatable({ permissions, damage }: PagedDocument, ignorePermissions = false): void {
  if (!ignorePermissions && !permissions.annotate)
    throw new SecurePdfError('not-permitted', "This document's author does not allow annotating it.");
  requireWhole(damage);
}

function requireWhole(damage: PagedDocument['damage']): void {
  if (damage === 'cut-short') {
    throw new SecurePdfError(
      'damaged-pdf',
      'The document was cut short. A copy of it would look whole, so none is made.',
    );
  }
}
