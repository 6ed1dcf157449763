// What waits for the signature check so that it can leave out a "not verified" mark, and what does not.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { pem, signedPdf } from '../fixtures/signed.js';
import { FOLDER, Site, STRICT_POLICY } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const CHECKER = /signatures\.js/;

/** Draws page 1 with the helper. Resolves to whether the checker was asked for. */
async function needsChecker(name, trustedRoots, before) {
  const site = await Site.visit(browser, [], { entry: 'helper.js', before });
  await site.page.evaluate(
    async ([helper, bytes, trustedRoots]) => {
      const document = await (await import(helper)).openDocument(Uint8Array.from(bytes), { trustedRoots });
      await document.renderPage(1, { width: 50 });
    },
    [`${FOLDER}helper.js`, [...(await signedPdf(name))], trustedRoots],
  );
  return site.requests.some((url) => CHECKER.test(url));
}

test('the helper checks before it draws only for a file with status layers, and only with roots', async () => {
  const roots = [await pem('root')];
  assert.deepEqual(
    [
      await needsChecker('status-layers', roots),
      await needsChecker('status-layers', []),
      await needsChecker('bank', roots),
    ],
    [true, false, false],
  );
});

test('the helper still draws such a file where the checker is missing', async () => {
  assert.ok(
    await needsChecker('status-layers', [await pem('root')], (site) => void (site.missing = CHECKER)),
  );
});

test('page 1 does not wait for the check, and is drawn again after it, under the strict policy', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const site = await Site.visit(browser, await signedPdf('status-layers-locked'), {
    headers: { 'content-security-policy': STRICT_POLICY },
    before: ({ page }) => page.context().route(CHECKER, (route) => held.then(() => route.fallback())),
  });
  await site.next('pdf-password');
  await site.with((element, root) => void (element.trustedRoots = [root]), await pem('root'));
  await site.submit();
  await site.next('pdf-page-render');
  release();
  await site.next('pdf-page-render');
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});
