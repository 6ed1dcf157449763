/**
 * Our own Base64 decoder, for text that the browser's refuses. It works in two passes:
 * from text to symbols (a digit's value from 0 to 63, or one of the constants below), and from symbols to bytes.
 */
import { copySteps, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';
import { offsetsAgree } from '../sniff/pdf-structure.js';

const PLUS = 62;
const PADDING = 64;
/** A space, which is either layout or a `+` that a form decoder replaced. */
const SPACE = 65;
/** Any other white space. */
const BREAK = 66;
const INVALID = 255;

const SYMBOLS = new Uint8Array(128).fill(INVALID);
const define = (chars: string, symbol: (index: number) => number) =>
  Array.from(chars).forEach((char, i) => (SYMBOLS[char.charCodeAt(0)] = symbol(i)));
define('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', (i) => i);
define('-_', (i) => PLUS + i);
define('= ', (i) => PADDING + i);
define('\t\n\v\f\r', () => BREAK);

/** A JSON or percent escape, each also escaped over again, or invisible Unicode spacing. */
const ESCAPE = /\\+(?:u([\da-f]{4})|([/nrt]))|%(?:25)*([\da-f]{2})|[\s\u200b]/iy;

interface Symbols {
  symbols: Uint8Array;
  /** Where reading stopped at a character that no form of Base64 has. */
  invalidAt?: number;
}

/** No wrapping in use has longer lines. */
const MAX_LINE_LENGTH = 1024;

interface Packed {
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

export function* readSymbols(text: string): Steps<Symbols> {
  const cursor = { symbols: new Uint8Array(text.length), count: 0, at: 0 };
  while (cursor.at < text.length) {
    const isValid = readUpTo(text, Math.min(cursor.at + STEP_LENGTH, text.length), cursor);
    if (!isValid) return { symbols: cursor.symbols.subarray(0, cursor.count), invalidAt: cursor.at };
    yield;
  }
  return { symbols: cursor.symbols.subarray(0, cursor.count) };
}

function readUpTo(
  text: string,
  end: number,
  cursor: { symbols: Uint8Array; count: number; at: number },
): boolean {
  const { symbols } = cursor;
  let { count, at } = cursor;
  while (at < end) {
    const code = text.charCodeAt(at);
    let symbol = code < 128 ? (SYMBOLS[code] ?? INVALID) : INVALID;
    let next = at + 1;
    if (symbol === INVALID) {
      ESCAPE.lastIndex = at;
      symbol = escapedSymbol(ESCAPE.exec(text));
      if (symbol === INVALID) break;
      next = ESCAPE.lastIndex;
    }
    symbols[count++] = symbol;
    at = next;
  }
  Object.assign(cursor, { count, at });
  return at >= end;
}

function escapedSymbol(escape: RegExpExecArray | null): number {
  if (!escape) return INVALID;
  const hex = escape[1] ?? escape[3];
  if (hex !== undefined) return SYMBOLS[parseInt(hex, 16)] ?? INVALID;
  return escape[2] === '/' ? PLUS + 1 : BREAK;
}

/** Where a space could be layout or a lost `+`, this decodes both ways and keeps the result that is consistent. */
export function* symbolsToBytes(symbols: Uint8Array): Steps<Packed> {
  const asLayout = yield* pack(symbols);
  if (!mayHaveLostPluses(symbols)) return asLayout;
  const readings = [yield* pack(yield* restorePluses(symbols)), asLayout];
  return (
    readings.find(({ bytes }) => offsetsAgree(bytes)) ??
    (hasSpaceWithinLine(symbols) ? readings : readings.reverse()).find(
      ({ hasLoneDigit, hasStrayPadding }) => !hasLoneDigit && !hasStrayPadding,
    ) ??
    asLayout
  );
}

/** Digits to bytes. Padding ends a chunk, not the text, as chunks are often encoded apart and joined. */
function* pack(symbols: Uint8Array): Steps<Packed> {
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

/** Whether the text could have been through a form decoder, which turns every `+` into a space. */
function mayHaveLostPluses(symbols: Uint8Array): boolean {
  return !symbols.includes(PLUS) && symbols.includes(SPACE);
}

/** Lost pluses fall anywhere. Spaces that are all at the ends of lines are likelier to be layout, however uneven. */
function hasSpaceWithinLine(symbols: Uint8Array): boolean {
  for (let at = symbols.indexOf(SPACE); at >= 0; at = symbols.indexOf(SPACE, at)) {
    const start = at;
    while (symbols[at] === SPACE) at++;
    if (symbols[start - 1] !== BREAK && symbols[at] !== BREAK) return true;
  }
  return false;
}

/** A copy in which each space is a `+` again, except those that wrap or indent the text. */
function* restorePluses(symbols: Uint8Array): Steps<Uint8Array> {
  const restored = symbols.slice();
  if (restored.includes(BREAK)) yield* clearMargins(restored);
  else clearRegularGaps(restored);
  for (let start = 0; start < restored.length; start += STEP_LENGTH) {
    const run = restored.subarray(start, start + STEP_LENGTH);
    for (let at = run.indexOf(SPACE); at >= 0; at = run.indexOf(SPACE, at + 1)) run[at] = PLUS;
    yield;
  }
  return restored;
}

/** Spaces that all lines start or end with are layout. The text was trimmed, so its first and last margins do not count. */
function* clearMargins(symbols: Uint8Array): Steps<void> {
  let indent = Infinity;
  let trail = Infinity;
  yield* forEachLine(symbols, (start, end) => {
    if (spacesFrom(symbols, start, 1) === end - start) {
      symbols.fill(BREAK, start, end);
      return;
    }
    if (start > 0) indent = Math.min(indent, spacesFrom(symbols, start, 1));
    if (end < symbols.length) trail = Math.min(trail, spacesFrom(symbols, end - 1, -1));
  });
  yield* forEachLine(symbols, (start, end) => {
    if (start > 0) symbols.fill(BREAK, start, Math.min(start + indent, end));
    if (end < symbols.length) symbols.fill(BREAK, Math.max(end - trail, start), end);
  });
}

function* forEachLine(symbols: Uint8Array, visit: (start: number, end: number) => void): Steps<void> {
  for (let start = 0, pauseAt = STEP_LENGTH; start < symbols.length;) {
    const found = symbols.indexOf(BREAK, start);
    const end = found < 0 ? symbols.length : found;
    if (end > start) visit(start, end);
    start = end + 1;
    if (start < pauseAt) continue;
    pauseAt = start + STEP_LENGTH;
    yield;
  }
}

/** In one long line, a gap that recurs at a fixed distance is where line ends used to be. */
function clearRegularGaps(symbols: Uint8Array): void {
  for (let width = 1; width <= MAX_LINE_LENGTH; width++) {
    for (let gap = Math.min(spacesFrom(symbols, width, 1), MAX_LINE_LENGTH); gap > 0; gap--) {
      const period = width + gap;
      let at = width;
      while (at < symbols.length && spacesFrom(symbols, at, 1) >= gap) at += period;
      // A single gap shows no pattern.
      if (at < symbols.length || at === width + period) continue;
      for (at = width; at < symbols.length; at += period) symbols.fill(BREAK, at, at + gap);
      return;
    }
  }
}

function spacesFrom(symbols: Uint8Array, at: number, direction: 1 | -1): number {
  let count = 0;
  while (count <= MAX_LINE_LENGTH && symbols[at + count * direction] === SPACE) count++;
  return count;
}
