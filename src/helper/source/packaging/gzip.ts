import type { Bytes } from '../../../decrypt/bytes.js';
import { toSecurePdfError } from '../../secure-pdf-error.js';
import { readStream } from '../read-stream.js';
import type { SourceOptions } from '../source.js';

/** A browser inflates all that it is given before it stops to ask, and this much gives at most 16 MiB. */
const SLICE = 1 << 14;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** It stops as soon as the output passes the size limit. */
export async function gunzip(packed: Bytes, { maxBytes, signal }: SourceOptions): Promise<Bytes> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (stream) =>
      at < packed.length ? stream.enqueue(packed.subarray(at, (at += SLICE))) : stream.close(),
  });
  try {
    return await readStream(slices.pipeThrough(new DecompressionStream('gzip')), null, { maxBytes, signal });
  } catch (cause) {
    signal?.throwIfAborted();
    throw toSecurePdfError(cause, 'damaged-pdf', "The document's gzip data is damaged or cut short.");
  }
}
