import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { timeSlicer } from '../../base/time-slicing.js';
import { documentCache } from '../../document/document-cache.js';
import { joinRuns, UNSPACED } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { fold } from './fold.js';

/** Pages are asked for in batches that grow to this size. Larger ones would keep the engine from drawing. */
const BATCH_PAGES = 12;
const BATCHES_AHEAD = 3;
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
  const pause = timeSlicer();
  const batches = batchesFrom(from, document.pageCount);
  const ask = (pages: readonly number[] = []) => {
    const texts = readTexts(document, pages.filter((page) => !known.has(page)));
    // A search that ends early does not wait for it.
    texts.catch(() => undefined);
    return texts;
  };
  // The engine reads the next batches while this one is put in order and searched.
  const asked = batches.slice(0, BATCHES_AHEAD).map(ask);
  for (const [index, pages] of batches.entries()) {
    const texts = await asked.shift();
    asked.push(ask(batches[index + BATCHES_AHEAD]));
    for (const page of pages) {
      const text = known.get(page) ?? texts?.get(page)?.() ?? '';
      known.set(page, text);
      const matches = findMatches(text, pattern);
      await pause();
      if (matches.length > 0 || page === pages.at(-1)) await requireOpen(document);
      signal?.throwIfAborted();
      yield matches.map((match) => ({ page, ...match, text: text.slice(match.start, match.end) }));
    }
  }
}

/** Every page, from this one round to the one before it. The first batches are small, so that a match nearby is found at once. */
function batchesFrom(first: number, pageCount: number): number[][] {
  const batches: number[][] = [];
  for (let done = 0; done < pageCount; ) {
    const length = Math.min(BATCH_PAGES, done + 1, pageCount - done);
    batches.push(Array.from({ length }, () => ((first - 1 + done++) % pageCount) + 1));
  }
  return batches;
}

async function readTexts(document: PagedDocument, pages: number[]): Promise<Map<number, (() => string) | undefined>> {
  const readOne = async (page: number) => {
    const runs = await unlessDamaged(document.getTextRuns(page));
    return () => joinRuns(runs ?? []);
  };
  const texts = await ((pages.length > 0 && document.readTexts?.(pages)) || Promise.all(pages.map(readOne)));
  return new Map(pages.map((page, index) => [page, texts[index]]));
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
