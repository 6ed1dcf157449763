/** From Base64 text to bytes: take off its wrapping, name a wrong value, and decode it natively or else leniently. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, type Steps } from '../../base/time-slicing.js';
import { describeText } from '../sniff/describe-content.js';
import { hasPdfHeader } from '../sniff/pdf-structure.js';
import { readSymbols, symbolsToBytes } from './lenient-decoder.js';

/** Enough text to hold a data URI prefix and reach a PDF's header. */
const PEEK_LENGTH = 4096;
const NATIVE_STEP_LENGTH = 1 << 19;
/** How far into the text its wrapping can reach. */
const HEAD_LENGTH = 2048;

// A byte-order mark counts as white space, unless it was read as Latin-1 or percent-encoded.
const OPENING = /^(?:ï»¿|%EF%BB%BF|b(?=['"])|\\*["'`]|%2[27]|\s)*/i;
const CLOSING = /(?:\\*["'`]|%2[27]|\s)*$/;
const DATA_URI = /^data(?::|%3A)(?:.*?base64\s*(?:,|%2C)|.*?(?:,|%2C))\s*/is;

interface NativeDecoder {
  setFromBase64?(text: string, options: { lastChunkHandling: string }): { read: number; written: number };
}

/** Text that is the Base64 of a PDF's Base64 is decoded twice. */
export function* decodeBase64Steps(text: string): Steps<Bytes> {
  return yield* decodeIfEncoded(yield* decodeOnce(text), hasPdfHeader);
}

/** Text that is not `isWhole` is a sample, and is decoded as far as it is valid. */
export function* decodeOnce(text: string, isWhole = true): Steps<Bytes> {
  const { payload, offset } = unwrap(text);
  if (payload === '') throw notBase64('it is empty');
  const mistake = describeText(payload);
  if (mistake) throw notBase64(`it is ${mistake}`);

  const plain = yield* decodeNatively(payload);
  if (plain) return plain;
  const { symbols, invalidAt } = yield* readSymbols(payload);
  if (invalidAt !== undefined && isWhole) {
    if (/^(\\+(u[\da-f]{0,3})?|%[\da-f]?)$/i.test(payload.slice(invalidAt, invalidAt + 8))) throw cutShort();
    if (/^(\.\.\.|…)/.test(payload.slice(invalidAt, invalidAt + 3))) throw cutShort();
    throw notBase64(`character ${offset + invalidAt + 1} is ${JSON.stringify(payload[invalidAt])}`);
  }
  const { bytes, hasLoneDigit } = yield* symbolsToBytes(symbols);
  if (hasLoneDigit && isWhole) throw cutShort();
  return bytes;
}

/** The text without its byte-order mark, quotes and data URI prefix, and where in the text it began. */
export function unwrap(text: string): { payload: string; offset: number } {
  const head = text.slice(0, HEAD_LENGTH);
  let offset = OPENING.exec(head)?.[0].length ?? 0;
  offset += DATA_URI.exec(head.slice(offset))?.[0].length ?? 0;
  const trimmed = text.trimEnd();
  const closing = CLOSING.exec(trimmed.slice(-32))?.[0].length ?? 0;
  return { payload: trimmed.slice(offset, trimmed.length - closing), offset };
}

/**
 * The browser's own decoder, for plain or wrapped Base64. `undefined` where there is none, or the text is
 * anything else.
 */
function* decodeNatively(text: string): Steps<Bytes | undefined> {
  const bytes = new Uint8Array(
    Math.floor((text.length * 3) / 4) - (/={1,2}$/.exec(text.slice(-2))?.[0].length ?? 0),
  );
  let length = 0;
  for (let at = 0; at < text.length; yield) {
    const part = text.slice(at, at + NATIVE_STEP_LENGTH);
    const isLast = at + part.length === text.length;
    // A space may be a lost `+`.
    if (part.includes(' ')) return undefined;
    try {
      const target: NativeDecoder = bytes.subarray(length) as Uint8Array & NativeDecoder;
      const done = target.setFromBase64?.(part, {
        lastChunkHandling: isLast ? 'loose' : 'stop-before-partial',
      });
      if (!done?.read || (isLast && done.read < part.length)) return undefined;
      at += done.read;
      length += done.written;
    } catch {
      return undefined;
    }
  }
  return length === bytes.length ? bytes : yield* copySteps([bytes.subarray(0, length)]);
}

/** Bytes that are the Base64 text of a known file become that file; any others stay as they are. */
export function* decodeIfEncoded(bytes: Bytes, isKnown: (start: Uint8Array) => boolean): Steps<Bytes> {
  if (isKnown(bytes)) return bytes;
  const start = unwrap(readText(bytes.subarray(0, PEEK_LENGTH))).payload;
  const peeked = yield* symbolsToBytes((yield* readSymbols(start)).symbols);
  return isKnown(peeked.bytes) ? yield* decodeOnce(readText(bytes)) : bytes;
}

/** Windows tools save text as UTF-16, where every other byte of Base64 is zero. */
export function readText(bytes: Uint8Array): string {
  const encoding = bytes[3] === 0 ? 'utf-16le' : bytes[2] === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export function notBase64(cause: string): SecurePdfError {
  return new SecurePdfError('invalid-base64', `The document's data is not Base64: ${cause}.`);
}

function cutShort(): SecurePdfError {
  return new SecurePdfError(
    'invalid-base64',
    "The document's Base64 text was cut short, so part of it is missing.",
  );
}
