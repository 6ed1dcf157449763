/**
 * Takes a file out of the layers that a back end has put around it, such as gzip inside Base64. Each layer is
 * recognised by its start and removed once. The libraries are fetched only for the layer that needs them.
 */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import { decodeUnicode } from '../base/decode-text.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { runInSlices } from '../base/time-slicing.js';
import { decodeEncodedText, isEncodedFile } from './encoded-text.js';
import { boundaryOf, isCompressed, isWholeMessage } from './sniff/containers.js';
import { describeBinary, describeBytes, isText } from './sniff/describe-bytes.js';
import { hasPdfHeader, mayBeWrapped } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

export { decodeLeniently } from './base64/base64-steps.js';
export { fromByteValues } from './packaging/byte-values.js';

/** There must be a limit, since a gzip file can be made to contain itself. */
const MAX_LAYERS = 6;
/** Ordinary words and numbers can decode to a few bytes that look like a file, but not to this many. */
const CONVINCING_LENGTH = 32;
const BAD_INPUT = ['invalid-base64', 'not-a-pdf', 'damaged-pdf'];

/** A string source is always encoded, unless it is a multipart message. */
export async function decodeString(text: string, { signal }: SourceOptions): Promise<Bytes> {
  return boundaryOf(text) ? new TextEncoder().encode(text) : decodeEncodedText(text, signal);
}

/** Resolves to the innermost content, of whatever kind. The caller opens that, or says what it is. */
export async function unpack(bytes: Bytes, options: SourceOptions, layers = 0): Promise<Bytes> {
  const { maxBytes, signal, isKnown = hasPdfHeader, isTakenAsIs, isShownAsText } = options;
  if (layers > MAX_LAYERS)
    throw new SecurePdfError('not-a-pdf', `The document is packed in more than ${MAX_LAYERS} layers.`);
  if (isKnown(bytes) && !mayBeWrapped(bytes)) return bytes;
  const next = (content: Bytes) => unpack(content, options, layers + 1);

  if (isCompressed(bytes) && !isTakenAsIs?.(bytes)) {
    const { decompress } = await importChunk(import('./packaging/gzip.js'));
    return next(await runInSlices(decompress(bytes, maxBytes), signal));
  }
  const boundary = boundaryOf(bytes);
  if (boundary && !isTakenAsIs?.(bytes)) {
    const { findOnlyFile } = await importChunk(import('./packaging/multipart.js'));
    const finding = findOnlyFile(bytes, boundary, { unpack: next, isKnown, maxBytes, signal });
    // A log may quote a message, or have a line of dashes that looks like a delimiter.
    const isWhole = isWholeMessage(bytes, boundary);
    const file = await (!isWhole && isShownAsText?.(bytes) ? finding.catch(ignoreBadInput) : finding);
    if (!file || !(isWhole || isKnown(file.bytes))) return bytes;
    options.onType?.(file.type);
    return file.bytes;
  }
  const isEncoded = await isEncodedFile(bytes, options);
  if (!isEncoded) return bytes;
  const decoding = decodeEncodedText(decodeUnicode(bytes), signal).then(next);
  if (isEncoded === 'certain') return decoding;
  const content = await decoding.catch(ignoreBadInput);
  return content && (isKnown(content) || isWorthNaming(content, isShownAsText?.(bytes))) ? content : bytes;
}

/** Whether decoded content that will be refused says more than the text that it came from. */
function isWorthNaming(content: Bytes, canShowText = false): boolean {
  if (content.length < CONVINCING_LENGTH) return !canShowText && describeBytes(content) !== undefined;
  if (describeBinary(content)) return true;
  return isText(content) && (!canShowText || describeBytes(content) !== undefined);
}

/** Text that only resembles a layer fails to unpack, which is no error. A limit or a failed download still is. */
function ignoreBadInput(error: unknown): undefined {
  if (error instanceof SecurePdfError && BAD_INPUT.includes(error.code)) return undefined;
  throw error;
}
