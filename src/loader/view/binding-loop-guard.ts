/** A framework's two-way binding writes a reported value back within this time. */
const ECHO_MS = 500;

/**
 * Remembers values that were just reported to a host that may bind them both ways. By the time the host writes one
 * back, the user may have scrolled further. Applying it would scroll back and report again, in an endless loop.
 */
export class BindingLoopGuard {
  #expected: { value: number; at: number }[] = [];

  expect(value: number): void {
    this.#expected = [...this.#recent, { value, at: performance.now() }];
  }

  /** Whether this value was just reported. It is then forgotten, with all earlier reports. */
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
