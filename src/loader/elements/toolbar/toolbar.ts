import { nothing, svg, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Command } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { isInUnfocusedFrame } from '../../host/focus.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { toolStyles } from '../../ui/tool.styles.js';
import type { CompanionElement, CompanionView, ViewerLink } from '../companion/companion-element.js';
import { renderContextBar } from './context-bar.js';
import { Menu, renderChoice } from './menu.js';
import { menuStyles } from './menu.styles.js';
import { PageBox } from './page-box.js';
import { BUTTON_PX, commandsThatFit } from './row-fitting.js';
import { shownItems } from './shown-items.js';
import { toolbarStyles } from './toolbar.styles.js';

const MORE = icon(
  svg`<circle cx="12" cy="5.5" r=".9"/><circle cx="12" cy="12" r=".9"/><circle cx="12" cy="18.5" r=".9"/>`,
);

/** Lays the features' commands out in a row, and folds those that do not fit into the menu. */
export class Toolbar implements CompanionView, ReactiveController {
  readonly styles = [toolStyles, toolbarStyles, menuStyles];
  readonly #host: CompanionElement;
  readonly #menu = new Menu(() => this.#host.requestUpdate());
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
    const { choices, contextBar, hasPageBox, ...shown } = shownItems(items, viewer.options.hideCommands);
    const commands = shown.commands.map((command) =>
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
    const listed = inMenu.filter(({ group }) => group !== 'zoom' && group !== 'pages');
    const list = (isViewOption: boolean) =>
      listed.filter((command) => Boolean(command.isViewOption) === isViewOption);
    const menu = {
      commands: this.#buttons(viewer, list(false), true),
      steppers: [this.#stepper(viewer, inMenu, 'zoom'), this.#stepper(viewer, inMenu, 'pages')].filter(
        (each) => each !== nothing,
      ),
      viewOptions: [
        ...list(true).map((command) => this.#button(viewer, command, true)),
        ...choices.map((choice) => renderChoice(words, choice)),
      ],
    };
    const hasMenu = inMenu.length + choices.length > 0 || this.#menu.hasHostItems;
    return html`
      <div
        lang=${viewer.options.t ? nothing : words.language}
        dir=${words.direction ?? nothing}
        @keydown=${viewer.onShortcut}
        @escape-key=${viewer.endSelection}
      >
        <div
          role="toolbar"
          aria-label=${words.localize('toolbar')}
          @keydown=${(event: KeyboardEvent) => moveFocus(event, 'button', 'across')}
        >
          <div class="fixed"><slot name="start"></slot></div>
          ${row('start')}
          <div class="fixed">${hasPageBox ? this.#pageBox.render(viewer) : nothing}</div>
          ${row('pages')}
          <div class="middle">${this.#stepper(viewer, inRow, 'zoom')}</div>
          ${row('actions')}${row('end')}
          <div class="fixed"><slot name="end"></slot></div>
          ${hasMenu ? this.#button(viewer, more) : nothing} ${renderContextBar(viewer, contextBar)}
        </div>
        ${this.#menu.render(words, menu)}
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
  #button(viewer: Viewer, command: Command, isInMenu = false): TemplateResult {
    const { localize } = viewer.words;
    const label = localize(command.key);
    const hasText = isInMenu || command.hasLabel;
    const isDisabled = command.isDisabled === true || command.isForbidden === true;
    const onClick = () => {
      if (isDisabled) return;
      if (!command.keepsMenuOpen) this.#menu.close();
      viewer.reportFailure(Promise.resolve(command.run()), command.key);
    };
    const reason = command.isForbidden ? html`<small>${localize('senderForbids')}</small>` : nothing;
    return html`
      <button
        type="button"
        class=${isInMenu ? 'item' : hasText ? 'icon-button labelled' : 'icon-button'}
        part=${isInMenu ? nothing : 'toolbar-button'}
        data-command=${command.key}
        title=${hasText ? nothing : label}
        aria-label=${hasText ? nothing : label}
        aria-haspopup=${command.key === 'more' ? 'dialog' : nothing}
        aria-pressed=${command.isPressed ?? nothing}
        aria-expanded=${command.isExpanded ?? nothing}
        aria-disabled=${isDisabled ? 'true' : nothing}
        @click=${onClick}
      >
        ${command.icon}${hasText ? html`<span>${label} ${reason}</span>` : nothing}
      </button>
    `;
  }
}
