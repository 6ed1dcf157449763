import { timeSlicer } from '../../base/time-slicing.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { fold } from './fold.js';
import { readPageTexts, unlessDamaged } from './page-texts.js';
import { toPattern } from './query.js';

export interface SearchMatch {
  page: number;
  /** Offsets into `getText(page)`. */
  start: number;
  end: number;
  /** The matched text, as it is written in the document. */
  text: string;
}

export interface SearchOptions {
  /** The page to begin at. The search wraps around, and ends at the page before it. */
  from?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** Yields the matches of each page as it is read. It ignores case, accents, line breaks, and the style of a number. */
export async function* searchDocument(
  document: PagedDocument,
  query: string,
  { from = 1, signal }: SearchOptions = {},
): AsyncGenerator<SearchMatch[]> {
  const pattern = toPattern(query);
  if (!pattern) return;
  const pause = timeSlicer();
  for await (const { page, text, endsBatch } of readPageTexts(document, from)) {
    const matches = findMatches(text, pattern);
    await pause();
    if (matches.length > 0 || endsBatch) await requireOpen(document);
    signal?.throwIfAborted();
    yield matches.map((match) => ({
      page,
      ...match,
      text: text.slice(match.start, match.end).replaceAll('\t', ' '),
    }));
  }
}

/** Rejects if the document is closed. After that, no cached text from it may be returned. */
export async function requireOpen(document: PagedDocument): Promise<void> {
  await unlessDamaged(document.getPageSize(1));
}

export function findMatches(text: string, pattern: RegExp): { start: number; end: number }[] {
  const folded = fold(text);
  return Array.from(folded.text.matchAll(pattern), ({ index, 0: { length } }) =>
    folded.origin(index, index + length),
  );
}
