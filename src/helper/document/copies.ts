/** Helpers for returning a document or its attachments as files, for any engine. */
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
