import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { FORM, STATEMENTS } from '../../demo/statements.js';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT } from '../../scripts/paths.js';
import { pageText } from '../fixtures/target.js';

const server = spawn(process.execPath, [join(ROOT, 'scripts/serve-demo.js')], {
  env: { ...process.env, PORT: '0', HOST: '127.0.0.1' },
});
const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
after(async () => {
  server.kill();
  await browser.close();
});

async function shownDocument() {
  await page.locator('[data-page="1"] canvas').waitFor();
  return page
    .locator('secure-pdf')
    .evaluate(async (viewer) => ({ cipher: viewer.encryption?.cipher, text: await viewer.getText(1) }));
}

const EXPECTED = {
  'AES-256': ['AES-256', /Closing balance/],
  RC4: ['RC4', /Closing balance/],
  'JPEG 2000 scan': ['AES-256', /^$/],
  Unprotected: [undefined, /Closing balance/],
  Signed: ['AES-256', /Closing balance/, /Signed by .Larkspur Bank.\. Not changed since/],
  'Signed, then altered': ['AES-256', /€9,/, /was changed after it was signed/],
};

for (const { title, protection, password } of STATEMENTS) {
  test(`the ${protection} sample opens with the password that the demo shows`, async () => {
    await page.goto(address);
    const choice = page.locator('label', { hasText: title });
    await choice.click();
    if (password) {
      await page.locator('[part=password-input]').fill(await choice.locator('code').innerText());
      await page.getByRole('button', { name: 'Submit', exact: true }).click();
    }
    const { cipher, text } = await shownDocument();
    assert.equal(cipher, EXPECTED[protection][0]);
    assert.match(text, EXPECTED[protection][1]);
    const hasText = EXPECTED[protection][2];
    if (hasText) await page.locator('[part=signature-line]', { hasText }).waitFor();
  });
}

test('the dispute form is locked, and can be filled in and downloaded', async () => {
  await page.goto(address);
  await page.locator('label', { hasText: FORM.title }).click();
  await page.locator('[part=password-input]').fill(FORM.password);
  await page.getByRole('button', { name: 'Submit', exact: true }).click();
  await page.getByRole('textbox', { name: 'Paid to' }).fill('Harbour Grocers');
  await page.getByRole('button', { name: 'Download filled form' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save anyway' }).click();
  assert.equal((await download).suggestedFilename(), FORM.file.replace('.pdf', ' (filled).pdf'));
  const { cipher, text } = await shownDocument();
  assert.deepEqual([cipher, text.includes('Harbour Grocers')], ['AES-256', true]);
});

test('it shows the cheque’s two sides, the receipt, and an overlay', async () => {
  await page.goto(address);
  await page.getByText('Two images').click();
  await page.locator('[data-page="2"] canvas').waitFor();
  await page.getByText('Plain text').click();
  assert.match((await shownDocument()).text, /Total 32\.19/);
  await page.getByText('More options').click();
  await page.getByText('Controls anywhere').click();
  await page.getByLabel('Put a movable button').check();
  await page.getByRole('button', { name: 'Dispute' }).click();
});

test('it opens a visitor’s file, and pasted Base64', async () => {
  const path = join(ROOT, 'test/fixtures/files/plain.pdf');
  await page.goto(address);
  await page.getByLabel('Open a PDF, images or text').setInputFiles(path);
  assert.equal((await shownDocument()).text, pageText(1));
  await page.goto(address);
  await page.getByLabel('Or paste Base64').fill(readFileSync(path, 'base64'));
  await page.getByRole('button', { name: 'Open Base64' }).click();
  assert.equal((await shownDocument()).text, pageText(1));
});

test('a colour shows in the dialog and in the HTML', async () => {
  await page.goto(address);
  await page.getByRole('textbox', { name: 'Dialog', exact: true }).fill('navy');
  await page.getByRole('button', { name: 'Show the dialog' }).click();
  assert.equal(
    await page.getByRole('dialog').evaluate((dialog) => getComputedStyle(dialog).backgroundColor),
    'rgb(0, 0, 128)',
  );
  assert.match(await page.locator('#html').innerText(), /dialog-background="navy"/);
});

test('one password opens two statements, and "Show the dialog" still asks', async () => {
  await page.goto(address);
  await page.locator('[part=password-input]').fill(STATEMENTS[0].password);
  await page.keyboard.press('Enter');
  assert.equal((await shownDocument()).cipher, 'AES-256');
  await page.locator('label', { hasText: STATEMENTS[1].title }).click();
  assert.equal((await shownDocument()).cipher, 'RC4');
  await page.getByRole('button', { name: 'Show the dialog' }).click();
  await page.getByRole('dialog').waitFor();
});
