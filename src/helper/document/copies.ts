/** When a document or its attachments may be handed out as files, whatever engine reads it. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { PagedDocument } from './paged-document.js';

export function toPdfBlob(bytes: Bytes): Blob {
  return new Blob([bytes], { type: 'application/pdf' });
}

export function needsAttachmentPassword({ encryption }: PagedDocument): boolean {
  return encryption !== null && encryption.attachmentsOnly && !encryption.unlockedAs;
}

export function attachmentsLocked(): SecurePdfError {
  return new SecurePdfError('locked', "The document's attachments need its password.");
}

/** Whether its restrictions come from damage to the file, and not from its author. */
export function isRestrictedByDamage({ encryption }: PagedDocument): boolean {
  return Boolean(encryption?.hasDamagedPermissions) && encryption?.unlockedAs !== 'owner';
}

/** `action` is such as "annotating it". */
export function describeRestriction(document: PagedDocument, action: string): string {
  return isRestrictedByDamage(document)
    ? `This document's permission settings are damaged, so ${action} needs the owner password.`
    : `This document's author does not allow ${action}.`;
}

export function requireUnlockable(document: PagedDocument, ignorePermissions = false): void {
  // Permissions live in the encryption dictionary, so a decrypted copy has no restrictions.
  if (!ignorePermissions && Object.values(document.permissions).includes(false)) {
    const reason = isRestrictedByDamage(document)
      ? 'permission settings are damaged'
      : 'author has restricted it';
    throw new SecurePdfError(
      'not-permitted',
      `This document's ${reason}, so a copy without its protection needs the owner password.`,
    );
  }
  requireWhole(document.damage);
}

export function requireAnnotatable(document: PagedDocument, ignorePermissions = false): void {
  const { permissions, damage, signatures } = document;
  // No password lifts this: the copy would show as altered in every viewer.
  if (signatures?.allowsAnnotations === false)
    throw new SecurePdfError('not-permitted', "This document's signature does not allow annotating it.");
  if (!ignorePermissions && !permissions.annotate)
    throw new SecurePdfError('not-permitted', describeRestriction(document, 'annotating it'));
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
