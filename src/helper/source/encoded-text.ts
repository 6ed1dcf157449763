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
import { describeBinary, describeBytes, isText } from './sniff/describe-bytes.js';
import { hasPdfHeader } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

const CHARACTER_REFERENCE = /&#?\w+;/;
/** Ordinary words and numbers can decode to a few bytes that look like a file, but not to this many. */
const CONVINCING_LENGTH = 32;

/** @throws {SecurePdfError} If the text is in none of the encodings, or is damaged. */
export async function decodeEncodedText(escaped: string, signal: AbortSignal | undefined): Promise<Bytes> {
  const text = await withoutReferences(escaped, signal);
  const { payload } = unwrap(text);
  if (isByteList(payload)) return runInSlices(readByteList(payload, { isSample: false }), signal);
  if (isHex(payload)) return runInSlices(readHex(payload, { isSample: false }), signal);
  return runInSlices(decodeBase64Steps(text), signal);
}

/** Whether these bytes are the encoding of a file, and not a text file themselves. It decodes only their start. */
export async function isEncodedFile(bytes: Uint8Array, options: SourceOptions): Promise<boolean> {
  const { signal, isKnown = hasPdfHeader, isTakenAsIs, isShownAsText } = options;
  const sample = await withoutReferences(decodeUnicode(bytes.subarray(0, SAMPLE_LENGTH)), signal);
  const { payload } = unwrap(sample);
  const start = await runInSlices(decodeStart(payload), signal);
  if (start.length === 0) return false;
  const isBase64 = !isByteList(payload) && !isHex(payload);
  if (isTakenAsIs?.(bytes)) return isBase64 && isKnown(start);
  if (isKnown(start)) return true;
  // Punctuation shows that the text only starts with Base64, as a log may start with a token.
  if (!isText(bytes) || (isBase64 && /[.,;:]/.test(payload))) return false;

  // A column of numbers is valid hex too, and may start with `7801` as zlib data does.
  const isNumbers = !/[a-z]/i.test(payload.slice(0, 2 * CONVINCING_LENGTH));
  if (isCompressed(start) && !(isNumbers && isHex(payload))) return true;
  const holdsBinary = Boolean(boundaryOf(start) ?? describeBinary(start));
  if (!holdsBinary && !isText(start)) return false;

  const canBeShown = isShownAsText?.(bytes) ?? false;
  // If it is refused either way, decode it so that the error can name what it holds.
  if (start.length < CONVINCING_LENGTH) return !canBeShown && describeBytes(start) !== undefined;
  // Any numbers from 32 to 126 decode to text, so that text must be an encoded file in turn.
  return canBeShown && isNumbers && !holdsBinary ? isEncodedFile(start, options) : true;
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
