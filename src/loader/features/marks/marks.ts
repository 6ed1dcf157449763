import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { importPart } from '../../../helper/base/assets/missing-assets.js';
import { LIMITS } from '../../../helper/base/limits.js';
import {
  readState,
  VERSION,
  type Bookmark,
  type Highlight,
  type ReadingState,
} from '../../../helper/document/reading-state/format.js';
import type { LocalStore } from '../../../helper/document/reading-state/local-store.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { ViewElement } from '../../view-element.js';
import { MarkList, type NewHighlight } from './mark-list.js';

/** A new position is reported once the reader has stayed this long. */
const SETTLE_MS = 400;

/** The part of `<secure-pdf>` that keeps the reader's place, bookmarks and highlights. */
export abstract class MarksElement extends ViewElement {
  /** Keeps the reading state in local storage, under a hash of the file, and restores it once that is open. */
  @property({ type: Boolean }) remember = false;

  /** @internal */
  marks = new MarkList();
  /** `undefined` until it is asked for, and `null` until it is there. */
  #store: LocalStore | null | undefined;
  #isSetByHost = false;
  #reported = '';
  #timer: number | undefined;

  /** `{ version, position, bookmarks, highlights }`, for the host to store. It holds no text of the document. */
  getReadingState(): ReadingState {
    const { bookmarks, highlights } = this.marks;
    return structuredClone({
      version: VERSION,
      position: this.viewKeeper.position,
      bookmarks: [...bookmarks],
      highlights: [...highlights],
    });
  }

  /** Takes such a state, or its JSON, once the source is set. Invalid or newer data throws, and changes nothing. */
  setReadingState(state: ReadingState | string): void {
    const checked = readState(state, this.pageCount || LIMITS.pages);
    this.marks = new MarkList();
    this.marks.merge(checked);
    this.#isSetByHost = true;
    this.viewKeeper.position = checked.position;
    this.#changed();
  }

  /** Bookmarks a page, by default the one being read. Returns `{ id, page }`. */
  addBookmark(page: number = this.page): Bookmark {
    return this.#change(() => this.marks.addBookmark(Number(page), this.pageCount));
  }

  /** Takes `{ page, rects, color, opacity }`, of which the last two may be left out. Returns it with its `id` and `box`. */
  addHighlight(highlight: NewHighlight): Highlight {
    return this.#change(() => this.marks.addHighlights([highlight], this.pageCount))[0] as Highlight;
  }

  /** Highlights the selected text, with one highlight for each page of it. It takes `{ color, opacity }`. */
  async highlightSelection(style: Pick<NewHighlight, 'color' | 'opacity'> = {}): Promise<Highlight[]> {
    const range = this.viewKeeper.selection;
    const [document, { rectsOfSelection }] = await Promise.all([
      this.readyDocument(),
      importPart(import('./selection-rects.js')),
    ]);
    const parts = range ? await rectsOfSelection(range, this.renderRoot, document) : [];
    if (range) getSelection()?.removeAllRanges();
    return this.#change(() =>
      this.marks.addHighlights(
        parts.map((part) => ({ ...style, ...part })),
        this.pageCount,
      ),
    );
  }

  /** Scrolls to the bookmark or highlight with this `id`. */
  goToMark(id: string): void {
    const mark: (Bookmark & Partial<Highlight>) | undefined = [
      ...this.marks.bookmarks,
      ...this.marks.highlights,
    ].find((each) => each.id === id);
    if (mark) this.goTo({ page: mark.page, top: Math.max(0, (mark.box?.y ?? 0) - 24) });
  }

  /** Removes the bookmark or highlight with this `id`. */
  removeMark(id: string): void {
    this.marks.remove(id);
    this.#changed();
  }

  /** The file with the highlights as standard annotations, under the same passwords. The author must allow annotating. */
  override async getHighlightedCopy(): Promise<Blob> {
    const document = await this.readyDocument();
    return document.getHighlightedCopy(
      this.marks.highlights.filter(({ page }) => page <= document.pageCount),
      { ignorePermissions: this.ignorePermissions },
    );
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.remember && this.openDocument && this.#store === undefined) void this.#recall();
  }

  /** @internal */
  protected override highlightsOn(page: number): readonly Highlight[] {
    return this.marks.highlights.filter((highlight) => highlight.page === page);
  }

  /** @internal */
  protected override onMove(): void {
    if (this.#timer === undefined) addEventListener('pagehide', this.#report);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#report, SETTLE_MS);
  }

  /** @internal */
  protected override onSessionChange(): void {
    if (!this.openDocument && this.#timer !== undefined) this.#report();
    super.onSessionChange();
  }

  /** @internal */
  protected override onSessionEnd(): void {
    super.onSessionEnd();
    this.marks = new MarkList();
    this.#store = undefined;
    this.#isSetByHost = false;
    this.#reported = '';
  }

  #change<T>(make: () => T): T {
    if (!this.openDocument)
      throw new SecurePdfError(this.session ? 'locked' : 'closed', 'The document is not open.');
    const made = make();
    this.#changed();
    return made;
  }

  #changed(): void {
    this.requestUpdate();
    this.viewKeeper.view?.viewport.refresh();
    this.#report();
  }

  readonly #report = (): void => {
    clearTimeout(this.#timer);
    removeEventListener('pagehide', this.#report);
    this.#timer = undefined;
    const state = this.getReadingState();
    const json = JSON.stringify(state);
    if (json === this.#reported) return;
    this.#reported = json;
    if (this.remember) this.#store?.save(state);
    // A source that has just been replaced has no one left to tell.
    if (this.session && this.status !== 'loading') this.emit('pdf-reading-state-change', { state });
  };

  async #recall(): Promise<void> {
    const { session, pageCount } = this;
    const before = this.viewKeeper.position;
    this.#store = null;
    try {
      const [file, { LocalStore }] = await Promise.all([
        this.getOriginal(),
        import('../../../helper/document/reading-state/local-store.js'),
      ]);
      const store = await LocalStore.of(new Uint8Array(await file.arrayBuffer()));
      if (session !== this.session) return;
      this.#store = store;
      const stored = this.#isSetByHost ? undefined : store.load(pageCount);
      const isUnmoved =
        before.page === 1 && JSON.stringify(before) === JSON.stringify(this.viewKeeper.position);
      if (stored) this.marks.merge(stored);
      if (stored && isUnmoved) this.viewKeeper.position = stored.position;
      this.#reported = '';
      this.#changed();
    } catch {
      // Locked or closed meanwhile, or the code is missing: the reading goes on, and is not remembered.
      if (session === this.session && !this.openDocument) this.#store = undefined;
    }
  }
}
