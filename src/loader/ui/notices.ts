import { nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Damage } from '../../helper/document/paged-document.js';
import { html } from './html.js';
import { iconButton, ICONS } from './icons.js';
import type { Words } from './language/words.js';

/** The bars over the pages: one about damage to the file, and one with the latest message. */
export class Notices {
  isDamageDismissed = false;
  readonly #host: ReactiveControllerHost;
  #message = '';
  #topics: unknown[] = [];

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** `topics` are what the message is about, for `clearAbout`. */
  show(message: string, topics: unknown[] = []): void {
    this.#message = message;
    this.#topics = topics;
    this.#host.requestUpdate();
  }

  clearAbout(topic: unknown): void {
    if (this.#topics.includes(topic)) this.show('');
  }

  clear(): void {
    this.#message = '';
    this.#topics = [];
  }

  render(damage: Damage | null | undefined, words: Words): TemplateResult {
    const bar = (text: string, dismiss: () => void) =>
      renderNotice(text, words, () => {
        dismiss();
        this.#host.requestUpdate();
      });
    const damageText =
      damage && !this.isDamageDismissed && words.localize(damage === 'cut-short' ? 'cutShort' : 'repaired');
    return html`${damageText ? bar(damageText, () => (this.isDamageDismissed = true)) : nothing}
    ${this.#message ? bar(this.#message, () => this.clear()) : nothing}`;
  }
}

export function renderNotice(text: string, words: Words, dismiss: () => void): TemplateResult {
  return html`
    <div class="notice" part="notice" role="alert">
      ${ICONS.alert}
      <p dir="auto">${text}</p>
      ${iconButton(ICONS.close, words.localize('dismiss'), dismiss)}
    </div>
  `;
}
