import { findCrossReference, findLast } from './landmarks.js';
import { dictionaryAt, type Dictionary } from './pdf-values.js';

/** The trailer that the end of the file points at, if it is a full one. */
export function newestTrailer(bytes: Uint8Array): Dictionary | undefined {
  const section = findCrossReference(bytes);
  const trailer = section === undefined ? undefined : dictionaryAt(bytes, section);
  return trailer?.has('Root') ? trailer : undefined;
}

/** Whether the file's trailer names an encryption dictionary. The same word in a page or an attachment does not count. */
export function hasEncryptEntry(bytes: Uint8Array): boolean {
  const newest = newestTrailer(bytes);
  if (newest) return Boolean(newest.get('Encrypt'));
  // The pointer is broken, so any trailer that is left counts.
  for (
    let found = findLast(bytes, ['trailer', '/XRef']);
    found;
    found = findLast(bytes, ['trailer', '/XRef'], found.at)
  ) {
    const start = found.keyword === 'trailer' ? found.at : findLast(bytes, ['obj'], found.at)?.at;
    if (start !== undefined && dictionaryAt(bytes, start)?.get('Encrypt')) return true;
  }
  return false;
}
