/** A framework sets a reported value back well within this time. */
const ECHO_MS = 500;

/**
 * Remembers values just reported to a host that may bind them both ways. By the time the host sets one back, the
 * user may have scrolled on. Obeying it would scroll back and be reported in turn, in an endless loop.
 */
export class BindingLoopGuard {
  #expected: { value: number; at: number }[] = [];

  expect(value: number): void {
    this.#expected = [...this.#recent, { value, at: performance.now() }];
  }

  /** Whether this value was just reported. Each is expected once, and in order. */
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
