import { copySteps, type Steps } from '../../base/time-slicing.js';
import { PADDING, STEP_LENGTH } from './symbols.js';

export interface Packed {
  bytes: Uint8Array<ArrayBuffer>;
  /** A group of digits ended after one, which is less than a byte. */
  hasLoneDigit: boolean;
  /** Padding followed a complete group. */
  hasStrayPadding: boolean;
}

interface Packing extends Packed {
  length: number;
  /** Bits read and not yet written, and how many. */
  bits: number;
  bitCount: number;
  isInPadding: boolean;
}

/** Digits to bytes. Padding ends a chunk, not the text, as chunks are often encoded apart and joined. */
export function* pack(symbols: Uint8Array): Steps<Packed> {
  const packing: Packing = {
    bytes: new Uint8Array(Math.ceil((symbols.length * 3) / 4)),
    length: 0,
    bits: 0,
    bitCount: 0,
    isInPadding: false,
    hasLoneDigit: false,
    hasStrayPadding: false,
  };
  for (let at = 0; at < symbols.length; at += STEP_LENGTH) {
    packRun(symbols.subarray(at, at + STEP_LENGTH), packing);
    yield;
  }
  return {
    // A copy, so that `bytes.buffer` holds the result and nothing more.
    bytes: yield* copySteps([packing.bytes.subarray(0, packing.length)]),
    hasLoneDigit: packing.hasLoneDigit || packing.bitCount === 6,
    hasStrayPadding: packing.hasStrayPadding,
  };
}

function packRun(symbols: Uint8Array, packing: Packing): void {
  const { bytes } = packing;
  let { length, bits, bitCount, isInPadding } = packing;
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i] ?? 0;
    if (symbol < PADDING) {
      isInPadding = false;
      bits = (bits << 6) | symbol;
      bitCount += 6;
      if (bitCount >= 8) bytes[length++] = bits >> (bitCount -= 8);
    } else if (symbol === PADDING && !isInPadding) {
      packing.hasLoneDigit ||= bitCount === 6;
      packing.hasStrayPadding ||= bitCount === 0;
      isInPadding = true;
      bitCount = 0;
    }
  }
  Object.assign(packing, { length, bits, bitCount, isInPadding });
}
