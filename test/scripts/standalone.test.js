import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { USER_PASSWORD } from '../fixtures/target.js';

/** Answered by the test itself. It is plain http and not localhost, so the page has no WebCrypto. */
const ORIGIN = 'http://bank.test';
const FOLDER = `${ORIGIN}/any/folder%20v2/`;

const browser = await launchBrowser();
after(() => browser.close());

/** Unlocks a fixture on a page with only the two-line embed. Resolves to what came of it, and all that was fetched. */
async function embed(fixture, { missing } = {}) {
  const base64 = readFileSync(join(ROOT, 'test/fixtures/files', fixture), 'base64');
  const html = `<script type="module" src="${FOLDER}secure-pdf.js"></script><secure-pdf base64="${base64}"></secure-pdf>`;
  const page = await browser.newPage();
  const requests = [];
  await page.context().route('**', (route) => {
    const url = route.request().url();
    if (url === `${ORIGIN}/`) return route.fulfill({ contentType: 'text/html', body: html });
    requests.push(url);
    if (!url.startsWith(FOLDER) || missing?.test(url)) return route.fulfill({ status: 404 });
    return route.fulfill({ path: join(STANDALONE, url.slice(FOLDER.length)) });
  });
  await page.addInitScript(() => {
    window.outcome = new Promise((resolve) => {
      for (const type of ['pdf-page-render', 'pdf-error'])
        addEventListener(type, ({ detail }) => resolve(detail));
    });
  });
  await page.goto(ORIGIN);
  await page.getByLabel('Password', { exact: true }).fill(USER_PASSWORD);
  await page.keyboard.press('Enter');
  const result = await page.evaluate(async () => ({ ...(await window.outcome), isSecureContext }));
  await page.close();
  return { result, requests };
}

test('it works from any folder of a plain-http site, and fetches nothing from elsewhere', async () => {
  const { result, requests } = await embed('jpx.pdf');
  assert.deepEqual(result, { page: 1, isSecureContext: false });
  assert.ok(requests.includes(`${FOLDER}wasm/openjpeg.wasm`));
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(FOLDER)),
    [],
  );
});

for (const [fixture, missing] of Object.entries({ 'jpx.pdf': /openjpeg/, 'qpdf-r6.pdf': /LiberationSans/ })) {
  test(`a missing ${missing.source} is an error, not a blank page`, async () => {
    const { result } = await embed(fixture, { missing });
    assert.equal(result.code, 'asset-missing');
    assert.match(result.message, missing);
  });
}

test('it carries its notices, and no file that a server might mistype or that runs a PDF’s scripts', () => {
  const notices = readFileSync(join(STANDALONE, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['pdfjs-dist', 'lit-html', '@noble/ciphers', 'OpenJPEG', 'Liberation'])
    assert.ok(notices.includes(name), name);
  assert.deepEqual(
    readdirSync(STANDALONE, { recursive: true }).filter((name) => /\.mjs$|quickjs|sandbox/.test(name)),
    [],
  );
});
