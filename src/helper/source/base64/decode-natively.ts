import type { Bytes } from '../../../decrypt/bytes.js';
import { copySteps, type Steps } from '../../base/time-slicing.js';

const STEP_LENGTH = 1 << 19;

interface NativeDecoder {
  setFromBase64?(text: string, options: { lastChunkHandling: string }): { read: number; written: number };
}

/** The browser's own decoder, for plain or wrapped Base64. `undefined` where there is none, or the text is anything else. */
export function* decodeNatively(text: string): Steps<Bytes | undefined> {
  const bytes = new Uint8Array(
    Math.floor((text.length * 3) / 4) - (/={1,2}$/.exec(text.slice(-2))?.[0].length ?? 0),
  );
  let length = 0;
  for (let at = 0; at < text.length; yield) {
    const part = text.slice(at, at + STEP_LENGTH);
    const isLast = at + part.length === text.length;
    // A space may be a lost `+`.
    if (part.includes(' ')) return undefined;
    try {
      const target: NativeDecoder = bytes.subarray(length) as Uint8Array & NativeDecoder;
      const done = target.setFromBase64?.(part, {
        lastChunkHandling: isLast ? 'loose' : 'stop-before-partial',
      });
      if (!done?.read || (isLast && done.read < part.length)) return undefined;
      at += done.read;
      length += done.written;
    } catch {
      return undefined;
    }
  }
  return length === bytes.length ? bytes : yield* copySteps([bytes.subarray(0, length)]);
}
