import type { Bytes } from '../../decrypt/base/bytes.js';
import { onAbort } from '../base/cancellation.js';
import { requireFileSize, requireSourceSize } from '../base/limits.js';
import { copySteps, runInSlices, timeSlicer } from '../base/time-slicing.js';
import { isBarePdf } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

/** Reads a stream to its end. `buffer` has the length that was announced, if any, and is filled as the bytes come. */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  buffer: Bytes | null,
  { maxBytes, onProgress, signal }: SourceOptions,
): Promise<Bytes> {
  const reader = stream.getReader();
  const cancel = () => void reader.cancel().catch(() => undefined);
  const stopWaiting = onAbort(signal, cancel);
  const pause = timeSlicer();
  const overflow: Uint8Array[] = [];
  let [loaded, filled] = [0, 0];
  let requireSize = requireSourceSize;
  try {
    for (;;) {
      const { done, value } = await reader.read();
      signal?.throwIfAborted();
      if (done) break;
      if (loaded === 0 && isBarePdf(value)) requireSize = requireFileSize;
      loaded += value.length;
      requireSize(Math.max(loaded, buffer?.length ?? 0), maxBytes);
      if (buffer && loaded <= buffer.length) {
        buffer.set(value, filled);
        filled = loaded;
      } else overflow.push(value);
      onProgress?.({ loaded, total: buffer && filled === loaded ? buffer.length : null });
      await pause();
    }
  } finally {
    stopWaiting();
    cancel();
  }
  if (buffer?.length === loaded) return buffer;
  return runInSlices(copySteps(buffer ? [buffer.subarray(0, filled), ...overflow] : overflow), signal);
}

/** A buffer for a file of this length, if it is within the limit. */
export function allocate(length: number, { maxBytes }: SourceOptions): Bytes {
  requireSourceSize(length, maxBytes);
  return new Uint8Array(length);
}
