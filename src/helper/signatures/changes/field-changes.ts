/** What a later revision has done to the form: filled in a field, signed, or something else. */
import type { SignatureChange } from '../../document/signatures.js';
import { type FieldNode } from '../../pdf/field-tree.js';
import { contentsOf, findSignatures, isSigned } from '../../pdf/signature-fields.js';
import { asDictionary, get, idOf, is, resolve, type Value } from '../../pdf/values.js';
import type { Comparison } from './comparison.js';
import type { Parts } from './parts.js';
import { changeOfSigned, isBlank } from './signature-widgets.js';
import type { SigningStep } from './signing-step.js';

const FIELD_FLAGS = { readOnly: 1, pushButton: 1 << 16 };
/** The annotation flags ReadOnly, Locked and LockedContents. None of them changes what is shown. */
const LOCKING_FLAGS = 64 | 128 | 512;
const PRINT_FLAG = 4;

/** These may change: they are not drawn, or are flags that `#keepsFlags` compares bit by bit. */
const BOOKKEEPING_KEYS = ['Type', 'P', 'M', 'F', 'Ff'];
const FILLING_KEYS = ['V', 'RV', 'I', 'AS', 'AP', 'DA', 'DR', 'MK'];
const SIGNING_KEYS = [...FILLING_KEYS, 'Lock', 'SV'];
/** The form's defaults, which are used to draw a field that has no appearance. */
const DEFAULT_KEYS = ['DA', 'DR', 'Q', 'NeedAppearances', 'CO'];

export interface FieldChange {
  change: SignatureChange;
  /** The full name of a field whose value or look has changed. */
  filled?: string;
}

export class FieldChanges {
  constructor(
    readonly before: Parts,
    readonly after: Parts,
    readonly comparison: Comparison,
    readonly step: SigningStep,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<FieldChange> {
    const { before, after } = this;
    const formChange = await this.#ofForm();
    if (formChange) yield { change: formChange };
    for (const old of before.fields.values()) {
      const now = after.fields.get(old.id);
      const change = now ? await this.#ofField(old, now) : { change: 'content' as const };
      if (change) yield change;
    }
    const earlier = new Set(findSignatures(before.form).map(({ contents }) => contents));
    for (const node of after.fields.values())
      if (!before.fields.has(node.id)) yield { change: this.#ofNewField(node, earlier) };
  }

  async #ofForm(): Promise<SignatureChange | undefined> {
    const { before, after } = this;
    if (after.form.isDamaged !== before.form.isDamaged) return 'content';
    const skipped = ['Fields', 'SigFlags'];
    const keys = await this.comparison.differingKeys(before.form.dictionary, after.form.dictionary, skipped);
    if (keys.length === 0) return undefined;
    const isDefault = (key: string) =>
      DEFAULT_KEYS.includes(key) && !is('unreadable', get(after.revision, after.form.dictionary, key));
    if (!keys.every(isDefault)) return 'content';
    const fields = [...before.fields.values()].filter(
      (node) => (before.form.get(node, 'FT') ?? 'Sig') !== 'Sig',
    );
    if (fields.length > 0 && !(await this.#keepsResources())) return 'content';
    // Writers set the defaults whenever they add a field, even a timestamp.
    return this.#drawsWithDefaults(fields) ? 'form-values' : 'validation-data';
  }

  #drawsWithDefaults(fields: FieldNode[]): boolean {
    const { form, pages, revision } = this.before;
    const isRedrawn = [this.before, this.after].some(
      (each) => get(each.revision, each.form.dictionary, 'NeedAppearances') === true,
    );
    const lacksLook = (annotation: Value) => {
      const look = get(revision, annotation, 'AP', 'N');
      return !is('stream', look) && !(look instanceof Map);
    };
    const showsValue = (node: FieldNode) =>
      node.dictionary.has('Subtype') && Boolean(form.get(node, 'V') ?? form.get(node, 'DV'));
    return (
      fields.some((node) => isRedrawn || (lacksLook(node.dictionary) && showsValue(node))) ||
      [...pages.values()]
        .flat()
        .some(({ value }) => get(revision, value, 'Subtype') === 'FreeText' && lacksLook(value))
    );
  }

  /** Whether the form's default resources are unchanged, apart from new ones. */
  async #keepsResources(): Promise<boolean> {
    const resourcesOf = ({ revision, form }: Parts, ...keys: string[]) =>
      asDictionary(get(revision, form.dictionary, 'DR', ...keys)) ?? new Map<string, Value>();
    for (const type of resourcesOf(this.before).keys())
      for (const [name, resource] of resourcesOf(this.before, type))
        if (!(await this.comparison.isEqual(resource, resourcesOf(this.after, type).get(name), 'drawn')))
          return false;
    return true;
  }

  async #ofField(old: FieldNode, now: FieldNode): Promise<FieldChange | undefined> {
    const { before, after, comparison } = this;
    const keepsParents = JSON.stringify([...old.parentIds]) === JSON.stringify([...now.parentIds]);
    if (!keepsParents || (old.isListed && !now.isListed)) return { change: 'content' };
    const keys = await comparison.differingKeys(old.dictionary, now.dictionary, old.isListed ? ['Kids'] : []);
    const isFilled = !(await comparison.isEqual(before.form.get(old, 'V'), after.form.get(now, 'V')));
    if (keys.length === 0 && !isFilled) return undefined;

    const isSignature = before.form.get(old, 'FT') === 'Sig';
    if (!this.#keepsFlags(old, now, isSignature && isFilled ? PRINT_FLAG : 0)) return { change: 'content' };
    const changed = [...keys.filter((key) => !BOOKKEEPING_KEYS.includes(key)), ...(isFilled ? ['V'] : [])];
    const allowed = this.#keysThatMayChange(old, now);
    const isAllowed =
      changed.every((key) => allowed.includes(key)) || (await this.step.fillsEmptyField(old, now, changed));
    if (!isAllowed) return { change: 'content' };
    if (isSignature) return { change: this.#ofSignatureField(old, now) };
    const isRedrawn = isFilled || keys.some((key) => FILLING_KEYS.includes(key));
    return { change: 'form-values', ...(isRedrawn && { filled: old.name }) };
  }

  #ofSignatureField(old: FieldNode, now: FieldNode): SignatureChange {
    const { before, after } = this;
    const isNewlySigned = !isSigned(before.form, old) && isSigned(after.form, now);
    return isNewlySigned && isBlank(before, old) ? changeOfSigned(after, now) : 'signatures';
  }

  #keysThatMayChange(old: FieldNode, now: FieldNode): string[] {
    const { form, revision } = this.before;
    if (form.get(old, 'FT') === 'Sig')
      return !isSigned(form, old) && isSigned(this.after.form, now) ? SIGNING_KEYS : [];
    const flags = Number(form.get(old, 'Ff'));
    const isCalculated = Boolean(get(revision, form.get(old, 'AA'), 'C'));
    // Some statements print their amounts as read-only fields, which nobody can fill in.
    return flags & FIELD_FLAGS.pushButton || (flags & FIELD_FLAGS.readOnly && !isCalculated)
      ? []
      : FILLING_KEYS;
  }

