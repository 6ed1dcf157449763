import { withOffsets, type TextRun } from '../../../helper/document/page-content.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { requireOpen, searchDocument, type SearchMatch } from '../../../helper/analysis/text/search.js';
import { markAwaited } from '../../core/awaited-work.js';
import type { SearchProgress } from '../../core/base/events.js';
import type { Point } from '../../../helper/base/geometry.js';
import type { SearchHit } from '../../core/feature.js';
import type { View } from '../../core/viewer.js';
import { clamp } from '../../ui/geometry.js';

/** The count is reported no more often than this while it grows. */
const REPORT_MS = 120;

/** One query on one document: its matches so far, and the current one. */
export class DocumentSearch {
  /** Resolves to every match in page order, or to those found by the time that it was stopped. */
  readonly done: Promise<SearchMatch[]>;
  readonly #document: PagedDocument;
  readonly #view: View;
  readonly #onChange: () => void;
  readonly #abort = new AbortController();
  readonly #byPage = new Map<number, SearchMatch[]>();
  readonly #hits = new Map<number, readonly SearchHit[]>();
  /** The search goes from the current page to the end, and then from the start. */
  readonly #found = { fromStart: [] as SearchMatch[], toEnd: [] as SearchMatch[] };
  #current: SearchMatch | undefined;
  #isDone = false;
  #isLeft = false;
  #repeats = 0;

  constructor(
    document: PagedDocument,
    readonly query: string,
    view: View,
    onChange: () => void,
  ) {
    this.#document = document;
    this.#view = view;
    this.#onChange = onChange;
    this.done = this.#run(clamp(view.page, { min: 1, max: document.pageCount }));
    markAwaited(document, this.done);
  }

  get progress(): SearchProgress {
    const matches = this.#matches;
    const current = this.#current ? matches.indexOf(this.#current) + 1 : 0;
    return { query: this.query, count: matches.length, current, isDone: this.#isDone };
  }

  /** The current match, unless the user has jumped elsewhere since it was chosen. */
  get target(): SearchMatch | undefined {
    return this.#isLeft ? undefined : this.#current;
  }

  /** Call this when the user jumps elsewhere, so that a pending scroll to a match does not undo the jump. */
  leave(): void {
    this.#isLeft = true;
  }

  hitsOn(page: number): readonly SearchHit[] | undefined {
    const matches = this.#byPage.get(page);
    if (!matches) return undefined;
    const hits =
      this.#hits.get(page) ??
      matches.map((match) => ({ start: match.start, end: match.end, isCurrent: match === this.#current }));
    this.#hits.set(page, hits);
    return hits;
  }

  /** Goes that many matches forward or back, and wraps around at the ends. */
  step(by: number): void {
    const matches = this.#matches;
    if (this.#current) this.#select(matches.at((matches.indexOf(this.#current) + by) % matches.length));
  }

  /** Finds the matches again after the text has changed, and leaves the view where it is. */
  async repeat(): Promise<void> {
    const { signal } = this.#abort;
    const repeat = ++this.#repeats;
    const pages: SearchMatch[][] = [];
    await this.done;
    try {
      for await (const matches of searchDocument(this.#document, this.query, { signal })) pages.push(matches);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    if (signal.aborted || repeat !== this.#repeats) return;
    const index = Math.max(0, this.progress.current - 1);
    Object.assign(this.#found, { fromStart: pages.flat(), toEnd: [] });
    this.#byPage.clear();
    this.#hits.clear();
    for (const matches of pages) if (matches[0]) this.#byPage.set(matches[0].page, matches);
    this.#current = this.#matches[index] ?? this.#matches.at(-1);
    this.leave();
    this.#onChange();
  }

  stop(): void {
    this.#abort.abort();
  }

  get #matches(): SearchMatch[] {
    return this.#found.fromStart.concat(this.#found.toEnd);
  }

  async #run(from: number): Promise<SearchMatch[]> {
    const { signal } = this.#abort;
    let reported = performance.now();
    try {
      // Let the constructor return first, so that the listener can find this search.
      await Promise.resolve();
      if (!signal.aborted) this.#onChange();
      for await (const matches of searchDocument(this.#document, this.query, { from, signal })) {
        const [first] = matches;
        if (!first) continue;
        this.#byPage.set(first.page, matches);
        for (const match of matches) this.#found[first.page < from ? 'fromStart' : 'toEnd'].push(match);
        if (!this.#current) this.#select(first);
        if (performance.now() - reported < REPORT_MS) continue;
        reported = performance.now();
        this.#onChange();
      }
    } catch (error) {
      if (error !== signal.reason) throw error;
      // A lock also aborts the search, and must reject it.
      await requireOpen(this.#document);
    }
    this.#isDone = true;
    if (!signal.aborted) this.#onChange();
    return this.#matches;
  }

  #select(match: SearchMatch | undefined): void {
    if (!match) return;
    for (const page of [match.page, this.#current?.page ?? 0]) this.#hits.delete(page);
    this.#current = match;
    this.#isLeft = false;
    this.#onChange();
    Promise.all([this.#document.getTextRuns(match.page), this.#document.getPageSize(match.page)]).then(
      ([runs, { width, height }]) => {
        const { x, y } = pointOf(match, runs);
        if (match === this.target && !this.#abort.signal.aborted)
          this.#view.reveal(match.page, { x: x / width, y: y / height });
      },
      // The page was read a moment ago, so this can only fail because the document has closed.
      () => undefined,
    );
  }
}

/** About the middle of the match's first run, in points. */
function pointOf({ start, end }: SearchMatch, runs: readonly TextRun[]): Point {
  for (const { start: offset, text, x, y, length, angle, isRightToLeft } of withOffsets(runs)) {
    if (start < offset + text.length) {
      const share = ((start + Math.min(end, offset + text.length)) / 2 - offset) / text.length;
      const distance = length * (isRightToLeft ? 1 - share : share);
      return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
    }
  }
  return { x: 0, y: 0 };
}
