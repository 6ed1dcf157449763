import type { ObjectId } from '../../../../decrypt/index.js';
import { isDamaged } from '../damage/damaged-streams.js';
import { seam } from '../core/seam.js';

const attached = new Set<number>();

/** Attached files may have a cipher of their own, and need not state their type (ISO 32000-2, table 44). */
export function isAttachment({ number }: ObjectId): boolean {
  return attached.has(number);
}

export function installAttachmentReading(): void {
  const { readStreamContent } = seam.FileSpec;
  seam.FileSpec.readStreamContent = (found) => {
    // The stream was first read with the default cipher. Read it again, now that it is known to be an attachment.
    const reference = seam.Ref.fromString(found.dict?.objId ?? '');
    if (reference) attached.add(reference.num);
    const again = reference && found.dict?.xref?.fetch(reference);
    const stream = again instanceof seam.BaseStream ? again : found;
    const content = readStreamContent(stream);
    if (isDamaged(stream)) throw new Error('It cannot be read to its end.');
    return content;
  };
}
