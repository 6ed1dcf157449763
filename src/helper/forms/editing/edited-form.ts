import { SecurePdfError } from '../../base/secure-pdf-error.js';
import type {
  Field,
  FieldDrawing,
  FieldValue,
  FormDescription,
  FormEdits,
  FormField,
  Widget,
} from '../../document/form.js';
import type { TextRun } from '../../document/page-content.js';
import { paintsOwnFrame, paintValue } from './paint-value.js';
import { findPrintedLabels } from './printed-label.js';
import type { Entries } from './seal.js';
import { checkValue, isButton, isEmpty, isOn, isSameValue, shownText } from '../text/field-values.js';

/** A form with the values that have been entered. */
export class EditedForm implements FormEdits {
  version: object | undefined;
  look = 0;
  readonly fields: Map<string, Field>;
  readonly #widgets: Map<string, Widget>;
  readonly #byPage = new Map<number, Widget[]>();
  /** Only those that differ from the file's. */
  readonly #values = new Map<string, FieldValue>();
  readonly #printedLabels = new Map<Widget, string>();
  /** The fields that prefilling leaves alone. */
  #edited = new Set<string>();
  #hasControls = false;
  #hasTicksInText = false;

  constructor(readonly description: FormDescription) {
    this.fields = new Map(description.fields.map((field) => [field.name, field]));
    this.#widgets = new Map(description.widgets.map((widget) => [widget.id, widget]));
    for (const widget of description.widgets) {
      if (!this.#byPage.has(widget.page)) this.#byPage.set(widget.page, []);
      this.#byPage.get(widget.page)?.push(widget);
    }
  }

  get changes(): Map<string, FieldValue> {
    return new Map(this.#values);
  }

  get hasChanges(): boolean {
    return this.#values.size > 0;
  }

  get entries(): Entries {
    return { values: [...this.#values], edited: [...this.#edited] };
  }

  /** The required fields that the user can fill in, and has not. */
  get missing(): Field[] {
    return this.description.fields.filter(
      (field) => field.required && !field.readOnly && !field.hidden && isEmpty(this.valueOf(field)),
    );
  }

  /** Whether input controls cover the fields on the screen. If so, the pages are drawn without those fields' values. */
  get hasControls(): boolean {
    return this.#hasControls;
  }

  set hasControls(isOn: boolean) {
    if (isOn !== this.#hasControls) this.look++;
    this.#hasControls = isOn;
  }

  /** Whether the pages' text says which check boxes and radio buttons are on. */
  set hasTicksInText(isOn: boolean) {
    if (isOn !== this.#hasTicksInText) this.version = {};
    this.#hasTicksInText = isOn;
  }

  /** The widgets that get a control, on one page or on all, in tab order. */
  controlled(page?: number): Widget[] {
    const widgets = page ? (this.#byPage.get(page) ?? []) : this.description.widgets;
    return widgets.filter((widget) => this.#isControlled(widget));
  }

  /** Whether a control on this page has no label but its field's name. */
  lacksLabels(page: number): boolean {
    return this.controlled(page).some(({ isLabelled }) => !isLabelled);
  }

  /** Gives each widget that has no label the words that are printed next to it. */
  readLabels(page: number, runs: readonly TextRun[]): void {
    for (const [widget, label] of findPrintedLabels(this.#byPage.get(page) ?? [], runs))
      if (!widget.isLabelled) this.#printedLabels.set(widget, label);
  }

  /** What to call a widget for the user. One of several options also says which it is. */
  labelOf(widget: Widget): string {
    const field = this.fields.get(widget.name);
    const isOption = widget.option !== undefined && (field?.options.length ?? 0) > 1;
    const printed = this.#printedLabels.get(widget);
    return isOption ? `${widget.label}: ${printed ?? String(widget.option)}` : (printed ?? widget.label);
  }

  /** What to call a whole field for the user. */
  labelOfField(name: string): string {
    const widget = this.description.widgets.find((each) => each.name === name);
    return (widget && (widget.option === undefined ? this.labelOf(widget) : widget.label)) ?? name;
  }

  valueOf({ name, value }: Field): FieldValue {
    return this.#values.has(name) ? (this.#values.get(name) ?? null) : value;
  }

  list(mayFill: boolean): FormField[] {
    return structuredClone(
      this.description.fields.map((field) => {
        const { name, label, type, page, options, optionLabels, maxLength, required, hidden } = field;
        const [value, readOnly] = [this.valueOf(field), field.readOnly || !mayFill];
        return {
          name,
          label,
          type,
          page,
          value,
          options,
          optionLabels,
          maxLength,
          readOnly,
          required,
          hidden,
        };
      }),
    );
  }

  /** Checks a host's values, and throws at the first that is wrong. */
  check(values: unknown): [string, FieldValue][] {
    if (Object.prototype.toString.call(values) !== '[object Object]')
      throw new SecurePdfError(
        'invalid-form-value',
        'The values must be an object, with a key for each field.',
      );
    return Object.entries(values as object).map(([name, given]) => {
      const field = this.fields.get(name);
      if (!field) throw new SecurePdfError('invalid-form-value', `The form has no field named "${name}".`);
      const value = checkValue(field, given);
      if (field.readOnly && !isSameValue(value, field.value))
        throw new SecurePdfError(
          'not-permitted',
          `The field "${name}" is read-only, or locked by a signature.`,
        );
      return [name, value];
    });
  }

  /** Returns the names of the fields that have changed. A prefill skips each field that has been changed in any other way. */
  set(values: [string, FieldValue][], isPrefill = false): string[] {
    const changed = values.flatMap(([name, value]) => {
      const field = this.fields.get(name);
      if (!field || field.readOnly || isSameValue(value, this.valueOf(field))) return [];
      if (isPrefill && this.#edited.has(name)) return [];
      if (!isPrefill) this.#edited.add(name);
      if (isSameValue(value, field.value)) this.#values.delete(name);
      else this.#values.set(name, structuredClone(value));
      return name;
    });
    if (changed.length > 0) this.version = {};
    if (changed.length > 0 && !this.#hasControls) this.look++;
    return changed;
  }

  /** Goes back to the file's values. Returns the names of the fields that have changed. */
  revert(): string[] {
    const changed = this.set(this.description.fields.map(({ name, value }) => [name, value]));
    this.#edited.clear();
    return changed;
  }

  /** Restores values that were entered earlier in the same file. */
  restore({ values, edited }: Entries): void {
    this.set(values);
    this.#edited = new Set(edited);
  }

  /** Erases every value, so that none stays in memory if something still refers to this object. */
  clear(): void {
    this.#values.clear();
    this.#edited.clear();
  }

  linesOf(id: string): string[] | undefined {
    const widget = this.#widgets.get(id);
    const field = widget?.action ? undefined : this.fields.get(widget?.name ?? '');
    if (!widget || !field) return undefined;
    const value = this.valueOf(field);
    if (!isButton(field))
      return this.#values.has(field.name) ? shownText(field, value).split('\n') : undefined;
    const [off, on] = field.type === 'radio' ? ['○', '◉'] : ['☐', '☑'];
    return this.#hasTicksInText ? [isOn(field, value, widget) ? on : off] : [];
  }

  drawingOf(page: number, target: 'screen' | 'display' | 'print'): FieldDrawing | undefined {
    const states: FieldDrawing['states'] = new Map();
    const painted: [Field, Widget, FieldValue][] = [];
    for (const widget of this.#byPage.get(page) ?? []) {
      const field = widget.action ? undefined : this.fields.get(widget.name);
      if (!field || !(target === 'print' ? widget.isPrinted : widget.isShown)) continue;
      const isCovered = target === 'screen' && this.#hasControls && this.#isControlled(widget);
      if (!isCovered && !this.#values.has(field.name)) continue;
      const value = this.valueOf(field);
      if (isButton(field)) {
        const isMarked = !isCovered && isOn(field, value, widget);
        states.set(widget.id, isMarked && widget.hasStoredMark);
        if (isMarked && !widget.hasStoredMark) painted.push([field, widget, value]);
        continue;
      }
      if (!isCovered) painted.push([field, widget, value]);
      if (paintsOwnFrame(field)) states.set(widget.id, 'hidden');
      // A stored appearance that shows no value is still drawn, because it has the author's border.
      else if (!widget.isStoredBlank || !isEmpty(field.value)) states.set(widget.id, 'blank');
    }
    if (states.size + painted.length === 0) return undefined;
    return { states, paint: (context) => painted.forEach((each) => paintValue(context, ...each)) };
  }

  #isControlled({ isShown, action, name }: Widget): boolean {
    return isShown && (action !== undefined || this.fields.get(name)?.readOnly === false);
  }
}
