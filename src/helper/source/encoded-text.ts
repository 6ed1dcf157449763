/** A file that is written as text: in Base64, in hex or as a list of byte values. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import { decodeUnicode } from '../base/decode-text.js';
import { runInSlices } from '../base/time-slicing.js';
import { decodeBase64Start, decodeBase64Steps, SAMPLE_LENGTH } from './base64/base64-steps.js';
import { unwrap } from './base64/plain-base64.js';
import { isByteList, readByteList } from './packaging/byte-values.js';
import { isHex, readHex } from './packaging/hex.js';
import { boundaryOf, isCompressed } from './sniff/containers.js';
import { describeBinary, isText } from './sniff/describe-bytes.js';
import { hasPdfHeader } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

const CHARACTER_REFERENCE = /&#?\w+;/;
/** A run of Base64 or hex that is too long to be a word, and is not a number. */
const LONG_CODE = /^(?!\d{32})[\w+/-]{32}/;

/** @throws {SecurePdfError} If the text is in none of the encodings, or is damaged. */
export async function decodeEncodedText(escaped: string, signal: AbortSignal | undefined): Promise<Bytes> {
  const text = await withoutReferences(escaped, signal);
  const { payload } = unwrap(text);
  if (isByteList(payload)) return runInSlices(readByteList(payload, { isSample: false }), signal);
  if (isHex(payload)) return runInSlices(readHex(payload, { isSample: false }), signal);
  return runInSlices(decodeBase64Steps(text), signal);
}

/**
 * Whether these bytes are the encoding of a file, judging by their start. It is `possible` if they decode to text, or to
 * a file that cannot be shown, since ordinary words and numbers do that too.
 */
export async function isEncodedFile(
  bytes: Uint8Array,
  options: SourceOptions,
): Promise<'certain' | 'possible' | false> {
  const { signal, isKnown = hasPdfHeader, isTakenAsIs } = options;
  const sample = await withoutReferences(decodeUnicode(bytes.subarray(0, SAMPLE_LENGTH)), signal);
  const { payload } = unwrap(sample);
  const start = await runInSlices(decodeStart(payload), signal);
  if (start.length === 0) return false;
  const isBase64 = !isByteList(payload) && !isHex(payload);
  if (isTakenAsIs?.(bytes)) return isBase64 && isKnown(start) && 'certain';
  if (isKnown(start)) return 'certain';
  if (!isText(bytes)) return false;
  // zlib's header is only two bytes, which `eNotice` in Base64 and `7801` in hex also give.
  if (isCompressed(start)) return LONG_CODE.test(payload) ? 'certain' : 'possible';
  if (!isText(start)) return Boolean(boundaryOf(start) ?? describeBinary(start)) && 'possible';
  return (await isEncodedFile(start, options)) || 'possible';
}

function decodeStart(payload: string) {
  if (isByteList(payload)) return readByteList(payload, { isSample: true });
  return isHex(payload) ? readHex(payload, { isSample: true }) : decodeBase64Start(payload);
}

async function withoutReferences(text: string, signal: AbortSignal | undefined): Promise<string> {
  // `includes` is many times faster than the pattern, which matters for megabytes of plain Base64.
  if (!text.includes('&') || !CHARACTER_REFERENCE.test(text)) return text;
  const { resolveReferences } = await importChunk(import('./base64/character-references.js'));
  return runInSlices(resolveReferences(text), signal);
}
