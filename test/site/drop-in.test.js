// Living in a page that is not ours: beside a second copy, under another name, and with the files elsewhere.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { PDFJS, STANDALONE } from '../../scripts/paths.js';
import { handmade, line } from '../harness/pdf/handmade.js';
import { fixture, FOLDER, ORIGINS, Site, STRICT_POLICY } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const RENDERED = { type: 'pdf-page-render', page: 1 };
const CDN = 'https://cdn.test';
const policy = (text) => ({ 'content-security-policy': text });

/** Serves another copy of the viewer under `prefix`, and returns the list of what is asked of it. */
async function serveCopy(page, prefix) {
  const asked = [];
  await page.context().route(`${prefix}**`, (route) => {
    asked.push(route.request().url().slice(prefix.length));
    return route.fulfill({
      path: join(STANDALONE, asked.at(-1)),
      headers: { 'access-control-allow-origin': '*' },
    });
  });
  return asked;
}

test('a second copy does no harm under the strict policy, and its mount, renderers and errors work with the first', async () => {
  const site = await Site.visit(browser, fixture('plain'), { headers: policy(STRICT_POLICY) });
  assert.deepEqual(await site.outcome(), RENDERED);
  await serveCopy(site.page, `${ORIGINS.secure}/second/`);
  const seen = await site.with(async (first) => {
    const { mount, SecurePdfError } = await import('/second/secure-pdf.js');
    const { createRegistry, textRenderer } = await import('/second/helper.js');
    const { element } = await mount({
      source: btoa('Paid'),
      container: document.body,
      registry: createRegistry([textRenderer]),
    });
    const error = await mount({ source: '?', container: document.body }).catch((error) => error);
    return [
      element.constructor === first.constructor,
      await element.getText(1),
      error instanceof SecurePdfError,
      first.status,
    ];
  });
  assert.deepEqual(seen, [true, 'Paid', true, 'ready']);
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});

test('it leaves the Trusted Types name lit-html to a host’s own Lit', async () => {
  const site = await Site.visit(browser, fixture('plain'), {
    headers: policy(STRICT_POLICY.replace('secure-pdf', 'secure-pdf lit-html')),
  });
  assert.deepEqual(await site.outcome(), RENDERED);
  assert.equal(
    await site.page.evaluate(() => self.trustedTypes.createPolicy('lit-html', {}).name),
    'lit-html',
  );
});

test('the class entry registers nothing, and its class works under another name', async () => {
  const site = await Site.visit(browser, fixture('plain'), { entry: 'elements.js' });
  const names = await site.with(async (unknown, folder) => {
    const { SecurePdf, SecurePdfToolbar } = await import(`${folder}elements.js`);
    const before = ['secure-pdf', 'secure-pdf-toolbar', 'secure-pdf-thumbnails'].filter((name) =>
      customElements.get(name),
    );
    customElements.define('bank-statement', SecurePdf);
    customElements.define('bank-toolbar', SecurePdfToolbar);
    document.body.append(
      Object.assign(new SecurePdf(), {
        base64: unknown.getAttribute('base64'),
        toolbar: true,
        sidebar: 'thumbnails',
      }),
    );
    return before;
  }, FOLDER);
  assert.deepEqual(names, []);
  assert.deepEqual(await site.outcome(), RENDERED);
  await site.page.getByRole('button', { name: 'More' }).waitFor();
  await site.page.getByRole('option').first().waitFor();
  assert.deepEqual(site.log, []);
});

test('its fonts keep apart from those of another pdf.js', async () => {
  // Of the standard fonts, pdf.js names this one as it does an embedded font.
  const resources = '/Font<</F<</Subtype/Type1/BaseFont/Symbol>>>>';
  const site = await Site.visit(browser, handmade([{ content: line('abc'), resources }]));
  await site.outcome();
  await site.page.route('**/other/*', (route) =>
    route.fulfill({
      path: join(PDFJS, 'build', route.request().url().split('/').at(-1)),
      contentType: 'text/javascript',
    }),
  );
  const families = await site.with(async (element, folder) => {
    const { getDocument, GlobalWorkerOptions } = await import('/other/pdf.mjs');
    GlobalWorkerOptions.workerSrc = '/other/pdf.worker.mjs';
    const pdf = await getDocument({
      data: atob(element.base64),
      standardFontDataUrl: `${folder}fonts/`,
    }).promise;
    const page = await pdf.getPage(1);
    await page.render({ canvas: document.createElement('canvas'), viewport: page.getViewport({ scale: 1 }) })
      .promise;
    return [...document.fonts].map(({ family }) => family);
  }, FOLDER);
  assert.deepEqual([families.length, new Set(families).size], [2, 2]);
});

