import { property } from 'lit/decorators.js';
import type {
  Damage,
  Encryption,
  PagedDocument,
  Permissions,
  Registry,
  Sources,
} from '../../helper/index.js';
import { SecurePdfError } from '../../helper/secure-pdf-error.js';
import type { Emit, LockReason } from '../events.js';
import { AutoLock } from '../protection/auto-lock.js';
import { effectivePermissions, type ViewerPermissions } from '../protection/permissions.js';
import { positiveOrNever, ProtectionOptions } from '../protection/protection-options.js';
import { DocumentSession } from './document-session.js';
import type { AwaitedView } from './engine-run.js';
import { SourceSlot, type SourceProperties } from './source-slot.js';

export type SecurePdfStatus = 'empty' | 'loading' | 'locked' | 'ready' | 'error';

/** The part of `<secure-pdf>` that holds a source, and opens, locks and closes it. It draws nothing. */
export abstract class SessionElement extends ProtectionOptions {
  /** @internal */
  protected session: DocumentSession | undefined;
  /** @internal */
  protected readonly emit: Emit = (type, detail) => {
    const { session } = this;
    // A listener finds the element as the event describes it, and hears nothing of a replaced source.
    void Promise.resolve(this.language.loading)
      .then(() => this.updateComplete)
      .then(() => {
        if (session === this.session)
          this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      });
  };
  readonly #source = new SourceSlot();
  readonly #autoLock = new AutoLock(this, (reason) => this.#lock(reason));
  #locks = 0;
  #registry: Registry | null = null;
  #rendererId: string | null = null;
  #password: string | undefined;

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

  /** The document as bytes, a `Blob`, a `File`, a `URL`, a `Request` or a `Response`. Images can be a list of those, or of Base64. */
  @property({ attribute: false })
  set source(value: Sources | null | undefined) {
    this.#setSource('source', value);
  }
  get source(): Sources | null {
    return this.#source.get('source');
  }

  /** Sent with the request for the document, which then follows no redirect. Read when that request is made. */
  @property({ attribute: false }) headers: HeadersInit | null = null;

  /** Sends cookies with a request to another origin. */
  @property({ attribute: 'with-credentials', type: Boolean }) withCredentials = false;

  /** A longer file is refused with `too-large`. By default, 256 MiB. */
  @property({ attribute: 'max-bytes', type: Number }) maxBytes: number | null = null;

  /** The folder that `secure-pdf copy-assets` has filled, where a bundler needs one. Only a `URL` object can name another origin. */
  @property({ attribute: 'assets-url' }) assetsUrl: string | URL | null = null;

  /** The name that a saved copy gets, whose extension also helps to choose a renderer. By default, that of the file or URL. */
  @property() filename: string | null = null;

