import { cutShortError, isCutShort } from '../source/sniff/cut-short.js';
import { hasEncryptEntry } from '../source/sniff/trailer.js';
import { readPdf } from '../source/read-source.js';
import type { Source, SourceOptions } from '../source/source.js';

/**
 * Whether a PDF is encrypted, found without loading the engine. An encrypted file may still open with
 * no password: one that only restricts printing, for instance.
 */
export async function isEncrypted(source: Source, options: SourceOptions = {}): Promise<boolean> {
  const bytes = await readPdf(source, options);
  if (hasEncryptEntry(bytes)) return true;
  // The trailer that would have said so is gone.
  if (isCutShort(bytes)) throw cutShortError();
  return false;
}
