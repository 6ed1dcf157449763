/** Reads the tables of a document's pages. */
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { textCache } from '../../document/text-cache.js';
import type { PageLayout, Table } from '../../document/page-layout.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { layOutRuns } from '../layout/lay-out.js';
import type { TableEnd } from './continuation.js';
import { findTables } from './find-tables.js';
import type { PageTables } from './table.js';

/** These errors are not about one page, so they stop the whole read. */
const FATAL_CODES = ['locked', 'closed', 'asset-missing', 'network'];

const endsOf = textCache<number, TableEnd | undefined>();

export async function readLayout(document: PagedDocument, page: number): Promise<PageLayout> {
  if (document.getLayout) return document.getLayout(page);
  const [size, runs] = await Promise.all([document.getPageSize(page), document.getTextRuns(page)]);
  const isScan = runs.length === 0 && (await document.surveyPage(page)).images.length > 0;
  return layOutRuns(runs, { size, isScan });
}

/** `pause` is awaited before each earlier page is read, and may reject to stop the reading. */
export async function readPageTables(
  document: PagedDocument,
  page: number,
  pause?: () => Promise<void>,
): Promise<PageTables> {
  return readTablesIn(await readLayout(document, page), document, page, pause);
}

/** The cells hold the words of `layout`, which is that page's. */
export async function readTablesIn(
  layout: PageLayout,
  document: PagedDocument,
  page: number,
  pause?: () => Promise<void>,
): Promise<PageTables> {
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
