// Opens exported files in LibreOffice Calc, with formulas turned on, and looks at what each cell has become.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/browser.js';
import { runInSlices } from '../../src/helper/base/time-slicing.ts';
import { csvSteps } from '../../src/helper/analysis/tables/csv.ts';
import { FORMULA_CELLS } from '../fixtures/formula-cells.js';
import { HEADINGS, statementOf, transactions } from '../fixtures/transactions.js';
import { requireProgram } from '../harness/node/programs.js';
import { Site } from '../harness/node/site.js';

/** `language` is the Windows language code that the import filter takes. */
const LOCALES = {
  en: { mark: '.', separator: ',', language: 1033 },
  de: { mark: ',', separator: ';', language: 1031 },
};

const soffice = requireProgram(['soffice'], 'libreoffice-calc');
const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-calc-'));
const browser = await launchBrowser();
after(() => browser.close().finally(() => rmSync(folder, { recursive: true, force: true })));

/** Resolves to the rows, without their empty cells. A cell is its number, its text, or `{ formula }`. */
async function openInCalc(csv, separators, language) {
  const path = join(folder, 'tables.csv');
  writeFileSync(path, csv);
  rmSync(join(folder, 'tables.fods'), { force: true });
  // Quotes, UTF-8, from line 1; quoted fields may be numbers, spaces are trimmed, and formulas are evaluated.
  const codes = [...separators].map((each) => each.charCodeAt(0)).join('/');
  const filter = `${codes},34,76,1,,${language},false,false,false,false,true,0,true`;
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const options = ['--headless', `--infilter=CSV:${filter}`, '--convert-to', 'fods', '--outdir', folder];
  execFileSync(soffice, [profile, ...options, path], { stdio: 'ignore', timeout: 240_000 });
  const page = await browser.newPage();
  return page
    .evaluate(readCells, readFileSync(join(folder, 'tables.fods'), 'utf8'))
    .finally(() => page.close());
}

function readCells(xml) {
  const read = (cell) => {
    const [formula, value] = ['table:formula', 'office:value'].map((name) => cell.getAttribute(name));
    return formula ? { formula } : value ? Number(value) : cell.textContent.trim();
  };
  const rows = new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('table:table-row');
  return [...rows].map((row) => [...row.children].map(read).filter((cell) => cell !== ''));
}

const csvOf = async (rows, mark) => (await runInSlices(csvSteps(rows, mark))).join('');
const formulasIn = (rows) => rows.flat().filter((cell) => cell.formula);

test('Calc runs a formula that is not guarded, so these checks can fail', async () => {
  assert.equal(formulasIn(await openInCalc('"=1+1"\r\n"a; =1+1;"\r\nx,"a; =1+1;"\r\n', ';', 1033)).length, 2);
});

for (const [locale, { mark, separator, language }] of Object.entries(LOCALES)) {
  test(`a statement with the amounts of ${locale} opens with its text intact and its amounts as numbers`, async () => {
    const rows = transactions(16, { locale, payees: ['Café Müller', '=1+1', 'Smith, J; "rent"', 'Bücher'] });
    const site = await Site.visit(browser, statementOf([rows.slice(0, 8), rows.slice(8)]), {
      attributes: 'toolbar allow-export',
    });
    await site.next('pdf-page-render');
    await site.page.getByRole('button', { name: 'More' }).click();
    const saved = site.page.waitForEvent('download');
    await site.page.getByRole('button', { name: 'Export tables' }).click();
    const csv = readFileSync(await (await saved).path());
    const toNumber = (text) => Number(text.replace(/[.,]/g, '')) / 100;
    const [headings, ...opened] = await openInCalc(csv, separator, language);
    assert.deepEqual(headings, HEADINGS);
    assert.deepEqual(
      opened.map((row) => row.slice(1)),
      rows.map(([, payee, ...amounts]) => [payee.replace(/^=/, "'="), ...amounts.map(toNumber)]),
    );
  });

  test(`other scripts and minus signs survive in ${locale}, also split at every separator at once`, async () => {
    const rows = ['振込 山田', 'تحويل', 'किराया', 'Żółć €'].map((text, index) => [
      text,
      `${'-−–－'[index]}12${mark}50`,
    ]);
    assert.deepEqual(
      await openInCalc(await csvOf(rows, mark), ',;\t', language),
      rows.map(([text]) => [text, -12.5]),
    );
  });

  test(`no cell of a file for ${locale} is a formula, whichever separator it is split at`, async () => {
    const csv = await csvOf(
      FORMULA_CELLS.flatMap((cell) => [
        [cell, 'x'],
        ['x', cell],
      ]),
      mark,
    );
    for (const separators of [',', ';', '\t']) {
      const rows = await openInCalc(csv, separators, language);
      assert.ok(rows.length >= FORMULA_CELLS.length);
      assert.deepEqual(formulasIn(rows), [], JSON.stringify(separators));
    }
  });
}
