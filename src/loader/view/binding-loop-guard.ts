/** A framework hands a reported value back well within this. */
const ECHO_MS = 500;

/**
 * Values just reported to a host that may bind them both ways. By the time one comes back the reader may
 * have moved on, and obeying it would pull them back and be reported in turn, without end.
 */
export class BindingLoopGuard {
  #expected: { value: number; at: number }[] = [];

  expect(value: number): void {
    this.#expected = [...this.#recent, { value, at: performance.now() }];
  }

  /** Whether this value is an echo. Each is expected once, and in order. */
  take(value: number): boolean {
    const recent = this.#recent;
    const index = recent.findIndex((report) => report.value === value);
    this.#expected = recent.slice(index + 1);
    return index >= 0;
  }

  get #recent(): { value: number; at: number }[] {
    return this.#expected.filter(({ at }) => performance.now() - at < ECHO_MS);
  }
}
