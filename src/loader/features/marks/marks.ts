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
import { perViewer, type Viewer } from '../../core/viewer.js';
import { warningContextOf } from '../../core/warning-context.js';
import { MarkList, type NewHighlight } from './mark-list.js';
import type { Remembered } from './remembered.js';

/** A new position is reported once the view has rested this long. */
const SETTLE_MS = 400;
/**
 * Drawing, storing and reporting take time in proportion to the number of marks. So from `fromMarks` up, changes are
 * batched until they are `share` of all marks, or until they pause. That keeps the total work linear.
 */
const BATCH = { fromMarks: 32, share: 0.5, pauseMsPerMark: 0.1 };

/**
 * A `stored` change was made by another tab or element. It is written back only if it has overwritten another change, or
 * two tabs would trigger each other for ever.
 */
type Change = 'move' | 'own' | 'stored';

/** One source's reading state: its position, bookmarks and highlights. It holds no text, so it is kept through a lock. */
class Marks implements ReactiveController {
  list = new MarkList();
  readonly #viewer: Viewer;
  /** `undefined` until `remember` needs it, and `null` while it loads. */
  #remembered: Remembered | null | undefined;
  #isSetByHost = false;
  #reported = '';
  #timer: number | undefined;
  /** How many changes of each kind have not been reported yet. */
  #pending: Record<Change, number> | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
    viewer.hooks.on('move', () => {
      const { own, stored } = this.#note('move');
      // Do not restart the timer if marks are waiting, or scrolling would delay drawing them.
      if (own + stored === 0) this.#flushIn(SETTLE_MS);
    });
    // Added as the document opens, so that the last position is reported before any other event of a lock.
    viewer.hooks.on('session-change', () => viewer.signal.addEventListener('abort', this.#flush));
    viewer.hooks.on('session-end', () => {
      this.list = new MarkList();
      this.#remembered?.stop();
      this.#remembered = undefined;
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
    this.list.merge([...checked.bookmarks, ...checked.highlights]);
    this.#isSetByHost = true;
    this.#viewer.view.position = checked.position;
    this.#changedAtOnce();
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
    const mark = this.list.find(id);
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
      { ignorePermissions: options.ignorePermissions, warningContext: warningContextOf(this.#viewer) },
    );
  }

  hostUpdated(): void {
    const { options, document } = this.#viewer;
    if (options.remember && document && this.#remembered === undefined)
      void this.#restore(document.pageCount);
  }

  #add<Added>(add: (pageCount: number) => Added): Added {
    const { document, session } = this.#viewer;
    if (!document)
      throw new SecurePdfError(session.current ? 'locked' : 'closed', 'The document is not open.');
    const added = add(document.pageCount);
    this.#changed();
    return added;
  }

  #changed(change: Change = 'own'): void {
    const { own } = this.#note(change);
    const { size } = this.list;
    if (size < BATCH.fromMarks || own >= BATCH.share * size) this.#flush();
    else this.#flushIn(BATCH.pauseMsPerMark * size);
  }

  /** Reports a change without batching. Use it for a change that has already processed every mark. */
  #changedAtOnce(): void {
    this.#note('own');
    this.#flush();
  }

  #note(change: Change): Record<Change, number> {
    if (!this.#pending) {
      this.#pending = { move: 0, own: 0, stored: 0 };
      addEventListener('pagehide', this.#flush);
      // A hidden page may be discarded with no further event.
      document.addEventListener('visibilitychange', this.#flush);
    }
    this.#pending[change]++;
    return this.#pending;
  }

  #flushIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#flush, milliseconds);
  }

  /** Stores, draws and reports all that is pending. */
  readonly #flush = (): void => {
    const viewer = this.#viewer;
    const { options, session, view } = viewer;
    if (!this.#pending) return;
    const { move, own } = this.#pending;
    this.#pending = undefined;
    clearTimeout(this.#timer);
    removeEventListener('pagehide', this.#flush);
    document.removeEventListener('visibilitychange', this.#flush);
    const remembered = options.remember ? this.#remembered : undefined;
    // Merge just before writing, because the `storage` event for another tab's change may not have arrived yet.
    const { hasMerged, isStale } = remembered?.mergeInto(this.list) ?? {};
    const state = this.getState();
    const json = JSON.stringify(state);
    const isReported = json === this.#reported && !hasMerged;
    this.#reported = json;
    if (isStale || (!isReported && move + own > 0)) remembered?.save(state);
    if (isReported) return;
    if (viewer.document && (own || hasMerged)) {
      viewer.requestUpdate();
      view.updateLayers();
    }
    // Send no event while the source is being replaced, or the host would store this state for the new one.
    if (session.current && session.status !== 'loading') viewer.emit('pdf-reading-state-change', { state });
  };

  async #restore(pageCount: number): Promise<void> {
    const { session, view } = this.#viewer;
    const { current } = session;
    const before = view.position;
    this.#remembered = null;
    try {
      const [file, { Remembered, storeOf }] = await Promise.all([
        this.#viewer.actions.getOriginal(),
        import('./remembered.js'),
      ]);
      const store = await storeOf(file);
      if (current !== session.current) return;
      const remembered = (this.#remembered = new Remembered(store, pageCount, () => this.#changed('stored')));
      if (this.#isSetByHost) remembered.overrule();
      else remembered.restorePosition(view, before);
      this.#reported = '';
      this.#changedAtOnce();
    } catch {
      // After a lock, try again on unlock. If the code failed to load, carry on without `remember`.
      if (current === session.current && !this.#viewer.document) this.#remembered = undefined;
    }
  }
}

export const marksOf = perViewer((viewer) => new Marks(viewer));
