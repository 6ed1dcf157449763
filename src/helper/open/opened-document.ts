import { loadTables } from '../content/tables/load-tables.js';
import type { Table } from '../document/page-layout.js';
import type { PagedDocument } from '../document/paged-document.js';

/** What `openDocument` gives: a renderer's document, and what is worked out from it in the same way for every renderer. */
export type OpenedDocument = PagedDocument & {
  /** In reading order. A table that cannot be read with certainty is left out. */
  getTables(page: number): Promise<Table[]>;
};

export function toOpenedDocument(document: PagedDocument): OpenedDocument {
  const getTables = (page: number) => loadTables(document, page);
  if (Reflect.set(document, 'getTables', getTables)) return document as OpenedDocument;
  // A host's renderer may freeze its document. Its methods may use private fields, and so need it as `this`.
  return new Proxy(Object.create(document, { getTables: { value: getTables } }) as OpenedDocument, {
    get(_, key) {
      if (key === 'getTables') return getTables;
      const value: unknown = Reflect.get(document, key);
      return typeof value === 'function' ? (value.bind(document) as unknown) : value;
    },
  });
}
