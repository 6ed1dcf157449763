/** Lets work that nobody has asked for wait for work that the user has, such as a search. */
import type { PagedDocument } from '../../helper/document/paged-document.js';

const latest = new WeakMap<PagedDocument, Promise<unknown>>();

export function markAwaited(document: PagedDocument, work: Promise<unknown>): void {
  latest.set(
    document,
    work.then(
      () => undefined,
      () => undefined,
    ),
  );
}

/** Resolves once the document has no such work. */
export async function afterAwaitedWork(document: PagedDocument): Promise<void> {
  for (let seen; seen !== latest.get(document);) await (seen = latest.get(document));
}
