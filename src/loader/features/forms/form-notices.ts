import { nothing, type TemplateResult } from 'lit';
import { isEarlierVersion } from '../../../helper/document/earlier-version.js';
import type { EditedForm } from '../../../helper/forms/editing/edited-form.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import { renderNotice } from '../../ui/notices.js';

/** A notice names at most this many fields. */
const NAMED_FIELDS = 5;
const COPY_KEYS = {
  missing: 'requiredEmpty',
  withoutFont: 'fieldsWithoutFont',
  cutOff: 'fieldsCutOff',
} as const;

type Buttons = Partial<Record<StringKey, () => void>>;

interface FormState {
  form: EditedForm;
  isForbidden: boolean;
  /** Goes to the first field that can be filled in, if there is one. */
  fillForm: (() => void) | undefined;
}

/** What the user is told about a form, above the pages. */
export class FormNotices {
  readonly #viewer: Viewer;
  readonly #stateOf: () => FormState | undefined;
  readonly #dismissed = new Set<StringKey>();
  #offer: { key: 'requiredEmpty' | 'formReset'; buttons: Buttons } | undefined;

  constructor(viewer: Viewer, stateOf: () => FormState | undefined) {
    this.#viewer = viewer;
    this.#stateOf = stateOf;
    viewer.hooks.on('session-end', () => this.#dismissed.clear());
  }

  render(): TemplateResult | undefined {
    const { document, options } = this.#viewer;
    const state = this.#stateOf();
    // A stand-in and a signed version have notices of their own.
    if (!state || !document || document.standIn || isEarlierVersion(document)) return undefined;
    const { form, isForbidden, fillForm } = state;
    const key = isForbidden ? 'formForbidden' : form.description.hasCalculations && 'formCalculations';
    const isInReader = options.mode === 'reader' && !this.#offer;
    return html`${key ? this.#renderUntilDismissed(key) : nothing}
    ${isInReader ? this.#renderUntilDismissed('formInReader', fillForm && { fillForm }) : nothing}
    ${this.#renderOffer(form)}`;
  }

  async askAboutMissing(buttons: Record<'goToField' | 'saveAnyway', () => void>): Promise<void> {
    this.#show('requiredEmpty', buttons);
    await this.#viewer.updateComplete;
    this.#viewer.renderRoot.querySelector<HTMLElement>('.form-offer .button')?.focus();
  }

  /** A reset button is easy to hit by mistake. */
  offerUndo(undo: () => void): void {
    this.#show('formReset', { undo });
  }

  withdrawUndo(): void {
    if (this.#offer?.key === 'formReset') this.#close();
  }

  /** Each list has the names of fields. */
  reportCopy(problems: Partial<Record<keyof typeof COPY_KEYS, string[]>>): void {
    const lines = Object.entries(problems)
      .filter(([, names]) => names.length > 0)
      .map(([kind, names]) => this.#sentence(COPY_KEYS[kind as keyof typeof COPY_KEYS], names));
    if (lines.length > 0) this.#viewer.notify(lines.join('\n'));
    else this.#viewer.requestUpdate();
  }

  #sentence(key: StringKey, names: string[]): string {
    const form = this.#stateOf()?.form;
    const labels = names.slice(0, NAMED_FIELDS).map((name) => form?.labelOfField(name) ?? name);
    const more = names.length - labels.length;
    // Wrap each label in bidi isolates, because its direction may differ from the sentence's.
    const list = labels.map((label) => `\u2068${label}\u2069`).join('; ');
    return this.#viewer.words.localize(key, { fields: list + (more > 0 ? ` (+${more})` : '') });
  }

  #show(key: 'requiredEmpty' | 'formReset', buttons: Buttons): void {
    this.#offer = { key, buttons };
    this.#viewer.signal.addEventListener('abort', this.#close);
    this.#viewer.requestUpdate();
  }

  #renderUntilDismissed(key: StringKey, buttons?: Buttons): unknown {
    if (this.#dismissed.has(key)) return nothing;
    const { words } = this.#viewer;
    const dismiss = () => {
      this.#dismissed.add(key);
      this.#viewer.requestUpdate();
    };
    const text = words.localize(key);
    return buttons ? this.#renderWithButtons(text, buttons, dismiss) : renderNotice(text, words, dismiss);
  }

  #renderOffer(form: EditedForm): unknown {
    const missing = this.#offer ? form.missing.map(({ name }) => name) : [];
    if (this.#offer?.key === 'requiredEmpty' && missing.length === 0) this.#offer = undefined;
    if (!this.#offer) return nothing;
    return this.#renderWithButtons(
      this.#sentence(this.#offer.key, missing),
      this.#offer.buttons,
      this.#close,
    );
  }

  #renderWithButtons(text: string, buttons: Buttons, close: () => void): TemplateResult {
    const { localize } = this.#viewer.words;
    const button = ([key, act]: [string, () => void]) => {
      const press = () => {
        this.#close();
        act();
      };
      return html`<button type="button" class="button" part="notice-button" @click=${press}>
        ${localize(key as StringKey)}
      </button>`;
    };
    return html`
      <div class="notice offer form-offer" part="notice" role="alert" @escape-key=${onEscape(close)}>
        ${ICONS.alert}
        <p dir="auto">${text}</p>
        <div class="form-buttons">
          ${Object.entries(buttons).map(button)} ${iconButton(ICONS.close, localize('dismiss'), close)}
        </div>
      </div>
    `;
  }

  readonly #close = () => {
    this.#offer = undefined;
    this.#viewer.requestUpdate();
  };
}
