// Runs in the browser: reads the tables of one file as a host would.
import { openDocument } from '/secure-pdf/helper.js';

/** `times` has the milliseconds that each page's tables took, and those that its layout alone takes. */
export async function readTables(base64) {
  const document = await openDocument(base64);
  try {
    const [tables, times] = [[], []];
    for (let page = 1; page <= document.pageCount; page++) {
      // This loads the page's fonts, as showing it does.
      await document.getTextRuns(page);
      const start = performance.now();
      await document.getLayout(page);
      const middle = performance.now();
      tables.push(...(await document.getTables(page)));
      times.push({ layout: middle - start, all: performance.now() - middle });
    }
    return { tables, times };
  } finally {
    document.close();
  }
}
