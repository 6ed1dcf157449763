/** From Base64 text to bytes: take off its wrapping, name a wrong value, and decode it natively or else leniently. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import type { Steps } from '../../base/time-slicing.js';
import { describeText } from '../sniff/describe-content.js';
import { hasPdfHeader } from '../sniff/pdf-structure.js';
import { readSymbols, symbolsToBytes } from './lenient-decoder.js';
import { decodeNatively, notBase64, unwrap } from './plain-base64.js';

/** Enough text to hold a data URI prefix and reach a PDF's header. */
const PEEK_LENGTH = 4096;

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

function cutShort(): SecurePdfError {
  return new SecurePdfError(
    'invalid-base64',
    "The document's Base64 text was cut short, so part of it is missing.",
  );
}
