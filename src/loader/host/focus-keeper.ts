import type { LitElement, ReactiveController } from 'lit';
import { focusedElement, isInUnfocusedFrame } from './focus.js';

/** When the focused control is removed, moves focus to the control that replaces it, even if that appears later. */
export class FocusKeeper implements ReactiveController {
  readonly #host: LitElement;
  #shouldRestore = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    // While the element has no controls, Tab focuses the element itself.
    const isWaiting = focusedElement(this.#host.getRootNode() as Document) === this.#host;
    this.#shouldRestore =
      !isInUnfocusedFrame() &&
      (this.#hasFocus || isWaiting || (this.#shouldRestore && document.activeElement === document.body));
  }

  /** Call it after each update, with the element's main control. */
  passOn(control: HTMLElement | null | undefined): void {
    // Show no focus ring until the next key. Otherwise the pages would get one after the password is typed, even on a
    // phone.
    const options = control?.localName === 'button' ? {} : { focusVisible: false };
    if (this.#shouldRestore && !this.#hasFocus) control?.focus({ preventScroll: true, ...options });
    if (control) this.#shouldRestore = false;
  }

  /** A hidden or inert control does not count, because the browser only blurs it at the next frame. */
  get #hasFocus(): boolean {
    const focused = this.#host.shadowRoot?.activeElement;
    return Boolean(focused && !focused.closest('[hidden], [inert]'));
  }
}
