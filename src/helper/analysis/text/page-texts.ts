/** Reads the text of a document's pages for a search, and caches it for the next query. */
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { textCache } from '../../document/text-cache.js';
import type { TextRun } from '../../document/page-content.js';
import type { PlacedWord } from '../../document/page-layout.js';
import type { PagedDocument } from '../../document/paged-document.js';

/** Pages are asked for in batches that grow to this size. Larger ones would keep the engine from drawing. */
const BATCH_PAGES = 12;
const BATCHES_AHEAD = 3;

const textsOf = textCache<number, string>();

export interface PageText {
  page: number;
  /** As `getText` gives it, but with a tab in place of each space between two cells. */
  text: string;
  endsBatch: boolean;
}

/** Yields every page, starting at `from` and wrapping around. */
export async function* readPageTexts(document: PagedDocument, from: number): AsyncGenerator<PageText> {
  const known = textsOf(document);
  const batches = batchesFrom(from, document.pageCount);
  const ask = (pages: readonly number[] = []) => {
    const texts = readTexts(
      document,
      pages.filter((page) => !known.has(page)),
    );
    // A search that ends early never awaits this, so prevent an unhandled rejection.
    texts.catch(() => undefined);
    return texts;
  };
  // The engine reads the next batches while this one is searched.
  const asked = batches.slice(0, BATCHES_AHEAD).map(ask);
  for (const [index, pages] of batches.entries()) {
    const texts = await asked.shift();
    asked.push(ask(batches[index + BATCHES_AHEAD]));
    for (const page of pages) {
      const text = known.get(page) ?? texts?.get(page) ?? '';
      known.set(page, text);
      yield { page, text, endsBatch: page === pages.at(-1) };
    }
  }
}

/** The first batches are small, so that a match nearby is found at once. */
function batchesFrom(first: number, pageCount: number): number[][] {
  const batches: number[][] = [];
  for (let done = 0; done < pageCount;) {
    const length = Math.min(BATCH_PAGES, done + 1, pageCount - done);
    batches.push(Array.from({ length }, () => ((first - 1 + done++) % pageCount) + 1));
  }
  return batches;
}

async function readTexts(document: PagedDocument, pages: number[]) {
  const readOne = async (page: number) => textOfRuns((await unlessDamaged(document.getTextRuns(page))) ?? []);
  const layouts = pages.length > 0 ? await document.readLayouts?.(pages) : [];
  const texts =
    layouts?.map((layOut) => textOfWords(layOut?.().words ?? [])) ?? (await Promise.all(pages.map(readOne)));
  return new Map(pages.map((page, index) => [page, texts[index]]));
}

function textOfWords(words: readonly PlacedWord[]): string {
  return words.map(({ text, after, endsCell }) => text + (endsCell && after === ' ' ? '\t' : after)).join('');
}

/** Each run of a renderer counts as a cell. */
function textOfRuns(runs: readonly TextRun[]): string {
  return runs.map(({ text, after }) => text.replaceAll('\t', ' ') + after.replace(' ', '\t')).join('');
}

/** One damaged page should not end the search. It shows its own notice. */
export async function unlessDamaged<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof SecurePdfError && error.code === 'damaged-pdf') return undefined;
    throw error;
  }
}
