// What checking a signature fetches, and how it does without.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { pem, signedPdf, unsignedStatement, withValidationData } from '../fixtures/signed.js';
import { ORIGINS, Site, STRICT_POLICY } from '../harness/node/site.js';
import { waitFor } from '../harness/wait.js';

const browser = await launchBrowser();
after(() => browser.close());

const hasChecker = ({ requests }) => requests.some((url) => url.endsWith('/signatures.js'));
const says = (site, text) =>
  site.page.locator('[part=signature-line]', { hasText: text }).waitFor({ timeout: 90_000 });

test('a locked, signed file is checked under the strict policy, with no request but for our own files', async () => {
  const site = await Site.visit(browser, await signedPdf('aes-256'), {
    headers: { 'content-security-policy': STRICT_POLICY },
  });
  await site.next('pdf-password');
  await site.with((element, root) => void (element.trustedRoots = [root]), await pem('root'));
  await site.submit();
  await says(site, 'Not changed since');
  await site.page.locator('[part=signature-line] button').click();
  await site.page.getByText('Example Issuer').waitFor();
  assert.deepEqual(await site.violations(), []);
  assert.deepEqual(
    [hasChecker(site), site.requests.filter((url) => !url.startsWith(site.folder)), site.log],
    [true, [], []],
  );
});

test('the rarer algorithms are fetched only for a file that uses one, and work under the strict policy', async () => {
  for (const name of ['bank', 'brainpool']) {
    const site = await Site.visit(browser, await signedPdf(name), {
      headers: { 'content-security-policy': STRICT_POLICY },
    });
    await says(site, 'not verified');
    const isFetched = site.requests.some((url) => url.endsWith('/signature-algorithms.js'));
    assert.deepEqual([isFetched, await site.violations()], [name === 'brainpool', []]);
  }
});

test('the check fails if they are missing, even where only a revocation list needs them', async () => {
  const pdf = await withValidationData(await signedPdf('bank'), { CRLs: ['revoked-sha3.crl'] });
  const site = await Site.visit(browser, pdf, {
    before: (site) => void (site.missing = /signature-algorithms/),
  });
  await says(site, 'not verified');
  await site.with((element, root) => void (element.trustedRoots = [root]), await pem('root'));
  const { code, message } = await site.next('pdf-error');
  assert.deepEqual([code, message.includes('signature-algorithms.js')], ['asset-missing', true]);
  await says(site, 'could not be checked');
});

test('the checker is not fetched before page 1 shows', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const site = await Site.visit(browser, await signedPdf('bank'), {
    before: ({ page }) => page.context().route(/fonts\//, (route) => held.then(() => route.fallback())),
  });
  await says(site, 'Checking the signature');
  // The worker has by now handled any earlier message.
  await site.with((element) => element.getOutline());
  await waitFor(
    'a few frames',
    site.page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    }),
  );
  assert.equal(hasChecker(site), false);
  release();
  await says(site, 'not verified');
});

test('nothing is fetched for an unsigned file, even with empty signature fields', async () => {
  const site = await Site.visit(browser, unsignedStatement());
  await site.next('pdf-page-render');
  assert.deepEqual(await site.with((element) => element.getSignatures()), []);
  assert.deepEqual(
    site.requests.filter((url) => /\/signature/.test(url)),
    [],
  );
});

test('with no WebCrypto it is unchecked', async () => {
  const site = await Site.visit(browser, await signedPdf('bank'), { origin: ORIGINS.plain });
  await says(site, 'could not be checked');
  const [{ integrity, reason, identity, signer }] = await site.with((element) => element.getSignatures());
  assert.deepEqual(
    [integrity, reason, identity, signer.name],
    ['unchecked', 'no-webcrypto', 'unknown', 'Example Bank'],
  );
});

for (const [name, before] of Object.entries({
  missing: (site) => void (site.missing = /signatures\.js/),
  'from another version': ({ page }) =>
    page.context().route(/signatures\.js/, (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: 'export const STAMP = "old", checkSignatures = () => ({ checked: [] })',
      }),
    ),
})) {
  test(`where the checker is ${name}, the pages show, and the line and the host are told`, async () => {
    const site = await Site.visit(browser, await signedPdf('bank'), { before });
    const { code, message } = await site.next('pdf-error');
    assert.deepEqual([code, message.includes('signatures.js')], ['asset-missing', true]);
    await says(site, 'could not be checked');
    assert.equal(await site.with(({ status }) => status), 'ready');
  });
}
