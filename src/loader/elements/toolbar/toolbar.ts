import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import type { CompanionElement, CompanionView } from '../companion/companion-element.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import type { SecurePdf } from '../secure-pdf.js';
import { TOOL_ICONS } from '../../ui/tool-icons.js';
import { readArrangement } from '../../view/viewport/arrangement.js';
import { commandsFor, zoomOf, type Command } from './commands.js';
import { highlightColors } from './highlight-colors.js';
import { choices, Menu } from './menu.js';
import { PageBox } from './page-box.js';
import { toolbarStyles } from './toolbar.styles.js';

const BUTTON_PX = 44;
const ZOOM_LEVEL_PX = 52;
/** As room runs out, the last of these goes into the menu first. */
const KEPT_LONGEST: StringKey[][] = [
  ['exitFullScreen'],
  ['search'],
  ['sidebar'],
  ['reader'],
  ['download'],
  ['lock'],
  ['zoomOut', 'zoomIn'],
  ['addBookmark'],
  ['print'],
  ['share'],
  ['previousPage', 'nextPage'],
];
const ACTIONS: StringKey[] = [
  'search',
  'reader',
  'addBookmark',
  'print',
  'download',
  'share',
  'lock',
  'exitFullScreen',
];
const MENU_ACTIONS: StringKey[] = [
  'search',
  'sidebar',
  'reader',
  'addBookmark',
  'rotate',
  'fullScreen',
  'exitFullScreen',
  'print',
  'download',
  'downloadUnlocked',
  'downloadHighlighted',
  'share',
  'lock',
];

/** Lays the commands out in a row, and folds those that do not fit into the menu. */
export class Toolbar implements CompanionView, ReactiveController {
  readonly styles = [toolbarStyles];
  readonly #host: CompanionElement;
  readonly #menu = new Menu();
  readonly #pageBox: PageBox;
  readonly #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  /** The width that is left for buttons. */
  #room = 0;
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
    this.#hadFocus = this.#hasFocus;
  }

  hostUpdated(): void {
    for (const element of [this.#host, ...this.#fixtures])
      if (this.#host.isConnected) this.#sizes.observe(element);
    if (this.#room === 0) this.#measure();
    if (this.#host.target?.status !== 'ready') this.#menu.close();
    if (!this.#hadFocus || this.#hasFocus) return;
    if (this.#host.target?.status === 'ready') this.#moreButton?.focus();
    else this.#host.target?.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
    document.removeEventListener('selectionchange', this.#onSelection);
    this.#menu.close();
  }

  render(viewer: SecurePdf): TemplateResult {
    const { words } = viewer;
    const commands = commandsFor(viewer);
    const inRow = this.#thoseThatFit(commands);
    const pick = (keys: StringKey[], isInRow: boolean) =>
      keys.flatMap((key) => (inRow.has(key) === isInRow && commands[key]) || []);
    const row = (...keys: StringKey[]) =>
      repeat(
        pick(keys, true),
        ({ key }) => key,
        (command) => this.#button(viewer, command),
      );
    const level = words.number(zoomOf(viewer), { style: 'percent' });
    const zoom = (isInRow: boolean) => {
      const [out, into] = pick(['zoomOut', 'zoomIn'], isInRow).map((command) =>
        this.#button(viewer, command),
      );
      return out ? html`<div class="stepper">${out}<output>${level}</output>${into}</div>` : nothing;
    };
    const more: Command = {
      key: 'more',
      icon: TOOL_ICONS.more,
      isDisabled: viewer.status !== 'ready' && !viewer.isFullscreen,
      run: () => this.#openMenu(),
    };
    const { layout, fit } = readArrangement(viewer);
    const steps = pick(['previousPage', 'nextPage'], false).map((command) => this.#button(viewer, command));
    const menu = html`
      <div class="steppers ${steps.length > 0 || zoom(false) !== nothing ? 'filled' : ''}">
        ${zoom(false)}${steps.length > 0 ? html`<div class="stepper">${steps[0]}<span>${words.localize('page')}</span>${steps[1]}</div>` : nothing}
      </div>
      ${repeat(
        pick(MENU_ACTIONS, false),
        ({ key }) => key,
        (command) => this.#button(viewer, command, true),
      )}
      ${choices(words, 'pageColors', { original: 'original', dark: 'dark', sepia: 'sepia' }, viewer.appearance.pageTheme, (chosen) => (viewer.pageTheme = chosen))}
      ${
        viewer.mode === 'reader'
          ? choices(
              words,
              'lineSpacing',
              { '1.25': 'tight', '1.5': 'normal', '1.9': 'loose' },
              String(viewer.lineSpacing),
              (chosen) => (viewer.lineSpacing = Number(chosen)),
            )
          : choices(
              words,
              'fit',
              { width: 'fitWidth', height: 'fitHeight', page: 'fitPage' },
              fit,
              (chosen) => {
                viewer.fit = chosen;
                void viewer.updateComplete.then(() => viewer.zoomTo(1));
              },
            )
      }
      ${choices(words, 'layout', { vertical: 'vertical', horizontal: 'horizontal', paged: 'paged' }, layout, (chosen) => (viewer.layout = chosen))}
    `;
    return html`
      <div
        lang=${viewer.t ? nothing : words.language}
        dir=${words.direction ?? nothing}
        @keydown=${(event: KeyboardEvent) => viewer.onShortcut(event)}
      >
        <div
          role="toolbar"
          aria-label=${words.localize('toolbar')}
          @keydown=${(event: KeyboardEvent) => moveFocus(event, 'button', 'across')}
        >
          <div class="fixture"><slot name="start"></slot></div>
          ${row('sidebar')}
          <div class="fixture">${this.#pageBox.render(viewer)}</div>
          ${row('previousPage', 'nextPage')}
          <div class="middle">${zoom(true)}</div>
          ${row(...ACTIONS)}
          <div class="fixture"><slot name="end"></slot></div>
          ${this.#button(viewer, more)} ${viewer.hasSelection ? highlightColors(viewer) : nothing}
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

  get #fixtures(): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>('.fixture')];
  }

  #measure(): void {
    const fixtures = this.#fixtures;
    const room = fixtures.reduce(
      (left, { offsetWidth }) => left - offsetWidth,
      this.#host.clientWidth - BUTTON_PX - 8,
    );
    if (fixtures.length === 0 || room === this.#room) return;
    this.#room = room;
    this.#menu.close();
    this.#host.requestUpdate();
  }

  #thoseThatFit(commands: Partial<Record<StringKey, Command>>): Set<StringKey> {
    let room = this.#room;
    const fitting = KEPT_LONGEST.filter((keys) => {
      room -=
        keys.filter((key) => commands[key]).length * BUTTON_PX +
        (keys[0] === 'zoomOut' && commands.zoomOut ? ZOOM_LEVEL_PX : 0);
      return room >= 0;
    });
    return new Set(fitting.flat());
  }

  #openMenu(): void {
    const button = this.#moreButton;
    if (button) this.#menu.open(button);
  }

  /** A disabled one keeps its focus, which would otherwise be lost on reaching the last page. */
  #button(viewer: SecurePdf, command: Command, hasText = false): TemplateResult {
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
