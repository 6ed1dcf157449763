import type { Bytes } from '../../decrypt/bytes.js';
import { importPart } from '../base/assets/missing-assets.js';
import { decodeBase64Steps, decodeIfEncoded } from './base64/decode-base64.js';
import { requireFileSize, requireSourceSize } from '../base/limits.js';
import { SecurePdfError, toSecurePdfError } from '../base/secure-pdf-error.js';
import { findHeader, mayBeWrapped } from './sniff/landmarks.js';
import { requirePdf } from './sniff/require-pdf.js';
import { runInSlices } from '../base/time-slicing.js';
import { download, readResponse } from './download.js';
import { readStream, roomFor } from './read-stream.js';
import type { Source, SourceOptions } from './source.js';
import { isByteValues, isKind, isUrl, kindOf, parseUrl } from './source-kind.js';

const importUnpacking = () => importPart(import('./packaging/unpack.js'));

export async function readPdf(source: Source, options: SourceOptions): Promise<Bytes> {
  const bytes = await readFile(source, options);
  requirePdf(bytes);
  return bytes;
}

/** The file's bytes in a buffer of their own. The source is left as it was, and can be read again. */
export async function readFile(source: Source, options: SourceOptions): Promise<Bytes> {
  options.signal?.throwIfAborted();
  const bytes = await decode(await readContent(source, options), options);
  requireFileSize(bytes.length, options.maxBytes);
  return bytes;
}

/** A server or a file may hold the Base64 text rather than the document, or any of the rarer forms. */
async function decode(content: Bytes | string, options: SourceOptions): Promise<Bytes> {
  const { signal, isKnown = (start: Uint8Array) => findHeader(start) >= 0, isTakenAsIs } = options;
  const steps = function* () {
    return yield* decodeIfEncoded(
      typeof content === 'string' ? yield* decodeBase64Steps(content) : content,
      isKnown,
    );
  };
  const decoding = runInSlices(steps(), signal);
  const bytes = await decoding.catch(() => signal?.throwIfAborted());
  if (bytes && ((isKnown(bytes) && !mayBeWrapped(bytes)) || isTakenAsIs?.(bytes))) return bytes;
  const { unpack } = await importUnpacking();
  return (await unpack(content, { ...options, isKnown, isPdfOnly: !options.isKnown })) ?? decoding;
}

async function readContent(source: Source, options: SourceOptions): Promise<Bytes | string> {
  if (typeof source === 'string') {
    if (isUrl(source)) return download(parseUrl(source), options);
    requireSourceSize(source.length, options.maxBytes);
    return source;
  }
  if (isByteValues(source)) {
    const values = ('data' in source ? source.data : source).slice();
    return runInSlices((await importUnpacking()).fromByteValues(values), options.signal);
  }
  if (ArrayBuffer.isView(source)) return copy(source.buffer, source.byteOffset, source.byteLength, options);
  if (isKind<ArrayBufferLike>(source, 'ArrayBuffer', 'SharedArrayBuffer'))
    return copy(source, 0, source.byteLength, options);
  if (isKind<Blob>(source, 'Blob', 'File')) return readBlob(source, options);
  if (isKind<URL>(source, 'URL')) {
    return source.protocol === 'data:' ? readContent(source.href, options) : download(source, options);
  }
  if (!isKind<Request | Response>(source, 'Request', 'Response')) {
    throw new SecurePdfError(
      'not-a-pdf',
      `The document is not a PDF: the page passed ${kindOf(source)} instead of Base64, bytes, a file or a URL.`,
    );
  }
  if (source.bodyUsed) {
    throw new SecurePdfError(
      'network',
      `The document could not be read: its ${kindOf(source)} was already used.`,
    );
  }
  return isKind<Response>(source, 'Response')
    ? readResponse(source.clone(), options)
    : download(source, options);
}

function copy(buffer: ArrayBufferLike, offset: number, length: number, options: SourceOptions): Bytes {
  requireSourceSize(length, options.maxBytes);
  // A detached buffer has no length, and cannot be viewed.
  // It is copied at once, since the caller may go on to change it.
  return length === 0 ? new Uint8Array(0) : new Uint8Array(buffer, offset, length).slice();
}

async function readBlob(blob: Blob, options: SourceOptions): Promise<Bytes> {
  try {
    return await readStream(blob.stream(), roomFor(blob.size, options), options);
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw toSecurePdfError(
      cause,
      'network',
      'The file could not be read. It may have been moved or changed.',
    );
  }
}
