/** A revision's tree of form fields (ISO 32000-2, 12.7.4). */
import {
  asArray,
  asDictionary,
  asText,
  dictionaryAt,
  get,
  idOf,
  inherited,
  is,
  resolve,
  type Dictionary,
  type IndirectDictionary,
  type Reference,
  type Revision,
  type Value,
} from './values.js';

/** If nodes share their lists of kids, walking even a small file could take billions of steps. */
const MAX_KIDS = 1_000_000;

/** A field, a widget, or both in one dictionary. */
export interface FieldNode {
  /** Identifies the node across revisions. */
  id: string;
  /** `undefined` if the node is not an indirect object. */
  reference: Reference | undefined;
  dictionary: Dictionary;
  /** The full name. */
  name: string;
  /** The IDs of the nodes that list it as a kid, with `''` for the form. A well-formed file has one. */
  parentIds: Set<string>;
  /** Whether it can be reached from the form's `/Fields`. If not, it was found among a page's annotations. */
  isListed: boolean;
}

export class FieldTree {
  readonly dictionary: Dictionary;
  readonly nodes = new Map<string, FieldNode>();
  /** Whether a `/Kids` list, or a node in one, cannot be parsed. */
  isDamaged = false;
  readonly #byDictionary = new Map<Dictionary, FieldNode>();
  #kidCount = 0;
  #directCount = 0;
  readonly #parents = new Map<Dictionary, Dictionary>();

  constructor(readonly revision: Revision) {
    this.dictionary =
      asDictionary(get(revision, revision.trailer, 'Root', 'AcroForm')) ?? new Map<string, Value>();
    this.#addKids(get(revision, this.dictionary, 'Fields'), undefined);
    for (const node of this.nodes.values()) this.#addKids(get(revision, node.dictionary, 'Kids'), node);
  }

  /** A field's own entry, or else the one that it inherits. */
  get({ dictionary }: Pick<FieldNode, 'dictionary'>, key: string): Value | undefined {
    return inherited(this.revision, dictionary, key, this.#parents);
  }

  /** A widget or a field, and then its ancestors. Where `/Parent` is missing, the field that lists it is its parent. */
  lineageOf(start: IndirectDictionary): IndirectDictionary[] {
    const lineage = new Map([[start.dictionary, start]]);
    for (const { reference, dictionary } of lineage.values()) {
      const [listedBy = ''] = this.nodes.get(idOf(reference))?.parentIds ?? [];
      const parent = dictionaryAt(
        this.revision,
        dictionary.get('Parent') ?? this.nodes.get(listedBy)?.reference,
      );
      if (parent && !lineage.has(parent.dictionary)) lineage.set(parent.dictionary, parent);
    }
    return [...lineage.values()];
  }

  /** Adds the signature fields that have a widget on this page, and that the form does not list. */
  addSignatureFieldsOf(page: Dictionary): void {
    const { revision } = this;
    for (const entry of asArray(inherited(revision, page, 'Annots'))) {
      const dictionary = asDictionary(resolve(revision, entry));
      if (!dictionary || get(revision, dictionary, 'Subtype') !== 'Widget') continue;
      if (this.get({ dictionary }, 'FT') === 'Sig') this.#addWithAncestors(entry);
    }
  }

  #addWithAncestors(widget: Value): void {
    const missing = new Map<Dictionary, Reference>();
    let parent: FieldNode | undefined;
    for (let next: Value | undefined = widget; is('reference', next);) {
      const dictionary = asDictionary(resolve(this.revision, next));
      parent = dictionary && this.#byDictionary.get(dictionary);
      if (!dictionary || parent || missing.has(dictionary)) break;
      missing.set(dictionary, next);
      next = dictionary.get('Parent');
    }
    for (const [dictionary, reference] of [...missing].reverse()) {
      const node = this.#add({ id: idOf(reference), reference, dictionary }, parent);
      node.isListed = false;
      node.parentIds.add(parent?.id ?? '');
      parent = node;
    }
  }

  #addKids(kids: Value | undefined, parent: FieldNode | undefined): void {
    this.isDamaged ||= is('unreadable', kids);
    for (const kid of asArray(kids)) {
      if (++this.#kidCount > MAX_KIDS) throw new Error('The form is too large.');
      const dictionary = resolve(this.revision, kid);
      this.isDamaged ||= is('unreadable', dictionary);
      if (!(dictionary instanceof Map)) continue;
      const reference = is('reference', kid) ? kid : undefined;
      const id = reference ? idOf(reference) : `direct ${this.#directCount++}`;
      const node = this.#byDictionary.get(dictionary) ?? this.#add({ id, reference, dictionary }, parent);
      node.parentIds.add(parent?.id ?? '');
    }
  }

  #add(found: Pick<FieldNode, 'id' | 'reference' | 'dictionary'>, parent: FieldNode | undefined): FieldNode {
    const { id, dictionary } = found;
    const name = [parent?.name, asText(get(this.revision, dictionary, 'T'))].filter(Boolean).join('.');
    const node = { ...found, name, parentIds: new Set<string>(), isListed: true };
    this.nodes.set(id, node);
    this.#byDictionary.set(dictionary, node);
    if (parent) this.#parents.set(dictionary, parent.dictionary);
    return node;
  }
}
