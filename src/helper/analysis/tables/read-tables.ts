/** Reads the tables of a document's pages. */
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { textCache } from '../../document/text-cache.js';
import { withOffsets } from '../../document/page-content.js';
import type { PageLayout, Table } from '../../document/page-layout.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { splitRun } from '../layout/words.js';
import type { TableEnd } from './continuation.js';
import { findTables } from './find-tables.js';
import type { PageTables } from './table.js';

/** How many pages' layouts are cached. */
const KEPT = 6;
/** These errors are not about one page, so they stop the whole read. */
const FATAL_CODES = ['locked', 'closed', 'asset-missing', 'network'];

const layoutsOf = textCache<number, Promise<PageLayout>>();
const endsOf = textCache<number, TableEnd | undefined>();

export async function readLayout(document: PagedDocument, page: number): Promise<PageLayout> {
  // This rejects once the document is closed, whatever is cached.
  const size = await document.getPageSize(page);
  const layouts = layoutsOf(document);
  const layout = layouts.get(page) ?? document.getLayout?.(page) ?? layoutOfText(document, page, size);
  layouts.delete(page);
  layouts.set(page, layout);
  for (const oldest of [...layouts.keys()].slice(0, -KEPT)) layouts.delete(oldest);
  layout.catch(() => layouts.delete(page));
  return layout;
}

async function layoutOfText(
  document: PagedDocument,
  page: number,
  size: PageLayout['size'],
): Promise<PageLayout> {
  const words = withOffsets(await document.getTextRuns(page)).flatMap((run) => splitRun(run));
  const isScan = words.length === 0 && (await document.surveyPage(page)).images.length > 0;
  return { size, words, hidden: [], shapes: [], isScan, hasLostText: false };
}

/** `pause` is awaited before each earlier page is read, and may reject to stop the reading. */
export async function readPageTables(
  document: PagedDocument,
  page: number,
  pause?: () => Promise<void>,
): Promise<PageTables> {
  const layout = await readLayout(document, page);
  const ends = endsOf(document);
  const alone = ends.has(page - 1) ? undefined : findTables(layout);
  if (alone?.isEmpty) return { tables: [], unread: [] };
  const earlier = await endOf(document, page - 1, pause);
  const { tables, unread, end } = alone && !earlier ? alone : findTables(layout, earlier);
  ends.set(page, end);
  return { tables, unread };
}

/**
 * The table that this page ends with. Goes back to a page whose last table does not depend on earlier pages, then reads
 * forward.
 */
async function endOf(
  document: PagedDocument,
  page: number,
  pause?: () => Promise<void>,
): Promise<TableEnd | undefined> {
  const ends = endsOf(document);
  const read = async (number: number, earlier?: TableEnd) => {
    await pause?.();
    return readLayout(document, number).then((layout) => findTables(layout, earlier), throwIfFatal);
  };
  let known = page;
  for (let isNextEmpty = false; known > 0 && !ends.has(known); known--) {
    const reading = await read(known);
    // No table continues across two empty pages in a row.
    const isCutOff: boolean = isNextEmpty && reading?.isEmpty === true;
    if (isCutOff || !reading?.needsEarlier) {
      known += Number(isCutOff);
      ends.set(known, isCutOff ? undefined : reading?.end);
      break;
    }
    isNextEmpty = reading.isEmpty;
  }
  for (; known < page; known++) ends.set(known + 1, (await read(known + 1, ends.get(known)))?.end);
  return ends.get(page);
}

/** Ignores the error of one unreadable page, and rethrows any error that affects the whole document. */
export function throwIfFatal(error: unknown): undefined {
  if (error instanceof SecurePdfError && FATAL_CODES.includes(error.code)) throw error;
  return undefined;
}

export async function getTables(document: PagedDocument, page: number): Promise<Table[]> {
  return (await readPageTables(document, page)).tables.map(({ box, headings, rows, balances }) => ({
    page,
    box,
    headings: headings?.map(({ text }) => text) ?? null,
    rows: rows.map((row) => row.map(({ text }) => text)),
    balances,
  }));
}
