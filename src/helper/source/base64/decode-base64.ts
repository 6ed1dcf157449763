import type { Steps } from '../../base/time-slicing.js';
import { decodeUnicode } from '../../base/decode-text.js';
import { resolveReferences } from './character-references.js';
import { hasPdfHeader } from '../sniff/pdf-structure.js';
import { decodeBase64Start, decodeBase64Steps, SAMPLE_LENGTH } from './base64-steps.js';
import { unwrap } from './plain-base64.js';

/**
 * Decodes Base64 as APIs, templates and people deliver it: in a data URI or quotes, wrapped, URL-safe, unpadded,
 * JSON-escaped, percent-encoded, with HTML or XML character references, with `+` turned into spaces, in joined chunks,
 * or (for a PDF) encoded twice. It blocks until done; `openDocument` does the same work in slices.
 *
 * @throws {SecurePdfError} `invalid-base64`, with a message that names the cause.
 */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Untyped callers may pass `undefined` or an object, which the error then names.
  const bytes = runToEnd(decodeBase64Steps(runToEnd(resolveReferences(String(text)))));
  return isPdfInBase64(bytes) ? runToEnd(decodeBase64Steps(decodeUnicode(bytes))) : bytes;
}

function isPdfInBase64(bytes: Uint8Array): boolean {
  const { payload } = unwrap(decodeUnicode(bytes.subarray(0, SAMPLE_LENGTH)));
  return !hasPdfHeader(bytes) && hasPdfHeader(runToEnd(decodeBase64Start(payload)));
}

function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
