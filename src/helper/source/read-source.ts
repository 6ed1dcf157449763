/** From a source to a file's bytes: read it, decode it if it is a string, unpack it, and check the result. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import { requireFileSize, requireSourceSize } from '../base/limits.js';
import { SecurePdfError, toSecurePdfError } from '../base/secure-pdf-error.js';
import { runInSlices } from '../base/time-slicing.js';
import { decodeNatively, unwrap } from './base64/plain-base64.js';
import { download, importResponseReader } from './download.js';
import { allocate, readStream } from './read-stream.js';
import { hasPdfHeader, mayBeWrapped, offsetsAgree } from './sniff/pdf-structure.js';
import { isByteValues, isKind, isUrl, kindOf, parseUrl, type Source, type SourceOptions } from './source.js';

/** How `%PDF-` starts. */
const PDF_IN_BASE64 = 'JVBERi';

const importUnpacker = () => importChunk(import('./unpack.js'));

export async function readPdf(source: Source, options: SourceOptions): Promise<Bytes> {
  const bytes = await readFile(source, options);
  if (!hasPdfHeader(bytes) || !offsetsAgree(bytes))
    (await importChunk(import('./require-pdf.js'))).requirePdf(bytes);
  return bytes;
}

/** The file's bytes in a buffer of their own. The source is left as it was, and can be read again. */
export async function readFile(source: Source, options: SourceOptions): Promise<Bytes> {
  options.signal?.throwIfAborted();
  const { isKnown = hasPdfHeader } = options;
  const content = await readContent(source, options);
  const packed = typeof content === 'string' ? await decodeString(content, options) : content;
  const isBare = isKnown(packed) && !mayBeWrapped(packed);
  const bytes = isBare ? packed : await (await importUnpacker()).unpack(packed, options);
  requireFileSize(bytes.length, options.maxBytes);
  return bytes;
}

async function readContent(source: Source, options: SourceOptions): Promise<Bytes | string> {
  if (typeof source === 'string') {
    if (isUrl(source)) return download(parseUrl(source), options);
    requireSourceSize(source.length, options.maxBytes);
    return source;
  }
  if (isByteValues(source)) {
    const values = ('data' in source ? source.data : source).slice();
    return runInSlices((await importUnpacker()).fromByteValues(values), options.signal);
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
  if (!isKind<Response>(source, 'Response')) return download(source, options);
  const response = source.clone();
  return (await importResponseReader()).readResponse(response, options);
}

function copy(buffer: ArrayBufferLike, offset: number, length: number, options: SourceOptions): Bytes {
  requireSourceSize(length, options.maxBytes);
  // A detached buffer has no length, and cannot be viewed.
  // It is copied synchronously, since the caller may change it later.
  return length === 0 ? new Uint8Array(0) : new Uint8Array(buffer, offset, length).slice();
}

async function readBlob(blob: Blob, options: SourceOptions): Promise<Bytes> {
  try {
    return await readStream(blob.stream(), allocate(blob.size, options), options);
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw toSecurePdfError(
      cause,
      'network',
      'The file could not be read. It may have been moved or changed.',
    );
  }
}

/** A PDF in plain Base64 is the usual source, so it is decoded without fetching more code. */
async function decodeString(text: string, options: SourceOptions): Promise<Bytes> {
  const { payload } = unwrap(text);
  if (!payload.startsWith(PDF_IN_BASE64) || text.includes('&'))
    return (await importUnpacker()).decodeString(text, options);
  return (
    (await runInSlices(decodeNatively(payload), options.signal)) ??
    runInSlices((await importUnpacker()).decodeLeniently(text), options.signal)
  );
}
