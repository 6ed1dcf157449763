import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from 'playwright';
import { launchBrowser, launchOptions } from '../../scripts/browser.js';
import { DISPUTE } from '../fixtures/forms.js';
import { pageText, USER_PASSWORD } from '../fixtures/target.js';
import { notePictures } from '../harness/drawn-pictures.js';
import { heapsOf, pageHeapOf } from '../harness/runner/heap.js';
import { fixture, Site } from '../harness/node/site.js';

const WRONG = 'nearly sesame';
/** A page's words, an outline entry, and its elements as a heap names them. */
const CONTENT = ['Target page', 'Nowhere', '<span class=\\"run', '<canvas width='];

const browser = await launchBrowser();
after(() => browser.close());

const holds = (text, secrets) => secrets.filter((secret) => text.includes(secret));

async function unlocked(where, name) {
  const site = await Site.visit(where, fixture(name), { attributes: 'toolbar sidebar=outline search-bar' });
  await site.submit(WRONG);
  await site.next('pdf-password-error');
  await site.submit();
  // Looking for the words themselves would put them in the heap.
  await site.page.locator('.text span').first().waitFor();
  return site;
}

for (const name of ['qpdf-r6', 'qpdf-r3']) {
  test(`once ${name} is open no password is left in the page or the worker, and once it is locked no text is`, async () => {
    const site = await unlocked(browser, name);
    await site.with(async (element) => void (await element.search('t')));
    await site.with((element) => (element.sidebar = 'thumbnails'));
    await site.page.locator('[part=thumbnail] canvas').first().waitFor();
    const open = await heapsOf(site.page);
    assert.deepEqual(
      open.map((heap) => holds(heap, [WRONG, USER_PASSWORD])),
      [[], []],
    );
    assert.deepEqual(holds(open[0], CONTENT), CONTENT, 'the search finds what is there');

    const ended = site.page.workers()[0].waitForEvent('close');
    await site.with((element) => element.lock());
    await ended;
    const locked = await heapsOf(site.page);
    assert.deepEqual(
      locked.map((heap) => holds(heap, [USER_PASSWORD, ...CONTENT])),
      [[]],
    );
  });
}

test('a password that was typed and not submitted is in no heap once the dialog closes', async () => {
  const site = await Site.visit(browser, fixture('qpdf-r6'), {
    before: ({ page }) => page.addInitScript(notePictures),
  });
  await site.next('pdf-password');
  await site.page.keyboard.insertText(USER_PASSWORD);
  await site.with(() => window.pictures.count || window.pictures.next());
  const ended = site.page.workers()[0].waitForEvent('close');
  await site.page.keyboard.press('Escape');
  await ended;
  assert.deepEqual(
    (await heapsOf(site.page)).map((heap) => holds(heap, [USER_PASSWORD])),
    [[], []],
  );
});

test('once a signed file is locked, nothing of its signer is left', async () => {
  const site = await Site.visit(browser, fixture('../signed/aes-256'));
  await site.submit();
  await site.page.locator('[part=signature-line] button').click();
  await site.page.locator('[part=signature-details]').waitFor();
  const signer = ['Example Bank', 'Example Issuer'];
  assert.deepEqual(holds(await pageHeapOf(site.page), signer), signer, 'the search finds what is there');
  const ended = site.page.workers()[0].waitForEvent('close');
  await site.with((element) => element.lock());
  await ended;
  assert.deepEqual(
    (await heapsOf(site.page)).map((heap) => holds(heap, signer)),
    [[]],
  );
});

const TYPED = 'Quayside Chandlers';

async function halfFilled(where) {
  const site = await Site.visit(where, await DISPUTE.read(), { attributes: 'fill-forms toolbar remember' });
  await site.submit(DISPUTE.password);
  await site.page.getByRole('textbox', { name: 'Paid to' }).focus();
  await site.page.keyboard.type(TYPED);
  return site;
}

test('once a half-filled form is locked, neither its values nor its labels are left, and the password restores them', async () => {
  const site = await halfFilled(browser);
  await site.with(
    async (element) => void (await Promise.all([element.search('y'), element.getFilledCopy()])),
  );
  const secrets = [TYPED, 'Tell us what happened'];
  assert.deepEqual(holds(await pageHeapOf(site.page), secrets), secrets, 'the search finds what is there');
  const ended = site.page.workers()[0].waitForEvent('close');
  await site.with((element) => element.lock());
  await ended;
  assert.deepEqual(
    (await heapsOf(site.page)).map((heap) => holds(heap, secrets)),
    [[]],
  );
  await site.with((element, password) => element.unlock(password), DISPUTE.password);
  assert.equal(await site.page.getByRole('textbox', { name: 'Paid to' }).inputValue(), TYPED);
});

