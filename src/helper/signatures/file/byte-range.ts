/** Which bytes of a file a signature covers (ISO 32000-2, 12.8.1). */
import { concatBytes, type Bytes } from '../../../decrypt/base/bytes.js';
import type { SignatureField } from '../../pdf/signature-fields.js';

export interface SignedRange {
  /** The length of the file when it was signed. */
  length: number;
  /** A copy of the signed bytes. */
  read(): Bytes;
}

/**
 * `undefined` unless the range starts at the file's first byte, and leaves out only the signature's own hexadecimal
 * string with its angle brackets. Any other gap could hold content that was never signed.
 */
export function readSignedRange(
  bytes: Bytes,
  { byteRange, contents }: Pick<SignatureField, 'byteRange' | 'contents'>,
): SignedRange | undefined {
  if (byteRange.length !== 4 || !byteRange.every(Number.isSafeInteger)) return undefined;
  const [start, gapStart, gapEnd, rest] = byteRange as [number, number, number, number];
  const length = gapEnd + rest;
  if (start !== 0 || gapStart <= 0 || gapEnd <= gapStart || rest <= 0 || length > bytes.length)
    return undefined;
  if (!isHexStringOf(contents, bytes.subarray(gapStart, gapEnd))) return undefined;
  return { length, read: () => concatBytes([bytes.subarray(0, gapStart), bytes.subarray(gapEnd, length)]) };
}

function isHexStringOf(contents: string, gap: Uint8Array): boolean {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(gap);
  if (!/^<[\da-f \t\r\n]*>$/i.test(text)) return false;
  const digits = text.slice(1, -1).replace(/\s+/g, '');
  if (Math.ceil(digits.length / 2) !== contents.length) return false;
  for (let at = 0; at < contents.length; at++)
    if (parseInt(digits.slice(2 * at, 2 * at + 2).padEnd(2, '0'), 16) !== contents.charCodeAt(at))
      return false;
  return true;
}
