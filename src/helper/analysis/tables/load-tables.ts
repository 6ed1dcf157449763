import { importChunk } from '../../base/assets/missing-assets.js';
import type { Table } from '../../document/page-layout.js';
import type { PagedDocument } from '../../document/paged-document.js';

/** `getTables`, with the table engine fetched on first use. */
export async function loadTables(document: PagedDocument, page: number): Promise<Table[]> {
  return (await importChunk(import('./read-tables.js'))).getTables(document, page);
}
