import type { Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';

/** A browser inflates a whole input chunk before any output can be checked. This many bytes give at most 16 MiB. */
const SLICE = 1 << 14;
/** What a server or a database may add after the data: a line end, or zeros. */
const PADDING = [0, 0x0a, 0x0d, 0x20];

/** `deflate` is the zlib format, which is what PHP's `gzcompress` and Java's `Deflater` write. */
export function compressionOf([first, second = 0]: Uint8Array): CompressionFormat | undefined {
  if (first === 0x1f && second === 0x8b) return 'gzip';
  return first === 0x78 && [0x01, 0x9c, 0xda].includes(second) ? 'deflate' : undefined;
}

/** `readAll` collects the output, and stops it at the size limit. */
export async function decompress(
  packed: Bytes,
  format: CompressionFormat,
  readAll: (stream: ReadableStream<Uint8Array>) => Promise<Bytes>,
  signal: AbortSignal | undefined,
): Promise<Bytes> {
  // A browser refuses padding, and the data's own last four bytes can look like it.
  const unpadded = packed.findLastIndex((byte) => !PADDING.includes(byte)) + 1;
  const ends = new Set([
    packed.length,
    ...[0, 1, 2, 3, 4].map((more) => Math.min(unpadded + more, packed.length)),
  ]);
  for (const end of ends) {
    try {
      const stream = inSlices(packed.subarray(0, end)).pipeThrough(new DecompressionStream(format));
      return await readAll(stream);
    } catch (error) {
      if (error instanceof SecurePdfError || signal?.aborted) throw error;
    }
  }
  throw new SecurePdfError('damaged-pdf', `The document's ${format} data is damaged or cut short.`);
}

function inSlices(bytes: Bytes): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += SLICE))) : stream.close(),
  });
}
