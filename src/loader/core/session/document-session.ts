import type { Encryption } from '../../../helper/index.js';
import {
  loadFile,
  startEngine,
  type Engine,
  type IdleEngine,
  type LoadOptions,
} from '../../../helper/open/load-file.js';
import type { Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { closedError, SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { nextTask } from '../../../helper/base/time-slicing.js';
import { OriginalFile } from '../../../helper/open/original-file.js';
import type { Progress, Sources } from '../../../helper/source/source.js';
import type { Emit, LockReason } from '../base/events.js';
import { EngineInstance, type ViewPreloader } from './engine-instance.js';
import { sizeOrFallback } from './fallback-size.js';
import type { ArrivedFile } from '../base/hooks.js';
import type { PasswordGroup } from './password-group.js';
import { fingerprintOf, WrongAttempts } from './wrong-attempts.js';

export type SessionState =
  | { status: 'loading'; progress?: Progress }
  /** `panel` has a button that opens the `dialog`. `cover` hides a document that is not known to need a password. */
  | { status: 'locked'; lockScreen: 'dialog' | 'panel' | 'cover' }
  | { status: 'ready'; document: PagedDocument; firstPageSize: Size }
  | { status: 'error'; error: SecurePdfError; isWorthRetrying: boolean };

export interface SessionHost {
  /** Resolves once properties that were set together, or before the element was defined, have all arrived. */
  settled(): Promise<unknown>;
  source(): Sources;
  options(): LoadOptions;
  maxAttempts(): number;
  /** The element's counts, for `WrongAttempts`. */
  wrongAttempts: Map<string, number>;
  passwordGroup(): PasswordGroup | undefined;
  /** Whether an automatic lock is waiting for a print to finish. Meanwhile, API calls reject as if it were locked. */
  isLockDue(): boolean;
  view: ViewPreloader;
  /** Calls the `file-arrived` hook, and resolves once its listeners have finished. */
  arrived(file: ArrivedFile): Promise<unknown>;
  changed(): void;
  wrongPassword(): void;
  emit: Emit;
}

const tooManyAttempts = () =>
  new SecurePdfError('too-many-attempts', 'The password was wrong too many times.');
const lockedError = () => new SecurePdfError('locked', 'The document is locked.');

/**
 * Loads, unlocks and locks one source. Each lock ends the worker, so a session may use several. A closed session reports
 * nothing more, so a late result for an old source cannot show.
 */
export class DocumentSession {
  state: SessionState = { status: 'loading' };
  /** Whether it has read the host's source and options. */
  hasBegun = false;
  /** The file name in the response's `Content-Disposition`, or empty. */
  servedName = '';
  readonly #host: SessionHost;
  readonly #original: OriginalFile;
  #engine: EngineInstance | undefined;
  /** What the last worker reported about the file before any password was tried. */
  #found: { needsPassword: boolean; encryption: Encryption | null } | undefined;
  readonly #attempts: WrongAttempts;
  #isClosed = false;
  /** The engine that is trying the password group's passwords now, if any. */
  #triedByGroup: EngineInstance | undefined;
  /** Set while the dialog asks for the password of an open document's attachments. */
  #answerAttachments: ((hasPassword: boolean) => void) | undefined;

  constructor(host: SessionHost) {
    this.#host = host;
    this.#attempts = new WrongAttempts(host.wrongAttempts);
    const onProgress = (progress: Progress) => {
      if (this.state.status === 'loading') this.#enter({ status: 'loading', progress });
      host.emit('pdf-progress', progress);
    };
    this.#original = new OriginalFile(() => ({
      source: host.source(),
      options: { ...host.options(), onProgress, onName: (name) => (this.servedName = name) },
    }));
    this.#start();
  }

  get encryption(): Encryption | null {
    return this.#engine?.file?.encryption ?? this.#found?.encryption ?? null;
  }

  get needsPassword(): boolean {
    return this.#found?.needsPassword ?? false;
  }

  /** Whether the dialog is showing. */
  get isAsking(): boolean {
    return (
      Boolean(this.#answerAttachments) ||
      (this.state.status === 'locked' && this.state.lockScreen === 'dialog')
    );
  }

  /** Whether a password is being tried. */
  get isChecking(): boolean {
    return Boolean(this.#engine?.checks.size);
  }

  /** How many more passwords may be tried, once one has been wrong and if there is a limit. */
  get attemptsLeft(): number | undefined {
    const left = Math.max(1, this.#host.maxAttempts() - this.#attempts.count);
    return this.#attempts.count > 0 && Number.isFinite(left) ? left : undefined;
  }

  /** Waits for the file if it is still loading. Resolves to whether the document is open. */
  async unlock(password: string): Promise<boolean> {
    if (this.#isClosed || this.state.status === 'error') return false;
    const check = this.#start().unlock(
      this.#host.passwordGroup()?.attempt(password) ?? ((file) => file.unlock(password)),
    );
    this.#changed();
    const isOpen = await check;
    const isForAttachments = isOpen && this.#answerAttachments;
    if (isForAttachments && this.encryption?.unlockedAs) {
      this.#attempts.set(0);
      this.#endAttachmentsDialog(true);
    } else if (isOpen === false || isForAttachments) this.#countWrongPassword();
    this.#changed();
    return isOpen === true;
  }

  /** Call it whenever the text in the dialog's field changes. It never counts as an attempt, and reports nothing. */
  tryText(text: string): void {
    this.#engine?.tryText(this.state.status === 'locked' && this.isAsking && !this.isChecking ? text : '');
  }

  /** Resolves to whether the user gave the password. */
  askForAttachments(): Promise<boolean> {
    this.#endAttachmentsDialog(false);
    if (this.#hasNoAttempts) {
      this.fail(tooManyAttempts());
      return Promise.resolve(false);
    }
    return new Promise((resolve) => {
      this.#answerAttachments = resolve;
      this.#changed();
      this.#host.emit('pdf-password', null);
    });
  }

  /** The action of the lock screen's button. */
  reveal(): void {
    if (this.#isClosed || this.state.status !== 'locked') return;
    const { file } = this.#start();
    if (this.state.lockScreen !== 'cover' && !this.#host.passwordGroup()?.hasPasswords) return this.#ask();
    this.#enter({ status: 'loading' });
    if (file?.isLocked) this.#askIfNeverAsked();
  }

  /**
   * Call it when the group's passwords change. They are tried only if the dialog is showing, so a document stays locked if
   * the user has locked it or closed its dialog.
   */
  offerGroup(): void {
    if (this.isAsking) this.#tryGroup();
    const isTrying = this.#engine && this.#engine === this.#triedByGroup && this.state.status !== 'ready';
    if (!isTrying || this.#host.passwordGroup()?.hasPasswords) return;
    // The group has forgotten the password, so the worker that has it must not open the document.
    this.#stop(lockedError());
    this.#start();
  }

  dismiss(): void {
    if (!this.isAsking) return;
    this.tryText('');
    this.#endAttachmentsDialog(false);
    this.#enter(this.state.status === 'ready' ? this.state : { status: 'locked', lockScreen: 'panel' });
    this.#host.emit('pdf-dismiss', null);
  }

  lock(reason: LockReason): void {
    this.tryText('');
    const { status } = this.state;
    const isOpening = status === 'loading' || this.isChecking || this.#engine?.file?.isLocked === false;
    if (this.#isClosed || !(status === 'ready' || isOpening)) return;
    this.#stop(lockedError());
    this.#enter({ status: 'locked', lockScreen: this.#found?.needsPassword ? 'panel' : 'cover' });
    this.#host.emit('pdf-lock', { reason });
  }

  retry(): void {
    const { state } = this;
    if (this.#isClosed || state.status !== 'error' || state.error.code === 'too-many-attempts') return;
    this.#original.prepareRetry(state.error.code);
    this.#found = undefined;
    this.#enter({ status: 'loading' });
    this.#start();
  }

  /** Shows another version of the open file, from the same engine. */
  async showVersion(document: PagedDocument): Promise<void> {
    const firstPageSize = await sizeOrFallback(document, 1);
    if (
      this.#isClosed ||
      this.#host.isLockDue() ||
      this.state.status !== 'ready' ||
      this.state.document.signatures !== document.signatures
    )
      return;
    // Every feature drops what it has read, as it does on a lock.
    this.#enter({ status: 'loading' });
    this.#show(document, firstPageSize);
  }

  /** The open document. It waits for loading, but not for the user. */
  async document(): Promise<PagedDocument> {
    await this.#engine?.settled();
    // After a wrong password, the group's passwords may still be being tried, so wait for those too.
    if (this.state.status === 'loading') await nextTask().then(() => this.#engine?.settled());
    const { state } = this;
    if (this.#isClosed) throw closedError();
    if (state.status === 'error') throw state.error;
    if (state.status !== 'ready' || this.#host.isLockDue()) throw lockedError();
    return state.document;
  }

  /** A file that needs a password is still encrypted, so it can be read while it is locked. */
  async original(): Promise<Blob> {
    await this.#engine?.settled();
    this.#requireUncovered();
    const file = await this.#original.read();
    // It may have been locked during the download.
    this.#requireUncovered();
    return file;
  }

  #requireUncovered(): void {
    if (this.#isClosed) throw closedError();
    if (this.state.status === 'locked' && this.state.lockScreen === 'cover') throw lockedError();
    if (this.#host.isLockDue() && !this.#found?.needsPassword) throw lockedError();
  }

  fail(error: SecurePdfError): void {
    if (this.#isClosed || this.state.status === 'error') return;
    this.#stop(error);
    this.#enter({ status: 'error', error, isWorthRetrying: this.#original.isWorthRetrying(error.code) });
    this.#host.emit('pdf-error', { code: error.code, message: error.message });
  }

  /** Allows new attempts at a document that has used up its own. */
  forgiveAttempts(): void {
    if (this.state.status === 'error' && this.state.error.code === 'too-many-attempts') this.#attempts.set(0);
  }

  close(): void {
    this.#isClosed = true;
    this.#stop(closedError());
    this.#original.drop(closedError());
  }

  get #hasNoAttempts(): boolean {
    return this.#attempts.count >= this.#host.maxAttempts();
  }

  #endAttachmentsDialog(hasPassword: boolean): void {
    this.#answerAttachments?.(hasPassword);
    this.#answerAttachments = undefined;
  }

  /** The running engine, which starts now if there is none. */
  #start(): EngineInstance {
    const load = async (signal: AbortSignal, spare?: Engine) => {
      await Promise.resolve();
      await this.#host.settled();
      this.hasBegun = true;
      const provide = async () => {
        const file = await this.#original.provide({ hidesProgress: Boolean(spare) });
        if (signal.aborted || spare) return file;
        const source = this.#host.source();
        const size = 'bytes' in file ? file.bytes.length : file.size;
        if (source instanceof URL) this.#attempts.addName(`${size} ${source.href}`);
        if ('bytes' in file) {
          this.#attempts.addName(fingerprintOf(file.bytes));
          await this.#host.arrived({ size, read: file.original });
        }
        return file;
      };
      const provider = { isForPdfOnly: this.#original.isForPdfOnly, provide };
      // A failure to load the view's code is reported when the document opens.
      const onIdle = (engine: IdleEngine) => void this.#host.view.prepare(engine).catch(() => undefined);
      return loadFile(provider, { assetsUrl: this.#host.options().assetsUrl, onIdle, signal }, spare);
    };
    const startSpare = () => startEngine({ assetsUrl: this.#host.options().assetsUrl, isSpare: true });
    return (this.#engine ??= new EngineInstance(
      { load, startSpare },
      {
        loaded: ({ isLocked, encryption }) => {
          this.#found = { needsPassword: isLocked, encryption };
          if (isLocked && this.#hasNoAttempts) return this.fail(tooManyAttempts());
          // If a password from the host is being checked, wait for the result before showing the dialog.
          if (isLocked && !this.isChecking) this.#askIfNeverAsked();
        },
        view: this.#host.view,
        opened: (document, firstPageSize) => {
          if (this.needsPassword) this.#attempts.set(0);
          this.#show(document, firstPageSize);
        },
        failed: (error) => this.fail(error),
      },
    ));
  }

  #show(document: PagedDocument, firstPageSize: Size): void {
    this.#enter({ status: 'ready', document, firstPageSize });
    this.#host.emit('pdf-load', { pageCount: document.pageCount });
    if (document.damage === 'cut-short') this.#host.emit('pdf-error', CUT_SHORT);
  }

  #stop(reason: SecurePdfError): void {
    this.#endAttachmentsDialog(false);
    this.#engine?.end(reason);
    this.#engine = undefined;
  }

  #ask(): void {
    if (this.isAsking) return;
    this.#enter({ status: 'locked', lockScreen: 'dialog' });
    this.#host.emit('pdf-password', null);
  }

  /** Tries the group's passwords, or shows the dialog. It does not reopen a dialog that the user has closed. */
  #askIfNeverAsked(): void {
    const { state } = this;
    if (state.status === 'locked' && state.lockScreen !== 'cover') this.offerGroup();
    else if (!this.#tryGroup()) this.#ask();
  }

  /** Tries the group's passwords, and returns whether there were any. A failure is not counted, and sends no event. */
  #tryGroup(): boolean {
    const [engine, group] = [this.#engine, this.#host.passwordGroup()];
    if (!engine?.file?.isLocked || !group?.canTry(engine.file)) return false;
    this.#triedByGroup = engine;
    void engine
      .unlock((file) => group.tryOn(file))
      .then((isOpen) => {
        if (this.#triedByGroup === engine) this.#triedByGroup = undefined;
        if (isOpen === false && engine.file?.isLocked) this.#askIfNeverAsked();
        this.#changed();
      });
    return true;
  }

  #countWrongPassword(): void {
    const attempts = this.#attempts.count + 1;
    this.#attempts.set(attempts);
    const isLast = this.#hasNoAttempts;
    this.#host.wrongPassword();
    if (!isLast) this.#askIfNeverAsked();
    this.#host.emit('pdf-password-error', { attempts });
    if (isLast) this.fail(tooManyAttempts());
  }

  #enter(state: SessionState): void {
    this.state = state;
    this.#changed();
  }

  #changed(): void {
    if (!this.#isClosed) this.#host.changed();
  }
}

const CUT_SHORT = {
  code: 'damaged-pdf',
  message: 'The document was cut short. Only the part that arrived is shown.',
} as const;
