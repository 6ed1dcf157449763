import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { afterAwaitedWork } from '../../core/awaited-work.js';
import type { Viewer } from '../../core/viewer.js';
import type { TextLayer } from './text-layer.js';

/** The view must have been at rest for this long, so that someone who is paging through does not pay for tables. */
const REST_MS = 200;
/** Only pages this near the current one are read. A page that is left further behind is given up for now. */
const NEAR_PAGES = 20;

export interface PageText {
  page: number;
  text: TextLayer;
  /** Whether the layer is still mounted, and has the form's present values. */
  isCurrent(): boolean;
}

/** Finds the tables of the pages that have text, one page at a time and only while the view is at rest and no search or export runs. */
export class TableQueue {
  readonly #viewer: Viewer;
  readonly #document: PagedDocument;
  readonly #signal: AbortSignal;
  readonly #waiting = new Set<PageText>();
  #isWorking = false;
  #isAtRest = false;
  #timer: number | undefined;
  #resume: (() => void) | undefined;

  constructor(viewer: Viewer, document: PagedDocument) {
    this.#viewer = viewer;
    this.#document = document;
    this.#signal = viewer.signal;
    this.#signal.addEventListener('abort', () => this.setCalm(false));
  }

  add(page: PageText): void {
    this.#dropStale();
    if (page.text.runs.length > 0) this.#waiting.add(page);
    this.setCalm(false);
  }

  setCalm(isCalm: boolean): void {
    if (isCalm && !this.#signal.aborted) {
      this.#timer ??= setTimeout(() => this.#rest(), REST_MS);
      return;
    }
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isAtRest = false;
  }

  #rest(): void {
    this.#timer = undefined;
    this.#isAtRest = true;
    this.#resume?.();
    if (!this.#isWorking) void this.#work();
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    for (let next; this.#isAtRest && (next = this.#next());) {
      // Nobody asked for the tables, so a failure is not reported. The page keeps its plain text.
      const isGivenUp = await this.#read(next).then(
        () => false,
        (error: unknown) => error instanceof LeftBehind,
      );
      if (!isGivenUp) this.#waiting.delete(next);
    }
    this.#isWorking = false;
  }

  #distanceTo({ page }: PageText): number {
    return Math.abs(page - this.#viewer.view.page);
  }

  #dropStale(): void {
    for (const page of this.#waiting) if (!page.isCurrent()) this.#waiting.delete(page);
  }

  #next(): PageText | undefined {
    this.#dropStale();
    return [...this.#waiting]
      .filter((page) => this.#distanceTo(page) <= NEAR_PAGES)
      .sort((a, b) => this.#distanceTo(a) - this.#distanceTo(b))[0];
  }

  async #read(target: PageText): Promise<void> {
    const pause = async () => {
      await afterAwaitedWork(this.#document);
      while (!this.#isAtRest) await new Promise<void>((resolve) => (this.#resume = resolve));
      if (this.#distanceTo(target) > NEAR_PAGES) throw new LeftBehind();
    };
    await pause();
    const [{ readPageTables }, { addTableRoles }] = await Promise.all([
      import('../../../helper/analysis/tables/read-tables.js'),
      import('./table-roles.js'),
    ]);
    await pause();
    const { tables } = await readPageTables(this.#document, target.page, pause);
    await pause();
    if (target.isCurrent() && tables.length > 0) addTableRoles(target.text, tables);
  }
}

class LeftBehind extends Error {}
