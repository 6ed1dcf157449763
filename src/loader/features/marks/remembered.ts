/** Keeps the state for `remember`. It is fetched only for an element that has that attribute. */
import type { Position, ReadingState } from '../../../helper/document/reading-state/format.js';
import { LocalStore } from '../../../helper/document/reading-state/local-store.js';
import { MarkVersions } from '../../../helper/document/reading-state/mark-versions.js';
import type { View } from '../../core/viewer.js';
import type { MarkList } from './mark-list.js';

export const storeOf = (file: Blob): Promise<LocalStore> => LocalStore.of(file);

/** The `storage` event goes only to other tabs, so elements on the same page notify each other through this set. */
const onThisPage = new Set<Remembered>();

/** Syncs one element with a stored state that other tabs and elements also write. */
export class Remembered {
  readonly #store: LocalStore;
  readonly #pageCount: number;
  readonly #onChange: () => void;
  /** The element's marks, as of the last merge. */
  readonly #own = new MarkVersions();
  /** All that has been stored, even if it was overwritten at once. */
  readonly #heard = new MarkVersions();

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
    const isHostsPage = before.page > 1 && !view.hasOpenedAtOwnPage;
    if (stored && !isHostsPage && JSON.stringify(before) === JSON.stringify(view.position))
      view.position = stored.position;
  }

  /** Treats the stored marks as already seen, so that the next save replaces them. */
  overrule(): void {
    this.#hear();
    this.#own.merge(this.#heard);
  }

  /** Applies the others' changes. `isStale` says that the stored state lacks a change. */
  mergeInto(list: MarkList): { hasMerged: boolean; isStale: boolean } {
    const record = () => this.#own.record([...list.bookmarks, ...list.highlights]);
    record();
    const stored = this.#hear();
    const changes = this.#own.merge(this.#heard);
    for (const id of changes.keys()) list.remove(id);
    for (const mark of changes.values()) {
      if (!mark) continue;
      // If two tabs bookmark one page at once, both must keep the same bookmark.
      const rival = 'rects' in mark ? undefined : list.bookmarkOf(mark.page);
      if (rival && rival.id > mark.id) list.remove(rival.id);
      list.merge([mark]);
    }
    if (changes.size > 0) record();
    return { hasMerged: changes.size > 0, isStale: stored !== undefined && !stored.hasSameMarks(this.#own) };
  }

  /** Call `mergeInto` first, in the same task. */
  save(state: ReadingState): void {
    if (!this.#store.save(state, this.#own.stored)) return;
    for (const other of onThisPage)
      if (other !== this && other.#store.key === this.#store.key) other.#onChange();
  }

  #hear(json?: string | null): MarkVersions | undefined {
    const marks = this.#store.load(this.#pageCount, json)?.marks;
    if (marks) this.#heard.merge(marks);
    return marks;
  }

  readonly #onStorage = ({ key, newValue }: StorageEvent) => {
    if (key !== this.#store.key) return;
    this.#hear(newValue);
    this.#onChange();
  };
}
