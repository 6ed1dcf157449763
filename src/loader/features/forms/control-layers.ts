import type { Widget } from '../../../helper/document/form.js';
import type { EditedForm } from '../../../helper/forms/editing/edited-form.js';
import { isEmpty } from '../../../helper/forms/text/field-values.js';
import type { MountedPage } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { FieldControl, type ControlListener } from './field-control.js';
import { make } from './inputs.js';

/** These events contain the typed text, so they must not reach the host's page. */
const PRIVATE_EVENTS = ['beforeinput', 'input', 'compositionstart', 'compositionupdate', 'compositionend'];

/** The controls of the pages that are mounted. */
export class ControlLayers {
  /** Set while its controls are showing. */
  form: EditedForm | undefined;
  readonly #viewer: Viewer;
  readonly #listener: ControlListener;
  readonly #layers = new Map<MountedPage, { element: HTMLElement; controls: FieldControl[] }>();
  #groups = new Map<string, number>();
  #marksMissing = false;

  constructor(viewer: Viewer, listener: ControlListener) {
    this.#viewer = viewer;
    this.#listener = listener;
  }

  /** Call it after each update of the element. Returns whether the pages need new controls. */
  follow(form: EditedForm | undefined): boolean {
    const wanted = form?.hasControls ? form : undefined;
    if (wanted === this.form) {
      this.refresh();
      return false;
    }
    this.#clear();
    this.form = wanted;
    this.#groups = new Map([...(wanted?.fields.keys() ?? [])].map((name, index) => [name, index]));
    this.#viewer.signal.addEventListener('abort', this.#clear);
    return Boolean(wanted);
  }

  show(pages: readonly MountedPage[]): void {
    for (const page of this.#layers.keys()) if (!pages.includes(page)) this.#remove(page);
    for (const page of pages) if (this.form && !this.#layers.has(page)) this.#add(this.form, page);
  }

  /** Updates each control to show its field's value. */
  refresh(controls = this.#controls): void {
    const shared = { theme: this.#viewer.view.appearance.pageTheme, marksMissing: this.#marksMissing };
    for (const control of controls)
      if (control.field && this.form) control.show({ ...shared, value: this.form.valueOf(control.field) });
  }

  /** From now on, a required field that is empty is marked. */
  markMissing(): void {
    this.#marksMissing = true;
    this.refresh();
  }

  controlOf(widget: Widget): FieldControl | undefined {
    return this.#controls.find((control) => control.widget === widget);
  }

  controlAt(target: EventTarget | null): FieldControl | undefined {
    const element = target instanceof Element && target.closest('.form-field');
    return element ? this.#controls.find((control) => control.element === element) : undefined;
  }

  get #controls(): FieldControl[] {
    return [...this.#layers.values()].flatMap(({ controls }) => controls);
  }

  #add(form: EditedForm, page: MountedPage): void {
    const widgets = form.controlled(page.page);
    const controls = widgets.map((widget) => {
      const field = widget.action ? undefined : form.fields.get(widget.name);
      return new FieldControl(widget, field, `field-${this.#groups.get(widget.name) ?? 0}`, this.#listener);
    });
    const element = make('div', { className: 'form-fields' });
    for (const control of controls) {
      if (control.widget.option !== undefined) control.widenAmong(widgets);
      element.append(control.element);
    }
    for (const type of PRIVATE_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
    for (const type of ['copy', 'cut', 'dragstart']) element.addEventListener(type, this.#guardCopying);
    if (controls.length > 0) page.layers.append(element);
    this.#layers.set(page, { element, controls });
    this.refresh(controls);
    const label = () => controls.forEach((control) => (control.label = form.labelOf(control.widget)));
    label();
    if (form.lacksLabels(page.page)) void this.#readLabels(form, page.page).then(label);
  }

  async #readLabels(form: EditedForm, page: number): Promise<void> {
    // If the page's text is damaged, the page shows its own notice.
    const runs = await this.#viewer.document?.getTextRuns(page).catch(() => undefined);
    form.readLabels(page, runs ?? []);
  }

  /**
   * Applies the copy permission to fields that had a value in the file. Text that the user typed into an empty field
   * can always be copied.
   */
  readonly #guardCopying = (event: Event) => {
    const field = this.controlAt(event.target)?.field;
    if (field && !isEmpty(field.value) && !this.#viewer.session.permissions?.copy) event.preventDefault();
  };

  #remove(page: MountedPage): void {
    const layer = this.#layers.get(page);
    this.#layers.delete(page);
    for (const control of layer?.controls ?? []) control.destroy();
    layer?.element.remove();
  }

  readonly #clear = () => {
    this.form = undefined;
    this.#marksMissing = false;
    this.#groups.clear();
    this.show([]);
  };
}
