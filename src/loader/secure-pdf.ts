import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { DocumentMetadata, OutlineEntry, PagedDocument, RenderOptions } from '../helper/index.js';
import { dialogStyles } from './dialog/dialog.styles.js';
import { PasswordDialog } from './dialog/password-dialog.js';
import { FocusKeeper } from './focus-keeper.js';
import { pdfFileName } from './output/file-name.js';
import { Printer } from './output/printer.js';
import { saveFile } from './output/save-file.js';
import { PageViewer } from './page-viewer.js';
import { damageBanner, errorPanel, loadingPanel, lockedPanel } from './panels/panels.js';
import { panelStyles } from './panels/panels.styles.js';
import { notPermitted } from './protection/permissions.js';
import { baseStyles } from './secure-pdf.styles.js';
import { SessionElement } from './session/session-element.js';
import { STRINGS } from './strings.js';
import { textStyles } from './text/text.styles.js';
import { viewportStyles } from './viewport/viewport.styles.js';
import { DEFAULT_ZOOM, readZoomSettings } from './zoom/zoom-settings.js';

/**
 * Shows a PDF, asking for its password if it has one.
 *
 * @fires pdf-progress - More of a download or a file has been read.
 * @fires pdf-password - The dialog is showing.
 * @fires pdf-password-error - A password was wrong.
 * @fires pdf-dismiss - The person closed the dialog.
 * @fires pdf-load - The document is open.
 * @fires pdf-page-render - A page is on screen at full sharpness.
 * @fires pdf-page-change - Another page is the current one.
 * @fires pdf-zoom-change - The zoom has come to rest at a new value.
 * @fires pdf-lock - The document has been locked.
 * @fires pdf-error - The document, or one of its pages, cannot be shown.
 *
 * @csspart dialog - The password dialog.
 * @csspart password-input - Its field.
 * @csspart password-error - Its message about a wrong password.
 * @csspart submit-button - Its submit button.
 * @csspart close-button - Its close button.
 * @csspart unlock-button - The button of a locked or covered document.
 * @csspart retry-button - The button of an error that may pass.
 * @csspart cancel-button - The button that stops preparing to print.
 * @csspart notice - A message about damage, over the pages or on one of them.
 * @csspart viewport - The scroller that holds the pages.
 * @csspart page - A page, with its number in `data-page`.
 * @csspart error-message - The cause, in the error panel.
 *
 * @cssprop --secure-pdf-background - Behind the pages, the panels and the dialog.
 * @cssprop --secure-pdf-color - The text of the loading, locked and error panels.
 * @cssprop --secure-pdf-focus-color - Focus rings.
 */
export class SecurePdf extends SessionElement {
  static override styles = [baseStyles, panelStyles, dialogStyles, viewportStyles, textStyles];

