// For tests in Node that need a page of their own: a bank's site with only the two-line embed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, STANDALONE } from '../../../scripts/paths.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { waitFor } from '../wait.js';

/** Answered here, with no network. Over plain http, and not being localhost, it has no WebCrypto. */
export const ORIGINS = { plain: 'http://bank.test', secure: 'https://bank.test' };
export const FOLDER = '/any/folder%20v2/';

/** As in docs/security.md. */
export const STRICT_POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'; " +
  "style-src 'self'; require-trusted-types-for 'script'; trusted-types secure-pdf";

export const fixture = (name) => readFileSync(join(ROOT, 'test/fixtures/files', `${name}.pdf`));

const NOTE_VIOLATIONS = `self.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.blockedURI));`;

export class Site {
  /** Every address that was asked for, but for the page's own. */
  requests = [];
  /** Console messages and uncaught errors. */
  log = [];
  /** The viewer's files that match it are answered with 404. */
  missing;
  /** Code that runs at the start of each worker. */
  inWorker = '';

  /** `browser` may be a context. `before` gets the site ahead of the visit, and `headers` go on every response. */
  static async visit(
    browser,
    pdf,
    { attributes = '', origin = ORIGINS.secure, headers, before, entry = 'secure-pdf.js' } = {},
  ) {
    const site = Object.assign(new Site(), { page: await browser.newPage(), folder: origin + FOLDER });
    const { page } = site;
    const body = `<!doctype html><meta charset="utf-8"><script type="module" src="${FOLDER}${entry}"></script>
      <secure-pdf ${attributes} base64="${Buffer.from(pdf).toString('base64')}"></secure-pdf>`;
    await page.context().route('**', (route) => {
      const isPage = route.request().url() === `${origin}/`;
      route.fulfill({
        headers,
        ...(isPage ? { contentType: 'text/html', body } : site.#answer(route.request().url())),
      });
    });
    page.on('console', (message) => site.log.push(message.text()));
    page.on('pageerror', (error) => site.log.push(error.stack));
    await page.addInitScript(NOTE_VIOLATIONS);
    await page.addInitScript(noteEvents);
    await before?.(site);
    await page.goto(origin);
    return site;
  }

  /** The oldest event of these types that has not been taken yet, as its `type` and its `detail`'s fields. */
  next(...types) {
    const what = () => `${types.join(' or ')}. The console has ${JSON.stringify(this.log)}`;
    return waitFor(
      what,
      this.page.evaluate((types) => window.take(types), types),
    );
  }

  outcome() {
    return this.next('pdf-page-render', 'pdf-error');
  }

  async submit(password = USER_PASSWORD) {
    await this.page.getByLabel('Password', { exact: true }).focus();
    await this.page.keyboard.type(password);
    await this.page.keyboard.press('Enter');
  }

  /** Runs a function of the element in the page. */
  with(use, argument) {
    return waitFor(`the result of ${use}`, this.page.locator('secure-pdf').evaluate(use, argument));
  }

  async violations() {
    const places = [this.page, ...this.page.workers()];
    // Playwright goes on listing a worker for a moment after it has ended.
    const read = (place) =>
      place
        .evaluate(() => self.violations)
        .catch((error) => (/closed/.test(error.message) && place !== this.page ? [] : Promise.reject(error)));
    return (await Promise.all(places.map(read))).flat();
  }

  #answer(url) {
    this.requests.push(url);
    if (!url.startsWith(this.folder) || this.missing?.test(url)) return { status: 404 };
    const path = join(STANDALONE, new URL(url).pathname.slice(FOLDER.length));
    if (!path.endsWith('worker.js')) return { path };
    return {
      contentType: 'text/javascript',
      body: `${NOTE_VIOLATIONS}${this.inWorker};${readFileSync(path)}`,
    };
  }
}

export function noteEvents() {
  const waiting = new Set();
  const unread = [];
  window.events = [];
  for (const name of ['password', 'password-error', 'load', 'page-render', 'zoom-change', 'lock', 'error']) {
    addEventListener(`pdf-${name}`, ({ type, detail }) => {
      for (const list of [unread, window.events]) list.push({ type, ...detail });
      for (const look of waiting) look();
    });
  }
  window.take = (types) =>
    new Promise((resolve) => {
      const look = () => {
        const at = unread.findIndex(({ type }) => types.includes(type));
        if (at < 0) return waiting.add(look);
        waiting.delete(look);
        resolve(unread.splice(0, at + 1).at(-1));
      };
      look();
    });
}
