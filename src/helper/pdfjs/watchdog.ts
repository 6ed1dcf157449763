const TICK_MS = 1000;
/** Seconds of silence that mean a stuck worker. One that has never spoken may still be downloading. */
const PATIENCE = { running: 30, starting: 60 };

/** Notices a worker that owes an answer and says nothing. It counts ticks, so a sleeping device loses no time. */
export class Watchdog {
  readonly #onStuck: () => void;
  #patience = PATIENCE.starting;
  #silence = 0;
  #waiting = 0;
  #excuses = 0;
  #timer: number | undefined;

  constructor(onStuck: () => void) {
    this.#onStuck = onStuck;
  }

  heard(): void {
    this.#silence = 0;
    this.#patience = PATIENCE.running;
  }

  excuse<T>(work: Promise<T>): Promise<T> {
    this.#excuses++;
    return work.finally(() => this.#excuses--);
  }

  async watch<T>(answer: Promise<T>): Promise<T> {
    if (this.#waiting++ === 0) {
      this.#silence = 0;
      this.#timer = setInterval(
        () => this.#excuses === 0 && ++this.#silence === this.#patience && this.#onStuck(),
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
