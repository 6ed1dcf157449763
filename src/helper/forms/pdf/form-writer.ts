import type { CopyFlaws, Field, FieldValue } from '../../document/form.js';
import { asDictionary, get, is, resolve, type Value } from '../../signatures/pdf/values.js';
import { chosenOptions, isButton, isOn } from '../text/field-values.js';
import { layOutValue, type Measure } from '../text/lay-out-value.js';
import { buttonAppearance, textAppearance } from './appearances.js';
import type { FormObject } from './find-widgets.js';
import { FontChooser, type TextFont } from './font-chooser.js';
import type { FormUpdate } from './form-file.js';
import { dictionaryOf, textOf } from './make-values.js';
import { readOptions } from './read-field.js';
import type { StoredField, StoredForm, StoredWidget } from './stored-form.js';

/** Writes values, and an appearance for each, into an incremental update. */
export class FormWriter {
  readonly #form: StoredForm;
  readonly #update: FormUpdate;
  readonly #fonts: FontChooser;
  readonly #edited = new Map<FormObject['dictionary'], FormObject>();
  readonly #withoutFont = new Set<string>();
  readonly #cutOff = new Set<string>();
  /** Run once every font has been chosen. */
  readonly #drawings: (() => void)[] = [];

  constructor(form: StoredForm, update: FormUpdate) {
    this.#form = form;
    this.#update = update;
    this.#fonts = new FontChooser(update);
  }

  /** `values` are those that differ from the file's. */
  async write(values: Map<string, FieldValue>): Promise<CopyFlaws> {
    const form = this.#form;
    const { revision } = form.file;
    const neededAppearances = get(revision, form.tree.dictionary, 'NeedAppearances') === true;
    // That flag has viewers draw every field again, in the form's own font. With all of them drawn, it can go.
    const drawsAll =
      neededAppearances && !form.isSigned && form.buttons.every(({ found }) => found.dictionary.has('AP'));

    for (const [name, stored] of form.fields) {
      const isNew = values.has(name) || stored.isFromXfa;
      const value = values.has(name) ? (values.get(name) ?? null) : stored.field.value;
      if (isNew) this.#setValue(stored, value);
      if (isNew || drawsAll)
        for (const widget of stored.widgets) await this.#draw(stored.field, widget, value);
      form.file.keepAlive();
    }
    for (const draw of this.#drawings) draw();

    const needsAppearances = this.#withoutFont.size > 0 || (neededAppearances && !drawsAll);
    if (needsAppearances !== neededAppearances) this.#editForm().set('NeedAppearances', needsAppearances);
    if (form.hasXfa) this.#dropXfa();
    for (const { reference, dictionary } of this.#edited.values())
      this.#update.replace(reference, dictionary);
    const changedOf = (names: Set<string>) => [...names].filter((name) => values.has(name));
    return { withoutFont: changedOf(this.#withoutFont), cutOff: changedOf(this.#cutOff) };
  }

  #edit(object: FormObject): FormObject['dictionary'] {
    this.#edited.set(object.dictionary, object);
    return object.dictionary;
  }

  #objectAt(reference: Value | undefined): FormObject | undefined {
    const dictionary = asDictionary(resolve(this.#form.file.revision, reference));
    return dictionary && is('reference', reference) ? { reference, dictionary } : undefined;
  }

  get #catalog(): FormObject {
    const catalog = this.#objectAt(this.#form.file.revision.trailer.get('Root'));
    if (!catalog) throw new Error('The file has no catalog.');
    return catalog;
  }

  /** The form's own dictionary, which may be a part of the catalog. */
  #editForm(): FormObject['dictionary'] {
    this.#edit(this.#objectAt(this.#catalog.dictionary.get('AcroForm')) ?? this.#catalog);
    return this.#form.tree.dictionary;
  }

  /**
   * Acrobat prefers XFA data to the fields. Which datum belongs to which field depends on the template's bindings and
   * scripts, so removing it is the one sure way to leave no old value. Adobe's usage rights cover the XFA, and go with it.
   */
  #dropXfa(): void {
    this.#editForm().delete('XFA');
    if (this.#catalog.dictionary.has('Perms')) this.#edit(this.#catalog).delete('Perms');
  }

  #setValue({ field, widgets }: StoredField, value: FieldValue): void {
    const { revision } = this.#form.file;
    const chosen = chosenOptions(field, value);
    const stored = isButton(field)
      ? (widgets.find(({ widget }) => isOn(field, value, widget))?.state ?? 'Off')
      : chosen.length > 1
        ? chosen.map(textOf)
        : textOf(chosen[0] ?? '');
    for (const { found } of widgets) {
      const indexes = readOptions(revision, found).flatMap(([option], index) =>
        chosen.includes(option) ? index : [],
      );
      for (const holder of found.dictionary.has('V') ? [found.field, found] : [found.field]) {
        const dictionary = this.#edit(holder);
        dictionary.set('V', stored);
        // A viewer would prefer the rich text, and the indexes of the old options.
        for (const key of ['RV', 'I']) dictionary.delete(key);
        if (field.type === 'list' && indexes.length > 0) dictionary.set('I', indexes);
      }
    }
  }

  async #draw(field: Field, stored: StoredWidget, value: FieldValue): Promise<void> {
    const { found, style, widget } = stored;
    if (isButton(field)) return this.#drawButton(stored, isOn(field, value, widget));
    const dictionary = this.#edit(found);
    // With no widths, this finds the characters that will be drawn.
    const text = layOutValue(field, style, value, () => 0)
      .lines.map((line) => line.text)
      .join('');
    const font = text.trim() ? await this.#fonts.choose(style, `${text} `) : undefined;
    if (text.trim() && !font) {
      this.#withoutFont.add(field.name);
      // It has the old value.
      dictionary.delete('AP');
      return;
    }
    const shown = font && { font, layout: layOutValue(field, style, value, measureIn(font)) };
    if (shown?.layout.fits === false && (widget.isShown || widget.isPrinted)) this.#cutOff.add(field.name);
    const cells = field.isComb ? (field.maxLength ?? 0) : 0;
    this.#drawings.push(() =>
      dictionary.set('AP', dictionaryOf({ N: textAppearance(this.#update, style, cells, shown) })),
    );
  }

  #drawButton({ found, style, state = 'Yes' }: StoredWidget, isOn: boolean): void {
    const { revision } = this.#form.file;
    const dictionary = this.#edit(found).set('AS', isOn ? state : 'Off');
    if (is('stream', get(revision, dictionary, 'AP', 'N', state))) return;
    const [on, off] = [true, false].map((each) => buttonAppearance(this.#update, style, each));
    dictionary.set(
      'AP',
      dictionaryOf({
        N: new Map([
          [state, on ?? null],
          ['Off', off ?? null],
        ]),
      }),
    );
  }
}

function measureIn({ encode }: TextFont): Measure {
  return (text) => Array.from(text).reduce((width, character) => width + (encode(character)?.width ?? 0), 0);
}
