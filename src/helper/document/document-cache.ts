import type { PagedDocument } from './paged-document.js';

/**
 * Returns a function that gives each document a map of its own. The map is freed with the document, so
 * locking drops it too.
 */
export function documentCache<Key, Value>(): (document: PagedDocument) => Map<Key, Value> {
  const maps = new WeakMap<PagedDocument, Map<Key, Value>>();
  return (document) => {
    const map = maps.get(document) ?? new Map<Key, Value>();
    maps.set(document, map);
    return map;
  };
}
