import { html, nothing, type PropertyValues, type TemplateResult, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import { controlStyles } from '../ui/control.styles.js';
import { defineOnce } from './define-once.js';
import { dialogStyles } from '../features/dialog/dialog.styles.js';
import { PasswordDialog } from '../features/dialog/password-dialog.js';
import { FocusKeeper } from '../ui/focus-keeper.js';
import { MarksElement } from '../features/marks/marks.js';
import { OnDemand } from '../ui/on-demand.js';
import { errorPanel, loadingPanel, lockedPanel } from '../features/status/feature.js';
import { panelStyles } from '../ui/panel.styles.js';
import { frameStyles } from './frame.styles.js';
import type { SidebarTab } from '../features/sidebar/sidebar.js';
import { SecurePdfToolbar } from './toolbar/secure-pdf-toolbar.js';

/**
 * Shows a PDF, asking for its password if it has one.
 *
 * @slot page-N - Overlays on page N, each with a `data-rect` of "x y width height" in points.
 * @slot toolbar-start - The host's buttons, at the start of the toolbar.
 * @slot toolbar-end - The host's buttons, at its end.
 * @slot toolbar-menu - The host's buttons, in its menu.
 *
 * @csspart dialog - The password dialog.
 * @csspart password-input - Its field.
 * @csspart password-error - Its message about a wrong password.
 * @csspart submit-button - Its submit button.
 * @csspart close-button - Its close button.
 * @csspart unlock-button - The button of a locked or covered document.
 * @csspart error-message - The cause, in the error panel.
 * @csspart retry-button - The button of an error that may pass.
 * @csspart download-button - The button that offers the file in a browser that is too old.
 * @csspart cancel-button - The button that stops preparing to print.
 * @csspart notice - A message over the pages, or on one of them.
 * @csspart notice-button - The button that leads from a stand-in page to the download or the attachments.
 * @csspart viewport - The scroller that holds the pages.
 * @csspart page - A page, with its number in `data-page`.
 * @csspart page-indicator - The "3 / 12" that shows while the reader moves.
 * @csspart scroll-thumb - The handle that shows with it.
 * @csspart match - A search match.
 * @csspart current-match - The one that the reader is at.
 * @csspart highlight - A band of a highlight.
 * @csspart reader - The scroller of the reader mode.
 * @csspart toolbar - The toolbar.
 * @csspart toolbar-button - Each of its buttons.
 * @csspart menu - Its menu.
 * @csspart search-bar - The search field and its buttons.
 * @csspart sidebar - The sidebar.
 * @csspart thumbnail - Each small page in it.
 *
 * @cssprop --secure-pdf-background - Behind the pages, the panels and the dialog.
 * @cssprop --secure-pdf-color - The text and icons of the interface.
 * @cssprop --secure-pdf-surface - Behind the toolbar, the menu, the search bar and the sidebar.
 * @cssprop --secure-pdf-focus-color - Focus rings, and what is selected in the interface.
 * @cssprop --secure-pdf-page-gap - Between pages. By default 16px, or 8px in a narrow element.
 * @cssprop --secure-pdf-page-margin - Around them, with the same default.
 * @cssprop --secure-pdf-page-radius - The corners of a page.
 * @cssprop --secure-pdf-page-shadow - Its `box-shadow`.
 */
export class SecurePdf extends MarksElement {
  // A static field would be built as a static block, at which Safari 15 stops before it can say that it is too old.
  static override get styles(): CSSResultGroup {
    return [controlStyles, frameStyles, panelStyles, dialogStyles];
  }

  /** Shows the toolbar. */
  @property({ type: Boolean }) toolbar = false;
  /** `reader` sets the document as text that fits the screen. With `layout="paged"`, it is turned like a book. */
  @property() mode: 'pages' | 'reader' | null = 'pages';
  /** The size of the reader's text, from 0.5 to 3. */
  @property({ attribute: 'font-scale', type: Number }) fontScale: number | null = 1;
  /** The height of its lines, from 1 to 3. By default, 1.5. */
  @property({ attribute: 'line-spacing', type: Number }) lineSpacing: number | null = 1.5;
  /** Opens the sidebar at that tab. */
  @property() sidebar: SidebarTab | null = null;
  /** Shows the search bar, as Ctrl+F does. */
  @property({ attribute: 'search-bar', type: Boolean }) searchBar = false;
  /** Adds "Download without password" to the toolbar's menu. */
  @property({ attribute: 'allow-unlocked-download', type: Boolean }) allowUnlockedDownload = false;

  readonly #dialog = new PasswordDialog(this, {
    submit: (password) => void this.session?.unlock(password),
    dismiss: () => this.session?.dismiss(),
  });
  readonly #focus = new FocusKeeper(this);
  readonly #onMissing = (error: SecurePdfError) => this.reportFailure(Promise.reject(error));
  readonly #searchBar = new OnDemand(
    this,
    async () => new (await import('../features/search/search-bar.js')).SearchBar(this),
    this.#onMissing,
  );
  readonly #sidebar = new OnDemand(
    this,
    async () => new (await import('../features/sidebar/sidebar.js')).Sidebar(this),
    this.#onMissing,
  );
  readonly #standInNotice = new OnDemand(
    this,
    async () => new (await import('../features/stand-in/stand-in-notice.js')).StandInNotice(this),
    this.#onMissing,
  );
  readonly #reader = new OnDemand(
    this,
    async () => new (await import('../features/reflow/reflow-view.js')).Reader(this),
    this.#onMissing,
  );

  /**
   * A bare attribute opens it too.
   * @internal
   */
  get hasSidebar(): boolean {
    return Boolean(this.sidebar) || String(this.sidebar) === '';
  }

  /** Moves focus to the pages, or to whatever stands in their place. */
  override focus(options?: FocusOptions): void {
    (this.shadowRoot?.querySelector<HTMLElement>('[part=password-input]') ?? this.#mainControl)?.focus(
      options,
    );
  }

  /**
   * Opens the search bar, and puts focus in its field.
   * @internal
   */
  openSearch(): void {
    this.searchBar = true;
    this.#sidebar.part?.closeIfOverlaying();
    this.reportFailure(this.#searchBar.load().then((bar) => bar.focus()));
  }

  /**
   * The browser's own Find and Print would see only the pages in view.
   * @internal
   */
  onShortcut(event: KeyboardEvent): void {
    if (
      this.status !== 'ready' ||
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      event.shiftKey ||
      event.defaultPrevented
    )
      return;
    const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice('Key'.length);
    if (key !== 'F' && key !== 'P') return;
    event.preventDefault();
    if (key === 'F') this.openSearch();
    else this.reportFailure(this.print());
  }

  protected override render(): TemplateResult {
    const { permissions, standIn, words } = this;
    const isReady = this.status === 'ready';
    const reader = isReady && this.mode === 'reader' ? this.#reader.want() : undefined;
    const overlay = this.language.loading ? nothing : this.#renderOverlay();
    return html`
      <svg class="natural-size" aria-hidden="true"></svg>
      <div
        class="frame"
        data-page-theme=${this.appearance.pageTheme}
        lang=${this.t ? nothing : words.language}
        dir=${words.direction ?? nothing}
        @keydown=${(event: KeyboardEvent) => this.onShortcut(event)}
      >
        ${permissions?.print === false ? html`<p class="print-ban">${words.localize('printForbidden')}</p>` : nothing}
        ${this.toolbar || this.isFullscreen ? this.#renderToolbar() : nothing}
        ${standIn ? this.#standInNotice.want()?.render(standIn) : nothing}
        ${this.notices.render(this.damage, words)}
        <div class="body">
          <div class="content" ?inert=${isReady && overlay !== nothing}>
            ${isReady && this.hasSidebar ? this.#sidebar.want()?.render() : nothing}
            <div class="main">
              ${isReady && this.searchBar ? this.#searchBar.want()?.render() : nothing} ${reader?.render()}
              <div class="view" ?hidden=${Boolean(reader)}>
                ${this.viewKeeper.render(isReady, permissions?.copy === true, words.localize('pages'))}
              </div>
            </div>
          </div>
          ${keyed(this.session, overlay)}
        </div>
        ${this.announcer.render()}
      </div>
    `;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // Before the page view is hidden, while it still knows where it is.
    if (changed.has('mode') && this.mode === 'reader' && this.viewKeeper.view)
      this.keepPlace(this.viewKeeper.position);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.permissions?.print) this.printer.cancel();
    this.#focus.passOn(this.#mainControl);
  }

  /** @internal */
  protected override onSessionChange(): void {
    super.onSessionChange();
    if (!this.openDocument) this.#reader.part?.close();
    if (!this.session?.isAsking) this.#dialog.reset();
  }

  /** @internal */
  protected override onPasswordSpent(wasWrong: boolean): void {
    this.#dialog.clear(wasWrong);
  }

  get #mainControl(): HTMLElement | null {
    const find = (selector: string) => this.shadowRoot?.querySelector<HTMLElement>(selector);
    return (
      find('.panel button') ??
      find('.content:not([inert]) :is([part=reader], :not([hidden]) > [part=viewport]:not([hidden]))') ??
      null
    );
  }

  #renderToolbar(): TemplateResult {
    // The host may have registered this element alone.
    defineOnce('secure-pdf-toolbar', SecurePdfToolbar);
    return html`
      <secure-pdf-toolbar part="toolbar" exportparts="toolbar-button, menu" .viewer=${this}>
        <slot name="toolbar-start" slot="start"></slot>
        <slot name="toolbar-end" slot="end"></slot>
        <slot name="toolbar-menu" slot="menu"></slot>
      </secure-pdf-toolbar>
    `;
  }

  #renderOverlay(): TemplateResult | typeof nothing {
    const { session, words } = this;
    if (session?.isAsking) return this.#dialog.render(session.isChecking, session.attemptsLeft);
    switch (session?.state.status) {
      case 'loading':
        return loadingPanel(words, session.state.progress);
      case 'locked':
        return lockedPanel(words, session.state.lockScreen === 'panel', () => session.reveal());
      case 'error':
        return errorPanel(words, session.state.error, {
          retry: session.state.isWorthRetrying ? () => session.retry() : undefined,
          download:
            session.state.error.code === 'unsupported-browser' && !this.noDownload
              ? () => this.reportFailure(this.download())
              : undefined,
        });
      default:
        return this.printer.render(words);
    }
  }
}