  /** The renderers to choose from, by default that for PDF alone. A registry with other ids opens the source again. */
  @property({ attribute: false })
  set registry(value: Registry | null | undefined) {
    const ids = (registry: Partial<Registry> | null | undefined) =>
      String(registry?.renderers?.map(({ id }) => id));
    const isSame = ids(value) === ids(this.#registry);
    this.#registry = value ?? null;
    if (!isSame) this.#reopen();
  }
  get registry(): Registry | null {
    return this.#registry;
  }

  /** Takes this renderer of the registry, whatever the file looks like. */
  @property({ attribute: 'renderer-id' })
  set rendererId(value: string | null | undefined) {
    if ((value || null) === this.#rendererId) return;
    this.#rendererId = value || null;
    this.#reopen();
  }
  get rendererId(): string | null {
    return this.#rendererId;
  }

  /** A password to try once, on this document or, if there is none yet, on the next. It cannot be read back. */
  @property({ attribute: false })
  set password(value: string | null | undefined) {
    this.#password = value ? String(value) : undefined;
    // A source set in the same breath is the one it is meant for.
    queueMicrotask(() => this.#usePassword());
  }
  get password(): undefined {
    return undefined;
  }

  /** Also an attribute, for styling. */
  get status(): SecurePdfStatus {
    return this.session?.state.status ?? 'empty';
  }

  /** 0 unless the document is open. */
  get pageCount(): number {
    return this.openDocument?.pageCount ?? 0;
  }

  /**
   * What the author and the host together allow, or `null` unless the document is open: `{ print, printHighQuality,
   * copy, copyForAccessibility, modify, annotate, fillForms, assemble, download }`.
   */
  get permissions(): ViewerPermissions | null {
    const authors: Permissions | undefined = this.openDocument?.permissions;
    return authors ? effectivePermissions(authors, this) : null;
  }

  /**
   * `{ revision, cipher, keyBits, encryptsMetadata, attachmentsOnly, unlockedAs }`, known while it is still locked, or
   * `null` if it is not encrypted. `unlockedAs` is `user`, `owner` or `null`.
   */
  get encryption(): Encryption | null {
    return this.session?.encryption ?? null;
  }

  /** What was wrong with the open file as a whole: `repaired`, `cut-short` or `null`. */
  get damage(): Damage | null {
    return this.openDocument?.damage ?? null;
  }

  /** Why the status is `error`. */
  get error(): SecurePdfError | null {
    const state = this.session?.state;
    return state?.status === 'error' ? state.error : null;
  }

  /**
   * Tries a password, or with none, uncovers a document that needs none. Resolves to whether the document is open.
   * On an open one, the owner password lifts restrictions.
   */
  async unlock(password = ''): Promise<boolean> {
    // The element may be added to the page in the same breath.
    const locks = this.#locks;
    if (!this.session) await Promise.resolve();
    if (locks !== this.#locks) return false;
    return (await this.session?.unlock(String(password))) ?? false;
  }

  /** Ends the worker, and takes all of the document off the page until it is unlocked. Safe to call at any time. */
  lock(): void {
    this.#lock('request');
  }

  /** Tries again after any error but `too-many-attempts`, with the `headers` and limits that are set now. */
  retry(): void {
    this.session?.retry();
  }

  /** Drops the document and its source. Safe to call at any time. */
  close(): void {
    this.#source.clear();
    this.#password = undefined;
    this.#restart();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.session) this.#restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.isConnected) this.#restart();
    });
  }

  /** @internal */
  get openDocument(): PagedDocument | undefined {
    const state = this.session?.state;
    return state?.status === 'ready' ? state.document : undefined;
  }

  /** @internal */
  protected get sourceName(): string {
    return this.#source.name(this.baseURI);
  }

  /** @internal */
  protected requireSession(): DocumentSession {
    if (!this.session) throw new SecurePdfError('closed', 'No document is open.');
    return this.session;
  }

  /** @internal */
  protected abstract onSessionChange(): void;
  /** @internal */
  protected abstract onSessionEnd(): void;
  /** @internal */
  protected abstract onPasswordSpent(wasWrong: boolean): void;
  /** @internal */
  protected abstract readonly viewer: AwaitedView;

  #lock(reason: LockReason): void {
    this.#locks++;
    this.#password = undefined;
    this.onPasswordSpent(false);
    this.session?.lock(reason);
  }

  #setSource(name: keyof SourceProperties, value: Sources | null | undefined): void {
    if (this.#source.set(name, value)) this.#restart();
  }

  /** A session reads its options in a later microtask, so one that has only just begun will see the change by itself. */
  #reopen(): void {
    if (this.session?.hasBegun) this.#restart();
  }

  /** Ends whatever was under way, and begins again from the current source. */
  #restart(): void {
    const ended = this.session;
    ended?.close();
    this.session = this.isConnected && !this.#source.isEmpty ? this.#createSession() : undefined;
    this.#changed();
    if (ended) this.onSessionEnd();
    queueMicrotask(() => this.#usePassword());
  }

  #createSession(): DocumentSession {
    return new DocumentSession({
      settled: () => this.updateComplete,
      source: () => this.#source.read(this.baseURI),
      options: () => ({
        headers: this.headers ?? undefined,
        withCredentials: this.withCredentials,
        maxBytes: this.maxBytes ?? undefined,
        assetsUrl: this.assetsUrl ?? undefined,
        registry: this.#registry ?? undefined,
        rendererId: this.#rendererId ?? undefined,
        filename: this.filename ?? undefined,
      }),
      maxAttempts: () => Math.ceil(positiveOrNever(this.maxAttempts)),
      changed: () => this.#changed(),
      wrongPassword: () => this.onPasswordSpent(true),
      view: this.viewer,
      emit: this.emit,
    });
  }

  #changed(): void {
    this.onSessionChange();
    this.#autoLock.guard(
      this.status === 'ready' ? 'document' : this.session?.isAsking ? 'dialog' : undefined,
    );
    if (this.getAttribute('status') !== this.status) this.setAttribute('status', this.status);
    this.requestUpdate();
  }

  #usePassword(): void {
    if (this.#password === undefined || !this.session) return;
    void this.session.unlock(this.#password);
    this.#password = undefined;
  }
}
