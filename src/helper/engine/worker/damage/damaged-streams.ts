/** Records each stream that could not be read to its end, which pdf.js would treat as a short one. */
import { buf as adler32 } from 'adler-32';
import { hooks } from '../core/hooks.js';
import { seam, type Dict, type FlateStream, type Stream, type XRef } from '../core/seam.js';

/** Every filter of a stream shares its dictionary, and so do pdf.js's copies of it. */
const damaged = new Set<Dict | Stream>();

const keyOf = (value: Stream | Dict) => (value instanceof seam.Dict ? value : (value.dict ?? value));

/** Takes a stream, or a dictionary that pdf.js could not use. */
export function setDamaged(value: Stream | Dict): void {
  damaged.add(keyOf(value));
}

export function isDamaged(value: Stream | Dict): boolean {
  return damaged.has(keyOf(value));
}

function damagedIn(xref: XRef): Dict[] {
  return [...damaged].filter((key) => key instanceof seam.Dict).filter((dict) => dict.xref === xref);
}

export function hasDamagedIndex(xref: XRef): boolean {
  return damagedIn(xref).some((dict) => dict.getRaw('Type') === seam.Name.get('XRef'));
}

/** The references, as text, of all that is known to be damaged in one file. pdf.js parses a stream again for each use. */
export function damagedObjects(xref: XRef): Set<string> {
  return new Set(damagedIn(xref).map(({ objId }) => objId ?? ''));
}

/** Call it after streams were read without their key, which makes them look damaged. */
export function forgetDamage(): void {
  damaged.clear();
}

export function installStreamChecks(): void {
  checkFilters();
  checkDecoding();
  checkInflation();
  hooks.onStreamBroken = (_code, stream) => setDamaged(stream);
}

/** pdf.js ignores an unknown filter, and returns an empty stream if a filter fails on its first bytes. */
function checkFilters(): void {
  const parser = seam.Parser.prototype;
  const { makeFilter } = parser;
  parser.makeFilter = function (source, name, ...rest) {
    const decoded = makeFilter.call(this, source, name, ...rest);
    if (decoded instanceof seam.NullStream || (decoded === source && name !== 'Crypt')) {
      source.reset();
      // Some writers give an empty stream a filter and a line end, which is not damage.
      if (source.peekBytes(3).length === 3) setDamaged(source);
    }
    return decoded;
  };
}

/** Many of pdf.js's readers catch a filter's error, and do without the stream. */
function checkDecoding(): void {
  const stream = seam.DecodeStream.prototype;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- called with its own `this` below
  const { getBytes } = stream;
  stream.getBytes = function (...request) {
    try {
      return getBytes.apply(this, request);
    } catch (error) {
      if (!(error instanceof seam.MissingDataException)) setDamaged(this);
      throw error;
    }
  };
}

function checkInflation(): void {
  let errors = 0;
  hooks.onInflateError = () => errors++;

  const flate = seam.FlateStream.prototype;
  const { readBlock } = flate;
  // Every block is read at once, since a reader that stops at what it needs would never come to the checksum.
  flate.readBlock = function () {
    let before;
    do {
      before = { errors, length: this.bufferLength };
      readBlock.call(this);
    } while (!this.eof);
    if (errors === before.errors) {
      if (hasWrongChecksum(this)) setDamaged(this);
      return;
    }
    // Some writers flush their last block and never close it, which loses nothing.
    const endsBetweenBlocks = before.length > 0 && before.length === this.bufferLength;
    if (!endsBetweenBlocks || this.stream.peekBytes(1).length > 0) setDamaged(this);
  };
}

/** A changed byte often inflates without error, into a wrong digit. Some writers write 0, or leave some or all of it out. */
function hasWrongChecksum(flate: FlateStream): boolean {
  const stated: number[] = [];
  try {
    flate.getBits(flate.codeSize % 8);
    while (stated.length < 4) stated.push(flate.getBits(8));
  } catch {
    while (stated.at(-1) === 0x0a || stated.at(-1) === 0x0d) stated.pop();
  }
  // Zeros with more data after them are a part of the stream that has been wiped.
  if (stated.every((byte) => byte === 0)) return flate.stream.peekBytes(3).length === 3;
  const sum = adler32(flate.buffer.subarray(0, flate.bufferLength));
  return stated.some((byte, index) => byte !== ((sum >>> (24 - 8 * index)) & 0xff));
}
