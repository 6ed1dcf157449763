import { concatBytes, type Bytes } from '../../decrypt/bytes.js';
import { onAbort } from '../cancellation.js';
import { requireFileSize } from '../limits.js';
import type { SourceOptions } from './source.js';

/** Reads a stream to its end. `expected` is the length that was announced, if any. */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  expected: number | null,
  { maxBytes, onProgress, signal }: SourceOptions,
): Promise<Bytes> {
  const reader = stream.getReader();
  const hangUp = () => void reader.cancel().catch(() => undefined);
  const stopWaiting = onAbort(signal, hangUp);
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  try {
    requireFileSize(expected ?? 0, maxBytes);
    for (;;) {
      const { done, value } = await reader.read();
      signal?.throwIfAborted();
      if (done) return concatBytes(chunks);
      chunks.push(value);
      loaded += value.length;
      requireFileSize(loaded, maxBytes);
      onProgress?.({ loaded, total: expected !== null && loaded <= expected ? expected : null });
    }
  } finally {
    stopWaiting();
    hangUp();
  }
}
