/** A revision's tree of form fields (ISO 32000-2, 12.7.4). */
import {
  asArray,
  asDictionary,
  asText,
  get,
  idOf,
  inherited,
  is,
  resolve,
  type Dictionary,
  type Reference,
  type Revision,
  type Value,
} from './values.js';

/** Nodes that share their lists of kids can make a small file need billions of steps. */
const MAX_KIDS = 1_000_000;

/** The start of the ID of a node that is not an object of its own. */
export const DIRECT = 'direct';

/** A field, a widget, or both in one dictionary. */
export interface FormNode {
  /** The same in every revision. */
  id: string;
  dictionary: Dictionary;
  /** The full name. */
  name: string;
  /** The IDs of the nodes that list it as a kid, with `''` for the form. A well-formed file has one. */
  parentIds: Set<string>;
  /** Whether the form leads to it. If not, only a page does. */
  isListed: boolean;
}

export class Form {
  readonly dictionary: Dictionary;
  readonly nodes = new Map<string, FormNode>();
  /** Whether a list of kids, or one of them, cannot be parsed. */
  isDamaged = false;
  readonly #byDictionary = new Map<Dictionary, FormNode>();
  #kidCount = 0;
  #directCount = 0;
  readonly #parents = new Map<Dictionary, Dictionary>();

  constructor(readonly revision: Revision) {
    this.dictionary =
      asDictionary(get(revision, revision.trailer, 'Root', 'AcroForm')) ?? new Map<string, Value>();
    this.#addKids(get(revision, this.dictionary, 'Fields'), undefined);
    for (const node of this.nodes.values()) this.#addKids(get(revision, node.dictionary, 'Kids'), node);
  }

  /** An entry that a field may inherit. */
  get({ dictionary }: Pick<FormNode, 'dictionary'>, key: string): Value | undefined {
    return inherited(this.revision, dictionary, key, this.#parents);
  }

  /** The field that lists this one as its kid. */
  listerOf(reference: Reference): Reference | undefined {
    const [id = ''] = this.nodes.get(idOf(reference))?.parentIds ?? [];
    const [number = NaN, generation = NaN] = id.split(' ').map(Number);
    return number + generation >= 0 ? { kind: 'reference', number, generation } : undefined;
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
    const missing = new Map<Dictionary, string>();
    let parent: FormNode | undefined;
    for (let next: Value | undefined = widget; is('reference', next);) {
      const dictionary = asDictionary(resolve(this.revision, next));
      parent = dictionary && this.#byDictionary.get(dictionary);
      if (!dictionary || parent || missing.has(dictionary)) break;
      missing.set(dictionary, idOf(next));
      next = dictionary.get('Parent');
    }
    for (const [dictionary, id] of [...missing].reverse()) {
      const node = this.#add(id, dictionary, parent);
      node.isListed = false;
      node.parentIds.add(parent?.id ?? '');
      parent = node;
    }
  }

  #addKids(kids: Value | undefined, parent: FormNode | undefined): void {
    this.isDamaged ||= is('unreadable', kids);
    for (const kid of asArray(kids)) {
      if (++this.#kidCount > MAX_KIDS) throw new Error('The form is too large.');
      const dictionary = resolve(this.revision, kid);
      this.isDamaged ||= is('unreadable', dictionary);
      if (!(dictionary instanceof Map)) continue;
      const id = is('reference', kid) ? idOf(kid) : `${DIRECT} ${this.#directCount++}`;
      (this.#byDictionary.get(dictionary) ?? this.#add(id, dictionary, parent)).parentIds.add(
        parent?.id ?? '',
      );
    }
  }

  #add(id: string, dictionary: Dictionary, parent: FormNode | undefined): FormNode {
    const name = [parent?.name, asText(get(this.revision, dictionary, 'T'))].filter(Boolean).join('.');
    const node = { id, dictionary, name, parentIds: new Set<string>(), isListed: true };
    this.nodes.set(id, node);
    this.#byDictionary.set(dictionary, node);
    if (parent) this.#parents.set(dictionary, parent.dictionary);
    return node;
  }
}
