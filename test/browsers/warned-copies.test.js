// An altered statement's unlocked copy and printout, as each engine makes them and as qpdf, Poppler and MuPDF read them.
/* global take, viewer */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { requireTools } from '../suites/other-programs.js';
import { ODD_PAGES, WARNINGS, withPages } from '../fixtures/altered.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { serveEngineSite } from '../harness/engines/engine-site.js';
import { readWarnedPage, WARNED } from '../harness/warning-band.js';

requireTools();
const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-warned-'));
const site = await serveEngineSite();
after(() => {
  rmSync(folder, { recursive: true });
  return site.close();
});

const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' }).toString();
const pdf = Buffer.from(await withPages('aes-256', ODD_PAGES)).toString('base64');

/** In the page. With `isScrambled`, a canvas gives no pixels, as where a browser resists fingerprinting. */
async function copyOf({ pdf, password, isScrambled }) {
  const element = viewer();
  element.base64 = pdf;
  await take(['pdf-password']);
  await element.unlock(password);
  if (isScrambled)
    CanvasRenderingContext2D.prototype.getImageData = (x, y, ...size) => new ImageData(...size);
  return [...new Uint8Array(await (await element.getUnlockedCopy()).arrayBuffer())];
}

function assertWarned(bytes, text) {
  writeFileSync(join(folder, 'copy.pdf'), Buffer.from(bytes));
  run('qpdf', '--check', 'copy.pdf');
  run('pdftoppm', '-r', '144', '-cropbox', '-png', 'copy.pdf', 'poppler');
  run('mutool', 'draw', '-r', '144', '-o', 'mupdf-%d.png', 'copy.pdf');
  for (const [index, { size }] of ODD_PAGES.entries()) {
    for (const name of [`poppler-${index + 1}.png`, `mupdf-${index + 1}.png`])
      assert.deepEqual(
        readWarnedPage(PNG.sync.read(readFileSync(join(folder, name))), ...size),
        WARNED,
        name,
      );
  }
  assert.equal(
    run('pdftotext', 'copy.pdf', '-').replace(/\s+/g, ' ').split(text).length - 1,
    ODD_PAGES.length,
  );
}

for (const [name, launch] of Object.entries(CHOSEN_ENGINES)) {
  test(`other programs show the warning in a copy from ${name}`, async (context) => {
    const browser = await launch();
    context.after(() => browser.close());
    for (const [lang, isScrambled, text] of [
      ['ja', false, 'この文書は署名後に変更されています。'],
      ['en', true, WARNINGS.changed],
    ]) {
      await browser.goto(`${site.origin}/?lang=${lang}`);
      assertWarned(await browser.evaluate(copyOf, { pdf, password: USER_PASSWORD, isScrambled }), text);
    }
  });
}

test(
  'Firefox prints the warning above each whole page',
  { skip: !CHOSEN_ENGINES.firefox },
  async (context) => {
    const browser = await CHOSEN_ENGINES.firefox();
    context.after(() => browser.close());
    await browser.goto(`${site.origin}/`);
    const print = async ({ pdf, password }) => {
      window.print = () => undefined;
      Object.assign(viewer(), { password, base64: pdf });
      await viewer().print();
    };
    await browser.evaluate(print, { pdf, password: USER_PASSWORD });
    assertWarned(await browser.printToPdf(), WARNINGS.changed);
  },
);
