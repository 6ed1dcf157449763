import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { ICONS } from '../../ui/icons.js';
import { dialogColors } from './dialog-colors.js';
import type { DialogOptions } from './dialog-options.js';
import { presentDialog } from './present-dialog.js';

/** These would carry the password, a character at a time, to any listener on the host page. */
const TYPING_EVENTS = [
  'keydown',
  'keypress',
  'keyup',
  'beforeinput',
  'input',
  'textInput',
  'paste',
  'compositionstart',
  'compositionupdate',
  'compositionend',
];

export interface DialogActions {
  submit(password: string): void;
  dismiss(): void;
}

/** The password dialog. It renders into its host's shadow root, and its field exists only while it asks. */
export class PasswordDialog implements ReactiveController {
  readonly #host: DialogOptions;
  readonly #actions: DialogActions;
  readonly #dialog = createRef<HTMLDialogElement>();
  readonly #input = createRef<HTMLInputElement>();
  #shown: { input: HTMLInputElement; sizeWatch: ResizeObserver } | undefined;
  #isIncorrect = false;
  #isRevealed = false;
  #isCapsLockOn = false;

  constructor(host: DialogOptions, actions: DialogActions) {
    this.#host = host;
    this.#actions = actions;
    host.addController(this);
  }

  /** Makes ready for the next password. */
  clear(wasWrong: boolean): void {
    if (this.#shown) this.#shown.input.value = '';
    if (!wasWrong) return;
    this.#isIncorrect = true;
    this.#host.requestUpdate();
  }

  /** Forgets what was typed and said. Call it when the dialog stops asking. */
  reset(): void {
    this.#isIncorrect = this.#isRevealed = this.#isCapsLockOn = false;
    if (!this.#shown) return;
    this.#shown.input.value = '';
    this.#shown.sizeWatch.disconnect();
    this.#shown = undefined;
  }

  hostConnected(): void {
    // Moving a modal dialog takes it out of the top layer.
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const dialog = this.#dialog.value;
    const input = this.#input.value;
    if (!dialog || !input) return;
    for (const [name, value] of Object.entries(dialogColors(this.#host, this.#host.renderRoot))) {
      dialog.style.setProperty(name, value);
    }
    const present = () => presentDialog(dialog, input, this.#host.dialogModal);
    present();
    if (this.#shown) return;

    for (const type of TYPING_EVENTS) dialog.addEventListener(type, keepInside);
    const sizeWatch = new ResizeObserver(present);
    sizeWatch.observe(this.#host);
    this.#shown = { input, sizeWatch };
  }

  render(isBusy: boolean, attemptsLeft: number | undefined): TemplateResult {
    const host = this.#host;
    const { words } = host;
    const revealLabel = this.#isRevealed ? words.localize('hidePassword') : words.localize('showPassword');
    const onSubmit = (event: Event) => {
      event.preventDefault();
      const input = this.#input.value;
      input?.focus({ preventScroll: true });
      if (isBusy || !input?.value) return;
      this.#isIncorrect = false;
      this.#actions.submit(input.value);
    };
    // `one-time-code` is the one value that stops a browser both filling in the site's login and offering to replace it.
    return html`
      <div class="dialog-area">
        <dialog
          ${ref(this.#dialog)}
          part="dialog"
          aria-labelledby="dialog-title"
          aria-describedby="dialog-hint"
          @cancel=${this.#onCancel}
          @keydown=${this.#onKey}
          @keyup=${this.#onKey}
        >
          <form novalidate autocomplete="off" @submit=${onSubmit}>
            <h2 id="dialog-title">
              ${ICONS.lock}<span>${host.dialogTitle || words.localize('dialogTitle')}</span>
            </h2>
            <p id="dialog-hint" ?hidden=${!host.dialogHint}>${host.dialogHint}</p>
            <label for="password">${host.dialogInputLabel || words.localize('inputLabel')}</label>
            <div class="field">
              <input
                ${ref(this.#input)}
                id="password"
                part="password-input"
                type=${this.#isRevealed ? 'text' : 'password'}
                inputmode=${host.dialogInputMode || nothing}
                autocomplete="one-time-code"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                enterkeyhint="go"
                aria-describedby="password-error attempts-left caps-lock"
                aria-invalid=${this.#isIncorrect}
                @beforeinput=${(event: Event) => isBusy && event.preventDefault()}
                @input=${this.#onInput}
                @pointerdown=${this.#readCapsLock}
              />
              <button
                type="button"
                class="icon-button reveal"
                aria-label=${revealLabel}
                title=${revealLabel}
                @mousedown=${keepFocusInField}
                @click=${this.#toggleReveal}
              >
                ${this.#isRevealed ? ICONS.hide : ICONS.show}
              </button>
            </div>
            <div class="messages">
              <p id="password-error" part="password-error" role="alert">
                ${this.#isIncorrect ? host.dialogErrorText || words.localize('incorrectPassword') : nothing}
              </p>
              <p id="caps-lock" role="status">${this.#isCapsLockOn ? words.localize('capsLock') : nothing}</p>
              <p id="attempts-left" role="status">
                ${attemptsLeft ? words.localize('attemptsLeft', { count: attemptsLeft }) : nothing}
              </p>
              <p class="unseen" role="status">${isBusy ? words.localize('checking') : nothing}</p>
            </div>
            <div class="actions">
              <button type="button" class="button" part="close-button" @click=${this.#onCancel}>
                ${host.dialogCloseText || words.localize('close')}
              </button>
              <button
                type="submit"
                class="button"
                part="submit-button"
                aria-busy=${isBusy}
                aria-disabled=${isBusy}
                @mousedown=${keepFocusInField}
              >
                <span>${host.dialogSubmitText || words.localize('submit')}</span>
                ${isBusy ? html`<span class="spinner"></span>` : nothing}
              </button>
            </div>
          </form>
        </dialog>
      </div>
    `;
  }

  readonly #onCancel = (event: Event) => {
    event.preventDefault();
    this.#actions.dismiss();
  };

  readonly #onKey = (event: KeyboardEvent) => {
    this.#readCapsLock(event);
    if (event.type === 'keydown' && event.key === 'Escape' && !event.isComposing) this.#onCancel(event);
  };

  readonly #readCapsLock = (event: KeyboardEvent | PointerEvent) => {
    // A browser's autofill sends key events that are plain events.
    const isOn = 'getModifierState' in event && event.getModifierState('CapsLock');
    if (isOn !== this.#isCapsLockOn) this.#host.requestUpdate();
    this.#isCapsLockOn = isOn;
  };

  readonly #onInput = () => {
    if (this.#isIncorrect) this.#host.requestUpdate();
    this.#isIncorrect = false;
  };

  readonly #toggleReveal = () => {
    this.#isRevealed = !this.#isRevealed;
    this.#host.requestUpdate();
  };
}

/** Tab goes on, because a host's own focus trap needs it. */
function keepInside(event: Event): void {
  if (!(event instanceof KeyboardEvent && event.key === 'Tab')) event.stopPropagation();
}

/** If the field lost focus, a phone would put its keyboard away and shift the page under the finger. */
function keepFocusInField(event: Event): void {
  event.preventDefault();
}
