import type { ReactiveController, TemplateResult } from 'lit';
import type { Viewer } from '../../core/viewer.js';
import { rectScale } from '../../host/scale.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import type { FieldFocus } from './field-focus.js';
import { isOnPhone, visibleArea } from './visible-area.js';

/** The pages and the bar keep at least this height, in CSS pixels. */
const LEAST_HEIGHT = 160;

/**
 * The bar with Previous, Next and Done that shows under the pages on a phone. It stays above the keyboard, and the page
 * view ends above it, so that even the last field can scroll into view.
 */
export class FormBar implements ReactiveController {
  readonly #viewer: Viewer;
  readonly #focus: FieldFocus;
  #watch: AbortController | undefined;

  constructor(viewer: Viewer, focus: FieldFocus) {
    this.#viewer = viewer;
    this.#focus = focus;
    viewer.addController(this);
  }

  render(): TemplateResult | undefined {
    const focus = this.#focus;
    const { current } = focus;
    if (!current?.field || !isOnPhone()) return undefined;
    const { localize } = this.#viewer.words;
    // Focus stays in the field, or the keyboard would close.
    const keepFocus = (event: Event) => event.preventDefault();
    return html`
      <div
        class="form-bar"
        part="form-bar"
        role="group"
        aria-label=${localize('formFields')}
        @mousedown=${keepFocus}
      >
        ${iconButton(ICONS.up, localize('previousField'), () => focus.step(-1), !focus.neighbour(-1))}
        ${iconButton(ICONS.down, localize('nextField'), () => focus.step(1), !focus.neighbour(1))}
        <span dir="auto">${current.input.getAttribute('aria-label')}</span>
        <button type="button" class="button" @click=${() => focus.leave()}>${localize('done')}</button>
      </div>
    `;
  }

  hostUpdated(): void {
    if (!this.#element) {
      this.#watch?.abort();
      this.#watch = undefined;
    } else if (!this.#watch) {
      const { signal } = (this.#watch = new AbortController());
      for (const type of ['resize', 'scroll'])
        visualViewport?.addEventListener(type, this.#place, { signal });
      addEventListener('scroll', this.#place, { signal, passive: true });
    }
    this.#place();
  }

  get #element(): HTMLElement | null {
    return this.#viewer.renderRoot.querySelector('.form-bar');
  }

  readonly #place = (event?: Event) => {
    const bar = this.#element;
    const main = bar?.parentElement;
    if (!bar || !main) return;
    const room = () => visibleArea().bottom - main.getBoundingClientRect().top;
    // Only on a resize, so that a user who scrolls the host's page is not pulled back.
    if (room() < LEAST_HEIGHT && event?.type === 'resize')
      main.scrollIntoView({ block: 'start', behavior: 'instant' });
    const covered = main.clientHeight - Math.max(room() / rectScale(main), LEAST_HEIGHT);
    bar.style.marginBottom = `${Math.max(0, Math.round(covered))}px`;
  };
}
