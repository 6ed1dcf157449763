import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { findLast } from './pdf-structure.js';

/** A whole file's objects are followed by a trailer; its last few bytes may go missing without harm. */
export function isCutShort(bytes: Uint8Array): boolean {
  const last = findLast(bytes, ['startxref', '%%EOF', ' 0 obj', 'endobj']);
  return last?.keyword !== 'startxref' && last?.keyword !== '%%EOF';
}

export function cutShortError(): SecurePdfError {
  return new SecurePdfError('damaged-pdf', 'The document was cut short: the end of the file is missing.');
}
