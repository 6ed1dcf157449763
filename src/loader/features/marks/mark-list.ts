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
const inOrder = <Mark extends Bookmark & { box?: { y: number } }>(marks: Mark[]) =>
  marks.sort((a, b) => a.page - b.page || (a.box?.y ?? 0) - (b.box?.y ?? 0));

/** One source's bookmarks and highlights, in page order. Each change makes new arrays. */
export class MarkList {
  bookmarks: readonly Bookmark[] = [];
  highlights: readonly Highlight[] = [];

  /** A page has one bookmark at most. */
  addBookmark(page: number, pageCount: number): Bookmark {
    const added = readBookmark({ id: newId(), page }, 'bookmark', pageCount);
    const known = this.bookmarks.find((bookmark) => bookmark.page === page);
    if (!known) this.bookmarks = inOrder([...this.bookmarks, added]);
    return { ...(known ?? added) };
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
    this.highlights = inOrder([...this.highlights, ...added]);
    return structuredClone(added);
  }

  remove(id: string): void {
    this.bookmarks = this.bookmarks.filter((mark) => mark.id !== id);
    this.highlights = this.highlights.filter((mark) => mark.id !== id);
  }

  /** Adds those that it does not have yet. */
  merge({ bookmarks, highlights }: Pick<MarkList, 'bookmarks' | 'highlights'>): void {
    this.bookmarks = inOrder([
      ...this.bookmarks,
      ...bookmarks.filter(({ page }) => !this.bookmarks.some((own) => own.page === page)),
    ]);
    this.highlights = inOrder([
      ...this.highlights,
      ...highlights.filter(({ id }) => !this.highlights.some((own) => own.id === id)),
    ]);
  }
}
