import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { timeSlicer } from '../../base/time-slicing.js';
import { documentCache } from '../../document/document-cache.js';
import { joinRuns, UNSPACED } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { fold } from './fold.js';

/** Pages asked for at once. More would keep the engine from drawing. */
const PAGES_AHEAD = 4;
/** A longer query would be too much for a regular expression, and its start is as good. */
const MAX_QUERY = 500;

export interface SearchMatch {
  page: number;
  /** Offsets into `getText(page)`. */
  start: number;
  end: number;
  /** As the document has it. */
  text: string;
}

export interface SearchOptions {
  /** The page to begin at. The search wraps around, and ends at the page before it. */
  from?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** Each page's text, cached for the next query. */
const textsOf = documentCache<number, string>();

/** Yields the matches of each page as it is read. Case, accents and line breaks do not count. */
export async function* searchDocument(
  document: PagedDocument,
  query: string,
  { from = 1, signal }: SearchOptions = {},
): AsyncGenerator<SearchMatch[]> {
  const pattern = toPattern(query);
  if (!pattern) return;
  const known = textsOf(document);
  const { pageCount } = document;
  const read = async (page: number) => ({
    page,
    text: known.get(page) ?? joinRuns((await unlessDamaged(document.getTextRuns(page))) ?? []),
  });
  const pause = timeSlicer();
  for (let done = 0; done < pageCount; done += PAGES_AHEAD) {
    const pages = Array.from(
      { length: Math.min(PAGES_AHEAD, pageCount - done) },
      (_, step) => ((from - 1 + done + step) % pageCount) + 1,
    );
    for (const { page, text } of await Promise.all(pages.map(read))) {
      known.set(page, text);
      await pause();
      await requireOpen(document);
      signal?.throwIfAborted();
      yield findMatches(text, pattern).map((match) => ({
        page,
        ...match,
        text: text.slice(match.start, match.end),
      }));
    }
  }
}

/** Rejects as the document does once it is closed, after which no text that was read from it may be given out. */
export async function requireOpen(document: PagedDocument): Promise<void> {
  await unlessDamaged(document.getPageSize(1));
}

/** `undefined` for a query with nothing to look for. */
export function toPattern(query: string): RegExp | undefined {
  const parts = fold(query.slice(0, MAX_QUERY)).text.match(/\s*\S/gu);
  if (!parts) return undefined;
  const source = parts.map((part, index) => {
    const char = part.trim();
    const literal = char.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
    if (index === 0) return literal;
    if (UNSPACED.test(`${parts[index - 1] ?? ''}${char}`)) return `\\s*${literal}`;
    // A line can end inside a word, with a hyphen or without.
    return (char === part ? '(?:-?\\n)?' : '\\s+') + literal;
  });
  return new RegExp(source.join(''), 'gu');
}

export function findMatches(text: string, pattern: RegExp): { start: number; end: number }[] {
  const folded = fold(text);
  return Array.from(folded.text.matchAll(pattern), ({ index, 0: { length } }) =>
    folded.origin(index, index + length),
  );
}

/** One damaged page should not end the search. It shows its own notice. */
async function unlessDamaged<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof SecurePdfError && error.code === 'damaged-pdf') return undefined;
    throw error;
  }
}
