import type { LitElement, ReactiveController } from 'lit';
import { focusedElement } from './focus.js';

/** Makes a listener for the `escape-key` event, which calls `close` and stops the key from closing anything else. */
export function onEscape(close: () => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    close();
  };
}

/**
 * Lets the element's own panels handle Escape before the host's modal closes. Some modals capture the key at the
 * document, so this captures it at the window, and dispatches `escape-key` from the focused control.
 */
export class EscapeKey implements ReactiveController {
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('keydown', this.#offer);
    host.addEventListener('escape-key', (event) => event.stopPropagation());
  }

  hostConnected(): void {
    addEventListener('keydown', this.#offerEarly, true);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#offerEarly, true);
  }

  get #root(): Document {
    return this.#host.getRootNode() as Document;
  }

  /** The host's slotted content gets the key first, unless it is in our menu. */
  readonly #offerEarly = (event: KeyboardEvent) => {
    const focused = this.#root.activeElement;
    if (focused === this.#host || this.#host.contains(focused?.closest('[slot$=menu]') ?? null))
      this.#offer(event);
  };

  readonly #offer = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    // While an input method is composing, Escape only cancels the composition.
    if (event.isComposing) return event.stopPropagation();
    const offer = new Event('escape-key', { bubbles: true, composed: true, cancelable: true });
    if (focusedElement(this.#root)?.dispatchEvent(offer) !== false) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
