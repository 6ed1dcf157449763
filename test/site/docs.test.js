// Every snippet of HTML, JavaScript and CSS in the manual is run. One for a framework must stand in an example. Recipes for apps are not run.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { DISPUTE } from '../fixtures/forms.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { linksOf, proseOf } from '../harness/node/markdown.js';
import { fixture, noteEvents, ORIGINS } from '../harness/node/site.js';

const read = (path, encoding = 'utf8') => readFileSync(join(ROOT, path), encoding);
const PACKAGE = JSON.parse(read('package.json'));
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const EXAMPLES = [
  'react/src/main.tsx',
  'vue/src/Statement.vue',
  'vue/vite.config.js',
  'angular/src/main.ts',
  'next/app/page.tsx',
];
const BASE64 = fixture('plain').toString('base64');
const IMAGE = read('test/fixtures/files/jpx-1.png', 'base64');
const IMPORTS = {
  'secure-pdf': '/secure-pdf/secure-pdf.js',
  'secure-pdf/elements': '/second/elements.js',
  'secure-pdf/helper': '/secure-pdf/helper.js',
};
const SCRIPT = '<script type="module" src="/secure-pdf/secure-pdf.js"></script>';
const VIEWER = `<secure-pdf base64="${BASE64}"></secure-pdf>`;
const FORM = `<secure-pdf fill-forms src="dispute.pdf"></secure-pdf>
  <script type="module">document.querySelector('secure-pdf').unlock('${DISPUTE.password}');</script>`;

const browser = await launchBrowser();
after(() => browser.close());

async function show(markup) {
  const page = await browser.newPage();
  const log = [];
  page.on('console', (message) => log.push(message.text())).on('pageerror', (error) => log.push(error.stack));
  await page.addInitScript(noteEvents);
  await page.context().route('**', (route) => {
    const [, folder, path] = /^\/(secure-pdf\/|second\/)?(.*)/.exec(new URL(route.request().url()).pathname);
    if (folder)
      return route.fulfill({ path: join(STANDALONE, path), headers: { 'access-control-allow-origin': '*' } });
    if (path === 'statement.pdf') return route.fulfill({ body: fixture('plain') });
    if (path === 'dispute.pdf') return route.fulfill({ body: read('demo/samples/dispute.pdf', null) });
    if (path === 'protected.pdf') return route.fulfill({ body: fixture('qpdf-r6') });
    if (path.endsWith('.pem')) return route.fulfill({ body: read('test/fixtures/signed/root.pem') });
    if (path.endsWith('.json')) return route.fulfill({ json: { pdf: BASE64 } });
    if (path.startsWith('api/')) {
      const isSignedIn = route.request().headers().authorization === 'Bearer secret';
      return route.fulfill(isSignedIn ? { body: fixture('plain') } : { status: 401 });
    }
    const head = `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>`;
    return route.fulfill({
      contentType: 'text/html',
      body: head + (markup.includes(SCRIPT) ? '' : SCRIPT) + markup,
    });
  });
  await page.goto(ORIGINS.secure);
  if (markup.includes('showModal')) await page.getByRole('button').click();
  if (markup.includes('protected.pdf')) await useOwnForm(page);
  assert.equal(
    (await page.evaluate(() => window.take(['pdf-page-render', 'pdf-error']))).type,
    'pdf-page-render',
  );
  return { page, log };
}

async function useOwnForm(page) {
  await page.evaluate(() => window.take(['pdf-password']));
  const field = page.locator('input:visible');
  await field.fill('wrong');
  await field.press('Enter');
  await page.getByText('Wrong password (attempt 1).').waitFor();
  await field.fill(USER_PASSWORD);
  await field.press('Enter');
  await field.waitFor({ state: 'hidden' });
  await page.evaluate(() => window.take(['pdf-page-render']));
  await page.locator('secure-pdf').evaluate((viewer) => (viewer.src = 'protected.pdf?next'));
  await field.fill(USER_PASSWORD);
  await field.press('Enter');
}

