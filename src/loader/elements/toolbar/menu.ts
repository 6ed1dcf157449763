import { nothing, svg, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Choice } from '../../core/feature.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { clamp } from '../../ui/geometry.js';
import { onEscape } from '../../host/escape-key.js';
import { windowRect, windowScale } from '../../host/scale.js';
import { html } from '../../ui/html.js';
import { icon, ICONS } from '../../ui/icons.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import type { Words } from '../../ui/language/words.js';

/** The least gap between the menu and the window's edge. */
const EDGE_PX = 8;

/** About the menu's height with its view options unfolded. */
const UNFOLDED_PX = 600;

const SLIDERS = icon(
  svg`<path d="M4.5 8h7M16.5 8h3M4.5 16h3M12.5 16h7"/><circle cx="14" cy="8" r="2.25"/><circle cx="10" cy="16" r="2.25"/>`,
);

export interface MenuContent {
  commands: unknown;
  steppers: unknown[];
  /** These are folded under one item. */
  viewOptions: unknown[];
}

/** The toolbar's menu. It is a modal dialog, which nothing in the host's page can clip or cover. */
export class Menu {
  hasHostItems = false;
  readonly #dialog = createRef<HTMLDialogElement>();
  readonly #onChange: () => void;
  #isUnfolded = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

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
    // The menu grows when its view options are unfolded, so it takes the side with more room.
    const isBelow = below >= Math.min(above, UNFOLDED_PX);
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

  render({ localize }: Words, { commands, steppers, viewOptions }: MenuContent): TemplateResult {
    const onKey = (event: KeyboardEvent) => moveFocus(event, 'button', 'any');
    // The dialog itself is the target only on its backdrop.
    const onClick = ({ target, currentTarget }: Event) => target === currentTarget && this.close();
    const close = () => this.close();
    const hostItems = html`<slot name="menu" @click=${close} @slotchange=${this.#onSlotChange}></slot>`;
    const fold = html`
      <button
        type="button"
        class="item fold"
        data-command="viewOptions"
        aria-expanded=${this.#isUnfolded}
        @click=${() => this.#unfold(!this.#isUnfolded)}
      >
        ${SLIDERS}<span>${localize('viewOptions')}</span>${this.#isUnfolded ? ICONS.up : ICONS.down}
      </button>
      <div ?hidden=${!this.#isUnfolded}>${viewOptions}</div>
    `;
    return html`
      <dialog
        ${ref(this.#dialog)}
        part="menu"
        aria-label=${localize('more')}
        @close=${() => this.#unfold(false)}
        @click=${onClick}
        @keydown=${onKey}
        @escape-key=${onEscape(() => this.close())}
      >
        <div>
          <div class="section">${commands}${hostItems}</div>
          <div class="section view" ?hidden=${steppers.length + viewOptions.length === 0}>
            <div class="steppers">${steppers}</div>
            ${viewOptions.length > 0 ? fold : nothing}
          </div>
        </div>
      </dialog>
    `;
  }

  #unfold(isUnfolded: boolean): void {
    this.#isUnfolded = isUnfolded;
    this.#onChange();
  }

  readonly #onSlotChange = ({ currentTarget }: Event) => {
    this.hasHostItems = (currentTarget as HTMLSlotElement).assignedElements({ flatten: true }).length > 0;
    this.#onChange();
  };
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
