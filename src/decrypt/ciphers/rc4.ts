import type { Bytes } from '../base/bytes.js';

/** RC4, which encrypts and decrypts alike. The input is left as it was. */
export function rc4(key: Uint8Array, data: Uint8Array): Bytes {
  const state = new Uint8Array(256);
  for (let i = 0; i < 256; i++) state[i] = i;
  for (let i = 0, j = 0; i < 256; i++) {
    const held = state[i] ?? 0;
    j = (j + held + (key[i % key.length] ?? 0)) & 0xff;
    state[i] = state[j] ?? 0;
    state[j] = held;
  }

  const output = new Uint8Array(data.length);
  for (let at = 0, i = 0, j = 0; at < data.length; at++) {
    i = (i + 1) & 0xff;
    const first = state[i] ?? 0;
    j = (j + first) & 0xff;
    const second = state[j] ?? 0;
    state[i] = second;
    state[j] = first;
    output[at] = (data[at] ?? 0) ^ (state[(first + second) & 0xff] ?? 0);
  }
  return output;
}
