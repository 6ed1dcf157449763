import { unzlibSync } from 'fflate';

/** A page of text is about this long. Setting up the browser's decompressor takes longer than inflating it here. */
const MAX_COMPRESSED = 8192;
/** Until it has been optimised, this is the slower way. So it is only for reading through a long document. */
const LEFT_TO_THE_BROWSER = 200;

let smallStreams = 0;
const output = new Uint8Array(1 << 16);

/** `undefined` unless the stream is small, and ends in the checksum of what came out. */
export function inflateSmall(compressed: Uint8Array): Uint8Array | undefined {
  if (compressed.length > MAX_COMPRESSED || ++smallStreams <= LEFT_TO_THE_BROWSER) return undefined;
  try {
    // What does not fit is dropped, and the checksum then differs.
    const bytes = unzlibSync(compressed, { out: output });
    const stated = compressed.subarray(-4).reduce((sum, byte) => sum * 256 + byte, 0);
    return bytes.length < output.length && adler32(bytes) === stated ? bytes.slice() : undefined;
  } catch {
    return undefined;
  }
}

/** RFC 1950, 8.2. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  // Over this many bytes, neither sum passes 2³¹.
  for (let start = 0; start < bytes.length; start += 2048) {
    const end = Math.min(bytes.length, start + 2048);
    for (let at = start; at < end; at++) high += low += bytes[at] ?? 0;
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}
