/** Reads the state that `remember` has kept. It is fetched only for an element that has that attribute. */
import type { Position } from '../../../helper/document/reading-state/format.js';
import { LocalStore } from '../../../helper/document/reading-state/local-store.js';
import type { Viewer } from '../../core/viewer.js';
import type { MarkList } from './mark-list.js';

export async function storeOf(file: Blob): Promise<LocalStore> {
  return LocalStore.of(new Uint8Array(await file.arrayBuffer()));
}

/** `before` is the position that the document opened at. A user who has moved since is left where they are. */
export function restore(
  { view }: Viewer,
  store: LocalStore,
  list: MarkList,
  before: Position,
  pageCount: number,
): void {
  const stored = store.load(pageCount);
  if (!stored) return;
  list.merge(stored);
  if (before.page === 1 && JSON.stringify(before) === JSON.stringify(view.position))
    view.position = stored.position;
}
