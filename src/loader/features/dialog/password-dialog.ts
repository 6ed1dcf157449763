import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { DocumentSession } from '../../core/session/document-session.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { isInUnfocusedFrame, isTypingElsewhere } from '../../host/focus.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';
import { dialogColors } from './dialog-colors.js';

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

/** The password dialog. Its input is in the DOM only while the dialog is showing. */
export class PasswordDialog implements ReactiveController {
  readonly #viewer: Viewer;
  #shown: { input: HTMLInputElement; sizeWatch: ResizeObserver } | undefined;
  /** What was wrong with the last submission. */
  #fault: 'incorrect' | 'empty' | undefined;
  #isRevealed = false;
  #isCapsLockOn = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
    viewer.hooks.on('password-used', (wasWrong) => this.#clearField(wasWrong));
    viewer.hooks.on('session-change', () => viewer.session.current?.isAsking || this.#reset());
  }

  get #input(): HTMLInputElement | null {
    return this.#viewer.renderRoot.querySelector('#password');
  }

  #clearField(wasWrong: boolean): void {
    if (this.#shown) this.#shown.input.value = '';
    if (!wasWrong) return;
    this.#fault = 'incorrect';
    this.#viewer.requestUpdate();
  }

  /** Forgets what was typed, and any message. */
  #reset(): void {
    this.#fault = undefined;
    this.#isRevealed = this.#isCapsLockOn = false;
    if (!this.#shown) return;
    this.#shown.input.value = '';
    this.#shown.sizeWatch.disconnect();
    this.#shown = undefined;
  }

  hostConnected(): void {
    // Moving a modal dialog takes it out of the top layer.
    this.#viewer.requestUpdate();
  }

