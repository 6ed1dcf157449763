/** This many bytes from each end of a file tell it from others: they hold its ID, and text under its own key. */
const END_BYTES = 1024;

/** Names a file by its bytes, whatever source they came from. */
export function fingerprintOf(bytes: Uint8Array): string {
  return [bytes.length, bytes.subarray(0, END_BYTES), bytes.subarray(-END_BYTES)].join();
}

/** One document's count of wrong passwords in a row. It is still there when the element shows that document again. */
export class WrongAttempts {
  readonly #counts: Map<string, number>;
  /** Its fingerprint, and its URL with its size: a server may encrypt anew for each request, or serve several at one URL. */
  readonly #names = new Set<string>();
  count = 0;

  /** `counts` belongs to the element, and has the count for each name. */
  constructor(counts: Map<string, number>) {
    this.#counts = counts;
  }

  addName(name: string): void {
    this.#names.add(name);
    this.count = Math.max(this.count, this.#counts.get(name) ?? 0);
  }

  set(count: number): void {
    this.count = count;
    for (const name of this.#names) {
      if (count > 0) this.#counts.set(name, count);
      else this.#counts.delete(name);
    }
  }
}
