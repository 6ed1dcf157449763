import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Destination } from '../../../document/page-content.js';

export type RawDestination = string | unknown[] | null | undefined;

/** Where the height stands among the arguments of each kind of destination (ISO 32000-2, 12.3.2.2). */
const TOP_AT: Record<string, number | undefined> = { XYZ: 3, FitH: 2, FitBH: 2, FitR: 5 };

/** `undefined` for one that leads nowhere, as to a deleted page. */
export async function readDestination(
  pdf: PDFDocumentProxy,
  raw: RawDestination,
): Promise<Destination | undefined> {
  try {
    const explicit: unknown[] = (typeof raw === 'string' ? await pdf.getDestination(raw) : raw) ?? [];
    const [target, kind] = explicit as [
      { num: number; gen: number } | number | null | undefined,
      { name: string }?,
    ];
    if (target === undefined || target === null) return undefined;
    const page = 1 + (typeof target === 'number' ? target : await pdf.getPageIndex(target));
    if (page < 1 || page > pdf.numPages) return undefined;
    const height = explicit[TOP_AT[kind?.name ?? ''] ?? -1];
    if (typeof height !== 'number') return { page };
    const viewport = (await pdf.getPage(page)).getViewport({ scale: 1 });
    const [, top = 0] = viewport.convertToViewportPoint(0, height) as number[];
    return viewport.rotation === 0 && top > 0 ? { page, top: Math.min(top, viewport.height) } : { page };
  } catch {
    return undefined;
  }
}

/** The page that the file's `/OpenAction` leads to (12.6.4.2), or else 1. */
export async function readStartPage(pdf: PDFDocumentProxy): Promise<number> {
  const action = await pdf.getOpenAction().catch(() => null);
  return (await readDestination(pdf, action?.get('dest') as RawDestination))?.page ?? 1;
}

/** The address in full, if it is of a kind that is safe to open. */
export function safeUrl(address: string | null | undefined): string | undefined {
  try {
    const { protocol, href } = new URL(address ?? '');
    return ['http:', 'https:', 'mailto:', 'tel:'].includes(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
