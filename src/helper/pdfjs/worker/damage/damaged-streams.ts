/** Notes each stream that could not be read to its end, which pdf.js would treat as a short one. */
import { seam, type Dict, type FlateStream, type Stream } from '../core/seam.js';
import { onWarning } from '../core/warnings.js';

/** Every filter of a stream shares its dictionary, and so do pdf.js's copies of it. */
const damaged = new Set<Dict | Stream>();

export function markDamaged(stream: Stream): void {
  damaged.add(stream.dict ?? stream);
}

export function isDamaged(stream: Stream): boolean {
  return damaged.has(stream.dict ?? stream);
}

/** The same, for a stream of which only the reference is at hand. */
export function isDamagedObject(reference: unknown): boolean {
  return [...damaged].some((known) => 'objId' in known && known.objId === String(reference));
}

/** For when streams were looked at before their key was known. */
export function forgetDamage(): void {
  damaged.clear();
}

export function installStreamChecks(): void {
  checkFilters();
  checkInflation();
  checkOperators();
}

/** pdf.js passes over a filter that it does not know, and puts nothing in place of one that will not start. */
function checkFilters(): void {
  const parser = seam.Parser.prototype;
  const { makeFilter } = parser;
  parser.makeFilter = function (source, name, ...rest) {
    const decoded = makeFilter.call(this, source, name, ...rest);
    if (decoded instanceof seam.NullStream || (decoded === source && name !== 'Crypt')) {
      source.reset();
      // Writers give an empty stream a filter, and a line end.
      if (source.peekBytes(3).length === 3) markDamaged(source);
    }
    return decoded;
  };
}

function checkInflation(): void {
  // pdf.js ends the stream at an error, and mentions it only here.
  let complaints = 0;
  seam.info = () => complaints++;

  const flate = seam.FlateStream.prototype;
  const { readBlock } = flate;
  flate.readBlock = function () {
    const before = { complaints, length: this.bufferLength };
    readBlock.call(this);
    if (!this.eof) return;
    if (complaints === before.complaints) {
      if (hasWrongChecksum(this)) markDamaged(this);
      return;
    }
    // Some writers flush their last block and never close it, which loses nothing.
    const endsBetweenBlocks = before.length > 0 && before.length === this.bufferLength;
    if (!endsBetweenBlocks || this.stream.peekBytes(1).length > 0) markDamaged(this);
  };
}

/** A changed byte often inflates without error, into a wrong digit. Writers leave the sum out, or write 0. */
function hasWrongChecksum(flate: FlateStream): boolean {
  let stated = 0;
  try {
    flate.getBits(flate.codeSize % 8);
    for (let byte = 0; byte < 4; byte++) stated = stated * 256 + flate.getBits(8);
  } catch {
    return false;
  }
  return stated !== 0 && stated !== adler32(flate.buffer.subarray(0, flate.bufferLength));
}

/** RFC 1950, 8.2. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function checkOperators(): void {
  let reading: Stream | undefined;
  /** Between BX and EX, an unknown operator is allowed (ISO 32000-2, 7.8.2). */
  const lenient = new WeakSet<Stream>();
  onWarning('operatorLost', () => {
    if (reading && !lenient.has(reading)) markDamaged(reading);
  });

  const preprocessor = seam.EvaluatorPreprocessor.prototype;
  const { read } = preprocessor;
  preprocessor.read = function (operation) {
    const { stream } = this.parser.lexer;
    reading = stream;
    try {
      const hasRead = read.call(this, operation);
      if (operation.fn === seam.OPS.beginCompat) lenient.add(stream);
      if (operation.fn === seam.OPS.endCompat) lenient.delete(stream);
      return hasRead;
    } finally {
      reading = undefined;
    }
  };
}
