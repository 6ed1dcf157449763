import { timeSlicer } from '../../base/time-slicing.js';
import { UNSPACED } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { fold } from './fold.js';
import { mayMatch } from './may-match.js';
import { readPageTexts, unlessDamaged } from './page-texts.js';

/** A longer query is cut to this length, to keep the regular expression small. */
const MAX_QUERY = 500;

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

/** Yields the matches of each page as it is read. It ignores case, accents and line breaks. */
export async function* searchDocument(
  document: PagedDocument,
  query: string,
  { from = 1, signal }: SearchOptions = {},
): AsyncGenerator<SearchMatch[]> {
  const pattern = toPattern(query);
  if (!pattern) return;
  const pause = timeSlicer();
  const mayHold = mayMatch(query.slice(0, MAX_QUERY));
  let matches: ReturnType<typeof findMatches> = [];
  // After a page with a match, the next is likely to have one too.
  const isWanted = (runs: readonly string[]) => matches.length > 0 || mayHold(runs);
  for await (const { page, text, endsBatch } of readPageTexts(document, from, isWanted)) {
    matches = findMatches(text, pattern);
    await pause();
    if (matches.length > 0 || endsBatch) await requireOpen(document);
    signal?.throwIfAborted();
    yield matches.map((match) => ({ page, ...match, text: text.slice(match.start, match.end) }));
  }
}

/** Rejects if the document is closed. After that, no cached text from it may be returned. */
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
