// What filling in a form fetches, and how it does without.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { DISPUTE, everyKind } from '../fixtures/forms.js';
import { inlineScript } from '../harness/engines/single-page.js';
import { ORIGINS, Site, STRICT_POLICY } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const fetched = ({ requests }) =>
  ['form-filler', 'forms.js', 'font-subset.js'].filter((name) =>
    requests.some((url) => url.includes(`/${name}`)),
  );
const copyWith = (site, values) =>
  site.with(async (element, values) => {
    await element.setFormValues(values);
    return element.getFilledCopy().then(
      ({ type }) => type,
      ({ code }) => code,
    );
  }, values);

test('nothing is fetched without fill-forms, and the font library only for a letter that needs it', async () => {
  const site = await Site.visit(browser, everyKind(), { attributes: 'toolbar' });
  await site.page.locator('.run').first().waitFor();
  await site.page.locator('[data-command=more]').waitFor();
  assert.deepEqual(fetched(site), []);
  await site.with((element) => (element.fillForms = true));
  assert.equal(await copyWith(site, { name: 'Ann' }), 'application/pdf');
  assert.deepEqual(fetched(site), ['form-filler', 'forms.js']);
  await copyWith(site, { name: 'Łucja Śliwa' });
  assert.deepEqual(fetched(site), ['form-filler', 'forms.js', 'font-subset.js']);
});

for (const [kind, origin] of Object.entries(ORIGINS))
  test(`a locked form is filled in under the strict policy, with no request but for our own files: ${kind}`, async () => {
    const site = await Site.visit(browser, await DISPUTE.read(), {
      origin,
      attributes: 'fill-forms',
      headers: { 'content-security-policy': STRICT_POLICY },
    });
    await site.submit(DISPUTE.password);
    await site.page.getByRole('textbox', { name: 'Town or city' }).fill('Łódź');
    assert.equal(await copyWith(site, { amount: '₹5' }), 'application/pdf');
    await site.with((element, password) => (element.lock(), element.unlock(password)), DISPUTE.password);
    assert.match(await site.with((element) => element.getText(1)), /Łódź/);
    assert.deepEqual(
      [await site.violations(), site.requests.filter((url) => !url.startsWith(site.folder)), site.log],
      [[], [], []],
    );
  });

test('the browser asks before a page with a half-filled form is left', async () => {
  const site = await Site.visit(browser, everyKind(), { attributes: 'fill-forms' });
  await site.page.getByRole('textbox', { name: 'Full name' }).click();
  await site.page.keyboard.type('Ann');
  const asking = site.page.waitForEvent('dialog');
  await site.page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await asking).type(), 'beforeunload');
  await (await asking).dismiss();
  assert.equal(await site.page.getByRole('textbox', { name: 'Full name' }).inputValue(), 'Ann');
});

test('a submit button sends nothing', async () => {
  const site = await Site.visit(browser, everyKind(), { attributes: 'fill-forms' });
  await site.page.getByRole('button', { name: 'send' }).click();
  await site.page.getByText('Nothing was sent').waitFor();
  assert.deepEqual(
    site.requests.filter((url) => !url.startsWith(site.folder)),
    [],
  );
});

for (const missing of [/font-subset\.js/, /Arimo-Regular-full/])
  test(`without ${missing.source}, the copy fails, nothing is lost, and it can be tried again`, async () => {
    const site = await Site.visit(browser, everyKind(), { attributes: 'fill-forms' });
    await site.next('pdf-page-render');
    site.missing = missing;
    assert.equal(await copyWith(site, { name: '₹5' }), 'asset-missing');
    const state = async (element) => [
      element.status,
      element.hasUnsavedChanges,
      (await element.renderPage(1)).width > 0,
    ];
    assert.deepEqual(await site.with(state), ['ready', true, true]);
    site.missing = undefined;
    assert.equal(await copyWith(site, {}), 'application/pdf');
  });

test('without forms.js, the pages still show, and the host is told why there are no fields', async () => {
  const site = await Site.visit(browser, everyKind(), {
    attributes: 'fill-forms',
    before: (site) => void (site.missing = /\/forms\.js/),
  });
  const { code, message } = await site.next('pdf-error');
  assert.deepEqual([code, message.includes('forms.js')], ['asset-missing', true]);
  assert.match(await site.with((element) => element.getText(1)), /10\.00/);
});

test('the single file fills in a form, with no request', async () => {
  const page = await browser.newPage();
  const requests = [];
  page
    .context()
    .on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const base64 = Buffer.from(everyKind()).toString('base64');
  await page.setContent(`${inlineScript()}<secure-pdf fill-forms base64="${base64}"></secure-pdf>`);
  await page.getByRole('textbox', { name: 'Full name' }).fill('Łódź ₹');
  const copy = await page
    .locator('secure-pdf')
    .evaluate(async (element) => (await element.getFilledCopy()).text());
  assert.deepEqual([copy.includes('FontFile2'), requests], [true, []]);
});
