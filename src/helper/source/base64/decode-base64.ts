import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { describeText } from '../sniff/describe-content.js';
import { findHeader, offsetsAgree } from '../sniff/landmarks.js';
import type { Steps } from '../../base/time-slicing.js';
import { decodeNatively } from './decode-natively.js';
import { pack, type Packed } from './pack.js';
import { hasSpaceWithinLine, mayHaveLostPluses, restorePluses } from './restore-pluses.js';
import { readSymbols } from './symbols.js';
import { unwrap } from './unwrap.js';

/** Enough text to hold a data URI prefix and reach a PDF's header. */
const PEEK_LENGTH = 4096;

export function* decodeBase64Steps(text: unknown): Steps<Uint8Array<ArrayBuffer>> {
  // Untyped callers pass what they have, and `undefined` or an object is best named as such.
  return yield* decodeIfEncoded(yield* decodeOnce(String(text)));
}

/** Bytes that are the Base64 text of a known file become that file; any others stay as they are. */
export function* decodeIfEncoded(
  bytes: Uint8Array<ArrayBuffer>,
  isKnown = (start: Uint8Array) => findHeader(start) >= 0,
): Steps<Uint8Array<ArrayBuffer>> {
  if (isKnown(bytes)) return bytes;
  const start = unwrap(readText(bytes.subarray(0, PEEK_LENGTH))).payload;
  const peeked = yield* packEitherWay((yield* readSymbols(start)).symbols);
  return isKnown(peeked.bytes) ? yield* decodeOnce(readText(bytes)) : bytes;
}

/** Text that is not `isWhole` is a sample, and is decoded as far as it is valid. */
export function* decodeOnce(text: string, isWhole = true): Steps<Uint8Array<ArrayBuffer>> {
  const { payload, offset } = unwrap(text);
  if (payload === '') throw invalid('it is empty');
  const mistake = describeText(payload);
  if (mistake) throw invalid(`it is ${mistake}`);

  const plain = yield* decodeNatively(payload);
  if (plain) return plain;
  const { symbols, invalidAt } = yield* readSymbols(payload);
  if (invalidAt !== undefined && isWhole) {
    if (/^(\\+(u[\da-f]{0,3})?|%[\da-f]?)$/i.test(payload.slice(invalidAt, invalidAt + 8))) throw cutShort();
    if (/^(\.\.\.|…)/.test(payload.slice(invalidAt, invalidAt + 3))) throw cutShort();
    throw invalid(`character ${offset + invalidAt + 1} is ${JSON.stringify(payload[invalidAt])}`);
  }
  const { bytes, hasLoneDigit } = yield* packEitherWay(symbols);
  if (hasLoneDigit && isWhole) throw cutShort();
  return bytes;
}

/** Where a space could be layout or a lost `+`, this decodes both ways and keeps the one that adds up. */
function* packEitherWay(symbols: Uint8Array): Steps<Packed> {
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

/** Windows tools save text as UTF-16, where every other byte of Base64 is zero. */
export function readText(bytes: Uint8Array): string {
  const encoding = bytes[3] === 0 ? 'utf-16le' : bytes[2] === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function invalid(cause: string): SecurePdfError {
  return new SecurePdfError('invalid-base64', `The document's data is not Base64: ${cause}.`);
}

function cutShort(): SecurePdfError {
  return new SecurePdfError(
    'invalid-base64',
    "The document's Base64 text was cut short, so part of it is missing.",
  );
}
