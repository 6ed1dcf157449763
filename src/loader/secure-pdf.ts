import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type {
  DocumentMetadata,
  Encryption,
  OutlineEntry,
  PagedDocument,
  Permissions,
  RenderOptions,
  Source,
} from '../helper/index.js';
import { SecurePdfError } from '../helper/secure-pdf-error.js';
import { DialogOptions } from './dialog/dialog-options.js';
import { dialogStyles } from './dialog/dialog.styles.js';
import { PasswordDialog } from './dialog/password-dialog.js';
import { DocumentSession } from './document-session.js';
import type { Emit } from './events.js';
import { PageViewer } from './page-viewer.js';
import { errorPanel, loadingPanel, lockedPanel } from './panels/panels.js';
import { panelStyles } from './panels/panels.styles.js';
import { baseStyles } from './secure-pdf.styles.js';
import { SourceSlot, type SourceProperties } from './source-slot.js';
import { viewportStyles } from './viewport/viewport.styles.js';
import { DEFAULT_ZOOM, readZoomSettings } from './zoom/zoom-settings.js';

export type SecurePdfStatus = 'empty' | 'loading' | 'locked' | 'ready' | 'error';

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
 * @fires pdf-error - The document, or one of its pages, cannot be shown.
 *
 * @csspart dialog - The password dialog.
 * @csspart password-input - Its field.
 * @csspart password-error - Its message about a wrong password.
 * @csspart submit-button - Its submit button.
 * @csspart close-button - Its close button.
 * @csspart unlock-button - The button that brings a closed dialog back.
 * @csspart viewport - The scroller that holds the pages.
 * @csspart page - A page, with its number in `data-page`.
 * @csspart error-message - The cause, in the error panel.
 *
 * @cssprop --secure-pdf-background - Behind the pages, the panels and the dialog.
 * @cssprop --secure-pdf-color - The text of the loading, locked and error panels.
 * @cssprop --secure-pdf-focus-color - Focus rings.
 */
export class SecurePdf extends DialogOptions {
  static override styles = [baseStyles, panelStyles, dialogStyles, viewportStyles];