test('a lock that comes between drawing a page and the next frame leaves no text either', async () => {
  const site = await unlocked(browser, 'qpdf-r6');
  const ended = site.page.workers()[0].waitForEvent('close');
  await site.with((element) => {
    // Timers and frames that are asked for at that moment stay pending, as they may for a while on a busy device.
    const { transferFromImageBitmap } = ImageBitmapRenderingContext.prototype;
    ImageBitmapRenderingContext.prototype.transferFromImageBitmap = function (bitmap) {
      transferFromImageBitmap.call(this, bitmap);
      if (!bitmap) return;
      const real = { setTimeout, requestAnimationFrame };
      window.setTimeout = window.requestAnimationFrame = (callback) =>
        real.setTimeout.call(window, callback, 1e7);
      queueMicrotask(() => {
        Object.assign(window, real);
        element.lock();
      });
    };
    element.rotation = 90;
  });
  await ended;
  const heap = await pageHeapOf(site.page);
  assert.deepEqual(holds(heap, CONTENT), []);
});

test('a password from a program is dropped as well', async () => {
  const site = await Site.visit(browser, fixture('restricted'));
  // Joined in the page, so that no script's source holds them.
  await site.with(
    async (element, [right, wrong]) => {
      element.password = right.join('');
      await element.unlock(wrong.join(''));
    },
    [[...USER_PASSWORD], [...WRONG]],
  );
  await site.next('pdf-page-render');
  const heaps = await heapsOf(site.page);
  assert.deepEqual(
    heaps.map((heap) => holds(heap, [USER_PASSWORD, WRONG])),
    [[], []],
  );
});

test('no password reaches an attribute, an event, the console or an address', async () => {
  const site = await unlocked(browser, 'qpdf-r6');
  const seen = await site.with((element) =>
    JSON.stringify([element.outerHTML, element.shadowRoot.innerHTML, window.events, location.href]),
  );
  const all = decodeURIComponent([site.log, site.requests].join()) + seen;
  assert.deepEqual(holds(all, [WRONG, USER_PASSWORD, 'pdf-password-error']), ['pdf-password-error']);
});

test('nothing is stored, and the browser’s profile on disk holds no password and no text', async () => {
  const profile = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
  after(() => rmSync(profile, { recursive: true, force: true }));
  const context = await chromium.launchPersistentContext(profile, launchOptions());
  const site = await unlocked(context, 'qpdf-r6');
  const stored = await site.page.evaluate(async () => [
    localStorage.length,
    sessionStorage.length,
    document.cookie.length,
    (await caches.keys()).length,
    (await indexedDB.databases()).length,
    (await navigator.storage.estimate()).usage,
  ]);
  await site.page.evaluate(() => localStorage.setItem('a', 'stored on purpose'));
  // Leaving a page is when a browser saves its fields.
  await (await halfFilled(context)).page.goto('about:blank');
  await context.close();
  assert.deepEqual(stored, [0, 0, 0, 0, 0, 0]);

  const secrets = [WRONG, USER_PASSWORD, pageText(1), TYPED, 'stored on purpose'];
  const found = readdirSync(profile, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)))
    .flatMap((bytes) =>
      secrets.filter((secret) => bytes.includes(secret) || bytes.includes(secret, 0, 'utf16le')),
    );
  assert.deepEqual([...new Set(found)], ['stored on purpose']);
});

const FORGETTING = {
  'a member locks': () => document.querySelector('secure-pdf:not([base64])').lock(),
  'the last member leaves': () => document.querySelectorAll('secure-pdf').forEach((each) => each.remove()),
  'the page is hidden for good': () => dispatchEvent(new PageTransitionEvent('pagehide')),
};
for (const [when, forget] of Object.entries(FORGETTING)) {
  test(`a group's password is in no storage and no public member, and leaves the heap when ${when}`, async () => {
    const site = await Site.visit(browser, fixture('qpdf-r6'), { attributes: 'password-group=year' });
    await site.with((element) => element.insertAdjacentHTML('afterend', '<secure-pdf password-group=year>'));
    await site.submit(WRONG);
    await site.next('pdf-password-error');
    await site.submit();
    await site.next('pdf-page-render');
    assert.deepEqual(holds(await pageHeapOf(site.page), [WRONG, USER_PASSWORD]), [USER_PASSWORD]);
    assert.deepEqual(holds(await site.page.evaluate(readAllThatIsPublic), ['year', USER_PASSWORD]), ['year']);
    await site.page.evaluate(forget);
    assert.deepEqual(holds(await pageHeapOf(site.page), [USER_PASSWORD]), []);
  });
}

/** Every string that can be reached from the first viewer by properties, symbols and getters, and all that is stored. */
function readAllThatIsPublic() {
  const viewer = document.querySelector('secure-pdf');
  const found = new Set([
    viewer,
    viewer.outerHTML,
    JSON.stringify([localStorage, sessionStorage]),
    document.cookie,
  ]);
  for (const value of found) {
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue;
    if (value instanceof EventTarget && value !== viewer) continue;
    if (value instanceof Map || value instanceof Set) for (const each of value.values()) found.add(each);
    for (let owner = value; owner && owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner)) {
      for (const key of Reflect.ownKeys(owner)) {
        try {
          if (found.size < 50_000) found.add(value[key]);
        } catch {
          // A getter of a prototype.
        }
      }
    }
  }
  return [...found].filter((value) => typeof value === 'string').join('\n');
}
