// The viewer inside the modals that banks use, each built from its real library.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { sample } from '../harness/node/sample.js';
import { noteEvents } from '../harness/node/site.js';
import { waitFor } from '../harness/wait.js';

/** `leaves`: past its last control, this modal lets Tab go to the browser's own controls. */
const MODALS = {
  'Radix Dialog': { path: 'radix?' },
  'focus-trap': { path: 'focus-trap?' },
  'focus-trap with getShadowRoot': { path: 'focus-trap?shadow' },
  'MUI Dialog': { path: 'mui?' },
  'Angular CDK Dialog': { path: 'cdk?' },
  'Bootstrap Modal': { path: 'bootstrap?' },
  'a native dialog': { path: 'native?', leaves: true },
};

const bundles = join(ROOT, '.cache/hosts');
await build({
  entryPoints: Object.values(MODALS).map(({ path }) => join(ROOT, 'test/hosts/pages', path.split('?')[0])),
  outdir: bundles,
  bundle: true,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});
const server = await serveFolders(
  { '/viewer/': STANDALONE, '/files/': join(ROOT, 'test/fixtures/files'), '/bundles/': bundles },
  {
    intercept({ url }, response) {
      const name = /^\/([\w-]+)\?/.exec(url)?.[1];
      if (!name) return;
      response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html><meta charset="utf-8">
        <link rel="stylesheet" href="/bundles/${name}.css">
        <a id="outside" href="#">Before</a><main></main><a id="outside" href="#">After</a>
        <script type="module">
          await import('/viewer/secure-pdf.js');
          await import('/bundles/${name}.js');
        </script>`);
    },
  },
);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

const next = (page, type) =>
  waitFor(
    type,
    page.evaluate((type) => window.take([type]), type),
  );

async function visit(context, path, { buttons = '', isOpen = true } = {}) {
  const page = await browser.newPage({ viewport: { width: 700, height: 700 }, hasTouch: true });
  context.after(() => page.close());
  await page.addInitScript(noteEvents);
  await page.goto(`${server.origin}/${path}&buttons=${buttons}`);
  await next(page, 'pdf-password');
  await page.locator('[data-command=more]').waitFor();
  if (!isOpen) return page;
  await page.locator('#password').fill(USER_PASSWORD);
  await page.keyboard.press('Enter');
  await next(page, 'pdf-page-render');
  return page;
}

const focusedName = (page) =>
  page.evaluate(() => {
    let focused = document.activeElement;
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return (
      focused.id ||
      focused.dataset.command ||
      focused.getAttribute('part') ||
      focused.ariaLabel ||
      focused.localName
    );
  });

/** Presses a key until focus is back at `start`, and returns where it went on the way. */
async function tour(page, key, start) {
  await page.locator(start).focus();
  const stops = [await focusedName(page)];
  while (stops.length < 40) {
    await page.keyboard.press(key);
    const name = await focusedName(page);
    if (name === stops[0]) return stops;
    stops.push(name);
  }
  assert.fail(`Focus never came round: ${stops}`);
}

/** The stops with no modal in the way, as the browser orders them. */
async function naturalTour(context, options, start) {
  const page = await visit(context, 'native?', options);
  await page.locator('dialog:modal').evaluate((dialog) => (dialog.close(), dialog.show()));
  return (await tour(page, 'Tab', start)).filter((name) => !['outside', 'body'].includes(name));
}

const TOURS = [
  ['the password dialog, with nothing else in the modal', { isOpen: false }, '#password', ['submit-button']],
  [
    'the toolbar and pages, between two buttons',
    { buttons: 'before,after' },
    '[part=viewport]',
    ['more', 'after'],
  ],
  [
    'the toolbar and pages, with a slotted button',
    { buttons: 'slotted' },
    '[part=viewport]',
    ['more', 'slotted'],
  ],
];

for (const [name, { path, leaves }] of sample(Object.entries(MODALS), ([name]) => name)) {
  describe(name, () => {
    for (const [what, options, start, included] of TOURS) {
      test(`Tab goes both ways through ${what}`, async (context) => {
        const [first, ...rest] = await naturalTour(context, options, start);
        for (const stop of included) assert.ok(rest.includes(stop), `${rest}`);
        assert.ok(!rest.includes('secure-pdf'), 'The element itself is no stop.');
        const page = await visit(context, path, options);
        const inPage = (stops) => stops.filter((stop) => !leaves || stop !== 'body');
        assert.deepEqual(inPage(await tour(page, 'Tab', start)), [first, ...rest]);
        assert.deepEqual(inPage(await tour(page, 'Shift+Tab', start)), [first, ...rest.reverse()]);
      });
    }

    test('Escape closes our panels one at a time, and only then the modal', async (context) => {
      const page = await visit(context, path, { buttons: 'before' });
      const viewer = page.locator('secure-pdf');
      const escapeCloses = async (selector) => {
        await page.locator(selector).waitFor();
        await page.keyboard.press('Escape');
        await page.locator(selector).waitFor({ state: 'hidden' });
        assert.equal(await page.evaluate(() => window.isClosed), undefined, selector);
      };
      await page.keyboard.press('Control+f');
      await page.locator('[type=search]:focus').waitFor();
      await escapeCloses('[part=search-bar]');
      await page.locator('[data-command=more]').click();
      await escapeCloses('[part=menu]');
      await viewer.evaluate((element) => (element.sidebar = 'thumbnails'));
      await page.getByRole('tab').first().focus();
      await escapeCloses('[part=sidebar]');

      await page.locator('.page-box input').fill('77');
      await page.keyboard.press('Escape');
      assert.equal(await page.locator('.page-box input').inputValue(), '1');

      await viewer.evaluate((element) => element.lock());
      await page.locator('[part=unlock-button]').click();
      await page.locator('#password:focus').waitFor();
      await escapeCloses('[part=dialog]');
      await page.keyboard.press('Escape');
      await page.waitForFunction(() => window.isClosed);
    });

    test('the wheel and a finger scroll the pages', async (context) => {
      const page = await visit(context, path);
      const viewport = page.locator('[part=viewport]');
      const scrolledPast = async (top) =>
        page.waitForFunction(
          ([element, top]) => element.scrollTop > top,
          [await viewport.elementHandle(), top],
        );
      // Radix lets anything scroll that has the caret in it, as the viewer does after typing.
      await page.evaluate(() => getSelection().removeAllRanges());
      await viewport.hover();
      await page.mouse.wheel(0, 100);
      await scrolledPast(99);
      const { x, y } = await viewport.boundingBox();
      const session = await page.context().newCDPSession(page);
      const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x: x + 200, y: y + 350 });
      for (let moved = 20; moved <= 200; moved += 20)
        await touch('touchMove', { x: x + 200, y: y + 350 - moved });
      await touch('touchEnd');
      await scrolledPast(200);
    });
  });
}
