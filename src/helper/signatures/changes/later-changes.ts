/**
 * Compares the revision that was signed with the one that is shown, object by object. Only the changes that are listed
 * here and in `field-changes.ts` get a name. Any other is `content`.
 */
import type { SignatureChange } from '../../document/signatures.js';
import { findSignatures, isSameSignature, type SignatureField } from '../../pdf/signature-fields.js';
import { asArray, asDictionary, asText, get, is, type Dictionary, type Value } from '../../pdf/values.js';
import type { SignedFile } from '../file/signed-file.js';
import { withoutAnnotationTags } from './annotation-tags.js';
import { Comparison } from './comparison.js';
import { FieldChanges, type FieldChange } from './field-changes.js';
import { Parts, type Annotation } from './parts.js';
import { changeOfPlaced } from './signature-widgets.js';
import { findLastSigning, SigningStep, type LastSigning } from './signing-step.js';
import { findSpareFonts, withoutFonts } from './spare-fonts.js';

/** What a writer updates in the catalog as it adds validation data. None of it is drawn. */
const CATALOG_UPKEEP = ['DSS', 'Extensions', 'Version', 'Metadata'];
/** The tab order, and iText's version stamp. */
const PAGE_UPKEEP = ['Tabs', 'ITXT'];
/** The entries of the Info dictionary that describe the document, and not the program that saved it. */
const DESCRIPTION_KEYS = ['Title', 'Author', 'Subject', 'Keywords'];
/** The lowest DocMDP level that allows each. Even level 1 allows validation data (ISO 32000-2, 12.8.2.2). */
const LEVELS = { 'validation-data': 1, 'form-values': 2, signatures: 2, annotations: 3 };
const WHITE_SPACE = new Set([0, 9, 10, 12, 13, 32]);

export interface LaterChanges {
  changes: SignatureChange[];
  /** Whether the signer had forbidden one of these changes. */
  isForbidden: boolean;
  /** Whether the signed revision can be read with the current one's key. */
  canOpen: boolean;
}

export const NOT_UNDERSTOOD: LaterChanges = { changes: ['content'], isForbidden: false, canOpen: false };

/** Returns a function that finds the changes since a signature, whose revision is the file's first `length` bytes. */
export function changeFinder(
  file: SignedFile,
): (field: SignatureField, length: number) => Promise<LaterChanges> {
  let current: Promise<Parts> | undefined;
  let lastSigning: Promise<LastSigning | undefined> | undefined;
  const pause = () => file.pause();
  const find = async (field: SignatureField, length: number): Promise<LaterChanges> => {
    const unchanged = { changes: [], isForbidden: false, canOpen: true };
    if (length === file.bytes.length) return unchanged;
    const isPadded = file.bytes.subarray(length).every((byte) => WHITE_SPACE.has(byte));
    const signed = file.revisionAt(length);
    if (isPadded && !signed?.linearization && !file.current.linearization) return unchanged;
    if (!signed) return NOT_UNDERSTOOD;

    const before = await Parts.of(signed, pause);
    const after = await (current ??= Parts.of(file.current, pause));
    // Take the permissions from the signed revision, since a later one could have rewritten them.
    const own = findSignatures(before.form).find((each) => isSameSignature(each, field));
    const step = new SigningStep(before, after, file, async () => {
      const signing = await (lastSigning ??= findLastSigning(file, after));
      return signing && signing.length > length ? signing : undefined;
    });
    const revisions = new Revisions(before, after, step, await findSpareFonts(before, after, pause), pause);
    if (!own || !(await revisions.haveSameKey())) return NOT_UNDERSTOOD;
    const content = { ...NOT_UNDERSTOOD, canOpen: true };
    if (!isPadded && !endsWithUpdate(file, length)) return content;

    const changes = new Set<Exclude<SignatureChange, 'content'>>();
    let isForbidden = false;
    for await (const { change, filled } of revisions.changes()) {
      if (change === 'content') return content;
      changes.add(change);
      isForbidden ||= LEVELS[change] > own.level || (filled !== undefined && own.locks(filled));
    }
    // An update was appended, so report the mildest change even though no object differs.
    if (!isPadded && changes.size === 0) changes.add('validation-data');
    if (changes.size > 1) changes.delete('validation-data');
    const inOrder = (Object.keys(LEVELS) as (keyof typeof LEVELS)[]).filter((each) => changes.has(each));
    return { changes: inOrder, isForbidden, canOpen: true };
  };
  return (field, length) => find(field, length).catch(() => NOT_UNDERSTOOD);
}

