import { importChunk } from '../base/assets/missing-assets.js';
import type { SourceFiles } from './renderer.js';

/** The original, byte for byte: the one file, or a ZIP archive of several. */
export async function asOneFile(files: SourceFiles): Promise<File> {
  const [{ bytes, name, type }] = files;
  if (files.length === 1) return new File([bytes], name, { type });
  const { zipOf } = await importChunk(import('./zip.js'));
  return new File([zipOf(files)], 'document.zip', { type: 'application/zip' });
}
