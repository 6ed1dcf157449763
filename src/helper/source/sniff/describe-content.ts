/** Names what arrived in place of a document. It never quotes the content, which may be private. */
import { hasPdfHeader, textAt } from './pdf-structure.js';

export const MISPLACED_URL = 'a URL; pass it as src, or as a URL object';

const TEXT_KINDS: [RegExp, string][] = [
  [
    /^<(!doctype html|html|head|body|h1|div|p>|br|title|script|meta|!--)/i,
    'an HTML page, probably an error or a sign-in page',
  ],
  [/^</, 'XML or HTML, probably an error response'],
  [/^(\{|\[\s*[{"])/, 'JSON, probably an error response or an object with the document in one of its fields'],
  [/^--.+\s+content-/i, 'a multipart message with no PDF in it'],
  [/^%PDF-/, 'the PDF itself, read as text; pass its bytes instead'],
  [/^(https?:\/\/|blob:|\.\.?\/|[\w/-]{1,200}\.pdf(\?|$))/i, MISPLACED_URL],
];

/** What a template prints when its variable holds nothing, or holds something other than a string. */
const PLACEHOLDER =
  /^(undefined|null|None|NaN|\[object \w+\]|System\.Byte\[\]|\[B@[\da-f]+|\{\{.*\}\}|\$\{.*\})$/;

const BINARY_KINDS: [RegExp, string][] = [
  [/^.PNG/s, 'a PNG image'],
  [/^ÿØÿ/, 'a JPEG image'],
  [/^GIF8/, 'a GIF image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^\0{3}.ftyp/s, 'a HEIC or AVIF image, or a video'],
  [/^PK[^ -~]{2}/, 'a ZIP archive or an Office file'],
  [/^ÐÏ.à/s, 'an Office file'],
];

export function describeText(text: string): string | undefined {
  const start = text.slice(0, 256).trim();
  if (PLACEHOLDER.test(start)) return `the text "${start}", so the page passed the wrong value`;
  return TEXT_KINDS.find(([pattern]) => pattern.test(start))?.[1];
}

export function isWebPage(bytes: Uint8Array): boolean {
  return !hasPdfHeader(bytes) && new TextDecoder().decode(bytes.subarray(0, 1024)).trim().startsWith('<');
}

export function describeBytes(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'empty';
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'compressed with gzip';
  const start = textAt(bytes, 0, 8);
  return (
    BINARY_KINDS.find(([pattern]) => pattern.test(start))?.[1] ??
    describeText(new TextDecoder().decode(bytes.subarray(0, 256)))
  );
}
