import { unlessAborted } from '../../base/cancellation.js';
import { timeSlicer } from '../../base/time-slicing.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { readLayout, readTablesIn, throwIfFatal } from './read-tables.js';
import { Sheet } from './sheet.js';

/** Reads the tables of every page. A page that fails is recorded as unread. */
export async function readSheet(
  document: PagedDocument,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (pagesDone: number) => void },
): Promise<Sheet> {
  const sheet = new Sheet();
  const pause = timeSlicer();
  const read = async (page: number) => {
    // Nothing is cached and no page is read ahead, because what outlives its page would stay in memory far longer.
    const layouts = await document.readLayouts?.([page]);
    const layout = layouts ? layouts[0]?.() : await readLayout(document, page);
    return layout && readTablesIn(layout, document, page);
  };
  for (let page = 1; page <= document.pageCount; page++) {
    signal.throwIfAborted();
    // The pages of a stand-in are only a placeholder, so they count as unread.
    const found = document.standIn ? undefined : await unlessAborted(read(page).catch(throwIfFatal), signal);
    if (found) sheet.addPage(page, found);
    else sheet.addGap(page);
    onProgress(page);
    await pause();
  }
  return sheet;
}
