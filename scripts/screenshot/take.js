// Writes the README's picture: index.html, showing the demo's signed sample with the last build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import ROOT_CERTIFICATE from '../../demo/samples/root.js';
import { STATEMENTS } from '../../demo/statements.js';
import { launchOptions } from '../browser.js';
import { ROOT, STANDALONE } from '../paths.js';
import { serveFolders } from '../static-server.js';

const { password } = STATEMENTS.find(({ file }) => file === 'signed.pdf');

const server = await serveFolders({
  '/dist/standalone/': STANDALONE,
  '/samples/': join(ROOT, 'demo/samples'),
  '/': join(ROOT, 'scripts/screenshot'),
});
// Playwright's default arguments hide the scroll bars.
const browser = await chromium.launch({ ...launchOptions(), ignoreDefaultArgs: false });
try {
  const page = await browser.newPage({ viewport: { width: 1740, height: 800 }, reducedMotion: 'reduce' });
  await page.goto(server.origin);
  const [locked, desktop, reader] = ['#locked', '#desktop', '#reader'].map((id) => page.locator(id));

  for (const each of [desktop, reader]) {
    await each.evaluate((viewer, root) => (viewer.trustedRoots = [root]), ROOT_CERTIFICATE);
    await each.evaluate((viewer, text) => viewer.unlock(text), password);
    await each.getByText('Not changed since').waitFor();
  }
  await desktop.locator('[part=page][data-page="1"] > canvas').waitFor();
  await desktop.locator('[part~=thumbnail][data-page="3"] canvas').waitFor();
  await reader
    .getByRole('table')
    .first()
    .evaluate((summary) => summary.scrollIntoView());
  await locked.locator('[part=password-input]').fill(password);

  // Playwright's own screenshots cannot be WebP, which is far smaller than PNG.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 90 });
  writeFileSync(join(ROOT, 'docs/screenshot.webp'), data, 'base64');
} finally {
  await browser.close();
  server.close();
}
