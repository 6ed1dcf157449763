import { loadTables } from '../analysis/tables/load-tables.js';
import type { Table } from '../document/page-layout.js';
import type { PagedDocument } from '../document/paged-document.js';
import { noSuchSignature, type Signature } from '../document/signatures.js';

/** What `openDocument` gives: a renderer's document, and what is worked out from it in the same way for every renderer. */
export type OpenedDocument = PagedDocument & {
  /** In reading order. A table that cannot be read with certainty is left out. */
  getTables(page: number): Promise<Table[]>;
  /** Oldest first, judged by the `trustedRoots` option. */
  getSignatures(): Promise<Signature[]>;
  /** The file as it was when this field was signed. */
  getSignedVersion(field: string): Promise<Blob>;
};

export function toOpenedDocument(document: PagedDocument, trustedRoots: unknown): OpenedDocument {
  if (document.signatures) document.signatures.warningContext = { roots: trustedRoots };
  const methods = {
    ...(document.signatures && { renderPage: renderAfterVerdict(document, trustedRoots) }),
    getTables: (page: number) => loadTables(document, page),
    getSignatures: async () => document.signatures?.list(trustedRoots) ?? [],
    getSignedVersion: async (field: string) =>
      document.signatures?.getVersion(field) ?? noSuchSignature(field),
  };
  if (Object.entries(methods).every(([name, method]) => Reflect.set(document, name, method)))
    return document as OpenedDocument;
  // A host's renderer may freeze its document. Its methods may use private fields, and so need it as `this`.
  return new Proxy(Object.create(document, Object.getOwnPropertyDescriptors(methods)) as OpenedDocument, {
    get(_, key) {
      if (Object.hasOwn(methods, key)) return Reflect.get(methods, key) as unknown;
      const value: unknown = Reflect.get(document, key);
      return typeof value === 'function' ? (value.bind(document) as unknown) : value;
    },
  });
}

/** Nothing draws the page again for the caller, so the first picture must match the verdict on the signatures. */
function renderAfterVerdict(document: PagedDocument, trustedRoots: unknown): PagedDocument['renderPage'] {
  const render = document.renderPage.bind(document);
  return async (page, options) => {
    await document.signatures?.settleLook(trustedRoots, options?.signal);
    return render(page, options);
  };
}