test('markup cannot name a folder on another origin, and a script can, under the policy that the docs give', async () => {
  const additions = STRICT_POLICY.replace(/(script|worker|connect)-src/g, `$& ${CDN}`).replace(
    'worker-src',
    '$& blob:',
  );
  let asked;
  const site = await Site.visit(browser, fixture('jpx'), {
    attributes: `assets-url="${CDN}/viewer"`,
    headers: policy(additions),
    before: async ({ page }) => (asked = await serveCopy(page, `${CDN}/viewer/`)),
  });
  assert.match((await site.outcome()).message, /set assetsUrl to a URL object/);
  assert.deepEqual(asked, []);

  await site.with((element) => Object.assign(element, { assetsUrl: new URL(element.assetsUrl) }).retry());
  await site.submit();
  assert.deepEqual(await site.outcome(), RENDERED);
  assert.deepEqual(
    [asked.slice(0, 1), asked.includes('wasm/openjpeg.wasm'), site.log],
    [['worker.js'], true, []],
  );
});

for (const folder of [
  '//cdn.test/',
  '/.//cdn.test/',
  '/\\cdn.test',
  'data:text/javascript,1//',
  'blob:https://bank.test/a',
]) {
  test(`assets-url="${folder}" starts no worker from elsewhere`, async () => {
    const site = await Site.visit(browser, fixture('plain'), { attributes: `assets-url="${folder}"` });
    assert.equal((await site.outcome()).code, 'asset-missing');
    assert.deepEqual(
      site.requests.filter((url) => !url.startsWith(`${ORIGINS.secure}/`)),
      [],
    );
  });
}

test('a worker that was copied from another version is named as the cause', async () => {
  const worker = readFileSync(join(STANDALONE, 'worker.js'), 'utf8');
  const body = worker.replace(/"(?=\d*[a-f])[\da-f]{12}"/, '"older"');
  assert.notEqual(body, worker);
  const site = await Site.visit(browser, fixture('plain'), {
    before: ({ page }) =>
      page
        .context()
        .route('**/worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body })),
  });
  assert.match((await site.outcome()).message, /another version.*copy-assets/);
});

test('a browser that is too old is not offered a file that the host forbids saving', async () => {
  const before = ({ page }) => page.addInitScript(() => delete self.OffscreenCanvas);
  for (const [attributes, count] of [
    ['', 1],
    ['no-download', 0],
  ]) {
    const site = await Site.visit(browser, fixture('plain'), { attributes, before });
    assert.equal((await site.outcome()).code, 'unsupported-browser');
    assert.equal(await site.page.getByRole('button', { name: 'Download' }).count(), count);
  }
});

test('a worker that lacks a built-in fetches the polyfills, even if the page has it, and names them if they are missing', async () => {
  const visit = (missing) =>
    Site.visit(browser, fixture('plain'), {
      headers: { 'content-security-policy': STRICT_POLICY },
      before: (site) => Object.assign(site, { missing, inWorker: 'delete Promise.withResolvers' }),
    });
  const site = await visit();
  assert.deepEqual(await site.outcome(), RENDERED);
  assert.deepEqual(await site.violations(), []);

  const { code, message } = await (await visit(/polyfills/)).outcome();
  assert.equal(code, 'asset-missing');
  assert.match(message, /polyfills\.js/);
});

test('a current browser fetches no polyfills, and a PDF or an image no other renderer', async () => {
  const site = await Site.visit(browser, fixture('plain'));
  await site.outcome();
  assert.deepEqual(
    site.requests.filter((url) => /polyfills|recognise|open-(images|text)|helper/.test(url)),
    [],
  );

  const other = await Site.visit(browser, []);
  const base64 = readFileSync(new URL('../fixtures/files/jpx-1.png', import.meta.url), 'base64');
  await other.with(
    async (element, [folder, base64]) => {
      const { createRegistry, imageRenderer, pdfRenderer, textRenderer } = await import(`${folder}helper.js`);
      Object.assign(element, {
        base64,
        registry: createRegistry([pdfRenderer, imageRenderer, textRenderer]),
      });
    },
    [FOLDER, base64],
  );
  assert.deepEqual(await other.outcome(), RENDERED);
  assert.deepEqual(
    other.requests.filter((url) => /worker|pdfjs|open-text|zip/.test(url)),
    [],
  );
});
