import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import { runInSlices } from '../base/time-slicing.js';
import { decodeBase64Steps, decodeIfEncoded } from './base64/decode-in-steps.js';
import { hasPdfHeader, mayBeWrapped } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

/** Tries Base64, which a server or a file may hold too. Content that gives no known file that way goes to `unpack`. */
export async function decodeContent(content: Bytes | string, options: SourceOptions): Promise<Bytes> {
  const { signal, isKnown = hasPdfHeader, isTakenAsIs } = options;
  const steps = function* () {
    const bytes = typeof content === 'string' ? yield* decodeBase64Steps(content) : content;
    return yield* decodeIfEncoded(bytes, isKnown);
  };
  const asBase64 = runInSlices(steps(), signal);
  const bytes = await asBase64.catch(() => signal?.throwIfAborted());
  if (bytes && ((isKnown(bytes) && !mayBeWrapped(bytes)) || isTakenAsIs?.(bytes))) return bytes;
  const { unpack } = await importChunk(import('./unpack.js'));
  // If it is in no rarer form either, the Base64 result or error stands.
  return (await unpack(content, { ...options, isKnown, isPdfOnly: !options.isKnown })) ?? asBase64;
}