  readonly #viewer = new PageViewer(this.emit);
  readonly #printer = new Printer(this);
  readonly #dialog = new PasswordDialog(this, {
    submit: (password) => void this.session?.unlock(password),
    dismiss: () => this.session?.dismiss(),
  });
  readonly #focus = new FocusKeeper(this);
  /** Aborted when the document is locked or closed, which takes back the addresses of saved files. */
  #saving = new AbortController();
  #isDamageDismissed = false;

  /** The current page, from 1. Setting it scrolls there, or names the page to open at. */
  @property({ type: Number })
  set page(value: number) {
    this.#viewer.setPage(Number(value));
  }
  get page(): number {
    return this.#viewer.page;
  }

  /** The zoom, where 1 fits each page to the width. Setting it during a gesture has no effect. */
  @property({ type: Number })
  set zoom(value: number) {
    // Limits set just before are not yet rendered, and still apply.
    this.#viewer.configure(readZoomSettings(this));
    this.#viewer.setZoom(Number(value));
  }
  get zoom(): number {
    return this.#viewer.zoom;
  }

  /** The smallest zoom. */
  @property({ attribute: 'min-zoom', type: Number }) minZoom = DEFAULT_ZOOM.minZoom;

  /** The largest zoom. */
  @property({ attribute: 'max-zoom', type: Number }) maxZoom = DEFAULT_ZOOM.maxZoom;

  /** The zoom that a double tap goes to. */
  @property({ attribute: 'double-tap-zoom', type: Number }) doubleTapZoom = DEFAULT_ZOOM.doubleTapZoom;

  /** Leaves pinches, double taps, the wheel and the zoom keys to the browser. */
  @property({ attribute: 'no-zoom', type: Boolean }) noZoom = false;

  /** Scrolls to a page, or to the nearest that exists. */
  goToPage(page: number): void {
    this.#viewer.goToPage(Number(page));
  }

  /** Draws a page, `width` pixels wide, with the element's watermark. */
  async renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap> {
    const document = await this.#document();
    return document.renderPage(Number(page), {
      ...options,
      watermark: this.#watermark ?? options?.watermark,
    });
  }

  async getText(page: number): Promise<string> {
    return (await this.#document()).getText(Number(page));
  }

  async getMetadata(): Promise<DocumentMetadata> {
    return (await this.#document()).getMetadata();
  }

  async getOutline(): Promise<OutlineEntry[]> {
    return (await this.#document()).getOutline();
  }

  /** The file, byte for byte. One that needs a password can be had while it is locked. */
  async getOriginal(): Promise<Blob> {
    return this.requireSession().original();
  }

  /** The file with no encryption. A restricted one needs the owner password or `ignore-permissions`. */
  async getUnlockedCopy(): Promise<Blob> {
    return (await this.#document()).getUnlockedCopy({ ignorePermissions: this.ignorePermissions });
  }

  /** Saves the original file. */
  async download(): Promise<void> {
    const file = await this.getOriginal();
    if (this.noDownload) throw notPermitted('saved');
    saveFile(file, pdfFileName(this.filename, this.src ?? this.source, this.baseURI), this.#saving.signal);
  }

  /** Prints every page. Resolves to whether the print dialog opened: the person can cancel before it does. */
  async print(): Promise<boolean> {
    const document = await this.#document();
    const { permissions } = this;
    if (!permissions?.print) throw notPermitted('printed');
    return this.#printer.print(document, {
      isHighQuality: permissions.printHighQuality,
      watermark: this.#watermark,
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#viewer.restorePlace();
  }

  protected override render(): TemplateResult {
    const { damage, permissions } = this;
    const dismiss = () => {
      this.#isDamageDismissed = true;
      this.requestUpdate();
    };
    return html`
      <svg class="natural-size" aria-hidden="true"></svg>
      <div class="frame">
        ${permissions?.print === false ? html`<p class="print-ban">${STRINGS.printForbidden}</p>` : nothing}
        ${damage && !this.#isDamageDismissed ? damageBanner(damage, dismiss) : nothing}
        <div class="view">${this.#viewer.render(this.status === 'ready', permissions?.copy === true)}</div>
      </div>
      ${keyed(this.session, this.#renderOverlay())}
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const zoomSettings = readZoomSettings(this);
    if (['minZoom', 'maxZoom', 'doubleTapZoom', 'noZoom'].some((name) => changed.has(name))) {
      this.#viewer.configure(zoomSettings);
    }
    this.#viewer.restyle({ watermark: this.#watermark });
    if (this.session) this.#viewer.open(this.session, zoomSettings);
    if (!this.permissions?.print) this.#printer.cancel();
    this.#focus.passOn(this.renderRoot.querySelector('.panel button, [part=viewport]:not([hidden])'));
  }

  /** @internal */
  protected override onSessionChange(): void {
    const state = this.session?.state;
    if (state?.status !== 'ready') {
      this.#viewer.close();
      this.#printer.cancel();
      this.#saving.abort();
      this.#saving = new AbortController();
    }
    if (state?.status !== 'locked' || state.face !== 'dialog') this.#dialog.reset();
  }

  /** @internal */
  protected override onSessionEnd(): void {
    const start = (name: string) => Number(this.getAttribute(name)) || 1;
    this.#viewer.startOver({ page: start('page'), zoom: start('zoom') });
    this.#isDamageDismissed = false;
  }

  /** @internal */
  protected override onWrongPassword(): void {
    this.#dialog.reject();
  }

  #renderOverlay(): TemplateResult | typeof nothing {
    const { session } = this;
    switch (session?.state.status) {
      case 'loading':
        return loadingPanel(session.state.progress);
      case 'locked':
        return session.state.face === 'dialog'
          ? this.#dialog.render(session.isChecking, session.attemptsLeft)
          : lockedPanel(session.state.face === 'panel', () => session.reveal());
      case 'error':
        return errorPanel(
          session.state.error.message,
          session.state.isWorthRetrying ? () => session.retry() : undefined,
        );
      default:
        return this.#printer.render();
    }
  }

  get #watermark(): string | undefined {
    return String(this.watermark ?? '').trim() || undefined;
  }

  async #document(): Promise<PagedDocument> {
    return this.requireSession().document();
  }
}
