import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { LockReason } from '../base/events.js';
import { limitOrInfinity, type Options } from '../base/options.js';
import { Stopwatch, TICK_MS } from './stopwatch.js';

const ACTIVITY = ['pointerdown', 'pointermove', 'touchmove', 'keydown', 'input', 'wheel', 'focusin'];

export interface AutoLockHost extends ReactiveControllerHost {
  readonly options: Options;
}

/** Carries out `lock-after` and `lock-on-hide`. It listens only while there is something to guard. */
export class AutoLock implements ReactiveController {
  readonly #host: AutoLockHost;
  readonly #lock: (reason: LockReason) => void;
  readonly #idle = new Stopwatch();
  #watch: AbortController | undefined;
  #timer: number | undefined;
  #guarded: 'document' | 'password' | undefined;

  constructor(host: AutoLockHost, lock: (reason: LockReason) => void) {
    this.#host = host;
    this.#lock = lock;
    host.addController(this);
  }

  /** Says what a lock would protect: the open document, or a password in the dialog or the group. It applies from the next update. */
  guard(what: 'document' | 'password' | undefined): void {
    if (what !== this.#guarded) this.#idle.restart();
    this.#guarded = what;
  }

  readonly noteActivity = (): void => {
    // Check first: the touch that wakes a device must not reset the timer.
    if (this.#watch && this.#idle.elapsedMs >= this.#idleLimit) this.#lock('idle');
    this.#idle.restart();
  };

  hostUpdated(): void {
    clearTimeout(this.#timer);
    if (this.#guarded && (this.#host.options.lockOnHide || this.#idleLimit < Infinity)) {
      this.#watch ??= this.#listen();
      this.#check();
    } else {
      this.#watch?.abort();
      this.#watch = undefined;
    }
  }

  get #idleLimit(): number {
    return 1000 * limitOrInfinity(this.#host.options.lockAfter);
  }

  #listen(): AbortController {
    const watch = new AbortController();
    const options = { capture: true, passive: true, signal: watch.signal };
    this.#idle.restart();
    for (const type of ACTIVITY) addEventListener(type, this.noteActivity, options);
    document.addEventListener('visibilitychange', () => this.#check(), options);
    addEventListener('pagehide', () => this.#host.options.lockOnHide && this.#lock('hidden'), options);
    return watch;
  }

  #check(): void {
    clearTimeout(this.#timer);
    if (this.#host.options.lockOnHide && document.visibilityState === 'hidden') this.#lock('hidden');
    else if (this.#idle.elapsedMs >= this.#idleLimit) {
      this.#idle.restart();
      this.#lock('idle');
    }
    const left = this.#idleLimit - this.#idle.elapsedMs;
    if (left < Infinity) this.#timer = setTimeout(() => this.#check(), Math.min(left, TICK_MS));
  }
}
