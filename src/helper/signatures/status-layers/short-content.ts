import type { Stream } from '../../pdf/values.js';

/** A status mark takes under a kilobyte. */
const MAX_BYTES = 32_768;

/** Each character is one byte. It is `undefined` for a long stream. */
export function shortContentOf(stream: Stream): string | undefined {
  const bytes = stream.stored.length > MAX_BYTES ? stream.stored : stream.decoded();
  return bytes.length > MAX_BYTES ? undefined : String.fromCharCode(...bytes);
}