const RUNNERS = {
  async html(snippet) {
    const { page } = await show(snippet.replace('JVBERi0…', BASE64));
    const unknown = await page.evaluate(() =>
      [...document.querySelectorAll('secure-pdf')].flatMap((viewer) =>
        viewer
          .getAttributeNames()
          .filter(
            (name) =>
              ![
                'id',
                'lang',
                'status',
                'tabindex',
                'data-dark',
                ...viewer.constructor.observedAttributes,
              ].includes(name),
          ),
      ),
    );
    assert.deepEqual(unknown, []);
    await page.close();
  },
  async js(snippet, path) {
    const { page, log } = await show(`${path === 'docs/forms.md' ? FORM : VIEWER}<main></main>`);
    await page.evaluate(
      async ({ code, saved, password, ...sources }) => {
        const [viewer, container] = ['secure-pdf', 'main'].map((tag) => document.querySelector(tag));
        Object.assign(window, sources, { viewer, container, saved, token: 'secret', save() {}, report() {} });
        await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
        // The viewer must still open as the snippet has left it.
        if (viewer.status !== 'locked') await viewer.getText(1);
        viewer.lock();
        await viewer.unlock(password);
        (await viewer.renderPage(1)).close();
      },
      {
        code: snippet,
        password: DISPUTE.password,
        base64: BASE64,
        front: IMAGE,
        back: IMAGE,
        saved: read('test/fixtures/reading-state-1.json'),
      },
    );
    assert.deepEqual(log, []);
    await page.close();
  },
  async css(snippet) {
    const { page } = await show(`<style>${snippet}</style>${VIEWER}`);
    const parsed = await page.evaluate(() =>
      [...document.styleSheets[0].cssRules].map(({ cssText }) => cssText).join(''),
    );
    assert.equal(parsed.split(';').length, snippet.split(';').length);
    for (const [, property, part] of snippet.matchAll(/(--[\w-]+)|::part\(([\w-]+)/g))
      assert.ok(read('docs/reference.md').includes(`\`${property ?? part}\``), property ?? part);
    await page.close();
  },
};

function findInExample(snippet) {
  const tight = (text) => text.replace(/\s+/g, '').replace(/;$/, '');
  assert.ok(EXAMPLES.some((path) => tight(read(`examples/${path}`)).includes(tight(snippet))));
}

for (const path of PAGES) {
  const text = read(path);
  for (const { 1: language, 2: snippet, index } of text.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
    if (language === 'sh' || language === '' || (path === 'docs/apps.md' && language !== 'js')) continue;
    test(`${path}, line ${text.slice(0, index).split('\n').length}`, () =>
      (RUNNERS[language] ?? findInExample)(snippet, path));
  }
}

test('the page for apps is the one that is tested', () => {
  assert.ok(read('docs/apps.md').includes(read('examples/app/index.html')));
});

test('each link leads to a file that the package ships, and to a heading in it', () => {
  const shipped = ['README.md', 'LICENSE', ...PACKAGE.files];
  const isShipped = (file) => shipped.some((each) => file === each || file.startsWith(`${each}/`));
  const anchorsOf = (file) =>
    proseOf(read(file))
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      );
  const isLive = ({ file, anchor }) =>
    isShipped(file) && existsSync(join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
  const links = PAGES.flatMap((page) => linksOf(page, read(page)));
  assert.ok(links.length > 0);
  assert.deepEqual(
    links.filter((link) => !isLive(link)),
    [],
    'Link only to pages of the manual. Write any other path from the root of the repository, in backticks.',
  );
});

/** Each match of the pattern's first group in the manual, unless `exists` accepts it. */
function findUnknown(pattern, exists) {
  const names = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(pattern), ([, name]) => ({ page, name })),
  );
  assert.ok(names.length > 0);
  return names.filter(({ name }) => !exists(name));
}

test('each path that the manual names in backticks exists', () => {
  const path = /`((?:\.ci|bench|bin|demo|dist|docs|examples|scripts|src|test)\/[\w./-]*)`/g;
  assert.deepEqual(
    findUnknown(path, (name) => existsSync(join(ROOT, name))),
    [],
  );
});

test('each npm script that the manual names exists', () => {
  assert.deepEqual(
    findUnknown(/npm run ([a-z][\w:-]*)/g, (name) => name in PACKAGE.scripts),
    [],
  );
});
