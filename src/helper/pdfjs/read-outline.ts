import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { OutlineEntry } from '../paged-document.js';

interface OutlineNode {
  title: string;
  dest: string | unknown[] | null;
  items: OutlineNode[];
}

export async function readOutline(pdf: PDFDocumentProxy): Promise<OutlineEntry[]> {
  const toEntry = async ({ title, dest, items }: OutlineNode): Promise<OutlineEntry> => ({
    title,
    // One entry that points at a deleted page should not cost the reader the others.
    page: await pageOf(pdf, dest).catch(() => null),
    children: await Promise.all(items.map(toEntry)),
  });
  const nodes = (await pdf.getOutline()) as OutlineNode[] | null;
  return Promise.all(nodes?.map(toEntry) ?? []);
}

async function pageOf(pdf: PDFDocumentProxy, destination: OutlineNode['dest']): Promise<number | null> {
  const explicit: unknown[] | null =
    typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
  const target = explicit?.[0] as { num: number; gen: number } | number | null | undefined;
  if (target === undefined || target === null) return null;
  const index = typeof target === 'number' ? target : await pdf.getPageIndex(target);
  return index >= 0 && index < pdf.numPages ? index + 1 : null;
}
