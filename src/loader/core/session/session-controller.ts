import type { ReactiveController } from 'lit';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Registry, Sources } from '../../../helper/index.js';
import { AutoLock, type AutoLockHost } from './auto-lock.js';
import { DocumentSession } from './document-session.js';
import type { ViewPreloader } from './engine-instance.js';
import type { Emit, LockReason } from '../base/events.js';
import type { Hooks } from '../base/hooks.js';
import { LockDelay } from './lock-delay.js';
import { limitOrInfinity } from '../base/options.js';
import { PasswordGroup, type Member } from './password-group.js';
import { effectivePermissions, type ViewerPermissions } from '../base/permissions.js';
import { SourceSlot, type SourceProperties } from './source-slot.js';

export type SecurePdfStatus = 'empty' | 'loading' | 'locked' | 'ready' | 'error';

interface Host extends AutoLockHost {
  readonly element: HTMLElement;
  readonly renderRoot: ShadowRoot;
  readonly view: ViewPreloader;
  readonly hooks: Hooks;
  readonly emit: Emit;
}

/** Opens, locks and closes the element's source, with a new `DocumentSession` for each. It draws nothing. */
export class SessionController implements ReactiveController {
  /** `undefined` while there is no source, or the element is not in the page. */
  current: DocumentSession | undefined;
  readonly source = new SourceSlot();
  registry: Registry | null = null;
  rendererId: string | null = null;
  passwordGroup: string | null = null;
  readonly #host: Host;
  readonly #autoLock: AutoLock;
  #documentLifetime = new AbortController();
  readonly #wrongAttempts = new Map<string, number>();
  #lockCount = 0;
  #password: string | undefined;
  #group: PasswordGroup | undefined;
  #lockDelay: LockDelay | undefined;
  readonly #member: Member = {
    passwordsChanged: () => this.#followGroup(),
    lock: (reason) => this.#lockAlone(reason),
    noteActivity: () => this.#autoLock.noteActivity(),
  };

  constructor(host: Host) {
    this.#host = host;
    this.#autoLock = new AutoLock(host, (reason) => this.lock(reason));
    host.addController(this);
  }

  get status(): SecurePdfStatus {
    return this.current?.state.status ?? 'empty';
  }

  get document(): PagedDocument | undefined {
    const state = this.current?.state;
    return state?.status === 'ready' ? state.document : undefined;
  }

  get signal(): AbortSignal {
    return this.#documentLifetime.signal;
  }

  /** What the author and the host together allow, or `null` unless the document is open. */
  get permissions(): ViewerPermissions | null {
    const { document } = this;
    return document ? effectivePermissions(document.permissions, this.#host.options) : null;
  }

  /** Whether an automatic lock is waiting. */
  get isLockDue(): boolean {
    return Boolean(this.#lockDelay?.due);
  }

  /** The name of the source's file, or the last part of its URL. */
  get sourceName(): string {
    return this.source.name(this.#host.element.baseURI);
  }

  /** The session, or a `closed` error if there is none. */
  require(): DocumentSession {
    if (!this.current) throw new SecurePdfError('closed', 'No document is open.');
    return this.current;
  }

  /** The open document. It waits for loading, but not for the user: a locked one rejects. */
  async ready(): Promise<PagedDocument> {
    return this.require().document();
  }

  setSource(name: keyof SourceProperties, value: Sources | null | undefined): void {
    if (this.source.set(name, value)) this.#restart();
  }

  setRenderers(registry: Registry | null, rendererId: string | null): void {
    const ids = (each: Partial<Registry> | null) => String(each?.renderers?.map(({ id }) => id));
    const isSame = ids(registry) === ids(this.registry) && rendererId === this.rendererId;
    this.registry = registry;
    this.rendererId = rendererId;
    // A session that has not yet read its options will see the change by itself.
    if (!isSame && this.current?.hasBegun) this.#restart();
  }

  setPasswordGroup(name: string | null): void {
    if (name === this.passwordGroup) return;
    this.passwordGroup = name;
    this.#leaveGroup();
    this.#joinGroup();
  }

  /** Tries a password once, on this document or, if there is none yet, on the next. */
  offerPassword(password: string | undefined): void {
    this.#password = password;
    // Wait, so that the password applies to a source that is set later in the same task.
    queueMicrotask(() => this.#usePassword());
  }

  async unlock(password: string): Promise<boolean> {
    // The element may be added to the page in the same task.
    const lockCount = this.#lockCount;
    if (!this.current) await Promise.resolve();
    if (lockCount !== this.#lockCount) return false;
    return (await this.current?.unlock(password)) ?? false;
  }

  /** Locks this element, and all others of its group. */
  lock(reason: LockReason): void {
    this.#group?.forget();
    for (const member of this.#members) member.lock(reason);
  }

  /** Makes automatic locks wait until the returned delay ends. A lock that is already waiting happens now, so delays cannot add up. */
  delayAutoLock(): LockDelay {
    this.#lockDelay?.end();
    const delay = new LockDelay((reason) => this.#lockAlone(reason));
    if (!this.document) delay.cancel();
    return (this.#lockDelay = delay);
  }

  close(): void {
    this.current?.forgiveAttempts();
    this.source.clear();
    this.#password = undefined;
    this.#restart();
    this.#host.hooks.call('close');
  }

  hostConnected(): void {
    this.#host.renderRoot.addEventListener('scroll', this.#onScroll, { capture: true, passive: true });
    this.#joinGroup();
    if (!this.current) this.#restart();
  }

  hostUpdate(): void {
    this.#reflectStatus();
  }

  hostDisconnected(): void {
    // Moving an element disconnects and reconnects it at once, and must not close its document.
    queueMicrotask(() => {
      if (this.#host.element.isConnected) return;
      this.#leaveGroup();
      this.#restart();
      this.#host.hooks.call('close');
    });
  }

  get #members(): Member[] {
    return this.#group?.members ?? [this.#member];
  }

  /** Scrolling is the only sign of activity from a screen reader. Unlike other input, it does not reach the window. */
  readonly #onScroll = () => {
    for (const member of this.#members) member.noteActivity();
  };

  #lockAlone(reason: LockReason): void {
    this.#lockCount++;
    this.#password = undefined;
    this.#host.hooks.call('password-used', false);
    const wasDue = this.isLockDue;
    if (reason !== 'request' && this.#lockDelay?.postpone(reason)) {
      // Update only once: while the tab is hidden, each update asks for the lock again, which would loop.
      if (!wasDue) this.#host.requestUpdate();
      return;
    }
    this.#lockDelay?.cancel();
    this.#host.hooks.call('lock', reason);
    this.current?.lock(reason);
  }

  #joinGroup(): void {
    if (!this.passwordGroup || !this.#host.element.isConnected) return;
    this.#group ??= PasswordGroup.join(this.passwordGroup, this.#member);
    this.#followGroup();
  }

  #leaveGroup(): void {
    this.#group?.leave(this.#member);
    this.#group = undefined;
  }

  #followGroup(): void {
    this.current?.offerGroup();
    this.#guard();
    this.#host.requestUpdate();
  }

  #guard(): void {
    const hasPassword = this.current?.isAsking || this.#group?.hasPasswords;
    this.#autoLock.guard(this.document ? 'document' : hasPassword ? 'password' : undefined);
  }

  /** Ends whatever was under way, and begins again from the current source. */
  #restart(): void {
    const ended = this.current;
    ended?.close();
    this.current = this.#host.element.isConnected && !this.source.isEmpty ? this.#createSession() : undefined;
    this.#changed();
    if (ended) this.#host.hooks.call('session-end');
    queueMicrotask(() => this.#usePassword());
  }

  #createSession(): DocumentSession {
    const host = this.#host;
    const { options } = host;
    return new DocumentSession({
      settled: () => host.updateComplete,
      source: () => this.source.read(host.element.baseURI),
      options: () => ({
        headers: options.headers ?? undefined,
        withCredentials: options.withCredentials,
        maxBytes: options.maxBytes ?? undefined,
        assetsUrl: options.assetsUrl ?? undefined,
        registry: this.registry ?? undefined,
        rendererId: this.rendererId ?? undefined,
        filename: options.filename ?? undefined,
      }),
      maxAttempts: () => Math.ceil(limitOrInfinity(options.maxAttempts)),
      wrongAttempts: this.#wrongAttempts,
      passwordGroup: () => this.#group,
      isLockDue: () => this.isLockDue,
      arrived(file) {
        const pending: Promise<unknown>[] = [];
        host.hooks.call('file-arrived', file, pending);
        return Promise.allSettled(pending);
      },
      changed: () => this.#changed(),
      wrongPassword: () => host.hooks.call('password-used', true),
      view: host.view,
      emit: host.emit,
    });
  }

  #changed(): void {
    const host = this.#host;
    const { status } = this;
    if (status !== 'ready') {
      this.#lockDelay?.cancel();
      this.#documentLifetime.abort();
      this.#documentLifetime = new AbortController();
    }
    host.hooks.call('session-change');
    this.#guard();
    this.#reflectStatus();
    host.requestUpdate();
  }

  #reflectStatus(): void {
    const { element } = this.#host;
    if (element.getAttribute('status') !== this.status) element.setAttribute('status', this.status);
  }

  #usePassword(): void {
    if (this.#password === undefined || !this.current) return;
    void this.current.unlock(this.#password);
    this.#password = undefined;
  }
}
