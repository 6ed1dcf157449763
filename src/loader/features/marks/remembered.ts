/** Keeps the state for `remember`. It is fetched only for an element that has that attribute. */
import type {
  Bookmark,
  Highlight,
  Position,
  ReadingState,
} from '../../../helper/document/reading-state/format.js';
import { LocalStore } from '../../../helper/document/reading-state/local-store.js';
import type { View } from '../../core/viewer.js';
import type { MarkList } from './mark-list.js';

export const storeOf = (file: Blob): Promise<LocalStore> => LocalStore.of(file);

/** The `storage` event goes only to other tabs, so elements on the same page notify each other through this set. */
const onThisPage = new Set<Remembered>();

/** A state's marks, keyed by their JSON, so that an edited mark counts as removed and added. */
const marksIn = (state: ReadingState | undefined): Map<string, Bookmark | Highlight> =>
  new Map(
    (state ? [...state.bookmarks, ...state.highlights] : []).map((mark) => [JSON.stringify(mark), mark]),
  );

/**
 * Syncs one element with a stored state that other tabs and elements also write. It is a three-way merge: the
 * difference between the stored marks and those last seen is what the others have added and removed.
 */
export class Remembered {
  readonly #store: LocalStore;
  readonly #pageCount: number;
  readonly #onChange: () => void;
  #lastSeen = marksIn(undefined);

  /** `onChange` is called when another tab or element has written the state. */
  constructor(store: LocalStore, pageCount: number, onChange: () => void) {
    this.#store = store;
    this.#pageCount = pageCount;
    this.#onChange = onChange;
    onThisPage.add(this);
    addEventListener('storage', this.#onStorage);
  }

  stop(): void {
    onThisPage.delete(this);
    removeEventListener('storage', this.#onStorage);
  }

  /** `before` is the position that the document opened at. A user who has moved since is left where they are. */
  restorePosition(view: View, before: Position): void {
    const stored = this.#store.load(this.#pageCount);
    if (stored && before.page === 1 && JSON.stringify(before) === JSON.stringify(view.position))
      view.position = stored.position;
  }

  /** Treats the stored marks as already seen, so that the next save replaces them. */
  overrule(): void {
    this.#lastSeen = marksIn(this.#store.load(this.#pageCount));
  }

  /** Applies the others' changes. Returns whether there were any. */
  mergeInto(list: MarkList): boolean {
    const stored = this.#store.load(this.#pageCount);
    const [before, now] = [this.#lastSeen, marksIn(stored)];
    // If storage was cleared, keep the marks: nobody removed them on purpose.
    const removed = stored ? [...before].filter(([json]) => !now.has(json)) : [];
    const added = [...now].filter(([json]) => !before.has(json));
    for (const [, { id }] of removed) list.remove(id);
    list.merge(added.map(([, mark]) => mark));
    this.#lastSeen = now;
    return removed.length + added.length > 0;
  }

  /** Call `mergeInto` first, in the same task. */
  save(state: ReadingState): void {
    if (!this.#store.save(state)) return;
    this.#lastSeen = marksIn(structuredClone(state));
    for (const other of onThisPage)
      if (other !== this && other.#store.key === this.#store.key) other.#onChange();
  }

  readonly #onStorage = ({ key }: StorageEvent) => {
    if (key === this.#store.key) this.#onChange();
  };
}
