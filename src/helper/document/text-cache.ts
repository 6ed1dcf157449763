import type { PagedDocument } from './paged-document.js';

/** Like `documentCache`, for data derived from a document's text. It is also emptied when a form's value changes. */
export function textCache<Key, Value>(): (document: PagedDocument) => Map<Key, Value> {
  const caches = new WeakMap<PagedDocument, { version: unknown; map: Map<Key, Value> }>();
  return (document) => {
    const [known, version] = [caches.get(document), document.form?.edits?.version];
    const cache = known && known.version === version ? known : { version, map: new Map<Key, Value>() };
    caches.set(document, cache);
    return cache.map;
  };
}