  #keepsFlags(old: FieldNode, now: FieldNode, alsoAllowed: number): boolean {
    const { before, after } = this;
    const differIn = (allowed: number, a: Value | undefined = 0, b: Value | undefined = 0) =>
      Number.isInteger(a) && Number.isInteger(b) && ((Number(a) ^ Number(b)) & ~allowed) === 0;
    return (
      differIn(FIELD_FLAGS.readOnly, before.form.get(old, 'Ff'), after.form.get(now, 'Ff')) &&
      differIn(
        LOCKING_FLAGS | alsoAllowed,
        get(before.revision, old.dictionary, 'F'),
        get(after.revision, now.dictionary, 'F'),
      )
    );
  }

  /** `earlier` has the contents of the signatures that were there before. */
  #ofNewField(node: FieldNode, earlier: Set<string>): SignatureChange {
    const { form, revision } = this.after;
    if (!this.#isWellFormed(node)) return 'content';
    const isGroup = node.dictionary.has('Kids') && !node.dictionary.has('Subtype');
    if (isGroup && !node.dictionary.has('V')) return 'validation-data';
    if (form.get(node, 'FT') !== 'Sig') return 'content';
    if (isSigned(form, node))
      return earlier.has(contentsOf(revision, form.get(node, 'V')))
        ? 'content'
        : changeOfSigned(this.after, node);
    if (!node.isListed) return 'content';
    return isBlank(this.after, node) ? 'signatures' : 'annotations';
  }

  /** If a field's parent is ambiguous, PDF readers disagree about the type and the value that it inherits. */
  #isWellFormed({ reference, dictionary, parentIds }: FieldNode): boolean {
    const { revision } = this.after;
    const parent = dictionary.get('Parent');
    const [listedBy] = parentIds;
    const entries = [...dictionary.values()].map((value) => resolve(revision, value));
    return (
      reference !== undefined &&
      parentIds.size === 1 &&
      (parent === undefined || (is('reference', parent) && idOf(parent) === listedBy)) &&
      (!dictionary.has('T') || is('text', get(revision, dictionary, 'T'))) &&
      !entries.some((value) => is('unreadable', value))
    );
  }
}
