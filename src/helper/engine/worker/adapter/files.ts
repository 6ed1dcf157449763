/** Presents pdf.js's documents and pages in the model of `helper/pdf`. */
import { timeSlicer } from '../../../base/time-slicing.js';
import type { Page } from '../../../pdf/page-tree.js';
import type { PdfFile } from '../../../pdf/pdf-file.js';
import { sendHeartbeat } from '../core/main-thread.js';
import { freshXRef, type OpenFile } from '../core/open-files.js';
import { seam, type FileStream, type PdfDocument } from '../core/seam.js';
import { toRevision } from './revisions.js';
import { toReference } from './values.js';

/** The whole file must have arrived. */
export function toPdfFile({ document, handler, isRepaired }: OpenFile): PdfFile {
  const xref = freshXRef(document);
  const yieldIfDue = timeSlicer();
  return {
    bytes: document.stream.bytes,
    headerOffset: document.stream.start,
    current: toRevision(document, xref, handler),
    entries: xref.entries,
    isRepaired,
    handler,
    keepAlive: sendHeartbeat,
    pause() {
      sendHeartbeat();
      return yieldIfDue();
    },
  };
}

/** The page that is shown under this number, counted from 1. In a damaged file, that may not follow the page tree. */
export async function findShownPage(document: PdfDocument, number: number): Promise<Page> {
  const { ref, view, rotate, userUnit } = await document.getPage(number - 1);
  if (!ref) throw new Error('The page is not an indirect object.');
  return { reference: toReference(ref), view, rotate, userUnit };
}

/**
 * Parses a copy or an earlier revision of `source`, with the same key. It is not opened as a document, because pdf.js
 * would keep that in memory until the worker ends.
 */
export function parseRelatedFile(source: OpenFile, stream: FileStream, isRepaired: boolean): OpenFile {
  const document = new seam.PDFDocument(source.document.pdfManager, stream);
  document.checkHeader();
  document.xref.setStartXRef(document.startXRef);
  document.xref.parse(isRepaired);
  return { document, handler: document.xref.encrypt ? source.handler : undefined, isRepaired };
}
