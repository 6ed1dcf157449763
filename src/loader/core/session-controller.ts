import { property } from 'lit/decorators.js';
import type { Damage, Encryption, PagedDocument, Permissions, StandIn } from '../../helper/index.js';
import { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { Emit, LockReason } from './events.js';
import { AutoLock } from './auto-lock.js';
import { effectivePermissions, type ViewerPermissions } from './permissions.js';
import { positiveOrNever } from '../protection/protection-options.js';
import { DocumentSession } from './document-session.js';
import type { ViewPreloader } from './engine-instance.js';
import { SourceElement } from '../session/source-element.js';

export type SecurePdfStatus = 'empty' | 'loading' | 'locked' | 'ready' | 'error';

/** The part of `<secure-pdf>` that opens, locks and closes its source. It draws nothing. */
export abstract class SessionElement extends SourceElement {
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

  readonly #autoLock = new AutoLock(this, (reason) => this.#lock(reason));
  #locks = 0;

  #password: string | undefined;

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

  /** Why the open file's pages are not its content: `xfa-form`, `portfolio` or `null`. */
  get standIn(): StandIn | null {
    return this.openDocument?.standIn ?? null;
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
    this.sourceSlot.clear();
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
  protected abstract readonly viewKeeper: ViewPreloader;

  /** @internal */
  protected override onSourceChange(): void {
    this.#restart();
  }

  /** @internal */
  protected override onRendererChange(): void {
    // A session that has not yet read its options will see the change by itself.
    if (this.session?.hasBegun) this.#restart();
  }

  #lock(reason: LockReason): void {
    this.#locks++;
    this.#password = undefined;
    this.onPasswordSpent(false);
    this.session?.lock(reason);
  }

  /** Ends whatever was under way, and begins again from the current source. */
  #restart(): void {
    const ended = this.session;
    ended?.close();
    this.session = this.isConnected && !this.sourceSlot.isEmpty ? this.#createSession() : undefined;
    this.#changed();
    if (ended) this.onSessionEnd();
    queueMicrotask(() => this.#usePassword());
  }

  #createSession(): DocumentSession {
    return new DocumentSession({
      settled: () => this.updateComplete,
      source: () => this.sourceSlot.read(this.baseURI),
      options: () => this.loadOptions,
      maxAttempts: () => Math.ceil(positiveOrNever(this.maxAttempts)),
      changed: () => this.#changed(),
      wrongPassword: () => this.onPasswordSpent(true),
      view: this.viewKeeper,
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
