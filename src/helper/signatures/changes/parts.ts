/** The parts of a revision that a later one may change in some way: its catalog, pages, annotations and fields. */
import { FieldTree, type FieldNode } from '../../pdf/field-tree.js';
import { pageNodes } from '../../pdf/page-tree.js';
import {
  asArray,
  asDictionary,
  get,
  idOf,
  inherited,
  is,
  resolve,
  type Dictionary,
  type Revision,
  type Value,
} from '../../pdf/values.js';

export interface Annotation {
  /** Identifies the annotation across revisions. */
  id: string;
  /** A dictionary, unless the file is damaged. */
  value: Value;
  isWidget: boolean;
}

export class Parts {
  readonly catalog: Dictionary;
  readonly form: FieldTree;
  /** The pages and the nodes above them, by ID. A direct node is not listed, and is compared as a part of its parent. */
  readonly pageTree = new Map<string, Dictionary>();
  /** The annotations of each page, by its ID and in the order of the pages. */
  readonly pages = new Map<string, Annotation[]>();
  /** The form's nodes, and the widgets that are on a page and not in the form. */
  readonly fields: Map<string, FieldNode>;

  constructor(readonly revision: Revision) {
    this.catalog = asDictionary(get(revision, revision.trailer, 'Root')) ?? new Map<string, Value>();
    this.form = new FieldTree(revision);
    this.fields = new Map(this.form.nodes);
  }

  static async of(revision: Revision, pause: () => Promise<void>): Promise<Parts> {
    const parts = new Parts(revision);
    for (const { id, dictionary, isPage } of pageNodes(revision)) {
      parts.pageTree.set(id, dictionary);
      if (isPage) {
        parts.form.addSignatureFieldsOf(dictionary);
        parts.pages.set(id, parts.#readAnnotations(id, dictionary));
      }
      await pause();
    }
    for (const node of parts.form.nodes.values()) parts.fields.set(node.id, node);
    return parts;
  }

  /** The IDs of the catalog, the page tree's nodes, the annotations and the fields. */
  get ids(): Set<string> {
    const root = this.revision.trailer.get('Root');
    const annotations = [...this.pages.values()].flat().map(({ id }) => id);
    const catalog = is('reference', root) ? [idOf(root)] : [];
    return new Set([...catalog, ...this.pageTree.keys(), ...annotations, ...this.fields.keys()]);
  }

  /** Whether the page count and first page in the linearization dictionary agree with the page tree. */
  get isConsistent(): boolean {
    const { linearization } = this.revision;
    return (
      !linearization ||
      (linearization.numPages === this.pages.size &&
        [...this.pages.keys()][linearization.pageFirst] === `${linearization.objectNumberFirst} 0`)
    );
  }

  #readAnnotations(pageId: string, page: Dictionary): Annotation[] {
    const list = inherited(this.revision, page, 'Annots');
    let directCount = 0;
    return (is('unreadable', list) ? [list] : asArray(list)).flatMap((entry) => {
      const value = resolve(this.revision, entry) ?? null;
      if (value === null) return [];
      const reference = is('reference', entry) ? entry : undefined;
      const id = reference ? idOf(reference) : `${pageId} annotation ${directCount++}`;
      const isWidget = get(this.revision, value, 'Subtype') === 'Widget';
      if (isWidget && value instanceof Map && !this.fields.has(id))
        this.fields.set(id, {
          id,
          reference,
          dictionary: value,
          name: '',
          parentIds: new Set(),
          isListed: false,
        });
      return [{ id, value, isWidget }];
    });
  }
}
