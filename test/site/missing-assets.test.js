// One of the viewer's own files does not arrive. It is an error exactly when the document needs that file.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { STANDALONE } from '../../scripts/paths.js';
import { HEADINGS, ROWS, untagged } from '../fixtures/in-and-out.js';
import { CJK_TEXT, USER_PASSWORD } from '../fixtures/target.js';
import { FIRST_OBJECT, handmade, line, stream } from '../harness/pdf/handmade.js';
import { fixture, FOLDER, Site, STRICT_POLICY } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const RENDERED = { type: 'pdf-page-render', page: 1 };

/** Resolves once the worker has been refused a file, which it asks for while the document is locked. */
async function visitUntilRefused(name, missing, prepare) {
  let refused;
  const site = await Site.visit(browser, fixture(name), {
    before(site) {
      site.missing = missing;
      refused = site.page.context().waitForEvent('response', (response) => missing.test(response.url()));
      return prepare?.(site.page.context());
    },
  });
  await refused;
  return site;
}

/** Holds back the requests for a file. `refuse()` answers the first and all later ones with 404. */
async function visitWithLateRefusal(name, missing) {
  let asked, release;
  const released = new Promise((resolve) => (release = resolve));
  const site = await Site.visit(browser, fixture(name), {
    before({ page }) {
      asked = page.context().waitForEvent('request', (request) => missing.test(request.url()));
      return page.context().route(missing, (route) => released.then(() => route.fulfill({ status: 404 })));
    },
  });
  const request = await asked;
  const refuse = () => {
    release();
    return request.response();
  };
  return { site, refuse };
}

const PARTS = [
  ['jpx', /openjpeg/],
  ['qpdf-r6', /Arimo/],
  ['qpdf-r6', /worker\.js/],
  ['qpdf-r6', /pdfjs-file/],
];
for (const [name, missing] of PARTS) {
  test(`a missing ${missing.source} is an error and not a blank page, and Try again fetches it`, async () => {
    const site = await visitUntilRefused(name, missing);
    // The engine's own absence shows before any password.
    if (!/worker|pdfjs/.test(missing.source)) await site.submit();
    await site.page.getByText('A part of the viewer could not be loaded').waitFor();
    const { code, message } = await site.with(({ error }) => ({ code: error.code, message: error.message }));
    assert.equal(code, 'asset-missing');
    assert.match(message, missing);

    site.missing = undefined;
    await site.page.getByRole('button', { name: 'Try again' }).click();
    await site.submit();
    await site.next('pdf-page-render');
  });
}

test('a font that is refused only after the password is an error too', async () => {
  const { site, refuse } = await visitWithLateRefusal('qpdf-r6', /Arimo/);
  await site.submit();
  await site.next('pdf-load');
  await refuse();
  assert.match((await site.outcome()).message, /could not be loaded: .*Arimo/);
});

test('a font that was refused while the document was locked is fetched again when a page needs it', async () => {
  const site = await visitUntilRefused('qpdf-r6', /Arimo/);
  site.missing = undefined;
  await site.submit();
  assert.deepEqual(await site.outcome(), RENDERED);
  const families = await site.page.evaluate(() => Array.from(document.fonts, ({ family }) => family));
  assert.match(families.join(), /Arimo-Regular/);
});

test('a font that only the warm-up asked for is no error', async () => {
  const { site, refuse } = await visitWithLateRefusal('jpx', /Arimo/);
  await site.submit();
  assert.deepEqual(await site.outcome(), RENDERED);
  await refuse();
  await site.with((viewer) => viewer.goToPage(viewer.pageCount));
  assert.equal((await site.outcome()).type, 'pdf-page-render');
  assert.equal(await site.with(({ error }) => error), null);
});

test('a missing colour engine is an error, and not other colours', async () => {
  const profile = readFileSync(join(STANDALONE, 'iccs/CGATS001Compat-v2-micro.icc'), 'latin1');
  const page = {
    resources: `/ColorSpace<</C[/ICCBased ${FIRST_OBJECT} 0 R]>>`,
    content: '/C cs 1 0 0 0 scn 0 0 99 99 re f',
  };
  const pdf = handmade([page], { objects: [stream(profile, '/N 4')] });
  assert.deepEqual(await (await Site.visit(browser, pdf)).outcome(), RENDERED);
  const site = await Site.visit(browser, pdf, { before: (site) => (site.missing = /qcms/) });
  assert.match((await site.outcome()).message, /could not be loaded: .*qcms_bg\.wasm/);
});

test('so is a missing JavaScript decoder where WebAssembly is forbidden, after a wait for the password', async () => {
  let warmedUp;
  const site = await Site.visit(browser, fixture('jpx'), {
    headers: { 'content-security-policy': STRICT_POLICY.replace(" 'wasm-unsafe-eval'", '') },
    before(site) {
      site.missing = /nowasm/;
      warmedUp = site.page
        .waitForEvent('worker')
        .then((worker) =>
          worker.evaluate(
            () =>
              self.violations?.length ||
              new Promise((resolve) => self.addEventListener('securitypolicyviolation', () => resolve())),
          ),
        );
    },
  });
  await warmedUp;
  await site.submit();
  assert.match((await site.outcome()).message, /could not be loaded: .*openjpeg_nowasm_fallback\.js/);
});

