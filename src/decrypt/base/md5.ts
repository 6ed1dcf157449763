/** MD5 (RFC 1321). The dialog cannot show without it, and that of @noble/hashes would add 2.7 KB to its download. */
import type { Bytes } from './bytes.js';

const SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const SINES = Int32Array.from({ length: 64 }, (_, step) => 2 ** 32 * Math.abs(Math.sin(step + 1)));

export function md5(message: Uint8Array): Bytes {
  const padded = new Uint8Array(((message.length + 72) >> 6) << 6);
  const words = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  words.setBigUint64(padded.length - 8, BigInt(8 * message.length), true);

  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let block = 0; block < padded.length; block += 64) {
    let [a = 0, b = 0, c = 0, d = 0] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed =
        round < 2 ? (round ? (d & b) | (~d & c) : (b & c) | (~b & d)) : round < 3 ? b ^ c ^ d : c ^ (b | ~d);
      const word = (round < 2 ? (round ? 5 * step + 1 : step) : round < 3 ? 3 * step + 5 : 7 * step) & 15;
      const sum = (a + mixed + (SINES[step] ?? 0) + words.getInt32(block + 4 * word, true)) | 0;
      const shift = SHIFTS[4 * round + (step & 3)] ?? 0;
      a = d;
      d = c;
      c = b;
      b = (b + ((sum << shift) | (sum >>> (32 - shift)))) | 0;
    }
    state = [a, b, c, d].map((value, index) => (value + (state[index] ?? 0)) | 0);
  }
  // The message may be a password.
  padded.fill(0);
  return Uint8Array.from({ length: 16 }, (_, at) => (state[at >> 2] ?? 0) >> (8 * (at & 3)));
}