  hostUpdated(): void {
    const input = this.#input;
    const dialog = input?.closest('dialog');
    if (!dialog || !input) return;
    for (const [name, value] of Object.entries(dialogColors(this.#viewer))) {
      dialog.style.setProperty(name, value);
    }
    dialog.classList.toggle('right-to-left', getComputedStyle(dialog).direction === 'rtl');
    const present = () => presentDialog(dialog, input, this.#viewer.options.dialogModal);
    present();
    if (this.#shown) return;

    for (const type of TYPING_EVENTS) input.form?.addEventListener(type, keepInside);
    const sizeWatch = new ResizeObserver(present);
    sizeWatch.observe(this.#viewer.element);
    this.#shown = { input, sizeWatch };
  }

  render(session: DocumentSession): TemplateResult {
    const { isChecking: isBusy, attemptsLeft } = session;
    const { options, words } = this.#viewer;
    const revealLabel = this.#isRevealed ? words.localize('hidePassword') : words.localize('showPassword');
    const message = {
      incorrect: options.dialogErrorText || words.localize('incorrectPassword'),
      empty: words.localize('emptyPassword'),
    };
    // This also handles the button's click, because a frame that is sandboxed without `allow-forms` sends no `submit`.
    // Enter still clicks the button.
    const onSubmit = (event: Event) => {
      event.preventDefault();
      const input = this.#input;
      input?.focus({ preventScroll: true });
      if (isBusy || !input) return;
      this.#fault = input.value ? undefined : 'empty';
      if (this.#fault) this.#viewer.requestUpdate();
      else void this.#viewer.session.current?.unlock(input.value);
    };
    // `one-time-code` is the only `autocomplete` value that stops a browser both from filling in the site's login
    // password and from offering to replace it.
    return html`
      <div class="dialog-area">
        <dialog
          part="dialog"
          aria-labelledby="dialog-title"
          aria-describedby="dialog-hint"
          @cancel=${this.#onCancel}
          @escape-key=${this.#onCancel}
        >
          <form
            novalidate
            autocomplete="off"
            @submit=${onSubmit}
            @keydown=${this.#readCapsLock}
            @keyup=${this.#readCapsLock}
          >
            <h2 id="dialog-title">
              ${ICONS.lock}<span>${options.dialogTitle || words.localize('dialogTitle')}</span>
            </h2>
            <p id="dialog-hint" ?hidden=${!options.dialogHint}>${options.dialogHint}</p>
            <label for="password">${options.dialogInputLabel || words.localize('inputLabel')}</label>
            <div class="field">
              <input
                id="password"
                part="password-input"
                type=${this.#isRevealed ? 'text' : 'password'}
                dir=${this.#isRevealed ? 'auto' : 'ltr'}
                inputmode=${options.dialogInputMode || nothing}
                autocomplete="one-time-code"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                enterkeyhint="go"
                aria-describedby="password-error attempts-left caps-lock"
                aria-invalid=${Boolean(this.#fault)}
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
                ${this.#fault ? message[this.#fault] : nothing}
              </p>
              <p id="caps-lock" role="status">${this.#isCapsLockOn ? words.localize('capsLock') : nothing}</p>
              <p id="attempts-left" role="status">
                ${attemptsLeft ? words.localize('attemptsLeft', { count: attemptsLeft }) : nothing}
              </p>
              <p class="unseen" role="status">${isBusy ? words.localize('checking') : nothing}</p>
            </div>
            <div class="actions">
              <button type="button" class="button" part="close-button" @click=${() => session.dismiss()}>
                ${options.dialogCloseText || words.localize('close')}
              </button>
              <button
                type="submit"
                class="button"
                part="submit-button"
                aria-busy=${isBusy}
                aria-disabled=${isBusy}
                @mousedown=${keepFocusInField}
                @click=${onSubmit}
              >
                <span>${options.dialogSubmitText || words.localize('submit')}</span>
                ${isBusy ? html`<span class="spinner"></span>` : nothing}
              </button>
            </div>
          </form>
          <slot name="dialog-help"></slot>
        </dialog>
      </div>
    `;
  }

  readonly #onCancel = onEscape(() => this.#viewer.session.current?.dismiss());

  readonly #readCapsLock = (event: KeyboardEvent | PointerEvent) => {
    // Autofill sends key events that are plain `Event`s, with no `getModifierState`.
    const isOn = 'getModifierState' in event && event.getModifierState('CapsLock');
    if (isOn !== this.#isCapsLockOn) this.#viewer.requestUpdate();
    this.#isCapsLockOn = isOn;
  };

  readonly #onInput = () => {
    this.#viewer.session.current?.tryText(this.#input?.value ?? '');
    if (this.#fault) this.#viewer.requestUpdate();
    this.#fault = undefined;
  };

  readonly #toggleReveal = () => {
    this.#isRevealed = !this.#isRevealed;
    this.#viewer.requestUpdate();
  };
}

/** Tab still bubbles, because a host's own focus trap needs it. */
function keepInside(event: Event): void {
  if (!(event instanceof KeyboardEvent && event.key === 'Tab')) event.stopPropagation();
}

/** If the field lost focus, a phone would put its keyboard away and shift the page under the finger. */
function keepFocusInField(event: Event): void {
  event.preventDefault();
}

/** Opens the dialog inline or as a modal, or switches between the two. Safe to repeat. */
function presentDialog(dialog: HTMLDialogElement, field: HTMLElement, wantsModal: boolean): void {
  if (!dialog.isConnected) return;
  // A modal dialog in a hidden element would block the page while being invisible.
  const isModal = wantsModal && dialog.parentElement?.getClientRects().length !== 0;
  if (dialog.open && dialog.matches(':modal') === isModal) return;

  if (dialog.open) dialog.close();
  const takesFocus = (isModal && !isInUnfocusedFrame()) || !isTypingElsewhere();
  // Opening a dialog focuses it, unless it is inert.
  dialog.inert = !takesFocus;
  if (isModal) dialog.showModal();
  else dialog.open = true;
  dialog.inert = false;
  if (takesFocus) field.focus({ preventScroll: true });
}
