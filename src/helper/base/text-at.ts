/** For matching signatures and keywords. It gives one character for each byte, so offsets are the same in both. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder('latin1').decode(bytes.subarray(start, start + length));
}
