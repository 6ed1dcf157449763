/** The largest fraction of non-ASCII bytes in real Windows-1252 text. In random bytes it is a half. */
const MAX_ACCENTS = 0.2;

export interface Decoded {
  text: string;
  /** It is not Unicode, and has more accented letters than a language would. */
  isDoubtful: boolean;
}

/** UTF-16 by its byte-order mark, or else UTF-8, or else Windows-1252. `undefined` for bytes that are not text. */
export function decodeText(bytes: Uint8Array, { isWhole }: { isWhole: boolean }): Decoded | undefined {
  const bom = String(bytes.subarray(0, 2));
  const encoding = bom === '255,254' ? 'utf-16le' : bom === '254,255' ? 'utf-16be' : 'utf-8';
  const unicode = new TextDecoder(encoding).decode(bytes, { stream: !isWhole });
  const countOf = (pattern: RegExp) => unicode.length - unicode.replace(pattern, '').length;
  const invalid = countOf(/\ufffd+/g);
  // A few stray bytes do not outweigh the letters that did decode.
  const isUnicode = invalid === 0 || invalid < countOf(/[\u0080-\ufffc]+/g);
  const text = withoutPadding(isUnicode ? unicode : new TextDecoder('windows-1252').decode(bytes));
  // eslint-disable-next-line no-control-regex -- they are what tells binary data from text
  if (/[\0-\x08\x0e-\x1a\x1c-\x1f]/.test(text)) return undefined;
  return { text, isDoubtful: !isUnicode && invalid > MAX_ACCENTS * unicode.length };
}

/** Old systems end a file with Ctrl+Z, or fill its last block with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
