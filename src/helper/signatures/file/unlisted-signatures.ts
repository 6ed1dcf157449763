/**
 * Finds signatures whose field is only on a page. Poppler leaves it out of `/Fields` if that list is an object of its
 * own, or if the form is not one. In the second case it does not set `/SigFlags` either. Reading every page is slow,
 * so it is done only where there is a sign of such a signature.
 */
import { toBytes } from '../../../decrypt/base/bytes.js';
import { FieldTree } from '../../pdf/field-tree.js';
import { pageNodes } from '../../pdf/page-tree.js';
import { findSignatures, type SignatureField } from '../../pdf/signature-fields.js';
import { get, type Revision } from '../../pdf/values.js';
import { readSignedRange } from './byte-range.js';
import type { SignedFile } from './signed-file.js';

/** Every signature dictionary has this key. It is never compressed, since it records its own position in the file. */
const MARKER = toBytes('/ByteRange');
/** How much of a file's end is searched before it opens. It has room for a few of Poppler's updates, with their fonts. */
const TAIL_BYTES = 4 << 20;
/** The `/SigFlags` SignaturesExist and AppendOnly. A form whose signature field is empty sets only the first. */
const SIGNED_FLAGS = 3;

/**
 * For a file that is opening. Unless there is a sign of a signature, it reads only the form and what page 1 needs.
 * `bytes` has zeros where the file has not arrived.
 */
export function findSignaturesEarly(revision: Revision, bytes: Uint8Array): SignatureField[] {
  const form = new FieldTree(revision);
  const listed = findSignatures(form);
  const known = listed.length + Number(hasUsageRights(revision));
  const claimsSignature = known === 0 && get(revision, form.dictionary, 'SigFlags') === SIGNED_FLAGS;
  const hasSign = claimsSignature || countMarkers(bytes.subarray(-TAIL_BYTES)) > known;
  // Poppler signs in an update, and `pdfsig` signs on page 1.
  if (!hasSign && !revision.trailer.has('Prev')) return listed;
  for (const { dictionary, isPage } of pageNodes(revision)) {
    if (isPage) form.addSignatureFieldsOf(dictionary);
    if (isPage && !hasSign) break;
  }
  return findSignatures(form);
}

/** For a signed file that has fully downloaded. It finds the same signatures as the comparison of revisions does. */
export async function findAllSignatures(file: SignedFile): Promise<SignatureField[]> {
  const { current, bytes } = file;
  const form = new FieldTree(current);
  const listed = findSignatures(form);
  const [first] = listed;
  const isOnlyOne =
    first &&
    listed.length === 1 &&
    readSignedRange(bytes, first)?.length === bytes.length &&
    countMarkers(bytes) === 1;
  if (isOnlyOne) return listed;
  for (const { dictionary, isPage } of pageNodes(current)) {
    if (isPage) form.addSignatureFieldsOf(dictionary);
    await file.pause();
  }
  return findSignatures(form);
}

/** Adobe signs a form to unlock features of its Reader. That signature has no field (ISO 32000-2, 12.8.2.3). */
function hasUsageRights(revision: Revision): boolean {
  return ['UR', 'UR3'].some((key) => get(revision, revision.trailer, 'Root', 'Perms', key));
}

/** Horspool's search, which reads about one byte in ten. */
function countMarkers(bytes: Uint8Array): number {
  const last = MARKER.length - 1;
  const steps = new Uint8Array(256).fill(MARKER.length);
  MARKER.subarray(0, last).forEach((byte, at) => (steps[byte] = last - at));
  let count = 0;
  for (let end = last; end < bytes.length; end += steps[bytes[end] ?? 0] ?? 1) {
    let matched = 0;
    while (matched <= last && bytes[end - matched] === MARKER[last - matched]) matched++;
    if (matched > last) count++;
  }
  return count;
}
