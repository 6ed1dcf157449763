import {
  readBookmark,
  readHighlight,
  type Bookmark,
  type Highlight,
} from '../../../helper/document/reading-state/format.js';

export type NewHighlight = Pick<Highlight, 'page' | 'rects'> & Partial<Pick<Highlight, 'color' | 'opacity'>>;

export const HIGHLIGHT_COLORS = { yellow: '#ffd400', green: '#3ddc68', blue: '#4db2ff', pink: '#ff6fb5' };
const OPACITY = 0.4;

const newId = () =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
const inOrder = <Mark extends Bookmark & { box?: { y: number } }>(marks: Iterable<Mark>) =>
  [...marks].sort((a, b) => a.page - b.page || (a.box?.y ?? 0) - (b.box?.y ?? 0));

/**
 * One source's bookmarks and highlights. A change takes constant time. The arrays are in page order, and are rebuilt on
 * the first read after a change.
 */
export class MarkList {
  readonly #byId = new Map<string, Bookmark | Highlight>();
  readonly #bookmarkByPage = new Map<number, Bookmark>();
  #bookmarks: Bookmark[] | undefined;
  #highlights: Highlight[] | undefined;

  get size(): number {
    return this.#byId.size;
  }

  get bookmarks(): readonly Bookmark[] {
    return (this.#bookmarks ??= inOrder(this.#bookmarkByPage.values()));
  }

  get highlights(): readonly Highlight[] {
    return (this.#highlights ??= inOrder([...this.#byId.values()].filter((mark) => 'rects' in mark)));
  }

  find(id: string): (Bookmark & Partial<Highlight>) | undefined {
    return this.#byId.get(id);
  }

  /** A page has one bookmark at most. */
  bookmarkOf(page: number): Bookmark | undefined {
    return this.#bookmarkByPage.get(page);
  }

  addBookmark(page: number, pageCount: number): Bookmark {
    const added = readBookmark({ id: newId(), page }, 'bookmark', pageCount);
    this.merge([added]);
    return { ...(this.#bookmarkByPage.get(page) ?? added) };
  }

  addHighlights(wanted: readonly NewHighlight[], pageCount: number): Highlight[] {
    const added = wanted.map((each) =>
      readHighlight(
        {
          ...each,
          color: each.color ?? HIGHLIGHT_COLORS.yellow,
          opacity: each.opacity ?? OPACITY,
          id: newId(),
        },
        'highlight',
        pageCount,
      ),
    );
    this.merge(added);
    return structuredClone(added);
  }

  remove(id: string): void {
    const mark = this.#byId.get(id);
    if (!mark) return;
    this.#byId.delete(id);
    if (!('rects' in mark)) this.#bookmarkByPage.delete(mark.page);
    this.#dropArrayOf(mark);
  }

  /** Adds the marks that are not in the list yet. */
  merge(marks: Iterable<Bookmark | Highlight>): void {
    for (const mark of marks) {
      const isBookmark = !('rects' in mark);
      if (this.#byId.has(mark.id) || (isBookmark && this.#bookmarkByPage.has(mark.page))) continue;
      this.#byId.set(mark.id, mark);
      if (isBookmark) this.#bookmarkByPage.set(mark.page, mark);
      this.#dropArrayOf(mark);
    }
  }

  #dropArrayOf(mark: Bookmark | Highlight): void {
    if ('rects' in mark) this.#highlights = undefined;
    else this.#bookmarks = undefined;
  }
}
