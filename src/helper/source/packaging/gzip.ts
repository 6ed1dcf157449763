// `DecompressionStream` is not used, since it refuses the line end or zeros that servers and databases add.
import {
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { requireFileSize, requireSourceSize } from '../../base/limits.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';
import { isBarePdf } from '../sniff/pdf-structure.js';

/** zlib's `windowBits` for the largest window, with either a gzip or a zlib header. */
const GZIP_OR_ZLIB = 15 + 32;

/** Decompresses gzip or zlib data and verifies its checksum. It stops as soon as the output passes the limit. */
export function* decompress(packed: Bytes, maxBytes: number | undefined): Steps<Bytes> {
  const output = new Uint8Array(STEP_LENGTH);
  const stream = Object.assign(new ZStream(), { input: packed, avail_in: packed.length, output });
  zlibInflateInit2(stream, GZIP_OR_ZLIB);
  const parts: Bytes[] = [];
  let requireSize = requireSourceSize;
  for (let length = 0; ; yield) {
    const status = zlibInflate(Object.assign(stream, { next_out: 0, avail_out: output.length }), Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END)
      throw new SecurePdfError('damaged-pdf', "The document's gzip data is damaged or cut short.");
    const part = output.slice(0, stream.next_out);
    if (length === 0 && isBarePdf(part)) requireSize = requireFileSize;
    requireSize((length += part.length), maxBytes);
    parts.push(part);
    if (status === Z_OK) continue;
    if (packed.subarray(stream.next_in).every((byte) => byte <= 0x20)) return yield* copySteps(parts);
    // What follows is not padding, so it must be another member (RFC 1952, 2.2).
    zlibInflateReset(stream);
  }
}
