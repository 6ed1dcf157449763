const TICK_MS = 1000;
/** Seconds of silence that mean a stuck worker. One that has sent no message yet may still be downloading. */
const TIMEOUT_TICKS = { running: 30, starting: 60 };

/**
 * Detects a worker that sends nothing while a result is awaited. It counts ticks, so time that a device sleeps is
 * not counted.
 */
export class Watchdog {
  readonly #onStuck: () => void;
  #timeout = TIMEOUT_TICKS.starting;
  #silentTicks = 0;
  #waiting = 0;
  #suspensions = 0;
  #timer: number | undefined;

  constructor(onStuck: () => void) {
    this.#onStuck = onStuck;
  }

  /** Restarts the count. Call it for each message from the worker. */
  reset(): void {
    this.#silentTicks = 0;
    this.#timeout = TIMEOUT_TICKS.running;
  }

  suspend<T>(work: Promise<T>): Promise<T> {
    this.#suspensions++;
    return work.finally(() => this.#suspensions--);
  }

  async watch<T>(answer: Promise<T>): Promise<T> {
    if (this.#waiting++ === 0) {
      this.#silentTicks = 0;
      this.#timer = setInterval(
        () => this.#suspensions === 0 && ++this.#silentTicks === this.#timeout && this.#onStuck(),
        TICK_MS,
      );
    }
    try {
      return await answer;
    } finally {
      if (--this.#waiting === 0) clearInterval(this.#timer);
    }
  }
}
