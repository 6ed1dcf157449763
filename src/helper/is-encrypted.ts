import { hasEncryptEntry } from './sniff/trailer.js';
import { readPdf } from './source/read-pdf.js';
import type { Source, SourceOptions } from './source/source.js';

/**
 * Whether a PDF is encrypted, found without loading the engine. An encrypted file may still open with
 * no password: one that only restricts printing, for instance.
 */
export async function isEncrypted(source: Source, options: SourceOptions = {}): Promise<boolean> {
  return hasEncryptEntry(await readPdf(source, options));
}
