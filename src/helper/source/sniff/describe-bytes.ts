/** Names a file's kind for an error message. It never quotes the content, which may be private. */
import { decodeUnicode } from '../../base/decode-text.js';
import { textAt } from '../../base/text-at.js';
import { boundaryOf } from './containers.js';
import { describeText } from './describe-text.js';

const SAMPLE_LENGTH = 2048;
/** The largest share of Windows-1252 text that is not ASCII. In random bytes it is a half. */
const MAX_NON_ASCII = 0.2;

const BINARY_KINDS: [RegExp, string][] = [
  [/^.PNG/s, 'a PNG image'],
  [/^ÿØÿ/, 'a JPEG image'],
  [/^(\0{3}\fjP {2}|ÿOÿQ)/, 'a JPEG 2000 image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^GIF8/, 'a GIF image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^\0{3}.ftyp/s, 'a HEIC or AVIF image, or a video'],
  [/^PK[^ -~]{2}/, 'a ZIP archive or an Office file'],
  [/^ÐÏ.à/s, 'an Office file'],
  [/^\0?([ -~]\0){5}/, 'UTF-16 text with no byte-order mark'],
];

export function describeBinary(bytes: Uint8Array): string | undefined {
  const start = textAt(bytes, 0, 12);
  return BINARY_KINDS.find(([pattern]) => pattern.test(start))?.[1];
}

/** `undefined` for plain text, and for binary data of an unknown kind. */
export function describeBytes(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'empty';
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'compressed with gzip';
  if (boundaryOf(bytes)) return 'a multipart message with no PDF in it';
  return describeBinary(bytes) ?? describeText(decodeUnicode(bytes.subarray(0, SAMPLE_LENGTH)));
}

/** `undefined` only for binary data of an unknown kind. */
export function describeRefused(bytes: Uint8Array): string | undefined {
  return describeBytes(bytes) ?? (isText(bytes) ? 'plain text' : undefined);
}

/** Whether a file's start looks like text, in Unicode or in Windows-1252. */
export function isText(bytes: Uint8Array): boolean {
  const text = withoutPadding(decodeUnicode(bytes.subarray(0, SAMPLE_LENGTH)));
  const notUnicode = text.split('\ufffd').length - 1;
  return text !== '' && !hasBinaryData(text) && notUnicode <= MAX_NON_ASCII * text.length;
}

/** Control characters other than white space and Escape. */
export function hasBinaryData(text: string): boolean {
  // eslint-disable-next-line no-control-regex -- they are what tells binary data from text
  return /[\0-\x08\x0e-\x1a\x1c-\x1f]/.test(text);
}

/** Old systems end a text file with Ctrl+Z, or fill its last block with zeros. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
