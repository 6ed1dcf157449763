/** A MIME multipart body (RFC 2046, 5.1), such as form data or a SOAP response with MTOM. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { textAt } from '../sniff/pdf-structure.js';

/** The first delimiter, which may follow the message's own headers or a preamble, and comes before a part's headers. */
const DELIMITER = /^(?:(?!%PDF-)[\t -~]*\r?\n)*?(--[!-~][ -~]{0,70}?)[ \t]*(\r?\n)(?=[\w-]+:|\r?\n)/;
const WINDOW = 1 << 16;
const MAX_HEADER_LENGTH = 4096;

export function isMultipart(start: string): boolean {
  return DELIMITER.test(start);
}

/** The content of each part. A Base64 part is not decoded here. */
export function readParts(message: Bytes): Bytes[] {
  const [opening = '', delimiter = '', lineEnd = ''] = DELIMITER.exec(textAt(message, 0, WINDOW)) ?? [];
  const parts: Bytes[] = [];
  // Each part is taken from the line end of its delimiter, so that one without headers starts with a blank line too.
  for (let start = opening.length - lineEnd.length; ;) {
    const found = find(message, lineEnd + delimiter, start);
    // A truncated message gives a truncated file, which is reported when that file is opened.
    const end = found < 0 ? message.length : found;
    const headers =
      /^[^]*?\r?\n\r?\n/.exec(textAt(message, start, Math.min(MAX_HEADER_LENGTH, end - start)))?.[0] ?? '';
    const content = message.slice(start + headers.length, end);
    parts.push(/^content-transfer-encoding:\s*quoted-printable/im.test(headers) ? unquote(content) : content);
    start = end + lineEnd.length + delimiter.length;
    if (textAt(message, start, 2) === '--' || textAt(message, start, 8).trim() === '') return parts;
  }
}

/** RFC 2045, 6.7. It works in place. */
function unquote(bytes: Bytes): Bytes {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const [byte = 0, first = 0, second = 0] = [bytes[at], bytes[at + 1], bytes[at + 2]];
    if (byte !== 0x3d) bytes[length++] = byte;
    else if (first === 0x0a) at++;
    else {
      if (first !== 0x0d) bytes[length++] = parseInt(String.fromCharCode(first, second), 16);
      at += 2;
    }
  }
  return bytes.slice(0, length);
}

function find(bytes: Uint8Array, text: string, from: number): number {
  for (let start = from; start < bytes.length; start += WINDOW) {
    const at = textAt(bytes, start, WINDOW + text.length).indexOf(text);
    if (at >= 0) return start + at;
  }
  return -1;
}
