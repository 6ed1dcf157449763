// Runs in the browser: reads the tables of one file as a host would.
import { openDocument } from '/secure-pdf/helper.js';

/** `times` has the milliseconds that each page's tables took, after its text had been read. */
export async function readTables(base64) {
  const document = await openDocument(base64);
  try {
    const [tables, times] = [[], []];
    for (let page = 1; page <= document.pageCount; page++) {
      // This reads the page, as showing it does.
      await document.getTextRuns(page);
      const start = performance.now();
      tables.push(...(await document.getTables(page)));
      times.push(performance.now() - start);
    }
    return { tables, times };
  } finally {
    document.close();
  }
}
