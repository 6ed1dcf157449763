import type { LockReason } from '../base/events.js';
import { Stopwatch, TICK_MS } from './stopwatch.js';

/** The lock stops waiting for work that has made no progress for this long. */
const STALL_MS = 60_000;

/** Makes an automatic lock wait for work that needs the open document, such as preparing to print. */
export class LockDelay {
  /** The reason of the lock that is waiting. */
  due: LockReason | undefined;
  readonly #lock: (reason: LockReason) => void;
  readonly #sinceProgress = new Stopwatch();
  #isOver = false;
  #timer: number | undefined;

  constructor(lock: (reason: LockReason) => void) {
    this.#lock = lock;
  }

  /** Returns whether the lock will wait. If not, the caller must lock now. */
  postpone(reason: LockReason): boolean {
    if (this.#isOver || this.#isStalled) return false;
    this.due ??= reason;
    this.#timer ??= setInterval(() => this.#isStalled && this.end(), TICK_MS);
    return true;
  }

  /** Call it after each step of the work. The number of steps must be finite, or the lock could wait for ever. */
  noteProgress(): void {
    if (this.due && this.#isStalled) this.end();
    this.#sinceProgress.restart();
  }

  /** Carries out the lock that is waiting, if there is one. */
  end(): void {
    const { due } = this;
    this.cancel();
    if (due) this.#lock(due);
  }

  /** Drops the waiting lock. Call it when the document has been locked or closed in another way. */
  cancel(): void {
    clearInterval(this.#timer);
    this.#isOver = true;
    this.due = undefined;
  }

  get #isStalled(): boolean {
    return this.#sinceProgress.elapsedMs >= STALL_MS;
  }
}
