/** What a later signer may do beyond filling in the form and signing it. */
import type { FieldNode } from '../../pdf/field-tree.js';
import { findSignatures, isSameSignature, TIMESTAMP_FORMAT } from '../../pdf/signature-fields.js';
import { get } from '../../pdf/values.js';
import { readSignedRange } from '../file/byte-range.js';
import type { SignedFile } from '../file/signed-file.js';
import { Comparison } from './comparison.js';
import { hasValue, lookOf } from './field-look.js';
import { FreeSpace } from './free-space.js';
import { Parts } from './parts.js';

/** What may change in a field that has kids. They inherit its style, so a new style could hide an amount in one of them. */
const FIELD_KEYS = ['V'];
const WIDGET_KEYS = [...FIELD_KEYS, 'AP', 'DA', 'DR', 'MK'];

/** The newest signature in the file, not counting document timestamps. */
export interface LastSigning {
  /** The file's length when it was signed. */
  length: number;
  /** Whether the field is unchanged since this signature was made. */
  covers(field: FieldNode): Promise<boolean>;
}

/** The signature is not verified here. It gets its own verdict, and anyone can make one that verifies. */
export async function findLastSigning(file: SignedFile, current: Parts): Promise<LastSigning | undefined> {
  const [last] = findSignatures(current.form)
    .filter(({ value }) => get(current.revision, value, 'SubFilter') !== TIMESTAMP_FORMAT)
    .map((signature) => ({ signature, length: readSignedRange(file.bytes, signature)?.length ?? 0 }))
    .sort((a, b) => b.length - a.length);
  if (!last) return undefined;
  const { signature, length } = last;
  if (length === file.bytes.length) return { length, covers: () => Promise.resolve(true) };
  const revision = file.revisionAt(length);
  const pause = () => file.pause();
  const signed = revision && (await Parts.of(revision, pause));
  if (!signed || !findSignatures(signed.form).some((each) => isSameSignature(each, signature)))
    return undefined;
  const comparison = new Comparison(signed.revision, current.revision, {
    separate: signed.ids,
    adjust: (old, now) => [old, now],
    pause,
  });
  return {
    length,
    async covers(field) {
      const old = signed.fields.get(field.id);
      if (!old || (await comparison.differingKeys(old.dictionary, field.dictionary)).length > 0) return false;
      return comparison.isEqual(signed.form.get(old, 'V'), current.form.get(field, 'V'));
    },
  };
}

export class SigningStep {
  readonly #freeSpace: FreeSpace;

  /** `findSigning` resolves to the last signature, if it was made after the revision `before`. */
  constructor(
    readonly before: Parts,
    readonly after: Parts,
    file: SignedFile,
    readonly findSigning: () => Promise<LastSigning | undefined>,
  ) {
    this.#freeSpace = new FreeSpace(before, file);
  }

  /**
   * Signing services keep a read-only field for each signer's name or date, and fill it in as that person signs. It
   * must have been empty, and must not cover or overprint anything. `keys` are the entries that have changed.
   */
  async fillsEmptyField(old: FieldNode, now: FieldNode, keys: string[]): Promise<boolean> {
    const { after } = this;
    const allowed = old.dictionary.has('Kids') ? FIELD_KEYS : WIDGET_KEYS;
    if (!keys.every((key) => allowed.includes(key)) || !(await this.#wasEmpty(old))) return false;
    const look = await lookOf(after.form, now);
    if (look === 'other' || (look === 'text' && !hasValue(after.form, now))) return false;
    if (!(await (await this.findSigning())?.covers(now))) return false;
    return look === 'blank' || this.#freeSpace.isUnder(old);
  }

  async #wasEmpty(field: FieldNode): Promise<boolean> {
    const { form } = this.before;
    // Only a text field can count as empty: an unticked box or an empty list is an answer. XFA keeps values elsewhere.
    if (!field.isListed || form.get(field, 'FT') !== 'Tx' || form.dictionary.has('XFA')) return false;
    // Fields that share a name are one field.
    for (const node of form.nodes.values())
      if (node.name === field.name && (await lookOf(form, node)) !== 'blank') return false;
    return true;
  }
}
