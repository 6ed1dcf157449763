/** Passes over the codes of one block of 8 × 8 samples, with no need for their values. ITU-T T.81, F.2.2 and G.1.2. */
import type { HuffmanTable, ScanReader } from './jpeg-scan-reader.js';

export const LAST_COEFFICIENT = 63;
/** With a size of 0, this run stands for 16 zeros, and a shorter one ends the block. */
const LONGEST_RUN = 15;

/** What a scan holds of one colour component. */
export interface ScanPart {
  dc: HuffmanTable;
  ac: HuffmanTable;
  /** In a progressive JPEG: a bit for each coefficient of each block, set once it is known not to be 0. */
  known: Uint8Array;
}

/** The coefficients that a scan holds. A refinement adds one bit to each. */
export interface Band {
  first: number;
  last: number;
  isRefinement: boolean;
}

export type BlockReader = (part: ScanPart, block: number) => void;

export function sequentialBlocks(reader: ScanReader): BlockReader {
  return ({ dc, ac }) => {
    reader.number(reader.symbol(dc) & 15);
    for (let index = 1; index <= LAST_COEFFICIENT; index++) {
      const symbol = reader.symbol(ac);
      const size = symbol & 15;
      if (size === 0 && symbol >> 4 < LONGEST_RUN) return;
      index += symbol >> 4;
      if (size > 0 && index > LAST_COEFFICIENT) reader.fail();
      reader.number(size);
    }
  };
}

export function progressiveBlocks(reader: ScanReader, { first, last, isRefinement }: Band): BlockReader {
  if (first === 0) return ({ dc }) => reader.number(isRefinement ? 1 : reader.symbol(dc) & 15);

  /** How many blocks, from the present one, have no more new coefficients. */
  let endedBlocks = 0;
  /** Returns the index after `zeros` unknown coefficients. A refinement has a bit for each known one on the way. */
  const skip = (known: Uint8Array, start: number, index: number, zeros: number) => {
    if (!isRefinement) return index + zeros;
    for (; index <= last; index++) {
      if ((known[start + (index >> 3)] ?? 0) & (1 << (index & 7))) reader.number(1);
      else if (zeros-- === 0) break;
    }
    return index;
  };

  return ({ ac, known }, block) => {
    const start = 8 * block;
    let index = first;
    for (; endedBlocks === 0 && index <= last; index++) {
      const symbol = reader.symbol(ac);
      const [run, size] = [symbol >> 4, symbol & 15];
      if (size === 0 && run < LONGEST_RUN) {
        endedBlocks = (1 << run) + reader.number(run);
        break;
      }
      reader.number(size);
      index = skip(known, start, index, run);
      if (size === 0) continue;
      if (index > last || (isRefinement && size > 1)) reader.fail();
      known[start + (index >> 3)] = (known[start + (index >> 3)] ?? 0) | (1 << (index & 7));
    }
    if (endedBlocks === 0) return;
    skip(known, start, index, LAST_COEFFICIENT + 1);
    endedBlocks--;
  };
}
