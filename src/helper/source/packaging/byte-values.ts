/** Bytes as numbers: a Node `Buffer` or Java's signed `byte[]` as JSON, or a `Uint8Array` turned into a string. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';

/** The quotes may be escaped, where the JSON was put into a string. */
const OPENING =
  /^(?:\{\s*(?:\\*"type\\*"\s*:\s*\\*"Buffer\\*"\s*,\s*)?\\*"data\\*"\s*:\s*)?\[(?=\s*-?\d+\s*,)/;
const CLOSING = /^\]\s*(,\s*\\*"type\\*"\s*:\s*\\*"Buffer\\*"\s*)?\}?$/;
/** `String(bytes)` writes no brackets. */
const BARE_LIST = /^(?:-?\d{1,3}\s*,\s*){7}/;

export function* fromByteValues(values: readonly unknown[]): Steps<Bytes> {
  const bytes = new Uint8Array(values.length);
  for (let index = 0; index < values.length; index++) {
    if (index % STEP_LENGTH === 0) yield;
    bytes[index] = requireByte(values[index], index);
  }
  return bytes;
}

export function isByteList(start: string): boolean {
  return OPENING.test(start) || BARE_LIST.test(start);
}

/** `JSON.parse` would block the page, and take eight times the memory. A sample is read as far as it is valid. */
export function* readByteList(text: string, { isSample }: { isSample: boolean }): Steps<Bytes> {
  const start = OPENING.exec(text)?.[0].length ?? 0;
  const closing = start > 0 ? text.indexOf(']') : text.length;
  if (!isSample && start > 0) {
    if (closing < 0) throw invalid('was cut short, so part of it is missing');
    if (!CLOSING.test(text.slice(closing))) throw invalid('is followed by other data');
  }
  // A sample may end in the middle of a number.
  const end = isSample && text[closing] !== ']' ? text.lastIndexOf(',') : closing;
  const bytes = new Uint8Array((text.length + 1) >> 1);
  let length = 0;
  for (let at = start; at < end; yield) {
    const comma = text.indexOf(',', at + STEP_LENGTH);
    const stop = comma < 0 ? end : Math.min(comma, end);
    for (const item of text.slice(at, stop).split(',')) {
      const value = /\d/.test(item) ? Number(item) : NaN;
      if (isSample && !isByte(value)) return bytes.slice(0, length);
      bytes[length] = requireByte(value, length++);
    }
    at = stop + 1;
  }
  return yield* copySteps([bytes.subarray(0, length)]);
}

function isByte(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= -128 && value <= 255;
}

function requireByte(value: unknown, index: number): number {
  if (isByte(value)) return value;
  throw invalid(`is not valid: item ${index + 1} is not a whole number from -128 to 255`);
}

function invalid(cause: string): SecurePdfError {
  return new SecurePdfError('not-a-pdf', `The document's list of byte values ${cause}.`);
}
