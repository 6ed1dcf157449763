import type { Bytes } from '../../../decrypt/base/bytes.js';
import type { CopyFlaws, Field, FieldValue } from '../../document/form.js';
import { IncrementalUpdate } from '../../pdf/incremental-update.js';
import { dictionaryOf, textOf } from '../../pdf/make-values.js';
import { dictionaryAt, get, type Dictionary, type IndirectDictionary } from '../../pdf/values.js';
import { chosenOptions, isButton, isEmpty, isOn } from '../text/field-values.js';
import { layOutValue, type Measure } from '../text/lay-out-value.js';
import { buttonAppearance, textAppearance } from './appearances.js';
import { FontChooser, type TextFont } from './font-chooser.js';
import type { StoredField, StoredForm, StoredWidget } from './stored-form.js';

/** Writes values, and an appearance for each, into an incremental update. */
export class FormWriter {
  readonly #form: StoredForm;
  readonly #update: IncrementalUpdate;
  readonly #fonts: FontChooser;
  readonly #edited = new Map<Dictionary, IndirectDictionary>();
  readonly #withoutFont = new Set<string>();
  readonly #inOurFonts = new Set<string>();
  readonly #cutOff = new Set<string>();
  /** Run once every font has been chosen. */
  readonly #drawings: (() => void)[] = [];

  constructor(form: StoredForm) {
    this.#form = form;
    this.#update = new IncrementalUpdate(form.file);
    this.#fonts = new FontChooser(form.file, this.#update);
  }

  /** Returns the filled copy. `values` are those that differ from the file's. */
  async write(values: Map<string, FieldValue>): Promise<CopyFlaws & { bytes: Bytes }> {
    const form = this.#form;
    const unchanged: StoredField[] = [];
    for (const [name, stored] of form.fields) {
      if (
        !values.has(name) &&
        (!stored.isMisstated || stored.isLocked || (stored.field.readOnly && form.isSigned))
      ) {
        unchanged.push(stored);
        continue;
      }
      const value = values.has(name) ? (values.get(name) ?? null) : stored.field.value;
      this.#setValue(stored, value);
      await this.#drawField(stored, value);
    }

    // `NeedAppearances` makes some viewers redraw every field in the form's font, which lacks the letters that ours supplied.
    const hadFlag = get(form.file.current, form.tree.dictionary, 'NeedAppearances') === true;
    const inOurFonts = [...this.#inOurFonts];
    const dropsFlag =
      hadFlag && inOurFonts.length > 0 && this.#withoutFont.size === 0 && (await this.#canDraw(unchanged));
    if (dropsFlag) for (const stored of unchanged) await this.#drawField(stored, stored.field.value);
    const hasFlag = this.#withoutFont.size > 0 || (hadFlag && !dropsFlag);
    if (hasFlag !== hadFlag) this.#editForm().set('NeedAppearances', hasFlag);

    for (const draw of this.#drawings) draw();
    if (form.hasXfa) this.#dropXfa();
    for (const { reference, dictionary } of this.#edited.values())
      this.#update.replace(reference, dictionary);
    return {
      withoutFont: [...new Set([...this.#withoutFont, ...(hasFlag ? inOurFonts : [])])],
      cutOff: [...this.#cutOff],
      bytes: this.#update.write(),
    };
  }

  /** Whether we can draw these fields as well as a viewer would under `NeedAppearances`. */
  async #canDraw(fields: StoredField[]): Promise<boolean> {
    const { isSigned, buttons, file } = this.#form;
    if (isSigned || !buttons.every(({ found }) => found.dictionary.has('AP'))) return false;
    for (const { field, widgets } of fields.filter(({ field }) => !isButton(field)))
      for (const widget of widgets) {
        const isFormatted = widget.found.get('RV') ?? get(file.current, widget.found.get('AA'), 'F');
        if (isFormatted && !isEmpty(field.value)) return false;
        if ((await this.#fontFor(field, widget, field.value)) === undefined) return false;
      }
    return true;
  }

  #edit(object: IndirectDictionary): Dictionary {
    this.#edited.set(object.dictionary, object);
    return object.dictionary;
  }

  get #catalog(): IndirectDictionary {
    const catalog = dictionaryAt(this.#form.file.current, this.#form.file.current.trailer.get('Root'));
    if (!catalog) throw new Error('The file has no catalog.');
    return catalog;
  }

  /** The form's own dictionary, which may be a part of the catalog. */
  #editForm(): Dictionary {
    this.#edit(
      dictionaryAt(this.#form.file.current, this.#catalog.dictionary.get('AcroForm')) ?? this.#catalog,
    );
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

  #setValue({ field, choices, widgets }: StoredField, value: FieldValue): void {
    const chosen = chosenOptions(field, value).map((option) => ({
      stored: option,
      index: -1,
      ...choices.find((choice) => choice.option === option),
    }));
    const texts = chosen.map(({ stored }) => textOf(stored));
    const stored = isButton(field)
      ? (widgets.find(({ widget }) => isOn(field, value, widget))?.state ?? 'Off')
      : texts.length > 1
        ? texts
        : (texts[0] ?? textOf(''));
    const indexes = chosen.flatMap(({ index }) => (index < 0 ? [] : index)).sort((a, b) => a - b);
    for (const { found } of widgets) {
      for (const holder of found.dictionary.has('V') ? [found.field, found] : [found.field]) {
        const dictionary = this.#edit(holder);
        dictionary.set('V', stored);
        // A viewer would prefer the rich text, and the indexes of the old options.
        for (const key of ['RV', 'I']) dictionary.delete(key);
        if (indexes.length > 0) dictionary.set('I', indexes);
      }
    }
  }

  /** `null` if there is no text to draw, and `undefined` if there is no font for it. */
  async #fontFor(
    field: Field,
    { style }: StoredWidget,
    value: FieldValue,
  ): Promise<TextFont | null | undefined> {
    this.#form.file.keepAlive();
    // With no widths, this finds the characters that will be drawn.
    const text = layOutValue(field, style, value, () => 0)
      .lines.map((line) => line.text)
      .join('');
    return text.trim() ? this.#fonts.choose(style, `${text} `) : null;
  }

  async #drawField({ field, widgets }: StoredField, value: FieldValue): Promise<void> {
    for (const stored of widgets)
      if (isButton(field)) this.#drawButton(stored, isOn(field, value, stored.widget));
      else await this.#drawText(field, stored, value);
  }

  async #drawText(field: Field, stored: StoredWidget, value: FieldValue): Promise<void> {
    const { found, style, widget } = stored;
    const dictionary = this.#edit(found);
    const font = await this.#fontFor(field, stored, value);
    if (font === undefined) {
      this.#withoutFont.add(field.name);
      // The stored appearance still shows the old value.
      dictionary.delete('AP');
      return;
    }
    if (font?.isOurs) this.#inOurFonts.add(field.name);
    const shown = font ? { font, layout: layOutValue(field, style, value, measureIn(font)) } : undefined;
    if (shown?.layout.fits === false && (widget.isShown || widget.isPrinted)) this.#cutOff.add(field.name);
    const cells = field.isComb ? (field.maxLength ?? 0) : 0;
    this.#drawings.push(() =>
      dictionary.set('AP', dictionaryOf({ N: textAppearance(this.#update, style, cells, shown) })),
    );
  }

  #drawButton({ found, style, widget, state = 'Yes' }: StoredWidget, isOn: boolean): void {
    const dictionary = this.#edit(found).set('AS', isOn ? state : 'Off');
    if (widget.hasStoredMark) return;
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
