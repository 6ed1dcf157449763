// What makes it fast, as far as that can be checked without a clock.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { DOWNLOAD_BUDGET_KB } from '../../bench/budgets.js';
import { launchBrowser } from '../../scripts/browser.js';
import { STANDALONE } from '../../scripts/paths.js';
import { SCHEMES } from '../fixtures/encrypted.js';
import { handmade, latin1, line } from '../harness/pdf/handmade.js';
import { fixture, Site } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const ENGINE = /\/(worker|pdfjs-file|open-view)\b/;
const withoutEngine = (pdf) =>
  Site.visit(browser, pdf, { before: ({ page }) => page.context().route(ENGINE, () => {}) });
const kilobytes = ({ requests, folder }) =>
  [...new Set(requests)].reduce(
    (sum, url) => sum + gzipSync(readFileSync(join(STANDALONE, url.slice(folder.length)))).length,
    0,
  ) / 1000;

test('the dialog shows before the engine is there, within its budget, for every scheme', async () => {
  for (const [name, { is }] of Object.entries(SCHEMES)) {
    const site = await withoutEngine(fixture(name));
    await site.next('pdf-password');
    assert.deepEqual(
      await site.with(({ encryption }) => [encryption.revision, encryption.cipher]),
      is.slice(0, 2),
      name,
    );
    assert.ok(
      kilobytes(site) <= DOWNLOAD_BUDGET_KB.dialog,
      `${kilobytes(site)} KB is over ${DOWNLOAD_BUDGET_KB.dialog}: load more on demand`,
    );
    await site.page.close();
  }
});

test('page 1 is within its budget, with a standard font to fetch', async () => {
  const site = await Site.visit(browser, fixture('qpdf-r6'));
  await site.submit();
  await site.next('pdf-page-render');
  assert.ok(kilobytes(site) <= DOWNLOAD_BUDGET_KB.firstPage, `${kilobytes(site)} KB`);
});

test('the warm-up draws its whole sample with no fault, which would count against the real page', async () => {
  const site = await Site.visit(browser, fixture('qpdf-r6'), {
    before: ({ page }) =>
      page.addInitScript((count) => {
        window.kinds = new Set();
        window.Worker = class extends Worker {
          constructor(...options) {
            super(...options);
            this.addEventListener('message', ({ data }) => window.kinds.add(data.securePdf?.kind));
          }
        };
        const { createImageBitmap } = window;
        window.warmedUp = new Promise((resolve) => {
          window.createImageBitmap = (canvas) => {
            if (canvas.width < 200 && --count === 0) resolve();
            return createImageBitmap(canvas);
          };
        });
      }, 8),
  });
  const kinds = await site.with(() => window.warmedUp.then(() => [...window.kinds]));
  assert.deepEqual(
    [kinds.includes('font-prefetched'), kinds.includes('page-fault'), site.log],
    [true, false, []],
  );
});

test('the JPEG 2000 decoder is fetched while the user types', async () => {
  let fetched;
  await Site.visit(browser, fixture('jpx'), {
    before: ({ page }) =>
      void (fetched = page
        .context()
        .waitForEvent('request', (request) => request.url().endsWith('openjpeg.wasm'))),
  });
  await fetched;
});

for (const [name, asset] of [
  ['ICCBased', /qcms_bg\.wasm/],
  ['ICCBased', /\.icc/],
  ['CCITTFaxDecode', /jbig2\.wasm/],
])
  test(`so is ${asset.source}, for a file that names ${name}`, async () => {
    const file = Buffer.concat([fixture('qpdf-r6'), Buffer.from(`% /${name}\n`)]);
    let fetched;
    await Site.visit(browser, file, {
      before: ({ page }) =>
        void (fetched = page.context().waitForEvent('request', (request) => asset.test(request.url()))),
    });
    await fetched;
  });

test('with no password to type, the page view is fetched alongside the worker', async () => {
  let fetched;
  await Site.visit(browser, fixture('plain'), {
    async before({ page }) {
      await page.context().route(/\/worker\.js/, () => {});
      fetched = page.waitForRequest(/\/open-view-/);
    },
  });
  await fetched;
});

test('a font that is chosen and never used is not fetched, and one that is used later is', async () => {
  const resources = `/Font<<${['Courier', 'Times-Roman', 'Symbol'].map((name, index) => `/F${index}<</Subtype/Type1/BaseFont/${name}>>`).join('')}>>`;
  const content = 'BT /F0 9 Tf ET BT /F1 9 Tf ET q BT /F2 9 Tf ET Q q BT (a) Tj ET Q BT 20 0 Td (b) Tj ET';
  const site = await Site.visit(browser, handmade([{ content, resources }]));
  assert.equal((await site.outcome()).type, 'pdf-page-render');
  assert.equal(await site.with((element) => element.getText(1)), 'a b');
  assert.deepEqual(
    site.requests.flatMap((url) => /fonts\/(\w+)/.exec(url)?.[1] ?? []),
    ['Tinos'],
  );
});

test('the decoders of rare forms are fetched only for a source in one of them', async () => {
  const isFetched = async (source) => {
    const site = await Site.visit(browser, source);
    assert.equal((await site.outcome()).type, 'pdf-page-render');
    return site.requests.some((url) => url.includes('/unpack-'));
  };
  assert.deepEqual(
    [await isFetched(fixture('plain')), await isFetched(gzipSync(fixture('plain')))],
    [false, true],
  );
});

test('a Brotli stream is read, with a dictionary that is fetched for it', async () => {
  const words = 'the government of the international community';
  const site = await Site.visit(
    browser,
    handmade([
      {
        content: latin1(brotliCompressSync(line(words, 0).replace('12', '6'))),
        filters: '/Filter/BrotliDecode',
      },
    ]),
  );
  assert.equal(await site.with((element) => element.getText(1)), words);
});
