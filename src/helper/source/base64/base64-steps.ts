/** From Base64 text to bytes, in steps that can be paused. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import type { Steps } from '../../base/time-slicing.js';
import { describeText } from '../sniff/describe-text.js';
import { readSymbols, symbolsToBytes } from './lenient-decoder.js';
import { decodeNatively, notBase64, unwrap } from './plain-base64.js';

/** Enough encoded text to hold a data URI prefix and reach a PDF's header. */
export const SAMPLE_LENGTH = 4096;

export function* decodeBase64Steps(text: string): Steps<Bytes> {
  const { payload } = unwrap(text);
  const mistake = payload === '' ? 'empty' : describeText(payload);
  if (mistake) throw notBase64(`it is ${mistake}`);
  return (yield* decodeNatively(payload)) ?? (yield* decodeLeniently(text));
}

/** For text that the browser's decoder does not take. If this does not either, the error names the cause. */
export function* decodeLeniently(text: string): Steps<Bytes> {
  const { payload, offset } = unwrap(text);
  const { symbols, invalidAt } = yield* readSymbols(payload);
  if (invalidAt !== undefined) {
    const rest = payload.slice(invalidAt, invalidAt + 8);
    const isHalfAnEscape = /^(\\+(u[\da-f]{0,3})?|%[\da-f]?)$/i.test(rest);
    if (isHalfAnEscape || /^(\.\.\.|…)/.test(rest)) throw cutShort();
    throw notBase64(`character ${offset + invalidAt + 1} is ${JSON.stringify(payload[invalidAt])}`);
  }
  const { bytes, hasLoneDigit } = yield* symbolsToBytes(symbols);
  if (hasLoneDigit) throw cutShort();
  return bytes;
}

/** Decodes a sample as far as it is valid. */
export function* decodeBase64Start(payload: string): Steps<Bytes> {
  const { symbols } = yield* readSymbols(payload);
  return (yield* symbolsToBytes(symbols)).bytes;
}

function cutShort(): SecurePdfError {
  return new SecurePdfError(
    'invalid-base64',
    "The document's Base64 text was cut short, so part of it is missing.",
  );
}
