import type { ReactiveController } from 'lit';
import { closedError, SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { nextTask } from '../../../helper/base/time-slicing.js';
import { describeRestriction, requireWhole } from '../../../helper/document/copies.js';
import { isEarlierVersion } from '../../../helper/document/earlier-version.js';
import type { FieldValue, FormField, Widget } from '../../../helper/document/form.js';
import type { MountedPage } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { warningContextOf } from '../../core/warning-context.js';
import { toolStyles } from '../../ui/tool.styles.js';
import { searchOf } from '../search/searcher.js';
import { ControlLayers } from './control-layers.js';
import { FieldFocus } from './field-focus.js';
import { FormBar } from './form-bar.js';
import { FormKeeper } from './form-keeper.js';
import { FormNotices } from './form-notices.js';
import { formStyles } from './forms.styles.js';

/** The text layers and any search are updated once typing has paused for this long. */
const PAUSE_MS = 300;

/** Fills in forms for one element. It implements the public methods, and connects the controls to the values. */
export class FormFiller implements ReactiveController {
  readonly styles = [toolStyles, formStyles];
  readonly notices: FormNotices;
  readonly bar: FormBar;
  readonly keeper: FormKeeper;
  readonly #viewer: Viewer;
  readonly #layers: ControlLayers;
  readonly #focus: FieldFocus;
  #timer: number | undefined;
  /** The user has chosen to save with required fields empty. */
  #hasAgreed = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.keeper = new FormKeeper(viewer, {
      opened: (form) => {
        form.hasTicksInText = viewer.options.fillForms;
        viewer.requestUpdate();
      },
      changed: (names) => this.#showChanges(names),
    });
    this.#layers = new ControlLayers(viewer, {
      change: ({ name }, value) => this.keeper.set([[name, value]]),
      press: (widget) => this.#press(widget),
    });
    this.#focus = new FieldFocus(viewer, this.#layers);
    this.bar = new FormBar(viewer, this.#focus);
    this.notices = new FormNotices(viewer, () => {
      const { form } = this.keeper;
      if (!viewer.options.fillForms || !form?.fields.size) return undefined;
      const goToFirst = () => void this.#goTo(form.controlled().find(({ action }) => !action));
      return { form, isForbidden: Boolean(this.#refusal), fillForm: this.isFillable ? goToFirst : undefined };
    });
    viewer.addController(this);
  }

  /** Whether the open document has a field that the user can fill in. */
  get isFillable(): boolean {
    return this.#hasFieldsToFill && !this.#refusal;
  }

  /** Whether it would have one, but for its author's or its signer's restrictions. */
  get isForbidden(): boolean {
    const isRestricted =
      this.#viewer.session.permissions?.fillForms === false || this.keeper.form?.description.isFinal;
    return this.#hasFieldsToFill && Boolean(isRestricted);
  }

  get #hasFieldsToFill(): boolean {
    const fields = this.keeper.form?.description.fields ?? [];
    return this.#viewer.options.fillForms && fields.some((field) => !field.readOnly && !field.hidden);
  }

  hostUpdate(): void {
    const { options } = this.#viewer;
    const { form } = this.keeper;
    if (options.fillForms) this.keeper.prefetch();
    if (!form) return;
    form.hasControls = this.isFillable && options.mode !== 'reader';
    const { version } = form;
    form.hasTicksInText = options.fillForms;
    if (version !== form.version) this.#followText();
  }

  hostUpdated(): void {
    if (this.#layers.follow(this.keeper.form)) this.#viewer.view.updateLayers();
  }

  showControls(scroller: HTMLElement, pages: readonly MountedPage[]): void {
    this.#layers.show(pages);
    if (this.#layers.form) this.#focus.listen(scroller);
  }

  async getFields(): Promise<FormField[]> {
    const { form } = await this.keeper.open();
    return form.list(!this.#refusal);
  }

  async setValues(values: unknown, isPrefill: boolean): Promise<void> {
    const { form } = await this.keeper.open();
    if (!this.#viewer.options.fillForms)
      throw new SecurePdfError('not-permitted', 'To fill in a form, the element needs fill-forms.');
    this.#requireAllowed();
    this.keeper.set(form.check(values), isPrefill);
    // Resolve only after the controls show the values and the events have been sent.
    await this.#viewer.updateComplete;
    await nextTask();
  }

  async getCopy(): Promise<Blob> {
    const hasAgreed = this.#hasAgreed;
    const { document, form } = await this.keeper.open();
    const { changes } = form;
    const noteCopy = this.keeper.beginCopy();
    if (changes.size > 0 || isEarlierVersion(document)) this.#requireAllowed();
    const missing = hasAgreed || !this.isFillable ? [] : form.missing;
    const { blob: written, ...flaws } =
      changes.size > 0 && document.form
        ? await document.form.write(changes)
        : { blob: await document.getOriginal() };
    const warningContext = warningContextOf(this.#viewer);
    const blob = (await document.signatures?.warnIn(written, document, { warningContext })) ?? written;
    if (form !== this.keeper.form) throw closedError();
    noteCopy(blob);
    if (missing.length > 0) this.#layers.markMissing();
    this.notices.reportCopy({ missing: missing.map(({ name }) => name), ...flaws });
    return blob;
  }

  /** The toolbar's command, which asks first if a required field is empty. */
  async save(): Promise<void> {
    const { actions } = this.#viewer;
    const { form } = await this.keeper.open();
    if (form.missing.length === 0) return actions.download({ filled: true });
    this.#layers.markMissing();
    await this.notices.askAboutMissing({
      goToField: () => void this.#goTo(form.missing[0]),
      saveAnyway: () => {
        this.#hasAgreed = true;
        this.#viewer.reportFailure(
          actions.download({ filled: true }).finally(() => (this.#hasAgreed = false)),
        );
      },
    });
  }

  async #goTo(field: { name: string } | undefined): Promise<void> {
    const viewer = this.#viewer;
    if (viewer.options.mode === 'reader') viewer.options.mode = 'pages';
    if (!this.#layers.form) await viewer.updateComplete;
    if (field) this.#focus.goToField(field.name);
  }

  /** Why no field may be filled in. */
  get #refusal(): string | undefined {
    const { document, session } = this.#viewer;
    if (!document || isEarlierVersion(document)) return 'The version that was signed cannot be filled in.';
    if (document.standIn) return 'These pages are only a placeholder, so they cannot be filled in.';
    if (document.damage === 'cut-short') return 'The document was cut short, so it cannot be filled in.';
    // No password lifts this: the copy would show as altered in every viewer.
    if (this.keeper.form?.description.isFinal)
      return "This document's signature does not allow filling it in.";
    return session.permissions?.fillForms ? undefined : describeRestriction(document, 'filling it in');
  }

  #requireAllowed(): void {
    const refusal = this.#refusal;
    requireWhole(this.#viewer.document?.damage ?? null);
    if (refusal) throw new SecurePdfError('not-permitted', refusal);
  }

  #showChanges(changed: string[]): void {
    const viewer = this.#viewer;
    this.#layers.refresh();
    this.notices.withdrawUndo();
    viewer.requestUpdate();
    for (const name of changed) viewer.emit('pdf-form-change', { name });
    this.#followText();
  }

  #followText(): void {
    const viewer = this.#viewer;
    const search = searchOf(viewer).current;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      viewer.view.updateLayers();
      // A search that started during the pause has already read the new text.
      if (search && search === searchOf(viewer).current) viewer.reportFailure(search.repeat());
    }, PAUSE_MS);
  }

  #press({ action }: Widget): void {
    const viewer = this.#viewer;
    const { form } = this.keeper;
    if (action?.kind !== 'reset' || !form) return viewer.notify(viewer.words.localize('buttonInactive'));
    const fields = action.fields.flatMap((name) => form.fields.get(name) ?? []);
    const before = fields.map((field): [string, FieldValue] => [field.name, form.valueOf(field)]);
    const { version } = form;
    this.keeper.set(fields.map(({ name, defaultValue }) => [name, defaultValue]));
    if (version !== form.version) this.notices.offerUndo(() => this.keeper.set(before));
  }
}
