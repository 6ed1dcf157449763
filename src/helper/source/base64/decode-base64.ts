import type { Steps } from '../../base/time-slicing.js';
import { resolveReferences } from './character-references.js';
import { decodeBase64Steps } from './decode-in-steps.js';

/**
 * Decodes Base64 as APIs, templates and people deliver it: in a data URI or quotes, wrapped, URL-safe, unpadded,
 * JSON-escaped, percent-encoded, with HTML or XML character references, with `+` turned into spaces, in joined chunks,
 * or (for a PDF) encoded twice. It blocks until done; `openDocument` does the same work in slices.
 *
 * @throws {SecurePdfError} `invalid-base64`, with a message that names the cause.
 */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Untyped callers may pass `undefined` or an object, which the error then names.
  return runToEnd(decodeBase64Steps(runToEnd(resolveReferences(String(text)))));
}

function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
