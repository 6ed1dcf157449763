/** The documents that pdf.js has parsed in this worker: the file, and any earlier version of it. */
import type { SecurityHandler } from '../../../../decrypt/index.js';
import { seam, type PdfDocument, type XRef } from './seam.js';

export interface OpenFile {
  document: PdfDocument;
  handler: SecurityHandler | undefined;
  /** Whether its cross-reference table was rebuilt. */
  isRepaired: boolean;
}

/** By pdf.js's document ID. */
export const openFiles = new Map<string, OpenFile>();

/** Waits until the whole file has arrived. */
export async function wholeFile(id: string): Promise<OpenFile> {
  const file = openFiles.get(id);
  if (!file) throw new Error('There is no such document.');
  await file.document.pdfManager.requestLoadedStream();
  return file;
}

/** Finds the same objects as the open document, and parses them again, because pdf.js edits its own as it draws. */
export function freshXRef({ xref: open, pdfManager }: PdfDocument): XRef {
  const xref = new seam.XRef(open.stream, pdfManager);
  open.entries.forEach((entry, number) => (xref.entries[number] = entry));
  return Object.assign(xref, { encrypt: open.encrypt, trailer: open.trailer });
}
