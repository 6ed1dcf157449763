/** Records each stream that could not be read to its end, which pdf.js would treat as a short one. */
import { adler32 } from '../core/inflate-small.js';
import {
  seam,
  type Dict,
  type FlateStream,
  type Preprocessor,
  type Stream,
  type Wrapper,
} from '../core/seam.js';

/** Every filter of a stream shares its dictionary, and so do pdf.js's copies of it. */
const damaged = new Set<Dict | Stream>();

export function setDamaged(stream: Stream): void {
  damaged.add(stream.dict ?? stream);
}

export function isDamaged(stream: Stream): boolean {
  return damaged.has(stream.dict ?? stream);
}

/** Like `isDamaged`, given the stream's reference. */
export function isDamagedObject(reference: unknown): boolean {
  return [...damaged].some((known) => 'objId' in known && known.objId === String(reference));
}

/** Call it after streams were read without their key, which makes them look damaged. */
export function forgetDamage(): void {
  damaged.clear();
}

export function installStreamChecks(): void {
  checkFilters();
  checkInflation();
  checkOperators();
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

function checkInflation(): void {
  let errors = 0;
  seam.onInflateError = () => errors++;

  const flate = seam.FlateStream.prototype;
  const { readBlock } = flate;
  flate.readBlock = function () {
    const before = { errors, length: this.bufferLength };
    readBlock.call(this);
    if (!this.eof) return;
    if (errors === before.errors) {
      if (hasWrongChecksum(this)) setDamaged(this);
      return;
    }
    // Some writers flush their last block and never close it, which loses nothing.
    const endsBetweenBlocks = before.length > 0 && before.length === this.bufferLength;
    if (!endsBetweenBlocks || this.stream.peekBytes(1).length > 0) setDamaged(this);
  };
}

/** A changed byte often inflates without error, into a wrong digit. Some writers leave the checksum out, or write 0. */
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

/** The content stream whose next operator is being parsed. */
let parsing: Stream | undefined;
/** Streams that are between BX and EX, where an unknown operator is allowed (ISO 32000-2, 7.8.2). */
const lenient = new WeakSet<Stream>();

function checkOperators(): void {
  seam.onOperatorLost = () => {
    if (parsing && !lenient.has(parsing)) setDamaged(parsing);
  };
}

const { beginCompat, endCompat } = seam.OPS;

/** Records which stream a lost operator belongs to. */
export const trackContentStream: Wrapper<Preprocessor['read']> = (read) =>
  function (operation) {
    const { stream } = this.parser.lexer;
    parsing = stream;
    try {
      const hasRead = read.call(this, operation);
      if (operation.fn === beginCompat) lenient.add(stream);
      if (operation.fn === endCompat) lenient.delete(stream);
      return hasRead;
    } finally {
      parsing = undefined;
    }
  };
