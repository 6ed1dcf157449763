// The single file in each engine with no server, and in a WebKitGTK view that is given an HTML string.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PDFDocument } from 'pdf-lib';
import { PNG } from 'pngjs';
import { ROOT } from '../../scripts/paths.js';
import { ODD_PAGES, withPages } from '../fixtures/altered.js';
import { bandColor } from '../fixtures/target.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { requireProgram } from '../harness/node/programs.js';
import { EXPECTED, inlineScript, singlePage } from '../harness/engines/single-page.js';
import { fixture } from '../harness/node/site.js';
import { readWarnedPage, WARNED } from '../harness/warning-band.js';

const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
after(() => rmSync(folder, { recursive: true }));
const PAGE = join(folder, 'index.html');

for (const [name, launch] of Object.entries(CHOSEN_ENGINES)) {
  it(`${name} runs the single file from a file: page`, async (context) => {
    writeFileSync(PAGE, singlePage());
    const browser = await launch();
    context.after(() => browser.close());
    await browser.goto(pathToFileURL(PAGE).href);
    assert.deepEqual(await browser.evaluate(() => window.check()), EXPECTED);
  });
}

describe('a WebKitGTK view', { skip: !CHOSEN_ENGINES.safari }, () => {
  /** Runs a script in the page, and gives the message that the app then gets. */
  function inView(html, script, ...printed) {
    writeFileSync(PAGE, `${html}<script>${script}</script>`);
    const app = [requireProgram(['gjs'], 'gjs'), join(ROOT, 'test/harness/engines/webkit-view.gjs'), PAGE];
    const options = { encoding: 'utf8', timeout: 120_000, stdio: ['ignore', 'pipe', 'pipe'] };
    return JSON.parse(execFileSync('xvfb-run', ['--auto-servernum', ...app, ...printed], options));
  }
  const example = readFileSync(join(ROOT, 'examples/app/index.html'), 'utf8').replace(
    '<script src="secure-pdf.single.js"></script>',
    inlineScript,
  );
  const show = (file) => `show('${fixture(file).toString('base64')}');`;

  it('opens each kind of document from an HTML string', () => {
    const post = '(result) => webkit.messageHandlers.app.postMessage(JSON.stringify(result))';
    assert.deepEqual(inView(singlePage(), `check().catch(String).then(${post})`), EXPECTED);
  });

  it('is handed a download by the example page', () => {
    assert.deepEqual(inView(example, `${show('qpdf-r6')} viewer.download()`), {
      type: 'save',
      filename: 'document.pdf',
      base64: fixture('qpdf-r6').toString('base64'),
    });
  });

  it('prints the warning above each whole page of an altered statement', async () => {
    const printed = join(folder, 'altered.pdf');
    const pdf = Buffer.from(await withPages('bank', ODD_PAGES)).toString('base64');
    assert.deepEqual(inView(example, `show('${pdf}'); viewer.print()`, printed), { type: 'print' });
    for (const [index, { size }] of ODD_PAGES.entries()) {
      const draw = ['-png', '-r', '144', '-f', String(index + 1), '-singlefile', printed];
      const sheet = PNG.sync.read(execFileSync(requireProgram(['pdftoppm'], 'poppler-utils'), draw));
      assert.deepEqual(readWarnedPage(sheet, ...size), WARNED, `page ${index + 1}`);
    }
  });

  for (const file of ['plain', 'mixed']) {
    it(`prints each page of ${file}.pdf on one Letter sheet`, async () => {
      const printed = join(folder, `${file}.pdf`);
      assert.deepEqual(inView(example, `${show(file)} viewer.print()`, printed), { type: 'print' });
      const pageCount = (await PDFDocument.load(fixture(file))).getPageCount();
      const sheets = (await PDFDocument.load(readFileSync(printed))).getPages();
      assert.deepEqual(
        sheets.map((sheet) => sheet.getHeight()),
        Array(pageCount).fill(792),
      );
      const draw = ['-png', '-r', '10', '-singlefile', printed];
      const { data, width } = PNG.sync.read(
        execFileSync(requireProgram(['pdftoppm'], 'poppler-utils'), draw),
      );
      const band = [...data.subarray(4 * (5 * width + 40)).subarray(0, 3)];
      assert.ok(
        bandColor(1).every((value, at) => Math.abs(band[at] - value) < 12),
        `${band}`,
      );
    });
  }
});
