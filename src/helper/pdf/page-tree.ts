/** A revision's tree of pages (ISO 32000-2, 7.7.3). */
import { asArray, asDictionary, get, idOf, is, resolve, type Dictionary, type Revision } from './values.js';

export interface PageNode {
  id: string;
  dictionary: Dictionary;
  isPage: boolean;
}

/** The pages in order, each after the nodes above it. A node that is not an object of its own is left out. */
export function* pageNodes(revision: Revision): Generator<PageNode> {
  const seen = new Set<string>();
  const pending = [asDictionary(get(revision, revision.trailer, 'Root'))?.get('Pages')];
  while (pending.length > 0) {
    const node = pending.pop();
    const dictionary = asDictionary(resolve(revision, node));
    if (!is('reference', node) || !dictionary || seen.has(idOf(node))) continue;
    seen.add(idOf(node));
    yield { id: idOf(node), dictionary, isPage: !dictionary.has('Kids') };
    for (const kid of asArray(get(revision, dictionary, 'Kids')).toReversed()) pending.push(kid);
  }
}
