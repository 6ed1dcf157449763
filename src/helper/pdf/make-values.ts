/** Making PDF values, and the numbers of a content stream. */
import type { Dictionary, Text, Value } from './values.js';

export const dictionaryOf = (entries: Record<string, Value>): Dictionary => new Map(Object.entries(entries));

export const toBinary = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const toHex = (binary: string): string =>
  binary.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));

/** Each character of the result is one byte. */
export const toUtf16 = (text: string): string =>
  text.replace(/./gs, (unit) => toBinary([unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff]));

/** A text string (ISO 32000-2, 7.9.2.2). */
export function textOf(text: string): Text {
  const stored = /^[ -~\n]*$/.test(text) ? text : `\xfe\xff${toUtf16(text)}`;
  return { kind: 'text', stored, owner: '', decrypted: () => stored, decoded: () => text };
}

export const operands = (...numbers: number[]): string =>
  numbers.map((number) => String(Number(number.toFixed(3)))).join(' ');
