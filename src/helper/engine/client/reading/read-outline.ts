import type { PDFDocumentProxy } from 'pdfjs-dist';
import { readDestination, safeUrl, type RawDestination } from './read-destination.js';
import type { OutlineEntry } from '../../../document/paged-document.js';

interface OutlineNode {
  title: string;
  dest: RawDestination;
  url: string | null;
  items: OutlineNode[];
}

export async function readOutline(pdf: PDFDocumentProxy): Promise<OutlineEntry[]> {
  const toEntry = async ({ title, dest, url: address, items }: OutlineNode): Promise<OutlineEntry> => {
    const url = safeUrl(address);
    return {
      title,
      page: null,
      ...(await readDestination(pdf, dest)),
      ...(url && { url }),
      children: await Promise.all(items.map(toEntry)),
    };
  };
  const nodes = (await pdf.getOutline()) as OutlineNode[] | null;
  return Promise.all(nodes?.map(toEntry) ?? []);
}
