import { concatBytes, type Bytes } from '../../../../decrypt/base/bytes.js';
import { describeCount, describeSize, LIMITS, tooLarge } from '../../../base/limits.js';
import { mainThread } from './main-thread.js';
import { hooks } from './hooks.js';
import { seam, type PdfDocument, type Wrapper } from './seam.js';

/** A browser inflates a whole chunk before we can check the size. A chunk of this size gives at most 16 MiB. */
const DEFLATE_SLICE = 1 << 14;

/**
 * Closes the document when a small file needs too much memory or time. A page's content is checked in
 * `damage/content-limits.ts`, and its images in `damage/image-faults.ts`.
 */
export function installLimits(): void {
  limitStreams();
  limitObjects();
}

/** pdf.js catches most of what is thrown inside it and carries on, so the main thread is told first. */
export function refuse(cause: string): never {
  const error = tooLarge(cause);
  mainThread.send({ kind: 'failure', code: error.code, message: error.message });
  throw error;
}

function requireStreamSize(length: number): void {
  if (length > LIMITS.streamBytes)
    refuse(`a part of it expands to more than ${describeSize(LIMITS.streamBytes)}`);
}

export function requirePageCount(count: number): void {
  if (count > LIMITS.pages) refuse(`it has more than ${describeCount(LIMITS.pages)} pages`);
}

function limitStreams(): void {
  const stream = seam.DecodeStream.prototype;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- called with its own `this` below
  const { ensureBuffer } = stream;
  stream.ensureBuffer = function (length) {
    requireStreamSize(length);
    return ensureBuffer.call(this, length);
  };
  hooks.onBrotliOutput = requireStreamSize;

  stream.asyncGetBytesFromDecompressionStream = async function (format) {
    const source = this.stream;
    source.reset();
    const compressed = (source.isAsync ? await source.asyncGetBytes() : null) ?? source.getBytes();
    // With `null`, pdf.js decodes by itself: more forgivingly, and through the two checks above.
    // Brotli is never given to the browser, since even a few bytes of it can expand past the limit.
    return {
      compressed,
      decompressed: format === 'deflate' ? await inflate(compressed as Bytes) : null,
    };
  };
}

/** The output of all the streams that are being inflated. pdf.js starts all the images of a page at once. */
let inflating = 0;

async function inflate(compressed: Bytes): Promise<Bytes | null> {
  const { readable, writable } = new DecompressionStream('deflate');
  const reader = readable.getReader();
  feed(writable.getWriter(), compressed).catch(() => undefined);
  const chunks: Bytes[] = [];
  let length = 0;
  try {
    for (;;) {
      const next = await reader.read().catch(() => undefined);
      if (!next) return null;
      if (next.done) return chunks.length === 1 && chunks[0] ? chunks[0] : concatBytes(chunks);
      chunks.push(next.value);
      length += next.value.length;
      inflating += next.value.length;
      requireStreamSize(Math.max(length, inflating / 2));
    }
  } finally {
    inflating -= length;
  }
}

async function feed(writer: WritableStreamDefaultWriter<BufferSource>, bytes: Bytes): Promise<void> {
  for (let at = 0; at < bytes.length; at += DEFLATE_SLICE)
    await writer.write(bytes.subarray(at, at + DEFLATE_SLICE));
  await writer.close();
}

/** A compressed cross-reference table can list millions of objects in a few kilobytes. */
function limitObjects(): void {
  const xref = seam.XRef.prototype;
  const { readXRefStream } = xref;
  xref.readXRefStream = function (stream) {
    const counts = this.streamState.entryRanges.filter((_, index) => index % 2 === 1);
    if (counts.reduce((sum, count) => sum + Math.max(0, count), 0) > LIMITS.objects)
      refuse(`it has more than ${describeCount(LIMITS.objects)} objects`);
    readXRefStream.call(this, stream);
  };
}

export const limitPageCount: Wrapper<PdfDocument['checkLastPage']> = (checkLastPage) =>
  async function (recoveryMode) {
    // Check the stated count first, since finding the last page can mean reading all the others.
    requirePageCount(Number(this.catalog.toplevelPagesDict.get('Count')));
    await checkLastPage.call(this, recoveryMode);
    requirePageCount(this.numPages);
  };
