/** Reads the bits of a JPEG's scan. ITU-T T.81, annexes C and F.2.2. */

/** For each 16 bits that may come next: 256 × the length of the code that they start with, plus its symbol. 0 is no code. */
export type HuffmanTable = Uint16Array;

const FIRST_RESTART = 0xd0;
const RESTART_MARKERS = 8;
/** What writers put between the last block and the next marker. */
const PADDING = [0x00, 0x0a, 0x0d, 0x20, 0xff];

/** In bytes. */
const ZERO_RUN = 16;

/** `counts` has the number of codes of each length from 1 to 16. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = new Uint16Array(1 << 16);
  let filled = 0;
  let next = 0;
  counts.forEach((count, index) => {
    for (const symbol of symbols.subarray(next, (next += count)))
      table.fill(((index + 1) << 8) | symbol, filled, (filled += 1 << (15 - index)));
  });
  return table;
}

export class ScanReader {
  /** The next byte to take. It never passes a marker. */
  at: number;
  readonly #bytes: Uint8Array;
  #bits = 0;
  #count = 0;
  /** How many bits at the end of `#bits` are filler, added after the data ran out. */
  #madeUp = 0;
  #hasBadCode = false;
  #restarts = 0;
  #paddingEnd = 0;

  constructor(bytes: Uint8Array, start: number) {
    this.#bytes = bytes;
    this.at = start;
  }

  /** Whether it has met a code that no table has, or has read past the end of the data. */
  get hasFailed(): boolean {
    return this.#hasBadCode || this.#madeUp > this.#count;
  }

  /** Whether only padding is left before the next marker. */
  get isAtEnd(): boolean {
    for (let shift = this.#madeUp; shift + 8 <= this.#count; shift += 8)
      if (!PADDING.includes((this.#bits >>> shift) & 0xff)) return false;
    const at = this.#afterPadding();
    return at >= this.#bytes.length || this.#isMarker(at);
  }

  get isAtRestart(): boolean {
    const marker = this.#bytes[this.#afterPadding() + 1] ?? 0;
    return marker >= FIRST_RESTART && marker < FIRST_RESTART + RESTART_MARKERS;
  }

  /** Whether the last blocks came from a run of zeros that goes on after them, as in a file that was not written to its end. */
  get isInZeros(): boolean {
    const around = this.#bytes.subarray(this.at - ZERO_RUN, this.at + 1);
    return around.length > ZERO_RUN && around.every((byte) => byte === 0);
  }

  fail(): void {
    this.#hasBadCode = true;
  }

  symbol(table: HuffmanTable): number {
    if (this.#count < 16) this.#fill();
    const entry = table[(this.#bits >>> (this.#count - 16)) & 0xffff] as number;
    if (entry === 0) this.#hasBadCode = true;
    this.#count -= entry >> 8;
    return entry & 0xff;
  }

  /** Reads up to 16 bits as a number. */
  number(length: number): number {
    if (this.#count < length) this.#fill();
    this.#count -= length;
    return (this.#bits >>> this.#count) & ((1 << length) - 1);
  }

  /** Passes the restart marker that must come next. */
  restart(): void {
    const marker = this.#afterPadding();
    const expected = FIRST_RESTART + (this.#restarts++ % RESTART_MARKERS);
    if (this.hasFailed || !this.isAtEnd || this.#bytes[marker + 1] !== expected) return this.fail();
    this.at = marker + 2;
    this.#count = this.#madeUp = 0;
  }

  #isMarker(at: number): boolean {
    return this.#bytes[at] === 0xff && this.#bytes[at + 1] !== 0 && this.#bytes[at + 1] !== 0xff;
  }

  #afterPadding(): number {
    let at = Math.max(this.at, this.#paddingEnd);
    while (PADDING.includes(this.#bytes[at] ?? -1) && !this.#isMarker(at)) at++;
    return (this.#paddingEnd = at);
  }

  #fill(): void {
    const bytes = this.#bytes;
    for (; this.#count < 16; this.#count += 8) {
      const byte = bytes[this.at];
      // In a scan, FF is followed by a zero. Otherwise it starts a marker.
      if (byte === undefined || (byte === 0xff && bytes[this.at + 1] !== 0)) {
        this.#bits = (this.#bits << 8) & 0xffffff;
        this.#madeUp += 8;
      } else {
        this.#bits = ((this.#bits << 8) | byte) & 0xffffff;
        this.at += byte === 0xff ? 2 : 1;
      }
    }
  }
}
