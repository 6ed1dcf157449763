import type { LitElement } from 'lit';

/** The attributes that our elements set on themselves. */
const OWN = ['status', 'tabindex', 'popover', 'data-dark', 'data-fills-window'];

/**
 * Updates the element when one of them changes, and each update sets them again. A library that morphs the page to match the
 * server's HTML, as htmx and Turbo do, removes them.
 */
export function keepOwnAttributes(host: LitElement): void {
  new MutationObserver(() => host.requestUpdate()).observe(host, { attributeFilter: OWN });
}
