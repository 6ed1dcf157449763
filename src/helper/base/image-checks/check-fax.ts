/**
 * Scanned cheques are often in a fax encoding, which has no checksum, and whose decoder smears what it cannot read.
 * This follows its codes, which must fill each row exactly. ITU-T T.4 and T.6, and ISO 32000-2, 7.4.6.
 */
import type { Steps } from '../time-slicing.js';
import { LONGEST_LAST_RUN, RUNS } from './fax-codes.js';

export interface FaxFormat {
  /** Negative: each row is coded against the one above (2-D). Zero: none is (1-D). Positive: a bit before each row says which. */
  k: number;
  columns: number;
  rows: number;
  isByteAligned: boolean;
}

/** The 2-D modes, keyed by their code with a leading 1 bit. A number is vertical mode, with its offset from the row above. */
const MODES = new Map<number, number | 'pass' | 'runs'>([
  [0b1_1, 0],
  [0b1_011, 1],
  [0b1_010, -1],
  [0b1_000011, 2],
  [0b1_000010, -2],
  [0b1_0000011, 3],
  [0b1_0000010, -3],
  [0b1_001, 'runs'],
  [0b1_0001, 'pass'],
]);
const LONGEST_CODE = 13;
/** An end-of-line code is at least this many zeros, and a one. */
const LINE_END_ZEROS = 11;

class BadCode extends Error {}

class FaxReader {
  /** In bits. */
  #at = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly columns: number,
  ) {}

  bit(): number {
    const byte = this.bytes[this.#at >> 3];
    if (byte === undefined) throw new BadCode();
    return (byte >> (7 - (this.#at++ & 7))) & 1;
  }

  align(): void {
    this.#at = 8 * Math.ceil(this.#at / 8);
  }

  /** Passes an end-of-line code, and returns whether there was one. */
  skipLineEnd(): boolean {
    const start = this.#at;
    while (this.bit() === 0);
    if (this.#at - start > LINE_END_ZEROS) return true;
    this.#at = start;
    return false;
  }

  /** Each of these two returns the columns at which the row changes colour. It starts white. */
  rowOfRuns(): number[] {
    const changes: number[] = [];
    for (let x = 0; x < this.columns;) changes.push((x = this.#afterRun(x, changes.length)));
    return changes;
  }

  rowBelow(above: number[]): number[] {
    const changes: number[] = [];
    const changeAbove = (index: number) => above[index] ?? this.columns;
    for (let x = -1, index = 0; x < this.columns;) {
      // The first change above that is to the right, and to the other colour.
      while (index > 0 && changeAbove(index - 1) > x) index--;
      while (changeAbove(index) <= x || index % 2 !== changes.length % 2) index++;
      const mode = this.#code(MODES);
      const from = Math.max(0, x);
      if (mode === 'pass') x = changeAbove(index + 1);
      else if (mode === 'runs') {
        changes.push((x = this.#afterRun(from, changes.length)));
        changes.push((x = this.#afterRun(x, changes.length)));
      } else changes.push((x = changeAbove(index) + mode));
      if (x < from || x > this.columns) throw new BadCode();
    }
    return changes;
  }

  #afterRun(start: number, changesBefore: number): number {
    const runs = RUNS[changesBefore % 2 ? 1 : 0];
    let x = start;
    for (let length = Infinity; length > LONGEST_LAST_RUN; x += length) length = this.#code(runs);
    if (x > this.columns) throw new BadCode();
    return x;
  }

  #code<Meaning>(meanings: Map<number, Meaning>): Meaning {
    for (let code = 1; code < 1 << LONGEST_CODE;) {
      const meaning = meanings.get((code = 2 * code + this.bit()));
      if (meaning !== undefined) return meaning;
    }
    throw new BadCode();
  }
}

/** Whether the data has an invalid code or a row that is too long, or stops early with no end marker. */
export function* isDamagedFax(
  bytes: Uint8Array,
  { k, columns, rows, isByteAligned }: FaxFormat,
): Steps<boolean> {
  const reader = new FaxReader(bytes, columns);
  try {
    let hasLineEnds = false;
    for (let row = 0, changes: number[] = []; row < rows; row++) {
      // With line ends, the padding comes before each of those.
      if (isByteAligned && !hasLineEnds) reader.align();
      const hasLineEnd = reader.skipLineEnd();
      hasLineEnds ||= hasLineEnd;
      const isRuns = k > 0 ? reader.bit() === 1 : k === 0;
      // Two line ends in a row are the end marker.
      if (hasLineEnd && reader.skipLineEnd()) return false;
      changes = isRuns ? reader.rowOfRuns() : reader.rowBelow(changes);
      if (row % 64 === 0) yield;
    }
    return false;
  } catch (error) {
    if (error instanceof BadCode) return true;
    throw error;
  }
}
