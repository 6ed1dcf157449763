import type { ReactiveController } from 'lit';
import { importChunk } from '../../../helper/base/assets/missing-assets.js';
import { LIMITS } from '../../../helper/base/limits.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import {
  readState,
  VERSION,
  type Bookmark,
  type Highlight,
  type ReadingState,
} from '../../../helper/document/reading-state/format.js';
import type { LocalStore } from '../../../helper/document/reading-state/local-store.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { MarkList, type NewHighlight } from './mark-list.js';

/** A new position is reported once the view has rested this long. */
const SETTLE_MS = 400;

/** One source's reading state: its position, bookmarks and highlights. It holds no text, so it outlasts a lock. */
class Marks implements ReactiveController {
  list = new MarkList();
  readonly #viewer: Viewer;
  /** `undefined` until it is asked for, and `null` until it has loaded. */
  #store: LocalStore | null | undefined;
  #isSetByHost = false;
  #reported = '';
  #timer: number | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
    viewer.hooks.on('move', () => {
      addEventListener('pagehide', this.#report);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(this.#report, SETTLE_MS);
    });
    // Added as the document opens, so that the last position is reported before any other event of a lock.
    viewer.hooks.on('session-change', () => viewer.signal.addEventListener('abort', this.#flush));
    viewer.hooks.on('session-end', () => {
      this.list = new MarkList();
      this.#store = undefined;
      this.#isSetByHost = false;
      this.#reported = '';
    });
  }

  getState(): ReadingState {
    const { bookmarks, highlights } = this.list;
    return structuredClone({
      version: VERSION,
      position: this.#viewer.view.position,
      bookmarks: [...bookmarks],
      highlights: [...highlights],
    });
  }

  setState(state: ReadingState | string): void {
    const checked = readState(state, this.#viewer.document?.pageCount || LIMITS.pages);
    this.list = new MarkList();
    this.list.merge(checked);
    this.#isSetByHost = true;
    this.#viewer.view.position = checked.position;
    this.#changed();
  }

  addBookmark(page: number): Bookmark {
    return this.#add((pageCount) => this.list.addBookmark(page, pageCount));
  }

  addHighlights(highlights: NewHighlight[]): Highlight[] {
    return this.#add((pageCount) => this.list.addHighlights(highlights, pageCount));
  }

  async highlightSelection(style: Pick<NewHighlight, 'color' | 'opacity'>): Promise<Highlight[]> {
    const viewer = this.#viewer;
    const range = viewer.view.selection;
    const [document, { takeSelection }] = await Promise.all([
      viewer.session.ready(),
      importChunk(import('./selection-rects.js')),
    ]);
    return this.addHighlights(range ? await takeSelection(range, viewer.renderRoot, document, style) : []);
  }

  goTo(id: string): void {
    const { bookmarks, highlights } = this.list;
    const mark: (Bookmark & Partial<Highlight>) | undefined = [...bookmarks, ...highlights].find(
      (each) => each.id === id,
    );
    if (mark) this.#viewer.view.goTo({ page: mark.page, top: Math.max(0, (mark.box?.y ?? 0) - 24) });
  }

  remove(id: string): void {
    this.list.remove(id);
    this.#changed();
  }

  async getHighlightedCopy(): Promise<Blob> {
    const { session, options } = this.#viewer;
    const document = await session.ready();
    return document.getHighlightedCopy(
      this.list.highlights.filter(({ page }) => page <= document.pageCount),
      { ignorePermissions: options.ignorePermissions },
    );
  }

  hostUpdated(): void {
    const { options, document } = this.#viewer;
    if (options.remember && document && this.#store === undefined) void this.#restore(document.pageCount);
  }

  #add<Added>(add: (pageCount: number) => Added): Added {
    const { document, session } = this.#viewer;
    if (!document)
      throw new SecurePdfError(session.current ? 'locked' : 'closed', 'The document is not open.');
    const added = add(document.pageCount);
    this.#changed();
    return added;
  }

  #changed(): void {
    this.#viewer.requestUpdate();
    this.#viewer.view.updateLayers();
    this.#report();
  }

  readonly #flush = () => {
    if (this.#timer !== undefined) this.#report();
  };

  readonly #report = (): void => {
    const { options, session, emit } = this.#viewer;
    clearTimeout(this.#timer);
    removeEventListener('pagehide', this.#report);
    this.#timer = undefined;
    const state = this.getState();
    const json = JSON.stringify(state);
    if (json === this.#reported) return;
    this.#reported = json;
    if (options.remember) this.#store?.save(state);
    // The host would take the state of a replaced source for that of the new one.
    if (session.current && session.status !== 'loading') emit('pdf-reading-state-change', { state });
  };

  async #restore(pageCount: number): Promise<void> {
    const { session, view } = this.#viewer;
    const { current } = session;
    const before = view.position;
    this.#store = null;
    try {
      const [file, { restore, storeOf }] = await Promise.all([
        this.#viewer.actions.getOriginal(),
        import('./remembered.js'),
      ]);
      const store = await storeOf(file);
      if (current !== session.current) return;
      this.#store = store;
      if (!this.#isSetByHost) restore(this.#viewer, store, this.list, before, pageCount);
      this.#reported = '';
      this.#changed();
    } catch {
      // After a lock, try again once it is unlocked. If the code is missing, the viewer works on without remembering.
      if (current === session.current && !this.#viewer.document) this.#store = undefined;
    }
  }
}

export const marksOf = perViewer((viewer) => new Marks(viewer));
