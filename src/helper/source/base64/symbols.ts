/** Base64 text as symbols: a digit's value from 0 to 63, or one of the marks below. */
import type { Steps } from '../../base/time-slicing.js';

export const PLUS = 62;
export const PADDING = 64;
/** A space, which is either layout or a `+` that a form decoder replaced. */
export const SPACE = 65;
/** Any other white space. */
export const BREAK = 66;
const INVALID = 255;

/** Characters or symbols handled between two chances to pause. */
export const STEP_LENGTH = 1 << 18;

const SYMBOLS = new Uint8Array(128).fill(INVALID);
const define = (chars: string, symbol: (index: number) => number) =>
  Array.from(chars).forEach((char, i) => (SYMBOLS[char.charCodeAt(0)] = symbol(i)));
define('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', (i) => i);
define('-_', (i) => PLUS + i);
define('= ', (i) => PADDING + i);
define('\t\n\v\f\r', () => BREAK);

/** A JSON or percent escape, each also escaped over again, or invisible Unicode spacing. */
const ESCAPE = /\\+(?:u([\da-f]{4})|([/nrt]))|%(?:25)*([\da-f]{2})|[\s\u200b]/iy;

export interface Reading {
  symbols: Uint8Array;
  /** Where reading stopped at a character that no form of Base64 has. */
  invalidAt?: number;
}

export function* readSymbols(text: string): Steps<Reading> {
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
