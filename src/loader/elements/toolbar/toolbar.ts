import { html, nothing, svg, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Command, ToolbarItems } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { isInUnfocusedFrame } from '../../host/focus.js';
import { icon } from '../../ui/icons.js';
import { toolStyles } from '../../ui/tool.styles.js';
import type { CompanionElement, CompanionView, ViewerLink } from '../companion/companion-element.js';
import { Menu, renderChoice } from './menu.js';
import { PageBox } from './page-box.js';
import { BUTTON_PX, commandsThatFit } from './row-fitting.js';
import { toolbarStyles } from './toolbar.styles.js';

const MORE = icon(
  svg`<circle cx="12" cy="5.5" r=".9"/><circle cx="12" cy="12" r=".9"/><circle cx="12" cy="18.5" r=".9"/>`,
);

const inOrder = <Item extends { order: number }>(items: (Item | false)[]) =>
  items.filter((item) => item !== false).sort((a, b) => a.order - b.order);

/** Lays the features' commands out in a row, and folds those that do not fit into the menu. */
export class Toolbar implements CompanionView, ReactiveController {
  readonly styles = [toolStyles, toolbarStyles];
  readonly #host: CompanionElement;
  readonly #menu = new Menu();
  readonly #pageBox: PageBox;
  readonly #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  /** The width that is left for buttons. */
  #freeWidth = 0;
  #hadFocus = false;
  readonly #onSelection = () => this.#host.requestUpdate();

  constructor(host: CompanionElement) {
    this.#host = host;
    this.#pageBox = new PageBox(host);
    host.addController(this);
  }

