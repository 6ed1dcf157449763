import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { STANDALONE } from '../../scripts/paths.js';
import { fixture, ORIGINS, Site } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

test('it works from any folder of a plain-http site, and fetches nothing from elsewhere', async () => {
  const site = await Site.visit(browser, fixture('jpx'), { origin: ORIGINS.plain });
  await site.submit();
  assert.deepEqual(await site.outcome(), { type: 'pdf-page-render', page: 1 });
  assert.equal(await site.page.evaluate(() => isSecureContext), false);
  assert.ok(site.requests.includes(`${site.folder}wasm/openjpeg.wasm`));
  assert.deepEqual(
    site.requests.filter((url) => !url.startsWith(site.folder)),
    [],
  );
});

test('it carries its notices, and no file that a server might mistype or that runs a PDF’s scripts', () => {
  const notices = readFileSync(join(STANDALONE, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['pdfjs-dist', 'lit-html', '@noble/ciphers', 'OpenJPEG', 'Arimo', 'Tinos', 'Cousine'])
    assert.ok(notices.includes(name), name);
  assert.doesNotMatch(notices, /General Public License/);
  assert.deepEqual(
    readdirSync(STANDALONE, { recursive: true }).filter((name) => /\.mjs$|quickjs|sandbox/.test(name)),
    [],
  );
});
