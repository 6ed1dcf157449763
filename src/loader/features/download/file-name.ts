import { extensionOf, safeFileName } from '../../../helper/source/source-name.js';

/** The name to save a file under: the host's choice, or else its own, or else that of a PDF's source. */
export function fileName(file: Blob, chosen: string | null, sourceName: string): string {
  const own =
    file instanceof File ? file.name : extensionOf(sourceName) === 'pdf' ? sourceName : 'document.pdf';
  const name = safeFileName(chosen || own);
  return extensionOf(name) === extensionOf(own) ? name : `${name}.${extensionOf(own)}`;
}
