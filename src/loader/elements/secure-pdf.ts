import features from 'features:feature';
import { LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { PageTheme } from '../../helper/drawing/page-colors/recolor.js';
import { loadTables } from '../../helper/analysis/tables/load-tables.js';
import { noSuchSignature } from '../../helper/document/signatures.js';
import type {
  Attachment,
  Bookmark,
  Damage,
  DocumentMetadata,
  Encryption,
  FieldValue,
  FormField,
  Highlight,
  OutlineEntry,
  ReadingState,
  Registry,
  RenderOptions,
  SearchMatch,
  SecurePdfError,
  Signature,
  Sources,
  StandIn,
  Table,
  TrustedRoot,
} from '../../helper/index.js';
import type { Actions, CopyChoice, ExportedTables } from '../core/actions.js';
import type { SearchProgress } from '../core/base/events.js';
import { DEFAULT_ZOOM, type Fit, type Layout, type Options, type SidebarTab } from '../core/base/options.js';
import type { ViewerPermissions } from '../core/base/permissions.js';
import type { SecurePdfStatus } from '../core/session/session-controller.js';
import { warningContextOf } from '../core/warning-context.js';
import { withLoaded } from '../core/with-loaded.js';
import { saverOf, share } from '../features/download/feature.js';
import { Draft } from '../features/forms/draft.js';
import { draftOf, fillerOf, markSaved } from '../features/forms/feature.js';
import { fullScreenOf } from '../features/full-screen/full-screen.js';
import type { NewHighlight } from '../features/marks/mark-list.js';
import { marksOf } from '../features/marks/marks.js';
import { print } from '../features/print/feature.js';
import { searchOf } from '../features/search/searcher.js';
import { exportTables } from '../features/tables/feature.js';
import type { Theme } from '../ui/color-scheme.js';
import { controlStyles } from '../ui/control.styles.js';
import { FocusKeeper } from '../host/focus-keeper.js';
import { fitIntoModals } from '../host/modals.js';
import type { Translate } from '../ui/language/words.js';
import { panelStyles } from '../ui/panel.styles.js';
import { VIEWER } from './companion/companion-element.js';
import { ElementViewer } from './element-viewer.js';
import { mainControl, renderFrame } from './frame.js';
import { frameStyles } from './frame.styles.js';

/**
 * Shows a PDF, asking for its password if it has one.
 *
 * @slot page-N - Overlays on page N, each with a `data-rect` of "x y width height" in points.
 * @slot dialog-help - The host's link or text, in the password dialog and on the screen after the last attempt.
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
 * @csspart error-message - What happened and what to do, in the error panel.
 * @csspart retry-button - The Try again button.
 * @csspart download-button - The button that offers the file in a browser that is too old.
 * @csspart cancel-button - The button that stops an export, or preparing to print.
 * @csspart notice - A message over the pages, or on one of them.
 * @csspart notice-button - The button in a notice: Download or Share, for example.
 * @csspart signature-line - The line about the document's signatures.
 * @csspart signature-details - The details that it opens.
 * @csspart signature-button - The buttons that show the signed version and the current one.
 * @csspart viewport - The scroller that holds the pages.
 * @csspart page - A page, with its number in `data-page`.
 * @csspart page-indicator - The "3 / 12" that shows while the user moves.
 * @csspart scroll-thumb - The handle that shows with it.
 * @csspart match - A search match.
 * @csspart current-match - The current match.
 * @csspart highlight - A band of a highlight.
 * @csspart field - The box over a form field.
 * @csspart form-bar - The bar with Previous, Next and Done, while a field has focus on a phone.
 * @csspart reader - The scroller of the reader mode.
 * @csspart reader-bar - The bar under it in the paged layout, with the progress, Previous and Next.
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
 * @cssprop --secure-pdf-field-background - The tint over a form field. It must be translucent.
 * @cssprop --secure-pdf-page-gap - Between pages. By default 16px, or 8px in a narrow element.
 * @cssprop --secure-pdf-page-margin - Around them, with the same default.
 * @cssprop --secure-pdf-page-radius - The corners of a page.
 * @cssprop --secure-pdf-page-shadow - Its `box-shadow`. A blurred one slows scrolling in WebKit.
 */
export class SecurePdf extends LitElement implements Options, Actions {
  // A getter, since a static field compiles to a static block. Safari 15 cannot parse that, and must still show `unsupported-browser`.
  static override get styles(): CSSResultGroup {
    return [controlStyles, frameStyles, panelStyles, features.flatMap(({ styles }) => styles ?? [])];
  }

  readonly #viewer: ElementViewer = new ElementViewer(this);
  readonly #focus = new FocusKeeper(this);
  readonly #tabStop = fitIntoModals(this, () => this.status !== 'empty');

  /**
   * The document as Base64, in any usual form. It is never reflected to the attribute.
   * @group Source
   */
  @property()
  set base64(value: string | null | undefined) {
    this.#viewer.session.setSource('base64', value);
  }
  get base64(): string | null {
    return this.#viewer.session.source.get('base64');
  }

  /** The URL of the document. */
  @property()
  set src(value: string | null | undefined) {
    this.#viewer.session.setSource('src', value);
  }
  get src(): string | null {
    return this.#viewer.session.source.get('src');
  }

  /** The document as bytes or a list of their values, a `Blob`, a `File`, a `URL`, a `Request` or a `Response`. Images can be a list of those, or of Base64. */
  @property({ attribute: false })
  set source(value: Sources | null | undefined) {
    this.#viewer.session.setSource('source', value);
  }
  get source(): Sources | null {
    return this.#viewer.session.source.get('source');
  }

  /** Sent with the request for the document, which then follows no redirect. Read when that request is made. */
  @property({ attribute: false }) headers: HeadersInit | null = null;

  /** Sends cookies with a request to another origin. */
  @property({ attribute: 'with-credentials', type: Boolean }) withCredentials = false;

  /** A longer file is refused with `too-large`. By default, 256 MiB. */
  @property({ attribute: 'max-bytes', type: Number }) maxBytes: number | null = null;

  /** The folder that `secure-pdf copy-assets` has filled, where a bundler needs one. Only a `URL` object can name another origin. */
  @property({ attribute: 'assets-url' }) assetsUrl: string | URL | null = null;

  /** The name that the file is saved under, whose extension also helps to choose a renderer. By default, that from `Content-Disposition`, the file or the URL. */
  @property() filename: string | null = null;

  /** The renderers to choose from, by default that for PDF alone. A registry with other ids opens the source again. */
  @property({ attribute: false })
  set registry(value: Registry | null | undefined) {
    this.#viewer.session.setRenderers(value ?? null, this.rendererId);
  }
  get registry(): Registry | null {
    return this.#viewer.session.registry;
  }

  /** Takes this renderer of the registry, whatever the file looks like. */
  @property({ attribute: 'renderer-id' })
  set rendererId(value: string | null | undefined) {
    this.#viewer.session.setRenderers(this.registry, value || null);
  }
  get rendererId(): string | null {
    return this.#viewer.session.rendererId;
  }

  /**
   * A password to try once, on this document or, if there is none yet, on the next. It cannot be read back.
   * @group Document
   */
  @property({ attribute: false })
  set password(value: string | null | undefined) {
    this.#viewer.session.offerPassword(value ? String(value) : undefined);
  }
  get password(): undefined {
    return undefined;
  }

  /** A password that opened one document is tried on the others with this name, on any element. When one of them locks, they all lock, and the password is forgotten. */
  @property({ attribute: 'password-group' })
  set passwordGroup(value: string | null | undefined) {
    this.#viewer.session.setPasswordGroup(value ? String(value) : null);
  }
  get passwordGroup(): string | null {
    return this.#viewer.session.passwordGroup;
  }

  /** Also an attribute, for styling. */
  get status(): SecurePdfStatus {
    return this.#viewer.session.status;
  }

  /** 0 unless the document is open. */
  get pageCount(): number {
    return this.#viewer.document?.pageCount ?? 0;
  }

  /**
   * What the author and the host together allow, or `null` unless the document is open: `{ print, printHighQuality,
   * copy, copyForAccessibility, modify, annotate, fillForms, assemble, download }`.
   */
  get permissions(): ViewerPermissions | null {
    return this.#viewer.session.permissions;
  }

  /**
   * `{ revision, cipher, keyBits, encryptsMetadata, attachmentsOnly, unlockedAs }`, known while it is still locked, or
   * `null` if it is not encrypted. `unlockedAs` is `user`, `owner` or `null`. `hasDamagedPermissions` is set if the
   * file's permissions cannot be read.
   */
  get encryption(): Encryption | null {
    return this.#viewer.session.current?.encryption ?? null;
  }

  /** What was wrong with the open file as a whole: `repaired`, `cut-short` or `null`. */
  get damage(): Damage | null {
    return this.#viewer.document?.damage ?? null;
  }

  /** Set when the pages are only a placeholder for the file's content: `xfa-form`, `portfolio` or `null`. */
  get standIn(): StandIn | null {
    return this.#viewer.document?.standIn ?? null;
  }

  /** Why the status is `error`. */
  get error(): SecurePdfError | null {
    const state = this.#viewer.session.current?.state;
    return state?.status === 'error' ? state.error : null;
  }

  /**
   * Tries a password, and resolves to `true` if the document is open. For a file with no password, pass nothing.
   * On an open one, the owner password lifts restrictions.
   */
  async unlock(password = ''): Promise<boolean> {
    return this.#viewer.session.unlock(String(password));
  }

  /** Ends the worker, and takes all of the document off the page until it is unlocked. It also locks the rest of its `password-group`. Safe to call at any time. */
  lock(): void {
    this.#viewer.session.lock('request');
  }

  /** Tries again after any error but `too-many-attempts`, with the `headers` and limits that are set now. */
  retry(): void {
    this.#viewer.session.current?.retry();
  }

  /** Drops the document and its source. Safe to call at any time. */
  close(): void {
    this.#viewer.session.close();
  }

  /**
   * The heading. By default, "Enter PDF Password".
   * @group Dialog
   */
  @property({ attribute: 'dialog-title' }) dialogTitle: string | null = null;

  /** A line under the heading, such as how the password is made up. */
  @property({ attribute: 'dialog-hint' }) dialogHint: string | null = null;

  /** The field's label. By default, "Password". */
  @property({ attribute: 'dialog-input-label' }) dialogInputLabel: string | null = null;

  /** The field's `inputmode`: `numeric` brings up a phone's number pad. */
  @property({ attribute: 'dialog-input-mode' }) dialogInputMode: string | null = null;

  /** By default, "Submit". */
  @property({ attribute: 'dialog-submit-text' }) dialogSubmitText: string | null = null;

  /** By default, "Close". */
  @property({ attribute: 'dialog-close-text' }) dialogCloseText: string | null = null;

  /** Shown after a wrong password. By default, "Incorrect password". */
  @property({ attribute: 'dialog-error-text' }) dialogErrorText: string | null = null;

  /** The text colour of the submit button. */
  @property({ attribute: 'dialog-submit-color' }) dialogSubmitColor: string | null = null;

  /** The background colour of the submit button. */
  @property({ attribute: 'dialog-submit-background' }) dialogSubmitBackground: string | null = null;

  /** The text colour of the close button. */
  @property({ attribute: 'dialog-close-color' }) dialogCloseColor: string | null = null;

  /** The background colour of the close button. */
  @property({ attribute: 'dialog-close-background' }) dialogCloseBackground: string | null = null;

  /** The dialog's text colour. */
  @property({ attribute: 'dialog-color' }) dialogColor: string | null = null;

  /** The dialog's background colour. */
  @property({ attribute: 'dialog-background' }) dialogBackground: string | null = null;

  /** Shows the dialog over the whole page, which cannot be used until it is answered. */
  @property({ attribute: 'dialog-modal', type: Boolean }) dialogModal = false;

  /**
   * This many wrong passwords in a row, for a locked document or its attachments, end in `too-many-attempts`. The element keeps each document's count when it shows another. By default there is no limit.
   * @group Protection
   */
  @property({ attribute: 'max-attempts', type: Number }) maxAttempts: number | null = null;

  /** Locks after this many seconds with no touch, key, mouse or scroll on the page. */
  @property({ attribute: 'lock-after', type: Number }) lockAfter: number | null = null;

  /** Locks when the tab is hidden, as when the user turns to another app. */
  @property({ attribute: 'lock-on-hide', type: Boolean }) lockOnHide = false;

  /** Text that is drawn across every page, into its pixels, on screen and in print. */
  @property() watermark: string | null = null;

  /** Forbids printing, even with the owner password. */
  @property({ attribute: 'no-print', type: Boolean }) noPrint = false;

  /** Forbids selecting and copying text, even with the owner password. Screen readers still get it. */
  @property({ attribute: 'no-copy', type: Boolean }) noCopy = false;

  /** Forbids saving and sharing the file. */
  @property({ attribute: 'no-download', type: Boolean }) noDownload = false;

  /** Lifts the author's restrictions, as the owner password does. */
  @property({ attribute: 'ignore-permissions', type: Boolean }) ignorePermissions = false;

  /**
   * The page being read. Setting it scrolls there, or names the page to open at.
   * @group View
   */
  @property({ type: Number })
  set page(value: number) {
    this.#viewer.view.setPage(Number(value));
  }
  get page(): number {
    return this.#viewer.view.page;
  }

  /** 1 is the fitted size. Setting it during a gesture has no effect. */
  @property({ type: Number })
  set zoom(value: number) {
    this.#viewer.view.setZoom(Number(value));
  }
  get zoom(): number {
    return this.#viewer.view.zoom;
  }

  /** The smallest zoom, from 0.1. By default, 1. */
  @property({ attribute: 'min-zoom', type: Number }) minZoom: number = DEFAULT_ZOOM.minZoom;
  /** The largest zoom, up to 64. By default, 5. */
  @property({ attribute: 'max-zoom', type: Number }) maxZoom: number = DEFAULT_ZOOM.maxZoom;
  /** The zoom that a double tap goes to. By default, 2. */
  @property({ attribute: 'double-tap-zoom', type: Number }) doubleTapZoom: number =
    DEFAULT_ZOOM.doubleTapZoom;
  /** Leaves pinches, double taps, the wheel and the zoom keys to the browser. `zoom` still works. */
  @property({ attribute: 'no-zoom', type: Boolean }) noZoom = false;
  /** A column of pages, a row, or one page at a time. */
  @property() layout: Layout | null = 'vertical';
  /** How a page fits the view at zoom 1. By default, `width` in a column and otherwise `page`. */
  @property() fit: Fit | null = null;
  /** Turns every page clockwise: 0, 90, 180 or 270. Once a document has been shown, setting the property turns only the current one. */
  @property({ type: Number })
  set rotation(value: number) {
    this.#viewer.view.setRotation(value);
  }
  get rotation(): number {
    return this.#viewer.view.rotation;
  }
  /** How many pages on each side of those in view are drawn ahead. By default, 1. With 0, no previews are either. */
  @property({ attribute: 'preload-pages', type: Number }) preloadPages: number | null = null;
  /** How many more pages stay drawn after the user has scrolled past them. By default, none. */
  @property({ attribute: 'cache-pages', type: Number }) cachePages: number | null = null;
  /** Recolours the pages on screen. Pictures, printing and `renderPage` keep the original colours. */
  @property({ attribute: 'page-theme' }) pageTheme: PageTheme | null = 'original';
  /** In the paged layout, a swipe does not turn the page. */
  @property({ attribute: 'no-swipe', type: Boolean }) noSwipe = false;

  /** Whether the element fills the screen. */
  get isFullscreen(): boolean {
    return fullScreenOf(this.#viewer).isOn;
  }

  /** `{ query, count, current, isDone }` while there is a search. `current` counts from 1. */
  get searchProgress(): SearchProgress | null {
    return searchOf(this.#viewer).progress;
  }

  /** Scrolls to a page, or to the nearest that exists. */
  goToPage(page: number): void {
    this.#viewer.view.goToPage(Number(page));
  }

  /**
   * Shows the matches and goes to the next. Resolves to all of them as `{ page, start, end, text }`, with offsets into
   * `getText(page)`, or to those found by the time another search starts. An empty query ends the search.
   * It rejects if the document is locked or closed first.
   */
  async search(query: string): Promise<SearchMatch[]> {
    return searchOf(this.#viewer).search(query ? String(query) : '');
  }

  /** Goes to the next match, and from the last to the first. */
  nextMatch(): void {
    searchOf(this.#viewer).current?.step(1);
  }

  /** Goes to the previous match. */
  previousMatch(): void {
    searchOf(this.#viewer).current?.step(-1);
  }

  /** Fills the screen, or the window where a browser allows no more, and shows the toolbar there. Call it from a click. */
  toggleFullscreen(isOn: boolean = !this.isFullscreen): Promise<void> {
    return fullScreenOf(this.#viewer).set(isOn);
  }

  /**
   * Draws a page `width` pixels wide, or a `region` of that, with the watermark. It can have 16.7 million pixels.
   * @group Content
   */
  async renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap> {
    const document = await this.#viewer.session.ready();
    await document.signatures?.settleLook(this.trustedRoots, options?.signal);
    return document.renderPage(Number(page), {
      ...options,
      watermark: this.#viewer.view.appearance.watermark ?? options?.watermark,
      warningContext: warningContextOf(this.#viewer),
    });
  }

  /** In reading order, with each row of a table on one line. It rejects if some of the text is lost to damage. */
  async getText(page: number): Promise<string> {
    return (await this.#viewer.session.ready()).getText(Number(page));
  }

  /**
   * A page's tables, as `{ page, box, headings, rows, balances }`, with each cell as it is printed. A table that cannot
   * be read with certainty is left out.
   */
  async getTables(page: number): Promise<Table[]> {
    return loadTables(await this.#viewer.session.ready(), Number(page));
  }

  /**
   * Every table as one CSV file. Resolves to `{ blob, unreadPages }`, and `blob` is empty if there are no tables. Copying
   * and downloading must both be allowed. It rejects with an `AbortError` if the user cancels.
   */
  async exportTables({ signal }: { signal?: AbortSignal | undefined } = {}): Promise<ExportedTables> {
    return exportTables(this.#viewer, signal);
  }

  /** `{ title, author, subject, keywords, creator, producer, language, created, modified }`, with `null` for what is missing. */
  async getMetadata(): Promise<DocumentMetadata> {
    return (await this.#viewer.session.ready()).getMetadata();
  }

  /** A tree of `{ title, page, children }`. An entry may also have `top`, in points, or a `url`. */
  async getOutline(): Promise<OutlineEntry[]> {
    return (await this.#viewer.session.ready()).getOutline();
  }

  /** One for each page, such as "iv" or "A-1", or `null` if the document has none. */
  async getPageLabels(): Promise<string[] | null> {
    return (await this.#viewer.session.ready()).getPageLabels();
  }

  /** The attached files, as `{ id, name, description }`. */
  async getAttachments(): Promise<Attachment[]> {
    return (await this.#viewer.session.ready()).getAttachments();
  }

  /** An attached file. Where only attachments are encrypted, it rejects with `locked` until `unlock` has the password. */
  async getAttachment(id: string): Promise<Blob> {
    return (await this.#viewer.session.ready()).getAttachment(String(id));
  }

  /** The file, byte for byte, or a ZIP archive of several. One that needs a password can be read while it is locked. */
  async getOriginal(): Promise<Blob> {
    return this.#viewer.session.require().original();
  }

  /** The file with no encryption, and so with no signatures, but with any warning about them on each page. A restricted one needs the owner password or `ignore-permissions`. */
  async getUnlockedCopy(): Promise<Blob> {
    return (await this.#viewer.session.ready()).getUnlockedCopy({
      ignorePermissions: this.ignorePermissions,
      warningContext: warningContextOf(this.#viewer),
    });
  }

  /** The file with the highlights as standard annotations, under the same passwords. Signatures stay valid. The author and the signers must allow annotating. */
  async getHighlightedCopy(): Promise<Blob> {
    return marksOf(this.#viewer).getHighlightedCopy();
  }

  /** Saves the original file, or one copy of it: `{ filled: true }`, `{ highlighted: true }` or `{ unlocked: true }`. */
  async download(copy: CopyChoice = {}): Promise<void> {
    return withLoaded(this.#viewer, saverOf, (saver) => saver.download(copy));
  }

  /** Saves an attached file, and asks for the password if it needs one. */
  async downloadAttachment({ id, name }: Attachment): Promise<void> {
    return withLoaded(this.#viewer, saverOf, (saver) => saver.downloadAttachment({ id, name }));
  }

  /** Offers the original file to other apps. Resolves to whether it was shared. If the download is slow, the viewer shows a Share button when it ends. */
  async share(): Promise<boolean> {
    return share(this.#viewer);
  }

  /** Prints every page. Resolves to whether the print dialog opened: the user, or a listener of `pdf-print`, can cancel before it does. */
  async print(): Promise<boolean> {
    return print(this.#viewer);
  }

  /**
   * The certificates that a signer must lead to, as PEM text or DER bytes. With none, every signer is unknown. With any, an unsigned document says that it is unsigned.
   * @group Signatures
   */
  @property({ attribute: false }) trustedRoots: readonly TrustedRoot[] | null = null;

  /** Oldest first, as `{ field, kind, signer, signedAt, integrity, identity, changesAfter, reason }` and more. Empty signature fields are left out. */
  async getSignatures(): Promise<Signature[]> {
    return (await this.#viewer.session.ready()).signatures?.list(this.trustedRoots) ?? [];
  }

  /** The file as it was when this field was signed, with the same password. It rejects if that signature is broken. */
  async getSignedVersion(field: string): Promise<Blob> {
    return (await this.#viewer.session.ready()).signatures?.getVersion(field) ?? noSuchSignature(field);
  }

  /**
   * Makes the fields of a form editable.
   * @group Forms
   */
  @property({ attribute: 'fill-forms', type: Boolean }) fillForms = false;

  /** Whether this document's form has changes that are in no saved copy. A copy is saved once it is downloaded, or by `markSaved()`. It is also known while locked. */
  get hasUnsavedChanges(): boolean {
    return draftOf(this.#viewer)?.isUnsaved ?? false;
  }

  /** In tab order, as `{ name, label, type, page, value, options, optionLabels, maxLength, readOnly, required, hidden }`. */
  async getFormFields(): Promise<FormField[]> {
    return withLoaded(this.#viewer, fillerOf, (filler) => filler.getFields());
  }

  /**
   * Takes `{ [name]: value }`, and needs `fill-forms`. If a name or a value is wrong, it rejects and changes nothing. With
   * `{ prefill: true }`, it skips the fields that have been edited, and does not count as an unsaved change.
   */
  async setFormValues(values: Record<string, FieldValue>, options?: { prefill?: boolean }): Promise<void> {
    return withLoaded(this.#viewer, fillerOf, (filler) =>
      filler.setValues(values, options?.prefill === true),
    );
  }

  /** The file with the form's values, under the same passwords. Signatures stay valid. */
  async getFilledCopy(): Promise<Blob> {
    return withLoaded(this.#viewer, fillerOf, (filler) => filler.getCopy());
  }

  /** Marks this filled copy as saved, by default the last one made. Call it once your upload has succeeded. Changes made since that copy stay unsaved. Safe to call at any time. */
  markSaved(copy?: Blob): void {
    markSaved(this.#viewer, copy instanceof Blob ? copy : undefined);
  }

  /** Drops what has been entered in this document's form. With `{ all: true }`, it does so for every form on the page, including those that are no longer shown. */
  discardChanges(options?: { all?: boolean }): void {
    for (const draft of options?.all ? Draft.all : [draftOf(this.#viewer)]) draft?.discard();
  }

  /**
   * Keeps the reading state in local storage, under a hash of the file, and restores it once that is open.
   * @group Reading state
   */
  @property({ type: Boolean }) remember = false;

  /** `{ version, position, bookmarks, highlights }`, for the host to store. It holds no text of the document. */
  getReadingState(): ReadingState {
    return marksOf(this.#viewer).getState();
  }

  /** Takes such a state, or its JSON, once the source is set. Invalid or newer data throws, and changes nothing. */
  setReadingState(state: ReadingState | string): void {
    marksOf(this.#viewer).setState(state);
  }

  /** Bookmarks a page, by default the one being read. Returns `{ id, page }`. */
  addBookmark(page: number = this.page): Bookmark {
    return marksOf(this.#viewer).addBookmark(Number(page));
  }

  /** Takes `{ page, rects, color, opacity }`, of which the last two may be left out. Returns it with its `id` and `box`. */
  addHighlight(highlight: NewHighlight): Highlight {
    return marksOf(this.#viewer).addHighlights([highlight])[0] as Highlight;
  }

  /** Highlights the selected text, with one highlight for each page of it. It takes `{ color, opacity }`. */
  async highlightSelection(style: Pick<NewHighlight, 'color' | 'opacity'> = {}): Promise<Highlight[]> {
    return marksOf(this.#viewer).highlightSelection(style);
  }

  /** Scrolls to the bookmark or highlight with this `id`. */
  goToMark(id: string): void {
    marksOf(this.#viewer).goTo(id);
  }

  /** Removes the bookmark or highlight with this `id`. */
  removeMark(id: string): void {
    marksOf(this.#viewer).remove(id);
  }

  /**
   * Shows the toolbar.
   * @group Interface
   */
  @property({ type: Boolean }) toolbar = false;
  /** `reader` shows the document as text that fits the screen. With `layout="paged"`, it turns one screen at a time. */
  @property() mode: 'pages' | 'reader' | null = 'pages';
  /** The size of the text in the reader mode, from 0.5 to 3. */
  @property({ attribute: 'font-scale', type: Number }) fontScale: number | null = 1;
  /** The height of its lines, from 1 to 3. By default, 1.5. */
  @property({ attribute: 'line-spacing', type: Number }) lineSpacing: number | null = 1.5;
  /** Opens the sidebar at that tab. */
  @property() sidebar: SidebarTab | null = null;
  /** Shows the search bar, as Ctrl+F does. */
  @property({ attribute: 'search-bar', type: Boolean }) searchBar = false;
  /** The [toolbar commands](viewing.md#hide-commands) to leave out, separated by spaces. */
  @property({ attribute: 'hide-commands' }) hideCommands: string | null = null;
  /** Adds "Download without password" to the toolbar's menu. */
  @property({ attribute: 'allow-unlocked-download', type: Boolean }) allowUnlockedDownload = false;
  /** Adds "Export tables" to the toolbar's menu. */
  @property({ attribute: 'allow-export', type: Boolean }) allowExport = false;

  /** `auto` follows the device. The pages keep their own colours. */
  @property() theme: Theme | null = 'auto';
  /** Replaces any word of the interface: `t(key, fallback)` returns the text, or `undefined` for the default. */
  @property({ attribute: false }) t: Translate | null = null;

  /** Moves focus to the pages, or to whatever is shown in their place. */
  override focus(options?: FocusOptions): void {
    if (this.#tabStop.enter()) return;
    const root = this.shadowRoot;
    const control = root?.querySelector<HTMLElement>('[part=password-input]') ?? mainControl(root);
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** @internal */
  get [VIEWER](): ElementViewer {
    return this.#viewer;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The page view loses its scroll position when the reader mode hides it.
    if (changed.has('mode') && this.mode === 'reader') this.#viewer.view.follow(this.#viewer.view.position);
  }

  protected override render(): TemplateResult {
    return renderFrame(this.#viewer);
  }

  protected override updated(): void {
    this.#focus.passOn(mainControl(this.shadowRoot));
  }
}
