// Outputs of a signed file while its check is slow or fails, and what they fetch.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { A4, WARNINGS, withPages } from '../fixtures/altered.js';
import { signedPdf } from '../fixtures/signed.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { fixture, Site, STRICT_POLICY } from '../harness/node/site.js';
import { waitFor } from '../harness/wait.js';

const browser = await launchBrowser();
after(() => browser.close());

const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');
const extraCode = ({ requests }) => requests.filter((url) => /\/warn[^/]*\.js/.test(url));

async function visit(pdf, before) {
  const headers = { 'content-security-policy': STRICT_POLICY };
  const site = await Site.visit(browser, pdf, { headers, before });
  await site.next('pdf-password');
  await site.with((element, password) => element.unlock(password), USER_PASSWORD);
  await site.next('pdf-page-render');
  return site;
}

/** With the checker held back until `release` is called. */
async function visitUnchecked(pdf) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const site = await visit(pdf, ({ page }) =>
    page.context().route(/signatures\.js/, (route) => held.then(() => route.fallback())),
  );
  return { site, release };
}

/** Starts the three outputs. Each ends as its text, or as the code of its error. */
const startOutputs = (site) =>
  site.with((element) => {
    // The sheets are in a closed shadow root.
    const { attachShadow } = Element.prototype;
    let sheets;
    Element.prototype.attachShadow = function (options) {
      return (sheets = attachShadow.call(this, options));
    };
    window.print = () => undefined;
    const outputs = [
      element.print().then((isPrinted) => isPrinted && sheets.textContent),
      element.exportTables().then(({ blob }) => blob.text()),
      element.getUnlockedCopy().then((blob) => blob.text()),
    ];
    window.outputs = Promise.all(outputs.map((output) => output.catch(({ code }) => code)));
  });
const outputsOf = (site) => site.with(() => window.outputs);

/** Printing has drawn every page, and so can only be waiting for the check. */
const untilDrawn = (site) => site.page.locator('.card progress[value="1"]').waitFor();

function assertCarried([printout, csv, copy], warning) {
  assert.deepEqual(
    [printout, csv.split('\r')[0], copy.includes(hex(warning))],
    [warning, `"[${warning}]"`, true],
  );
}

test('outputs wait for a slow check, under the strict policy', async () => {
  const { site, release } = await visitUnchecked(await withPages('aes-256', [A4]));
  await startOutputs(site);
  await untilDrawn(site);
  release();
  assertCarried(await outputsOf(site), WARNINGS.changed);
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});

test('a lock ends the outputs that are waiting', async () => {
  const { site } = await visitUnchecked(await withPages('aes-256', [A4]));
  await startOutputs(site);
  await untilDrawn(site);
  await site.with((element) => element.lock());
  assert.deepEqual(await outputsOf(site), [false, 'locked', 'locked']);
  assert.equal(await site.page.locator('secure-pdf-print').count(), 0);
});

test('outputs say so if the checker is missing', async () => {
  const site = await visit(
    await withPages('aes-256', [A4]),
    (site) => void (site.missing = /signatures\.js/),
  );
  await startOutputs(site);
  assertCarried(await outputsOf(site), WARNINGS.unchecked);
});

test('no copy is made if the code that writes the warning is missing', async () => {
  for (const missing of [/\/copies\.js/, /\/warned-copy[^/]*\.js/]) {
    const site = await visit(await withPages('aes-256', [A4]), (site) => void (site.missing = missing));
    assert.equal(
      await site.with((element) => element.getUnlockedCopy().catch(({ code }) => code)),
      'asset-missing',
    );
  }
});

test('sound and unsigned files fetch none of that code', async () => {
  for (const pdf of [await signedPdf('aes-256'), fixture('qpdf-r6')]) {
    const site = await visit(pdf);
    await startOutputs(site);
    const [printout, , copy] = await outputsOf(site);
    assert.deepEqual(
      [printout, copy.slice(0, 4), copy.includes('ActualText'), extraCode(site)],
      ['', '%PDF', false, []],
    );
  }
});

test("copied text and the browser's own printout say that it is unchecked, until it is", async () => {
  const { site, release } = await visitUnchecked(await signedPdf('aes-256'));
  const { page } = site;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboardHas = async (text) => {
    const poll = async (text) => {
      while ((await navigator.clipboard.readText()) !== text) await new Promise(requestAnimationFrame);
    };
    await waitFor(`"${text}" on the clipboard`, page.evaluate(poll, text));
  };
  const hint = page.locator('.print-hint', { hasText: WARNINGS.unchecked });
  await page
    .locator('.run')
    .first()
    .dblclick({ position: { x: 5, y: 5 } });
  await page.keyboard.press('Control+c');
  await clipboardHas(`[${WARNINGS.unchecked}]\nBalance`);
  assert.equal(await hint.count(), 1);
  release();
  await clipboardHas('Balance');
  await hint.waitFor({ state: 'detached' });
});
