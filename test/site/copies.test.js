// The code that writes copies is downloaded when the first copy is asked for.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { fixture, Site, STRICT_POLICY } from '../harness/node/site.js';
import { waitFor } from '../harness/wait.js';

const browser = await launchBrowser();
after(() => browser.close());

const COPIES = /\/copies\.js/;

async function highlighted(before) {
  const headers = { 'content-security-policy': STRICT_POLICY };
  const site = await Site.visit(browser, fixture('qpdf-r6'), { headers, before });
  await site.submit();
  await site.next('pdf-page-render');
  await site.with((element) =>
    element.addHighlight({ page: 1, rects: [{ x: 0, y: 0, width: 9, height: 9 }] }),
  );
  return site;
}

/** Resolves to whether the copy has the highlight, or to the error. */
const copyOf = (site) =>
  site.with((element) =>
    element.getHighlightedCopy().then(
      async (blob) => (await blob.text()).includes('/Highlight'),
      ({ code, message }) => ({ code, message }),
    ),
  );

test('copies.js is fetched only for a copy, under the strict policy', async () => {
  const site = await highlighted();
  const fetches = () => site.requests.filter((url) => COPIES.test(url)).length;
  assert.deepEqual([fetches(), await copyOf(site), await copyOf(site), fetches()], [0, true, true, 1]);
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});

test('without copies.js the error names it, nothing is lost, and the next try works', async () => {
  const site = await highlighted((site) => void (site.missing = COPIES));
  const { code, message } = await copyOf(site);
  assert.deepEqual([code, message.includes('copies.js')], ['asset-missing', true]);
  site.missing = undefined;
  assert.equal(await copyOf(site), true);
});

test('a slow download of copies.js is not taken for a stuck worker', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const site = await highlighted(async ({ page }) => {
    await page.clock.install();
    await page.context().route(COPIES, (route) => held.then(() => route.fallback()));
    await page.addInitScript(() => {
      window.Worker = class extends Worker {
        constructor(...options) {
          super(...options);
          this.addEventListener(
            'message',
            ({ data }) => data.securePdf?.kind === 'heartbeat' && window.onHeartbeat?.(),
          );
        }
      };
    });
  });
  const copy = copyOf(site);
  // A worker is ended after 30 seconds of silence. Only the page's clock is moved, so wait for the worker between steps.
  for (let step = 0; step < 2; step++) {
    await waitFor(
      'a heartbeat',
      site.page.evaluate(() => new Promise((resolve) => (window.onHeartbeat = resolve))),
    );
    await site.page.clock.runFor(20_000);
  }
  release();
  assert.equal(await copy, true);
});
