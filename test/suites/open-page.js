import { join } from 'node:path';
import { launchBrowser } from '../../scripts/browser.js';
import { PDFJS, ROOT, STANDALONE } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';

/** A file that never settles fails, and the run goes on. */
const TIMEOUT_MS = 120_000;

/** A phone-sized page with the build. `inPage(module, name)` gives a function that calls that export in it. */
export async function openPage(browserOptions) {
  const server = await serveFolders({
    '/secure-pdf/': STANDALONE,
    '/pdfjs/': PDFJS,
    '/': join(ROOT, 'test', 'suites'),
  });
  const browser = await launchBrowser(browserOptions);
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await page.goto(server.origin);
  return {
    inPage: (module, name) => (request) =>
      page.evaluate(
        async ([module, name, request, timeout]) => {
          const late = new Promise((_, reject) => setTimeout(reject, timeout, new Error('it never settled')));
          return Promise.race([(await import(module))[name](request), late]);
        },
        [module, name, request, TIMEOUT_MS],
      ),
    async close() {
      await browser.close();
      server.close();
    },
  };
}