test('so is a decoder that arrives spoiled during that wait, with no JavaScript one to replace it', async () => {
  const site = await visitUntilRefused('jpx', /nowasm/, (context) =>
    context.route(/openjpeg\.wasm/, (route) =>
      route.fulfill({ contentType: 'application/wasm', body: 'spoiled' }),
    ),
  );
  await site.submit();
  assert.match((await site.outcome()).message, /could not be loaded: .*openjpeg_nowasm_fallback\.js/);
});

test('a missing character map is an error, and not a page with no text or a search with no match', async () => {
  const site = await Site.visit(browser, [], { entry: 'helper.js' });
  const read = () =>
    site.page.evaluate(
      async ({ helper, base64, password, query }) => {
        const { openDocument, searchDocument } = await import(helper);
        const pdf = await openDocument(base64, { password });
        const search = async () => (await searchDocument(pdf, query).next()).value[0]?.text;
        return Promise.all([pdf.getText(1), search()].map((text) => text.catch(({ code }) => code)));
      },
      {
        helper: `${FOLDER}helper.js`,
        base64: fixture('cjk').toString('base64'),
        password: USER_PASSWORD,
        query: CJK_TEXT,
      },
    );
  assert.deepEqual(await read(), [CJK_TEXT, CJK_TEXT]);
  site.missing = /bcmap/;
  assert.deepEqual(await read(), ['asset-missing', 'asset-missing']);
});

test('a search that meets a missing character map says so, and ends', async () => {
  const cjk = {
    resources:
      '/Font<</F<</Subtype/Type0/BaseFont/MS-Gothic/Encoding/UniJIS-UCS2-H/DescendantFonts[<</Subtype/CIDFontType2' +
      '/BaseFont/MS-Gothic/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>>>',
    content: 'BT /F 12 Tf 20 150 Td <53e35ea7> Tj ET',
  };
  const pdf = handmade([...new Array(20).fill(line('Balance')), cjk]);
  const site = await Site.visit(browser, pdf, { before: (site) => (site.missing = /bcmap/) });
  assert.deepEqual(await site.outcome(), RENDERED);
  await site.page.locator('secure-pdf').click();
  await site.page.keyboard.press('Control+f');
  await site.page.getByRole('searchbox').fill('口座');
  assert.equal((await site.next('pdf-error')).code, 'asset-missing');
  await site.page.getByText('A part of the viewer could not be loaded').first().waitFor();
  assert.equal(await site.with(({ searchProgress }) => searchProgress), null);
});

test('without the table code, a page keeps its plain text and nothing is reported', async () => {
  const missing = /read-tables/;
  let refused;
  const site = await Site.visit(browser, untagged([HEADINGS, ...ROWS]), {
    before(site) {
      site.missing = missing;
      refused = site.page.waitForEvent('response', (response) => missing.test(response.url()));
    },
  });
  await refused;
  // This fails for the same cause, and so no sooner than the page view's own attempt.
  assert.equal(await site.with((element) => element.getTables(1).catch(({ code }) => code)), 'asset-missing');
  assert.match(await site.page.locator('.text').ariaSnapshot(), /^- text: .*Salary 2,400\.50/);
  assert.deepEqual(
    await site.with(({ status }) => [status, globalThis.events.filter(({ type }) => type === 'pdf-error')]),
    ['ready', []],
  );
  assert.deepEqual(
    site.log.filter((message) => !message.includes('404')),
    [],
  );
});

test('under the strict policy, tables get their roles', async () => {
  const site = await Site.visit(browser, untagged([HEADINGS, ...ROWS], ROWS), {
    attributes: 'page="2"',
    headers: { 'content-security-policy': STRICT_POLICY },
  });
  await site.page.locator('[data-page="2"]').getByRole('columnheader', { name: 'Paid in' }).waitFor();
  assert.deepEqual(await site.violations(), []);
});

const OFFLINE =
  'A part of the viewer could not be loaded. Check your connection, then try again or reload the page.';

test('the customer is told what to do, and only the host gets the detail', async () => {
  const site = await visitUntilRefused('qpdf-r6', /worker\.js/);
  assert.match((await site.next('pdf-error')).message, /copy-assets/);
  const shown = await site.page.getByRole('alert').innerText();
  assert.deepEqual(shown.split(/\n+/), ['This document cannot be shown', OFFLINE, 'Try again']);
});

const RECOVERIES = {
  'the command is tried again': (page) => page.getByRole('button', { name: 'Sidebar' }).click(),
  'the device is back online': (page) => page.evaluate(() => dispatchEvent(new Event('online'))),
};
for (const [name, recover] of Object.entries(RECOVERIES))
  test(`the notice of a command that failed offline goes when ${name}`, async () => {
    const site = await Site.visit(browser, fixture('plain'), { attributes: 'toolbar' });
    const { page } = site;
    await site.next('pdf-page-render');
    site.missing = /sidebar/;
    await page.getByRole('button', { name: 'Sidebar' }).click();
    assert.equal((await site.next('pdf-error')).code, 'asset-missing');
    // Other work that succeeds leaves it.
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').waitFor();
    assert.equal((await page.getByRole('alert').innerText()).trim(), OFFLINE);
    site.missing = undefined;
    await recover(page);
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });
