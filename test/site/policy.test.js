import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { launchBrowser } from '../../scripts/browser.js';
import { statementOf, transactions } from '../fixtures/transactions.js';
import { FIRST_OBJECT, handmade, line, stream } from '../harness/pdf/handmade.js';
import { fixture, Site, STRICT_POLICY } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const under = (policy, pdf, attributes = 'sidebar search-bar') =>
  Site.visit(browser, pdf, { attributes, headers: policy ? { 'content-security-policy': policy } : {} });

/** Unlocks the document, and resolves to the screen with its first page on it. */
async function picture(site) {
  await site.submit();
  assert.deepEqual(await site.outcome(), { type: 'pdf-page-render', page: 1 });
  await site.page.getByRole('search').waitFor();
  await site.page.getByRole('option').first().waitFor();
  const { x, y } = await site.page.locator('[part=page]').first().boundingBox();
  return site.page.screenshot({ clip: { x, y: y + 60, width: 400, height: 400 } });
}

for (const name of ['jpx', 'qpdf-r6']) {
  test(`${name} looks the same under the strict policy, with no violation and no request elsewhere`, async () => {
    const attributes = 'toolbar sidebar search-bar watermark="Copy" dialog-submit-background="#0a7d4f"';
    const site = await under(STRICT_POLICY, fixture(name), attributes);
    await site.submit('wrong');
    await site.next('pdf-password-error');
    assert.ok((await picture(site)).equals(await picture(await under('', fixture(name), attributes))));
    await site.page.getByRole('button', { name: 'More' }).click();
    await site.with(async (element) => {
      window.print = () => {};
      await Promise.all([
        element.print(),
        element.download(),
        element.getUnlockedCopy(),
        element.search('page'),
      ]);
    });
    assert.deepEqual(await site.violations(), []);
    await site.with((element) => element.lock());
    await site.page.getByText('This document is locked').waitFor();
    assert.deepEqual(await site.page.evaluate(() => self.violations), []);
    assert.deepEqual(
      site.requests.filter((url) => !url.startsWith(site.folder)),
      [],
    );
    assert.deepEqual(site.log, []);
  });
}

test('gzip, multipart and character references are unpacked under the strict policy', async () => {
  const escaped = fixture('plain').toString('base64').replaceAll('+', '&plus;').replaceAll('A', '&#65;');
  const message = `--b\r\nContent-Type: application/pdf\r\n\r\n${escaped}\r\n--b--`;
  const site = await under(STRICT_POLICY, gzipSync(message), '');
  assert.equal((await site.outcome()).type, 'pdf-page-render');
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});

test('fonts that a file leaves out need no font-src', async () => {
  const names = ['Times-Bold', 'Courier', 'Calibri', 'ArialNarrow', 'Tahoma', 'Symbol'];
  const resources = `/Font<<${names.map((name) => `/${name}<</Subtype/Type1/BaseFont/${name}>>`).join('')}>>`;
  const content = names.map((name) => line('Paid').replace('/F', `/${name}`)).join('');
  const site = await under(STRICT_POLICY, handmade([{ content, resources }]), '');
  assert.equal((await site.outcome()).type, 'pdf-page-render');
  assert.deepEqual([await site.violations(), site.log], [[], []]);
});

test('a long document prints under the strict policy with no violation', async () => {
  const site = await under(STRICT_POLICY, fixture('pages-20'));
  assert.equal(await site.with((element) => ((window.print = () => {}), element.print())), true);
  assert.deepEqual(await site.violations(), []);
});

test('tables export under the strict policy, with their progress and notice, and no violation', async () => {
  const pdf = statementOf([transactions(6), line('Lost').replace(')', '')]);
  const site = await under(STRICT_POLICY, pdf, 'toolbar allow-export');
  await site.next('pdf-page-render');
  await site.page.getByRole('button', { name: 'More' }).click();
  const saved = site.page.waitForEvent('download');
  await site.page.getByRole('button', { name: 'Export tables' }).click();
  await Promise.all([saved, site.page.getByText('Rows may be missing').waitFor()]);
  assert.deepEqual(await site.violations(), []);
});

test('without wasm-unsafe-eval, the JavaScript decoder draws the same picture', async () => {
  const site = await under(STRICT_POLICY.replace(" 'wasm-unsafe-eval'", ''), fixture('jpx'));
  assert.ok((await picture(site)).equals(await picture(await under(STRICT_POLICY, fixture('jpx')))));
  assert.ok(site.requests.some((url) => url.endsWith('openjpeg_nowasm_fallback.js')));
  // Trying is the only way to learn that WebAssembly is forbidden.
  assert.deepEqual([...new Set(await site.violations())], ['script-src wasm-eval']);
});

test('a policy that leaves out secure-pdf is named as the cause', async () => {
  const site = await under(STRICT_POLICY.replace('secure-pdf', 'lit-html'), fixture('plain'));
  assert.match((await site.outcome()).message, /trusted-types/);
});

test('scripts, actions and XFA in a PDF do nothing, even with no policy', async () => {
  const action = "<</S/JavaScript/JS(app.alert(1); this.getField('f').value = 'ran'; fetch('/ran'))>>";
  const xfa =
    '<xdp:xdp xmlns:xdp="http://ns.adobe.com/xdp/"><template xmlns="http://www.xfa.org/schema/xfa-template/3.3/">' +
    '<subform name="a"><pageSet><pageArea><contentArea w="200pt" h="200pt"/></pageArea></pageSet>' +
    '<draw><value><text>From XFA</text></value></draw></subform></template></xdp:xdp>';
  const field = `<</Subtype/Widget/FT/Tx/T(f)/V(as saved)/DA(/F 9 Tf)/Rect[10 10 190 40]/AA<</F${action}/PO${action}>>>>`;
  const page = {
    content: line('Static'),
    entries: `/AA<</O<</S/URI/URI(https://bank.test/ran)>>>>/Annots[${FIRST_OBJECT + 1} 0 R]`,
  };
  const pdf = handmade([page], {
    objects: [stream(xfa), field],
    catalog: `/NeedsRendering true/OpenAction${action}/Names<</JavaScript<</Names[(a)${action}]>>>>/AcroForm<</Fields[${FIRST_OBJECT + 1} 0 R]/XFA ${FIRST_OBJECT} 0 R>>`,
  });
  const dialogs = [];
  const site = await Site.visit(browser, pdf, {
    before: ({ page }) => page.on('dialog', (dialog) => (dialogs.push(dialog.message()), dialog.dismiss())),
  });
  assert.equal((await site.outcome()).type, 'pdf-page-render');
  assert.equal(await site.with((element) => element.getText(1)), 'Static\nas saved');
  assert.equal(await site.page.getByText('From XFA').count(), 0);
  assert.deepEqual([dialogs, site.requests.filter((url) => !url.startsWith(site.folder))], [[], []]);
});
