import { onAbort } from '../../../helper/base/cancellation.js';
import { Stopwatch, TICK_MS } from '../../core/session/stopwatch.js';

/** Long enough to choose a printer. */
const LIFE_AFTER_LOCK_MS = 5 * 60_000;

/**
 * Limits how long the sheets of an open print dialog remain after an automatic lock. They are never on the screen, and
 * a tap or key removes them, but the browser's own Print command could reach them without either.
 */
export class SheetExpiry {
  readonly #job: AbortController;
  #sinceLock: Stopwatch | undefined;

  /** Create this just before the dialog opens. Aborting `job` removes the sheets. */
  constructor(job: AbortController) {
    this.#job = job;
    // A phone hides the page while its print dialog is open, so hidden and then visible means that the dialog has
    // closed. If the page is already hidden, the dialog has not opened yet.
    let wasCovered = false;
    const onChange = () => {
      if (document.visibilityState === 'hidden') wasCovered = true;
      else if (wasCovered && this.#sinceLock) job.abort();
    };
    document.addEventListener('visibilitychange', onChange, { signal: job.signal });
  }

  get hasStarted(): boolean {
    return Boolean(this.#sinceLock);
  }

  /** Call it as the document locks. A later call does not extend the time. */
  start(): void {
    if (this.#sinceLock) return;
    const sinceLock = (this.#sinceLock = new Stopwatch());
    const timer = setInterval(() => sinceLock.elapsedMs >= LIFE_AFTER_LOCK_MS && this.#job.abort(), TICK_MS);
    onAbort(this.#job.signal, () => clearInterval(timer));
  }
}
