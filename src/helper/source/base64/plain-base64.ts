/** Base64 as nearly every server sends it. The other decoders are loaded on demand. */
import { toBytes, type Bytes } from '../../../decrypt/base/bytes.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, type Steps } from '../../base/time-slicing.js';

const NATIVE_STEP_LENGTH = 1 << 19;
/** How far into the text its wrapping can reach. */
const HEAD_LENGTH = 2048;

// A byte-order mark counts as white space, unless it was read as Latin-1 or percent-encoded.
const OPENING = /^(?:ï»¿|%EF%BB%BF|b(?=['"])|\\*["'`]|%2[27]|\s)*/i;
const CLOSING = /(?:\\*["'`]|%2[27]|\s)*$/;
const DATA_URI = /^data(?::|%3A)(?:.*?base64\s*(?:,|%2C)|.*?(?:,|%2C))\s*/is;

interface NativeDecoder {
  setFromBase64?(text: string, options: { lastChunkHandling: string }): { read: number; written: number };
}

/** The text without its byte-order mark, quotes and data URI prefix, and where in the text it began. */
export function unwrap(text: string): { payload: string; offset: number } {
  const head = text.slice(0, HEAD_LENGTH);
  let offset = OPENING.exec(head)?.[0].length ?? 0;
  offset += DATA_URI.exec(head.slice(offset))?.[0].length ?? 0;
  const trimmed = text.trimEnd();
  const closing = CLOSING.exec(trimmed.slice(-32))?.[0].length ?? 0;
  return { payload: trimmed.slice(offset, trimmed.length - closing), offset };
}

/**
 * The browser's own decoder, for plain or wrapped Base64. `undefined` for any other text, and in older browsers
 * for wrapped text too.
 */
export function* decodeNatively(text: string): Steps<Bytes | undefined> {
  const bytes = new Uint8Array(
    Math.floor((text.length * 3) / 4) - (/={1,2}$/.exec(text.slice(-2))?.[0].length ?? 0),
  );
  let length = 0;
  for (let at = 0; at < text.length; yield) {
    const part = text.slice(at, at + NATIVE_STEP_LENGTH);
    const isLast = at + part.length === text.length;
    // A space may be a lost `+`.
    if (part.includes(' ')) return undefined;
    try {
      const target: NativeDecoder = bytes.subarray(length) as Uint8Array & NativeDecoder;
      const done =
        target.setFromBase64?.(part, {
          lastChunkHandling: isLast ? 'loose' : 'stop-before-partial',
        }) ?? setFromUnbroken(bytes.subarray(length), part, isLast);
      if (!done?.read || (isLast && done.read < part.length)) return undefined;
      at += done.read;
      length += done.written;
    } catch {
      return undefined;
    }
  }
  return length === bytes.length ? bytes : yield* copySteps([bytes.subarray(0, length)]);
}

/** For browsers without `setFromBase64`. It refuses line breaks, which would misalign the next part's groups of four. */
function setFromUnbroken(target: Uint8Array, part: string, isLast: boolean) {
  const decoded = atob(part);
  if (!isLast && 4 * decoded.length !== 3 * part.length) return undefined;
  target.set(toBytes(decoded));
  return { read: part.length, written: decoded.length };
}

export function notBase64(cause: string): SecurePdfError {
  return new SecurePdfError('invalid-base64', `The document's data is not Base64: ${cause}.`);
}
