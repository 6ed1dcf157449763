import { readPdf } from '../source/read-source.js';
import { cutShortError, isCutShort } from '../source/sniff/cut-short.js';
import { findLast } from '../source/sniff/pdf-structure.js';
import { dictionaryAt, newestTrailer } from '../source/sniff/trailer.js';
import type { Source, SourceOptions } from '../source/source.js';

/**
 * Whether a PDF is encrypted, found without loading the engine. An encrypted file may still open with
 * no password: one that only restricts printing, for instance.
 */
export async function isEncrypted(source: Source, options: SourceOptions = {}): Promise<boolean> {
  const bytes = await readPdf(source, options);
  if (hasEncryptEntry(bytes)) return true;
  // The trailer is missing, so the answer is unknown.
  if (isCutShort(bytes)) throw cutShortError();
  return false;
}

/**
 * Whether the file's trailer names an encryption dictionary. The same word in a page or an attachment does
 * not count.
 */
function hasEncryptEntry(bytes: Uint8Array): boolean {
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
