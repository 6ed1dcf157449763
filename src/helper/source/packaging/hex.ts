/** Hex as databases and logs write it: bare, after `0x` or `\x`, or with one of those before each byte. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';

const SEPARATOR = 16;
const VALUES = new Uint8Array(128).fill(255);
for (const digit of '0123456789abcdefABCDEF') VALUES[digit.charCodeAt(0)] = parseInt(digit, 16);
for (const separator of ' \t\r\n,:-\\') VALUES[separator.charCodeAt(0)] = SEPARATOR;

const FIRST_PAIRS = /^(?:(?:0x|\\+x)?[\da-f]{2}(?:[\s,:-]|\\+[rn])*){8}/i;

/** It must have a digit, since `AAAA…` is the Base64 of a file that starts with zeros. */
export function isHex(text: string): boolean {
  return /\d/.test(FIRST_PAIRS.exec(text)?.[0] ?? '');
}

/** A sample is decoded as far as it is valid. */
export function* readHex(text: string, { isSample }: { isSample: boolean }): Steps<Bytes> {
  const bytes = new Uint8Array(text.length >> 1);
  let [length, high] = [0, -1];
  for (let at = 0; at < text.length; at++) {
    if (at % STEP_LENGTH === 0) yield;
    const value = VALUES[text.charCodeAt(at)] ?? 255;
    if (value < SEPARATOR && high < 0) high = value;
    else if (value < SEPARATOR) [bytes[length++], high] = [16 * high + value, -1];
    else if (high === 0 && /0x/i.test(text.slice(at - 1, at + 1))) high = -1;
    else if (high >= 0 || (value !== SEPARATOR && !/\\[xrn]/.test(text.slice(at - 1, at + 1)))) {
      if (isSample) break;
      throw invalid(`is not valid: character ${at + 1} is ${JSON.stringify(text[at])}`);
    }
  }
  if (high >= 0 && !isSample) throw invalid('was cut short, so part of it is missing');
  return yield* copySteps([bytes.subarray(0, length)]);
}

function invalid(cause: string): SecurePdfError {
  return new SecurePdfError('invalid-base64', `The document's hex text ${cause}.`);
}
