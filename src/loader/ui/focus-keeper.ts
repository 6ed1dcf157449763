import type { LitElement, ReactiveController } from 'lit';

/** When the control that has focus goes away, focus moves to what comes in its place, even after a wait. */
export class FocusKeeper implements ReactiveController {
  readonly #host: LitElement;
  #isOwed = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#isOwed = this.#hasFocus || (this.#isOwed && document.activeElement === document.body);
  }

  /** Call it after each update, with the control that stands for the element now. */
  passOn(control: HTMLElement | null | undefined): void {
    // With no ring until a key is pressed: typing the password would otherwise bring one, even on a phone.
    const options = control?.localName === 'button' ? {} : { focusVisible: false };
    if (this.#isOwed && !this.#hasFocus) control?.focus({ preventScroll: true, ...options });
    if (control) this.#isOwed = false;
  }

  /** A browser takes focus from a hidden element only at its next frame. */
  get #hasFocus(): boolean {
    const focused = this.#host.shadowRoot?.activeElement;
    return Boolean(focused && !focused.closest('[hidden], [inert]'));
  }
}
