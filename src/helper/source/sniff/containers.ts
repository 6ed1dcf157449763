/** Recognises gzip, zlib and multipart data by its start. */
import { textAt } from '../../base/text-at.js';

const SEARCHED = 4096;
/** A delimiter line, and then a content header or a PDF (RFC 2046, 5.1.1). A message's own headers may come before it. */
const FIRST_PART =
  /^--([!-~][ -~]{0,69}?)[ \t]*\r?\n(?:(?:[\w-]+:|[ \t]).*\r?\n)*?(?:content-[\w-]+:|\r?\n%PDF-)/im;

/** gzip, or the zlib format that PHP's `gzcompress` and Java's `Deflater` write. */
export function isCompressed([first, second = 0]: Uint8Array): boolean {
  return (first === 0x1f && second === 0x8b) || (first === 0x78 && [0x01, 0x9c, 0xda].includes(second));
}

/** A multipart message's boundary. It is read from the body, since bytes and Base64 have no `Content-Type`. */
export function boundaryOf(content: Uint8Array | string): string | undefined {
  const start = typeof content === 'string' ? content.slice(0, SEARCHED) : textAt(content, 0, SEARCHED);
  return FIRST_PART.exec(start)?.[1];
}

/** Whether the file starts with the first delimiter and ends with the closing one, with no other text around them. */
export function isWholeMessage(bytes: Uint8Array, boundary: string): boolean {
  const [start, end] = [0, Math.max(0, bytes.length - SEARCHED)].map((at) =>
    textAt(bytes, at, SEARCHED).trim(),
  );
  return Boolean(start?.startsWith(`--${boundary}`) && end?.endsWith(`--${boundary}--`));
}
