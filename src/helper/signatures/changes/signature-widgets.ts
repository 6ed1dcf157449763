/** What a signature field adds to a page. */
import type { SignatureChange } from '../../document/signatures.js';
import type { FieldNode } from '../../pdf/field-tree.js';
import { isSigned, TIMESTAMP_FORMAT } from '../../pdf/signature-fields.js';
import { asArray, asDictionary, get, idOf, is } from '../../pdf/values.js';
import type { Parts } from './parts.js';
import type { SigningStep } from './signing-step.js';

/**
 * Room for a compressed comment, with AES's padding. A long stream is drawn through the browser's inflater, and can be
 * built so that pdf.js's own reads it as something else.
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

/** The change that a signed field is. */
export function changeOfSigned(parts: Parts, field: FieldNode): SignatureChange {
  const isTimestamp = get(parts.revision, parts.form.get(field, 'V'), 'SubFilter') === TIMESTAMP_FORMAT;
  return isTimestamp && isBlank(parts, field) ? 'validation-data' : 'signatures';
}

/** The change that it is to add the widget of an existing field to a page's list. Some writers do so as they sign. */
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
  // The picture of an earlier signature was not on the page that was signed, so someone must have signed for it since.
  if (isSigned(before.form, old) && !isBlank(after, now) && !(await step.findSigning())) return 'content';
  return changeOfSigned(after, now);
}

function timesShown({ pages }: Parts, id: string): number {
  return [...pages.values()].flat().filter((annotation) => annotation.id === id).length;
}
