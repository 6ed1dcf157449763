import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.js';
import { STANDALONE } from '../../scripts/paths.js';
import { EXPECTED, inlineScript, SINGLE, singlePage } from '../harness/engines/single-page.js';
import { ORIGINS } from '../harness/node/site.js';

const browser = await launchBrowser();
const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

async function newPage(context) {
  const page = await browser.newPage();
  context.after(() => page.close());
  const requests = [];
  page
    .context()
    .on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  return { page, requests };
}

function asFile(html) {
  writeFileSync(join(folder, 'index.html'), html);
  return pathToFileURL(join(folder, 'index.html')).href;
}

const check = (place) => place.evaluate(() => window.check());

test('it works from a file: page, with no request but its own', async (context) => {
  const { page, requests } = await newPage(context);
  const script = pathToFileURL(SINGLE).href;
  await page.goto(asFile(singlePage(`<script src="${script}"></script>`)));
  assert.deepEqual(await check(page), EXPECTED);
  assert.deepEqual(requests, [page.url(), script]);
});

test('it works pasted into an HTML string, in a sandbox, with no request', async (context) => {
  const { page, requests } = await newPage(context);
  await page.setContent('<iframe sandbox="allow-scripts" height="600"></iframe>');
  await page
    .locator('iframe')
    .evaluate(
      (frame, srcdoc) => new Promise((onload) => Object.assign(frame, { srcdoc, onload })).then(() => null),
      singlePage(),
    );
  assert.deepEqual(await check(page.frames()[1]), EXPECTED);
  assert.deepEqual(requests, []);
});

test('it decodes JPEG 2000 where there is no WebAssembly', async (context) => {
  const { page } = await newPage(context);
  const script = inlineScript().replace('"use strict";(()=>{', '$&WebAssembly.instantiate=null;');
  assert.notEqual(script, inlineScript());
  await page.goto(asFile(singlePage(script)));
  assert.deepEqual(await check(page), EXPECTED);
});

for (const [workers, outcome] of [
  ['blob:', null],
  ["'none'", /worker-src must allow blob:/],
]) {
  test(`under a strict policy with worker-src ${workers}, it ${outcome ? 'names the cause' : 'works'}`, async (context) => {
    const { page } = await newPage(context);
    const policy = `default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src ${workers};
      style-src 'unsafe-inline'; require-trusted-types-for 'script'; trusted-types secure-pdf`.replace(
      '\n',
      '',
    );
    await page.route(`${ORIGINS.secure}/`, (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: singlePage(),
        headers: { 'content-security-policy': policy },
      }),
    );
    await page.goto(ORIGINS.secure);
    if (outcome) await assert.rejects(check(page), outcome);
    else assert.deepEqual(await check(page), EXPECTED);
  });
}

test('the usual build, bundled by a host for a file: page, says why it cannot run', async (context) => {
  const { page } = await newPage(context);
  buildSync({
    entryPoints: [join(STANDALONE, 'secure-pdf.js')],
    outfile: join(folder, 'app.js'),
    bundle: true,
    logLevel: 'silent',
  });
  await page.goto(asFile(singlePage('<script src="app.js"></script>')));
  await assert.rejects(check(page), /This page is a file.*secure-pdf\.single\.js/);
});

test('it is plain ASCII, so the charset of its page does not matter', () => {
  assert.doesNotMatch(readFileSync(SINGLE, 'utf8'), /[^\0-~]/);
});
