import { unlessAborted } from '../../base/cancellation.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { timeSlicer } from '../../base/time-slicing.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { readPageTables } from './read-tables.js';
import { Sheet } from './sheet.js';

/** These say nothing about one page, so they end the reading. */
const FATAL_CODES = ['locked', 'closed', 'asset-missing'];

/** Reads the tables of every page. A page that fails leaves a gap. */
export async function readSheet(
  document: PagedDocument,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (pagesDone: number) => void },
): Promise<Sheet> {
  const sheet = new Sheet();
  const pause = timeSlicer();
  for (let page = 1; page <= document.pageCount; page++) {
    signal.throwIfAborted();
    // The pages of a stand-in are not the document, whose tables stay unread.
    const found = document.standIn
      ? undefined
      : await unlessAborted(readPageTables(document, page).catch(throwIfFatal), signal);
    if (found) sheet.addPage(page, found);
    else sheet.addGap(page);
    onProgress(page);
    await pause();
  }
  return sheet;
}

function throwIfFatal(error: unknown): undefined {
  if (error instanceof SecurePdfError && FATAL_CODES.includes(error.code)) throw error;
  return undefined;
}