/** Bytes that are not a well-formed update may mean nothing to our engine, and something to another program. */
function endsWithUpdate({ bytes, current, isRepaired }: SignedFile, signedLength: number): boolean {
  const end = bytes.findLastIndex((byte) => !WHITE_SPACE.has(byte)) + 1;
  const tail = new TextDecoder().decode(bytes.subarray(Math.max(0, end - 64), end));
  return !isRepaired && current.startXRef >= signedLength && /startxref\s+\d+\s+%%EOF$/.test(tail);
}

class Revisions {
  readonly #comparison: Comparison;

  constructor(
    readonly before: Parts,
    readonly after: Parts,
    readonly step: SigningStep,
    spareFonts: Set<string>,
    pause: () => Promise<void>,
  ) {
    this.#comparison = new Comparison(before.revision, after.revision, {
      separate: before.ids,
      adjust(old, now, mode) {
        const adjusted = ({ revision }: Parts, dictionary: Dictionary) => {
          if (mode === 'linked') return withoutAnnotationTags(revision, dictionary);
          return mode === 'drawn' ? withoutFonts(revision, dictionary, spareFonts) : dictionary;
        };
        return [adjusted(before, old), adjusted(after, now)];
      },
      pause,
    });
  }

  /** With another key or cipher, identical stored bytes would decrypt to different content. */
  async haveSameKey(): Promise<boolean> {
    const [old, now] = [this.before, this.after].map(({ revision }) => {
      const encryption = get(revision, revision.trailer, 'Encrypt') ?? null;
      return [encryption, (encryption && asArray(get(revision, revision.trailer, 'ID'))[0]) ?? null];
    });
    return this.#comparison.isEqual(old, now, 'stored');
  }

  async *changes(): AsyncGenerator<FieldChange> {
    const { before, after } = this;
    for await (const change of this.#ofCatalog()) yield { change };
    for await (const change of this.#ofPages()) yield { change };
    yield* new FieldChanges(before, after, this.#comparison, this.step);
  }

  async *#ofCatalog(): AsyncGenerator<SignatureChange> {
    const { before, after } = this;
    const describe = ({ revision }: Parts) =>
      JSON.stringify(DESCRIPTION_KEYS.map((key) => asText(get(revision, revision.trailer, 'Info', key))));
    if (describe(before) !== describe(after)) yield 'content';
    for (const key of await this.#comparison.differingKeys(before.catalog, after.catalog, [
      'AcroForm',
      'Names',
    ]))
      yield this.#isUpkeep(key) ? 'validation-data' : 'content';

    // Acrobat keeps the icons of its annotations under /Names /AP.
    const namesOf = ({ revision, catalog }: Parts): Dictionary => {
      const names = get(revision, catalog, 'Names') ?? new Map<string, Value>();
      return asDictionary(names) ?? new Map([['', names]]);
    };
    for (const key of await this.#comparison.differingKeys(namesOf(before), namesOf(after)))
      yield key === 'AP' ? 'annotations' : 'content';
  }

  #isUpkeep(key: string): boolean {
    const value = get(this.after.revision, this.after.catalog, key);
    // `/Metadata` must be a stream. pdf.js may read it without decrypting it, and would cache any other object undecrypted.
    return CATALOG_UPKEEP.includes(key) && (key !== 'Metadata' || !value || is('stream', value));
  }

  async *#ofPages(): AsyncGenerator<SignatureChange> {
    const { before, after } = this;
    if (!before.isConsistent || !after.isConsistent) yield 'content';
    for (const [id, node] of before.pageTree) {
      const annotations = before.pages.get(id);
      const skipped = annotations ? [...PAGE_UPKEEP, 'Annots'] : PAGE_UPKEEP;
      const now = after.pageTree.get(id);
      if (!now || (await this.#comparison.differingKeys(node, now, skipped)).length > 0) yield 'content';
      if (annotations) yield* this.#ofAnnotations(id, annotations, after.pages.get(id) ?? []);
    }
  }

  /** For widgets, this compares only their order in the page's list. `FieldChanges` compares their content. */
  async *#ofAnnotations(
    pageId: string,
    old: Annotation[],
    now: Annotation[],
  ): AsyncGenerator<SignatureChange> {
    const known = new Map(old.map((annotation) => [annotation.id, annotation]));
    const kept = now.filter(({ id }) => known.has(id));
    const order = (list: Annotation[], areWidgets: boolean) =>
      String(list.filter(({ isWidget }) => isWidget === areWidgets).map(({ id }) => id));
    if (order(old, true) !== order(kept, true)) yield 'content';
    if (order(old, false) !== order(kept, false)) yield 'annotations';

    for (const { id, value, isWidget } of now) {
      const was = known.get(id);
      if (isWidget && !was && this.before.fields.has(id)) yield await changeOfPlaced(this.step, id, pageId);
      if (isWidget || (was && (await this.#comparison.isEqual(was.value, value)))) continue;
      yield value instanceof Map ? 'annotations' : 'content';
    }
  }
}
