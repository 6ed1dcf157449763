import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { LockReason } from './events.js';
import { limitOrInfinity, type Options } from './options.js';

const ACTIVITY = ['pointerdown', 'pointermove', 'touchmove', 'keydown', 'input', 'wheel', 'focusin'];
/** Timers stand still while a device sleeps, so the clock is read this often. */
const TICK_MS = 1000;

export interface AutoLockHost extends ReactiveControllerHost {
  readonly options: Options;
  readonly renderRoot: ShadowRoot;
}

/** Carries out `lock-after` and `lock-on-hide`. It listens only while there is something to guard. */
export class AutoLock implements ReactiveController {
  readonly #host: AutoLockHost;
  readonly #lock: (reason: LockReason) => void;
  #watch: AbortController | undefined;
  #timer: number | undefined;
  #lastActive = now();
  #guarded: 'document' | 'password' | undefined;

  constructor(host: AutoLockHost, lock: (reason: LockReason) => void) {
    this.#host = host;
    this.#lock = lock;
    host.addController(this);
  }

  /** A password is one in the dialog's field, or in the element's group. It takes effect at the host's next update. */
  guard(what: 'document' | 'password' | undefined): void {
    if (what !== this.#guarded) this.#lastActive = now();
    this.#guarded = what;
  }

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

  /** `Date` keeps counting while a device sleeps, and `performance` cannot be set back. */
  get #idleFor(): number {
    return Math.max(Date.now() - this.#lastActive.wall, performance.now() - this.#lastActive.steady);
  }

  #listen(): AbortController {
    const watch = new AbortController();
    const options = { capture: true, passive: true, signal: watch.signal };
    const onActivity = () => {
      // Check first: the touch that wakes a device must not reset the timer.
      if (this.#idleFor >= this.#idleLimit) this.#lock('idle');
      this.#lastActive = now();
    };
    this.#lastActive = now();
    for (const type of ACTIVITY) addEventListener(type, onActivity, options);
    // Scrolling is the only sign of activity from a screen reader.
    this.#host.renderRoot.addEventListener('scroll', onActivity, options);
    document.addEventListener('visibilitychange', () => this.#check(), options);
    addEventListener('pagehide', () => this.#host.options.lockOnHide && this.#lock('hidden'), options);
    return watch;
  }

  #check(): void {
    clearTimeout(this.#timer);
    if (this.#host.options.lockOnHide && document.visibilityState === 'hidden') this.#lock('hidden');
    else if (this.#idleFor >= this.#idleLimit) {
      this.#lastActive = now();
      this.#lock('idle');
    }
    const left = this.#idleLimit - this.#idleFor;
    if (left < Infinity) this.#timer = setTimeout(() => this.#check(), Math.min(left, TICK_MS));
  }
}

function now(): { wall: number; steady: number } {
  return { wall: Date.now(), steady: performance.now() };
}
