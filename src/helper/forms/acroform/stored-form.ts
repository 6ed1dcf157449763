import type { FormDescription, Widget } from '../../document/form.js';
import { FieldTree } from '../../pdf/field-tree.js';
import { findSignatures } from '../../pdf/signature-fields.js';
import { asArray, asDictionary, get, idOf, is, resolve } from '../../pdf/values.js';
import { findWidgets, type FoundWidget } from './find-widgets.js';
import type { FormFile } from './form-file.js';
import { readField, storedText, typeOf, type ReadField } from './read-field.js';
import { readStyle, type StoredStyle } from './read-style.js';
import { readAction, readWidget } from './read-widget.js';
import { inTabOrder } from './tab-order.js';

export interface StoredWidget {
  found: FoundWidget;
  style: StoredStyle;
  widget: Widget;
  /** The on state of a check box or a radio button. */
  state?: string | undefined;
}

export interface StoredField extends Omit<ReadField, 'states'> {
  /** Whether a signature forbids changing it. */
  isLocked: boolean;
  widgets: StoredWidget[];
}

/** A file's form: its fields, each with the objects that it was read from. */
export class StoredForm {
  readonly tree: FieldTree;
  /** By full name, in tab order. Fields that share a name are one field. */
  readonly fields = new Map<string, StoredField>();
  readonly buttons: StoredWidget[];
  readonly isSigned: boolean;
  readonly hasXfa: boolean;
  readonly #widgets: StoredWidget[];
  readonly #isFinal: boolean;

  constructor(readonly file: FormFile) {
    const revision = file.current;
    const tree = (this.tree = new FieldTree(revision));
    for (const { reference } of file.pages) {
      const page = asDictionary(resolve(revision, reference));
      if (page) tree.addSignatureFieldsOf(page);
    }
    const signatures = findSignatures(tree);
    this.isSigned = signatures.length > 0;
    this.hasXfa = Boolean(get(revision, tree.dictionary, 'XFA'));
    // A filled copy has no XFA data, and no signature allows its removal.
    this.#isFinal = signatures.some(({ level }) => level === 1) || (this.isSigned && this.hasXfa);

    const all = findWidgets(file, tree)
      .filter(typeOf)
      .map((found): StoredWidget => {
        file.keepAlive();
        const style = readStyle(tree, found, typeOf(found) === 'radio' ? 'circle' : 'check');
        return { found, style, widget: readWidget(revision, found, style) };
      });
    this.#widgets = inTabOrder(revision, all);
    this.buttons = all.filter(({ found }) => typeOf(found) === 'button');

    const groups = new Map<string, StoredWidget[]>(this.#widgets.map(({ found }) => [found.name, []]));
    for (const each of all) groups.get(each.found.name)?.push(each);
    for (const [name, group] of groups)
      this.#addField(group, this.#isFinal || signatures.some((signature) => signature.locks(name)));
  }

  describe(): FormDescription {
    const revision = this.file.current;
    const names = new Map([
      ...[...this.tree.nodes].map(([id, { name }]) => [id, name] as const),
      ...this.#widgets.map(({ found }) => [idOf(found.field.reference), found.name] as const),
    ]);
    for (const { found, widget } of this.buttons) {
      widget.action = readAction(revision, found, names);
      const caption = get(revision, found.dictionary, 'MK', 'CA');
      if (is('text', caption) && caption.decoded().trim())
        Object.assign(widget, { label: caption.decoded(), isLabelled: true });
    }
    const inFields = new Set([...this.fields.values()].flatMap(({ widgets }) => widgets));
    return {
      fields: [...this.fields.values()].map(({ field }) => field),
      widgets: this.#widgets
        .filter((each) => each.widget.action ?? inFields.has(each))
        .map(({ widget }) => widget),
      hasCalculations: this.#hasCalculations(),
      isFinal: this.#isFinal,
    };
  }

  #addField([first, ...others]: StoredWidget[], isLocked: boolean): void {
    const type = first && typeOf(first.found);
    if (!first || !type || type === 'button') return;
    const revision = this.file.current;
    const isText = type !== 'checkbox' && type !== 'radio';
    const textOf = ({ found }: StoredWidget) => (isText ? storedText(revision, found) : '');
    const text = [first, ...others].map(textOf).find(Boolean);
    // A widget with the same name but another value is left as the file draws it, so that neither value is lost.
    const twins = others.filter((each) => typeOf(each.found) === type && [text, ''].includes(textOf(each)));
    const { states, ...read } = readField(this.file, type, [first.found, ...twins.map(({ found }) => found)]);
    const { field } = read;
    const widgets = [first, ...twins];
    widgets.forEach((each, index) => {
      each.state = states[index]?.state;
      each.widget.hasStoredMark = is(
        'stream',
        get(revision, each.found.dictionary, 'AP', 'N', each.state ?? ''),
      );
      each.widget.option = states[index]?.option;
    });
    field.readOnly ||= isLocked;
    field.hidden = !widgets.some(({ widget }) => widget.isShown);
    this.fields.set(field.name, { ...read, isLocked, widgets });
  }

  #hasCalculations(): boolean {
    const revision = this.file.current;
    const listOf = (key: string) =>
      [get(revision, this.tree.dictionary, key)].flat().map((each) => resolve(revision, each));
    return (
      asArray(get(revision, this.tree.dictionary, 'CO')).length > 0 ||
      this.#widgets.some(({ found }) => get(revision, found.field.dictionary, 'AA', 'C')) ||
      listOf('XFA').some(
        (part) =>
          is('stream', part) && /<calculate\b[^<]*<script/.test(new TextDecoder().decode(part.decoded())),
      )
    );
  }
}
