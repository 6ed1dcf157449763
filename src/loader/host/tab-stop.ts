import type { LitElement, ReactiveController } from 'lit';
import { focusedElement } from './focus.js';

/**
 * A modal's focus trap finds controls with `querySelectorAll`, which does not enter a shadow root. So the element acts
 * as one tab stop: it passes focus on to its controls, and the trap sees only the Tab that leaves them.
 */
export class TabStop implements ReactiveController {
  readonly #host: LitElement;
  readonly #isWanted: () => boolean;
  #hasSetIndex = false;
  /** Set while a Tab is moving focus. `from` is set if it began inside the element, and `to` if it will end inside. */
  #tab: { isBack: boolean; from?: Element; to?: HTMLElement | undefined } | undefined;

  constructor(host: LitElement, isWanted: () => boolean) {
    this.#host = host;
    this.#isWanted = isWanted;
    host.addController(this);
    host.addEventListener('keydown', this.#afterCapturingTraps, true);
    host.addEventListener('keydown', (event) => this.#tab?.to && event.stopPropagation());
    host.addEventListener('focusin', () => this.#tab?.to ?? this.enter());
  }

  hostConnected(): void {
    addEventListener('keydown', this.#beforeTraps, true);
    // Set `tabindex` at once, because a trap may throw if it starts with no control to focus.
    this.hostUpdated();
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#beforeTraps, true);
  }

  hostUpdated(): void {
    const host = this.#host;
    const isWanted = this.#isWanted();
    if (isWanted && !host.hasAttribute('tabindex')) {
      host.tabIndex = 0;
      this.#hasSetIndex = true;
    } else if (!isWanted && this.#hasSetIndex && host.tabIndex === 0) {
      host.removeAttribute('tabindex');
      this.#hasSetIndex = false;
    }
  }

  /** If a Tab is bringing focus here, focuses the first or last control, and returns true. */
  enter(): boolean {
    const tab = this.#tab;
    if (!tab) return false;
    const stop =
      tab.to ??
      flatTree(this.#host)
        .filter(isTabbable)
        .at(tab.isBack ? -1 : 0);
    if (stop) stop.focus();
    else this.#focusHost();
    return true;
  }

  #focusHost(): void {
    const tab = this.#tab;
    this.#tab = undefined;
    HTMLElement.prototype.focus.call(this.#host, { preventScroll: true });
    this.#tab = tab;
  }

  readonly #beforeTraps = ({ key, code, shiftKey: isBack, isTrusted }: KeyboardEvent) => {
    if (!isTrusted) return;
    this.#tab = undefined;
    const host = this.#host;
    // WebKitGTK gives Shift+Tab no `key`.
    if ((key !== 'Tab' && code !== 'Tab') || !host.hasAttribute('tabindex')) return;
    this.#tab = { isBack };
    setTimeout(() => (this.#tab = undefined));
    if (!host.matches(':focus-within')) return;

    const from = focusedElement(host.getRootNode() as Document) ?? host;
    const order = [host, ...flatTree(host)];
    if (isBack) order.reverse();
    const next = order
      .slice(order.indexOf(from) + 1)
      .find((each) => each !== host && isTabbable(each) && !isSameGroup(each, from));
    // Our own modal dialog traps focus itself.
    const isModal = order.some((each) => each.matches('dialog:modal'));
    // A date field has several tab stops, and a script cannot tell which one has focus.
    const mayStay =
      isModal || (isBack && from.matches('input:is([type*=date], [type=time], [type=month], [type=week])'));
    this.#tab = { isBack, from, to: (next ?? (mayStay ? from : undefined)) as HTMLElement | undefined };
    // On Shift+Tab out of the first control, start from the element itself, or it would be an extra stop.
    if (isBack && !this.#tab.to) this.#focusHost();
  };

  readonly #afterCapturingTraps = (event: KeyboardEvent) => {
    const tab = this.#tab;
    if (!event.isTrusted || !tab?.from) return;
    // A trap that mistakes a slotted button for its last control wraps around too early, so correct the focus.
    if (event.defaultPrevented) return tab.to?.focus();
    if (tab.to) return;
    // The focus-trap library looks at the event's innermost target, which it does not recognise. So send the key again
    // from the element.
    const init = { key: 'Tab', shiftKey: tab.isBack, cancelable: true, composed: true };
    if (this.#host.dispatchEvent(new KeyboardEvent('keydown', init))) return;
    event.preventDefault();
    event.stopPropagation();
    // The trap wrapped around to the element, which already had focus, so no `focusin` follows.
    if (focusedElement(this.#host.getRootNode() as Document) === this.#host) this.enter();
  };
}

/** What is inside an element, in the order in which it is rendered. */
export function flatTree(element: Element): Element[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  const children = assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).children];
  return children.flatMap((child) => (child.matches('[inert]') ? [] : [child, ...flatTree(child)]));
}

export function isTabbable(element: Element): element is HTMLElement {
  return (
    (element as HTMLElement).tabIndex >= 0 &&
    !element.matches(
      ':disabled, a:not([href], [tabindex]), dialog, [type=radio]:not(:checked, :indeterminate)',
    ) &&
    element.getClientRects().length > 0 &&
    getComputedStyle(element).visibility === 'visible' &&
    !element.closest('details:not([open]) > :not(summary)')
  );
}

/** A group of radio buttons is one stop. */
function isSameGroup(a: Element, b: Element): boolean {
  const name = a.getAttribute('name');
  return Boolean(name) && name === b.getAttribute('name') && a.matches('[type=radio]');
}
