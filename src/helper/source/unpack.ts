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
import { boundaryOf, isCompressed } from './sniff/containers.js';
import { hasPdfHeader, mayBeWrapped } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

export { decodeLeniently } from './base64/base64-steps.js';
export { fromByteValues } from './packaging/byte-values.js';

/** There must be a limit, since a gzip file can be made to contain itself. */
const MAX_LAYERS = 6;

/** A string source is always encoded, unless it is a multipart message. */
export async function decodeString(text: string, { signal }: SourceOptions): Promise<Bytes> {
  return boundaryOf(text) ? new TextEncoder().encode(text) : decodeEncodedText(text, signal);
}

/** Resolves to the innermost content, of whatever kind. The caller opens that, or says what it is. */
export async function unpack(bytes: Bytes, options: SourceOptions, layers = 0): Promise<Bytes> {
  const { maxBytes, signal, isKnown = hasPdfHeader, isTakenAsIs } = options;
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
    const file = await findOnlyFile(bytes, boundary, { unpack: next, isKnown, maxBytes, signal });
    if (file) options.onType?.(file.type);
    return file?.bytes ?? bytes;
  }
  if (await isEncodedFile(bytes, options)) return next(await decodeEncodedText(decodeUnicode(bytes), signal));
  return bytes;
}
