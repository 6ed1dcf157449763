// Writes invented statements, payslips and invoices to test/fixtures/tables, and the tables in them to expected.json.
// Use: node scripts/tables/make-layouts.js [NAME...]. With names, the other PDFs are left as they are.
// Needs Chromium, LibreOffice, qpdf, and the Roboto, Noto and Droid Sans Fallback fonts.
//
// expected.json maps each file to [{ page, headings, rows, balances }]. Columns are in reading order, so the first is
// the rightmost on a right-to-left page. A table marked `optional` is a list of labels and values, which need not be found.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { format, resolveConfig } from 'prettier';
import { launchBrowser } from '../browser.js';
import { ROOT } from '../paths.js';
import { qpdf } from '../pdfs/programs.js';
import { COUNTRIES } from './layouts/countries.js';
import { printInChromium, printInLibreOffice } from './layouts/html.js';
import { NO_TABLES } from './layouts/no-tables.js';
import { OFFICE } from './layouts/office.js';
import { drawPositioned } from './layouts/positioned.js';
import { PRINTED } from './layouts/printed.js';
import { STRUCTURES } from './layouts/structures.js';
import { expectedOf } from './layouts/table.js';

const FOLDER = join(ROOT, 'test', 'fixtures', 'tables');
const names = process.argv.slice(2);
const expected = {};

mkdirSync(FOLDER, { recursive: true });
const browser = await launchBrowser();
try {
  await write({ ...COUNTRIES, ...STRUCTURES, ...NO_TABLES }, (layout) => printInChromium(browser, layout));
} finally {
  await browser.close();
}
await write(OFFICE, printInLibreOffice);
await write(PRINTED, drawPositioned);

const filepath = join(FOLDER, 'expected.json');
writeFileSync(
  filepath,
  await format(JSON.stringify(expected), { ...(await resolveConfig(filepath)), filepath }),
);

async function write(layouts, toPdf) {
  for (const [name, layout] of Object.entries(layouts)) {
    expected[`${name}.pdf`] = layout.pages.flatMap(({ tables }, index) =>
      tables.map((table) => ({ page: index + 1, ...expectedOf(table) })),
    );
    if (names.length && !names.includes(name)) continue;
    const pdf = qpdf(
      await toPdf(layout),
      '--object-streams=generate',
      '--recompress-flate',
      '--compression-level=9',
    );
    // A page that overflowed would put rows on other pages than expected.json gives.
    const count = (await PDFDocument.load(pdf)).getPageCount();
    if (count !== layout.pages.length)
      throw new Error(`${name} has ${count} pages, not ${layout.pages.length}.`);
    writeFileSync(join(FOLDER, `${name}.pdf`), pdf);
  }
}
