import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Choice } from '../../core/feature.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { clamp } from '../../ui/geometry.js';
import { onEscape } from '../../host/escape-key.js';
import { windowRect, windowScale } from '../../host/scale.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import type { Words } from '../../ui/language/words.js';

/** The least gap between the menu and the window's edge. */
const EDGE_PX = 8;

/** The toolbar's menu. It is a modal dialog, which nothing in the host's page can clip or cover. */
export class Menu {
  readonly #dialog = createRef<HTMLDialogElement>();

  open(button: HTMLElement): void {
    const dialog = this.#dialog.value;
    if (!dialog) return;
    // Safari does not focus a button that is clicked, and focus must have somewhere to return to.
    button.focus();
    dialog.showModal();
    // In the top layer, ancestors' transforms do not apply to the menu, but their CSS `zoom` does.
    const scale = windowScale(dialog);
    const { x, y, width, height } = windowRect(button);
    const anchor = new DOMRect(x / scale, y / scale, width / scale, height / scale);
    const view = { width: document.documentElement.clientWidth / scale, height: innerHeight / scale };
    const [below, above] = [view.height - anchor.bottom - EDGE_PX, anchor.top - EDGE_PX];
    dialog.style.maxWidth = `${view.width - 2 * EDGE_PX}px`;
    const isBelow = below >= Math.min(above, dialog.scrollHeight);
    const left =
      getComputedStyle(button).direction === 'rtl' ? anchor.left : anchor.right - dialog.offsetWidth;
    Object.assign(dialog.style, {
      left: `${clamp(left, { min: EDGE_PX, max: view.width - dialog.offsetWidth - EDGE_PX })}px`,
      top: isBelow ? `${anchor.bottom}px` : 'auto',
      bottom: isBelow ? 'auto' : `${view.height - anchor.top}px`,
      maxHeight: `${isBelow ? below : above}px`,
    });
  }

  close(): void {
    this.#dialog.value?.close();
  }

  render(label: string, items: unknown): TemplateResult {
    const onKey = (event: KeyboardEvent) => moveFocus(event, 'button', 'any');
    // The dialog itself is the target only on its backdrop.
    const onClick = ({ target, currentTarget }: Event) => target === currentTarget && this.close();
    return html`
      <dialog
        ${ref(this.#dialog)}
        part="menu"
        aria-label=${label}
        @click=${onClick}
        @keydown=${onKey}
        @escape-key=${onEscape(() => this.close())}
      >
        <div>${items}<slot name="menu" @click=${() => this.close()}></slot></div>
      </dialog>
    `;
  }
}

export function renderChoice(words: Words, choice: Choice): TemplateResult {
  const { title, options, chosen } = choice;
  const option = ([value, label]: [string, StringKey]) =>
    html`<button type="button" aria-pressed=${value === chosen} @click=${() => choice.choose(value)}>
      ${words.localize(label)}
    </button>`;
  return html`
    <div class="choices" role="group" aria-labelledby=${title}>
      <span id=${title}>${words.localize(title)}</span>
      <div>${Object.entries(options).map(option)}</div>
    </div>
  `;
}
