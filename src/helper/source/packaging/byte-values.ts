/** Bytes as numbers, which is what JSON makes of a Node `Buffer`, or of Java's signed `byte[]`. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';

/** The quotes may be escaped, where the JSON was put into a string. */
const OPENING =
  /^(?:\{\s*(?:\\*"type\\*"\s*:\s*\\*"Buffer\\*"\s*,\s*)?\\*"data\\*"\s*:\s*)?\[(?=\s*-?\d+\s*,)/;

export function* fromByteValues(values: readonly unknown[]): Steps<Bytes> {
  const bytes = new Uint8Array(values.length);
  for (let index = 0; index < values.length; index++) {
    if (index % STEP_LENGTH === 0) yield;
    bytes[index] = requireByte(values[index], index);
  }
  return bytes;
}

export function isByteList(start: string): boolean {
  return OPENING.test(start);
}

/** `JSON.parse` would block the page, and take eight times the memory. */
export function* readByteList(text: string, isWhole: boolean): Steps<Bytes> {
  const bytes = new Uint8Array(text.length >> 1);
  const closing = text.indexOf(']');
  const end = closing < 0 ? text.lastIndexOf(',') : closing;
  if (closing < 0 && isWhole) throw invalid('was cut short, so part of it is missing');
  if (isWhole && !/^\]\s*(,\s*\\*"type\\*"\s*:\s*\\*"Buffer\\*"\s*)?\}?$/.test(text.slice(end)))
    throw invalid('is followed by other data');
  let length = 0;
  for (let at = text.indexOf('[') + 1; at < end; yield) {
    const comma = text.indexOf(',', at + STEP_LENGTH);
    const stop = comma < 0 ? end : Math.min(comma, end);
    for (const value of text.slice(at, stop).split(','))
      bytes[length] = requireByte(/\d/.test(value) ? Number(value) : NaN, length++);
    at = stop + 1;
  }
  return yield* copySteps([bytes.subarray(0, length)]);
}

function requireByte(value: unknown, index: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= -128 && value <= 255) return value;
  throw invalid(`is not valid: item ${index + 1} is not a whole number from -128 to 255`);
}

function invalid(cause: string): SecurePdfError {
  return new SecurePdfError('not-a-pdf', `The document's list of byte values ${cause}.`);
}
