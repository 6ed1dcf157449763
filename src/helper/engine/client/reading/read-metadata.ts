import { PDFDateString, type PDFDocumentProxy } from 'pdfjs-dist';
import type { DocumentMetadata } from '../../../document/paged-document.js';

/** Each entry comes from the Info dictionary, or else from the XMP packet. */
export async function readMetadata(pdf: PDFDocumentProxy): Promise<DocumentMetadata> {
  const { info, metadata } = (await pdf.getMetadata()) as unknown as {
    info: Record<string, unknown>;
    metadata: { get(name: string): unknown } | null;
  };
  const text = (key: string, xmpName: string) => asText(info[key]) ?? asText(metadata?.get(xmpName));
  const date = (key: string, xmpName: string) => {
    const parsed =
      PDFDateString.toDateObject(asText(info[key]) ?? '') ?? new Date(asText(metadata?.get(xmpName)) ?? NaN);
    return Number.isNaN(parsed.getTime()) ? null : parsed;
  };
  return {
    title: text('Title', 'dc:title'),
    author: text('Author', 'dc:creator'),
    subject: text('Subject', 'dc:description'),
    keywords: text('Keywords', 'pdf:keywords'),
    creator: text('Creator', 'xmp:creatortool'),
    producer: text('Producer', 'pdf:producer'),
    language: text('Language', 'dc:language'),
    created: date('CreationDate', 'xmp:createdate'),
    modified: date('ModDate', 'xmp:modifydate'),
  };
}

function asText(value: unknown): string | null {
  const text = Array.isArray(value) ? value.join(', ') : value;
  return typeof text === 'string' && text !== '' ? text : null;
}
