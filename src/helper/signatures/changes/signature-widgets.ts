/** What a signature field adds to a page. */
import type { SignatureChange } from '../../document/signatures.js';
import type { FieldNode } from '../../pdf/field-tree.js';
import { isSigned, TIMESTAMP_FORMAT } from '../../pdf/signature-fields.js';
import { asArray, asDictionary, get, idOf, is } from '../../pdf/values.js';
import type { Parts } from './parts.js';
import type { SigningStep } from './signing-step.js';

/**
 * Enough for a compressed comment with AES padding. A longer stream may be drawn through the browser's decompressor, and
 * could be built to look blank only to pdf.js's, which is the one used here.
 */
const MAX_BLANK_BYTES = 64;

/** An empty rectangle is not enough, since an appearance can undo the clipping to it. */
export function isBlank({ revision }: Parts, { dictionary }: FieldNode): boolean {
  if (asDictionary(get(revision, dictionary, 'MK'))?.size) return false;
  if (!dictionary.has('AP')) return true;
  const appearance = get(revision, dictionary, 'AP', 'N');
  const [left, bottom, right, top] = asArray(get(revision, dictionary, 'Rect'));
  return (
    left === right &&
    bottom === top &&
    is('stream', appearance) &&
    appearance.stored.length <= MAX_BLANK_BYTES &&
    new TextDecoder().decode(appearance.decoded()).replace(/%[^\r\n]*|[\s\0qQ]/g, '') === ''
  );
}

/** Classifies a field that has been signed since. An invisible timestamp is only validation data. */
export function changeOfSigned(parts: Parts, field: FieldNode): SignatureChange {
  const isTimestamp = get(parts.revision, parts.form.get(field, 'V'), 'SubFilter') === TIMESTAMP_FORMAT;
  return isTimestamp && isBlank(parts, field) ? 'validation-data' : 'signatures';
}

/** Classifies adding an existing field's widget to a page's annotations. Some programs do that when they sign. */
export async function changeOfPlaced(
  step: SigningStep,
  id: string,
  pageId: string,
): Promise<SignatureChange> {
  const { before, after } = step;
  const [old, now] = [before.fields.get(id), after.fields.get(id)];
  if (!old || !now || before.form.get(old, 'FT') !== 'Sig') return 'content';
  const ownPage = old.dictionary.get('P');
  const isOwnPage = !is('reference', ownPage) || idOf(ownPage) === pageId;
  if (!isOwnPage || timesShown(before, id) > 0 || timesShown(after, id) > 1) return 'content';
  if (!isSigned(after.form, now)) return isBlank(after, now) ? 'signatures' : 'content';
  // This shows an earlier signature's picture that was not on the signed page. Only a later signer may do that.
  if (isSigned(before.form, old) && !isBlank(after, now) && !(await step.findSigning())) return 'content';
  return changeOfSigned(after, now);
}

function timesShown({ pages }: Parts, id: string): number {
  return [...pages.values()].flat().filter((annotation) => annotation.id === id).length;
}
