/** Timers stand still while a device sleeps, so the clock is read this often. */
export const TICK_MS = 1000;

/** Measures real time, including time that the device sleeps. */
export class Stopwatch {
  #wall = Date.now();
  #steady = performance.now();

  /** `Date` keeps counting while a device sleeps, and `performance` cannot be set back. */
  get elapsedMs(): number {
    return Math.max(Date.now() - this.#wall, performance.now() - this.#steady);
  }

  restart(): void {
    this.#wall = Date.now();
    this.#steady = performance.now();
  }
}
