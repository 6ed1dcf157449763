import type { Size } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';

export const A4: Size = { width: 595.28, height: 841.89 };

export function sizeOrFallback(document: PagedDocument, page: number, fallback = A4): Promise<Size> {
  // The error is not lost: drawing the page fails in the same way, and reports it.
  return document.getPageSize(page).catch(() => fallback);
}
