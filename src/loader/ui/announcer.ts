import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { html } from './html.js';

/** A user who scrolls quickly through many pages should hear only the last. */
const PAUSE_MS = 400;

/** Tells a screen reader of changes that move no focus. */
export class Announcer {
  readonly #host: ReactiveControllerHost;
  #text = '';
  #timer: number | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  announce(text: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#text = text;
      this.#host.requestUpdate();
    }, PAUSE_MS);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#text = '';
  }

  render(): TemplateResult {
    return html`<p id="announcement" class="unseen" role="status">${this.#text}</p>`;
  }
}
