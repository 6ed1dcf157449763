// Runs in the browser: reads the tables of one file as a host would.
import { openDocument } from '/secure-pdf/helper.js';

/** `times` has the milliseconds that each page's tables took, and those that the logic alone takes. */
export async function readTables(base64) {
  const document = await openDocument(base64);
  try {
    const [tables, times] = [[], []];
    for (let page = 1; page <= document.pageCount; page++) {
      // This loads the page's fonts, as showing it does.
      await document.getTextRuns(page);
      const start = performance.now();
      tables.push(...(await document.getTables(page)));
      const middle = performance.now();
      // The page's words and lines are now cached, and its tables are not.
      await document.getTables(page);
      times.push({ all: middle - start, logic: performance.now() - middle });
    }
    return { tables, times };
  } finally {
    document.close();
  }
}