  hostConnected(): void {
    document.addEventListener('selectionchange', this.#onSelection);
  }

  hostUpdate(): void {
    this.#hadFocus = this.#hasFocus && !isInUnfocusedFrame();
  }

  hostUpdated(): void {
    for (const element of [this.#host, ...this.#fixedParts])
      if (this.#host.isConnected) this.#sizes.observe(element);
    if (this.#freeWidth === 0) this.#measure();
    if (!this.#host.target?.document) this.#menu.close();
    if (!this.#hadFocus || this.#hasFocus) return;
    if (this.#host.target?.document) this.#moreButton?.focus();
    else this.#host.target?.element.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
    document.removeEventListener('selectionchange', this.#onSelection);
    this.#menu.close();
  }

  render(viewer: ViewerLink): unknown {
    const items = viewer.getToolbarItems();
    if (!items) return nothing;
    const { words, document } = viewer;
    const commands = inOrder(items.flatMap((each) => each.commands ?? [])).map((command) =>
      document || command.needsNoDocument ? command : { ...command, isDisabled: true },
    );
    const inRow = commandsThatFit(commands, this.#freeWidth);
    const inMenu = commands.filter((command) => !inRow.includes(command));
    const row = (name: Command['group']) =>
      this.#buttons(
        viewer,
        inRow.filter(({ group = 'actions' }) => group === name),
      );
    const more: Command = {
      key: 'more',
      icon: MORE,
      order: Infinity,
      isDisabled: !document && !commands.some(({ needsNoDocument }) => needsNoDocument),
      run: () => this.#openMenu(),
    };
    const steppers = [this.#stepper(viewer, inMenu, 'zoom'), this.#stepper(viewer, inMenu, 'pages')];
    const menu = html`
      <div class="steppers ${steppers.some((each) => each !== nothing) ? 'filled' : ''}">${steppers}</div>
      ${this.#buttons(
        viewer,
        inMenu.filter(({ group }) => group !== 'zoom' && group !== 'pages'),
        true,
      )}
      ${inOrder(items.flatMap((each) => each.choices ?? [])).map((choice) => renderChoice(words, choice))}
    `;
    return html`
      <div
        lang=${viewer.options.t ? nothing : words.language}
        dir=${words.direction ?? nothing}
        @keydown=${viewer.onShortcut}
      >
        <div
          role="toolbar"
          aria-label=${words.localize('toolbar')}
          @keydown=${(event: KeyboardEvent) => moveFocus(event, 'button', 'across')}
        >
          <div class="fixed"><slot name="start"></slot></div>
          ${row('start')}
          <div class="fixed">${this.#pageBox.render(viewer)}</div>
          ${row('pages')}
          <div class="middle">${this.#stepper(viewer, inRow, 'zoom')}</div>
          ${row('actions')}${row('end')}
          <div class="fixed"><slot name="end"></slot></div>
          ${this.#button(viewer, more)} ${items.map(({ contextBar }) => renderContextBar(viewer, contextBar))}
        </div>
        ${this.#menu.render(words.localize('more'), menu)}
      </div>
    `;
  }

  get #hasFocus(): boolean {
    return Boolean(this.#host.shadowRoot?.activeElement);
  }

  get #moreButton(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('[data-command=more]');
  }

  get #fixedParts(): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>('.fixed')];
  }

  #measure(): void {
    const fixedParts = this.#fixedParts;
    const freeWidth = fixedParts.reduce(
      (left, { offsetWidth }) => left - offsetWidth,
      this.#host.clientWidth - BUTTON_PX - 8,
    );
    if (fixedParts.length === 0 || freeWidth === this.#freeWidth) return;
    this.#freeWidth = freeWidth;
    this.#menu.close();
    this.#host.requestUpdate();
  }

  #openMenu(): void {
    const button = this.#moreButton;
    if (button) this.#menu.open(button);
  }

  /** A group's pair of buttons, with what they change between them. */
  #stepper(viewer: Viewer, commands: Command[], group: 'zoom' | 'pages'): TemplateResult | typeof nothing {
    const [down, up] = commands.filter((command) => command.group === group);
    if (!down || !up) return nothing;
    const label =
      group === 'zoom'
        ? html`<output>${down.value}</output>`
        : html`<span>${viewer.words.localize('page')}</span>`;
    return html`<div class="stepper">${this.#button(viewer, down)}${label}${this.#button(viewer, up)}</div>`;
  }

  #buttons(viewer: Viewer, commands: Command[], hasText = false): unknown {
    return repeat(
      commands,
      ({ key }) => key,
      (command) => this.#button(viewer, command, hasText),
    );
  }

  /** It uses `aria-disabled`, since a `disabled` button loses focus, as Next would on the last page. */
  #button(viewer: Viewer, command: Command, hasText = false): TemplateResult {
    const label = viewer.words.localize(command.key);
    const onClick = () => {
      if (command.isDisabled) return;
      if (!command.keepsMenuOpen) this.#menu.close();
      viewer.reportFailure(Promise.resolve(command.run()));
    };
    return html`
      <button
        type="button"
        class=${hasText ? 'item' : 'icon-button'}
        part=${hasText ? nothing : 'toolbar-button'}
        data-command=${command.key}
        title=${hasText ? nothing : label}
        aria-label=${hasText ? nothing : label}
        aria-haspopup=${command.key === 'more' ? 'dialog' : nothing}
        aria-pressed=${command.isPressed ?? nothing}
        aria-expanded=${command.isExpanded ?? nothing}
        aria-disabled=${command.isDisabled ? 'true' : nothing}
        @click=${onClick}
      >
        ${command.icon}${hasText ? label : nothing}
      </button>
    `;
  }
}

function renderContextBar(viewer: Viewer, bar: ToolbarItems['contextBar']): TemplateResult | typeof nothing {
  if (!bar) return nothing;
  const { words } = viewer;
  const buttons = bar.commands.map(
    (command) =>
      html`<button
        type="button"
        class="icon-button"
        data-command=${command.key}
        title=${words.localize(command.key)}
        @click=${() => viewer.reportFailure(Promise.resolve(command.run()))}
      >
        ${command.icon}
      </button>`,
  );
  // A press would otherwise end the selection before the click.
  return html`
    <div
      class="context-bar"
      role="group"
      aria-labelledby=${bar.title}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      <span id=${bar.title}>${words.localize(bar.title)}</span>${buttons}
    </div>
  `;
}
