/** UTF-16 by its byte-order mark, or else UTF-8, or else Windows-1252. `undefined` for bytes that are not text. */
export function decodeText(bytes: Uint8Array, { isWhole }: { isWhole: boolean }): string | undefined {
  const mark = String(bytes.subarray(0, 2));
  const unicode = mark === '255,254' ? 'utf-16le' : mark === '254,255' ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(unicode, { fatal: true }).decode(bytes, { stream: !isWhole });
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  // Old systems end a file with Ctrl+Z.
  // eslint-disable-next-line no-control-regex -- they are what tells binary data from text
  return /[\0-\x08\x0e-\x19\x1c-\x1f]/.test(text) ? undefined : text.replace(/\x1a$/, '');
}