  readonly #emit: Emit = (type, detail) => {
    const session = this.#session;
    // A listener finds the element as the event describes it, and hears nothing of a replaced source.
    void this.updateComplete.then(() => {
      if (session === this.#session)
        this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    });
  };
  readonly #source = new SourceSlot();
  readonly #viewer = new PageViewer(this.#emit);
  readonly #dialog = new PasswordDialog(this, {
    submit: (password) => void this.#session?.unlock(password),
    dismiss: () => this.#session?.dismiss(),
  });
  #session: DocumentSession | undefined;
  #password: string | undefined;
  #hadFocus = false;

  /** The document as Base64, in any usual form. It is never reflected to the attribute. */
  @property()
  set base64(value: string | null | undefined) {
    this.#setSource('base64', value);
  }
  get base64(): string | null {
    return this.#source.get('base64');
  }

  /** The URL of the document. */
  @property()
  set src(value: string | null | undefined) {
    this.#setSource('src', value);
  }
  get src(): string | null {
    return this.#source.get('src');
  }

  /** The document as bytes, a `Blob`, a `File`, a `URL`, a `Request` or a `Response`. */
  @property({ attribute: false })
  set source(value: Source | null | undefined) {
    this.#setSource('source', value);
  }
  get source(): Source | null {
    return this.#source.get('source');
  }

  /** Sent with the request for the document. Read when that request is made. */
  @property({ attribute: false }) headers: HeadersInit | null = null;

  /** Sends cookies with a request to another origin. */
  @property({ attribute: 'with-credentials', type: Boolean }) withCredentials = false;

  /** The folder that holds `worker.js` and the viewer's other files. By default, that of the script. */
  @property({ attribute: 'assets-url' }) assetsUrl: string | null = null;

  /** A password to try once, on this document or, if there is none yet, on the next. It cannot be read back. */
  @property({ attribute: false })
  set password(value: string | null | undefined) {
    this.#password = value || undefined;
    // A source set in the same breath is the one it is meant for.
    queueMicrotask(() => this.#usePassword());
  }
  get password(): undefined {
    return undefined;
  }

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

  /** Also an attribute, for styling. */
  get status(): SecurePdfStatus {
    return this.#session?.state.status ?? 'empty';
  }

  /** 0 until the document is open. */
  get pageCount(): number {
    return this.#document?.pageCount ?? 0;
  }

  /** What the document's author allows, or `null` until it is open. */
  get permissions(): Permissions | null {
    return this.#document?.permissions ?? null;
  }

  /** How the document is encrypted, known while it is still locked. `null` if it is not. */
  get encryption(): Encryption | null {
    return this.#session?.file?.encryption ?? null;
  }

  /** Why the status is `error`. */
  get error(): SecurePdfError | null {
    const state = this.#session?.state;
    return state?.status === 'error' ? state.error : null;
  }

  /** Tries a password, once the file has loaded. Resolves to whether the document is open. */
  async unlock(password: string): Promise<boolean> {
    // The element may be added to the page in the same breath.
    if (!this.#session) await Promise.resolve();
    return (await this.#session?.unlock(String(password))) ?? false;
  }

  /** Drops the document and its source. Safe to call at any time. */
  close(): void {
    this.#source.clear();
    this.#password = undefined;
    this.#restart();
  }

  /** Scrolls to a page, or to the nearest that exists. */
  goToPage(page: number): void {
    this.#viewer.goToPage(Number(page));
  }

  /** Draws a page, `width` pixels wide. */
  async renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap> {
    return (await this.#openDocument()).renderPage(Number(page), options);
  }

  async getText(page: number): Promise<string> {
    return (await this.#openDocument()).getText(Number(page));
  }

  async getMetadata(): Promise<DocumentMetadata> {
    return (await this.#openDocument()).getMetadata();
  }

  async getOutline(): Promise<OutlineEntry[]> {
    return (await this.#openDocument()).getOutline();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#session) this.#viewer.restorePlace();
    else this.#restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.isConnected) this.#restart();
    });
  }

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  protected override render(): TemplateResult {
    return html`
      <svg class="natural-size" aria-hidden="true"></svg>
      ${this.#viewer.render(this.status === 'ready')} ${keyed(this.#session, this.#renderOverlay())}
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const zoomSettings = readZoomSettings(this);
    if (['minZoom', 'maxZoom', 'doubleTapZoom', 'noZoom'].some((name) => changed.has(name))) {
      this.#viewer.configure(zoomSettings);
    }
    if (this.#session) this.#viewer.open(this.#session, zoomSettings);

    // The control that had focus is gone, so focus moves on to what replaced it.
    if (!this.#hadFocus || this.shadowRoot?.activeElement) return;
    if (this.status === 'ready') this.#viewer.focus();
    else this.renderRoot.querySelector<HTMLElement>('[part=unlock-button]')?.focus({ preventScroll: true });
  }

  #renderOverlay(): TemplateResult | typeof nothing {
    const session = this.#session;
    switch (session?.state.status) {
      case 'loading':
        return loadingPanel(session.state.progress);
      case 'locked':
        return session.state.isAsking
          ? this.#dialog.render(session.isChecking)
          : lockedPanel(() => session.ask());
      case 'error':
        return errorPanel(session.state.error.message);
      default:
        return nothing;
    }
  }

  get #document(): PagedDocument | undefined {
    const state = this.#session?.state;
    return state?.status === 'ready' ? state.document : undefined;
  }

  #openDocument(): Promise<PagedDocument> {
    return this.#session?.document() ?? Promise.reject(new SecurePdfError('closed', 'No document is open.'));
  }

  #setSource(name: keyof SourceProperties, value: Source | null | undefined): void {
    if (this.#source.set(name, value)) this.#restart();
  }

  /** Ends whatever was under way, and begins again from the current source. */
  #restart(): void {
    if (this.#session) {
      this.#session.close();
      const start = (name: string) => Number(this.getAttribute(name)) || 1;
      this.#viewer.startOver({ page: start('page'), zoom: start('zoom') });
    }
    this.#session = this.isConnected && !this.#source.isEmpty ? this.#createSession() : undefined;
    this.#onSessionChange();
    queueMicrotask(() => this.#usePassword());
  }

  #createSession(): DocumentSession {
    return new DocumentSession({
      settled: () => this.updateComplete,
      request: () => ({
        source: this.#source.read(this.baseURI),
        options: {
          headers: this.headers ?? undefined,
          withCredentials: this.withCredentials,
          assetsUrl: this.assetsUrl ?? undefined,
        },
      }),
      changed: () => this.#onSessionChange(),
      wrongPassword: () => this.#dialog.reject(),
      emit: this.#emit,
    });
  }

  #onSessionChange(): void {
    const state = this.#session?.state;
    if (state?.status !== 'ready') this.#viewer.close();
    const isAsking = state?.status === 'locked' && state.isAsking;
    if (!isAsking) this.#dialog.reset();
    if (this.getAttribute('status') !== this.status) this.setAttribute('status', this.status);
    this.requestUpdate();
  }

  #usePassword(): void {
    if (this.#password === undefined || !this.#session) return;
    void this.#session.unlock(this.#password);
    this.#password = undefined;
  }
}
