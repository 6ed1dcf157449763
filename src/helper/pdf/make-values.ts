/** Making PDF values, and the operands of a content stream. */
import type { Dictionary, Reference, Text, Value } from './values.js';

export const dictionaryOf = (entries: Record<string, Value>): Dictionary => new Map(Object.entries(entries));

export function referenceTo(number: number, generation = 0): Reference {
  return { kind: 'reference', number, generation };
}

export const toBinary = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const toHex = (binary: string): string =>
  binary.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));

/** Big-endian, as a binary string. */
export const toUtf16 = (text: string): string =>
  text.replace(/./gs, (unit) => toBinary([unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff]));

/** A PDF string with exactly the bytes of this binary string. */
export function byteStringOf(binary: string): Text {
  return { kind: 'text', stored: binary, owner: '', decrypted: () => binary, decoded: () => binary };
}

/** A text string (ISO 32000-2, 7.9.2.2). */
export function textOf(text: string): Text {
  const binary = /^[ -~\n]*$/.test(text) ? text : `\xfe\xff${toUtf16(text)}`;
  return { ...byteStringOf(binary), decoded: () => text };
}

/** Red, green and blue from 0 to 1, for a colour written as `#rrggbb`. */
export const rgbOf = (color: string): number[] =>
  [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);

/** Numbers for a content stream, rounded to three decimal places. */
export const operands = (...numbers: number[]): string =>
  numbers.map((number) => String(Number(number.toFixed(3)))).join(' ');
