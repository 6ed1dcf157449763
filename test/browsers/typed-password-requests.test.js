// The network does not show that a typed password is right, and Submit does not depend on it for a worker.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { encrypt } from '../fixtures/generators/programs.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { notePictures } from '../harness/drawn-pictures.js';
import { fixture, Site } from '../harness/node/site.js';
import { handmade, line } from '../harness/pdf/handmade.js';

const browser = await launchBrowser();
after(() => browser.close());

const locked = (pages, ...options) => encrypt(handmade(pages), 'aes256', { user: USER_PASSWORD, options });
const RENDERED = { type: 'pdf-page-render', page: 1 };

/** Runs in a worker. `sent(...names)` resolves once it has posted messages with these names, in this order. */
function noteMessages() {
  const [names, waiting] = [[], []];
  const { postMessage } = self;
  self.postMessage = (message, ...rest) => {
    postMessage(message, ...rest);
    names.push(message.securePdf?.kind ?? message.action);
    for (const look of waiting) look();
  };
  self.sent = (...wanted) =>
    new Promise((resolve) => {
      const look = () => new RegExp(wanted.join('.*')).test(names.join()) && resolve();
      waiting.push(look);
      look();
    });
}

/** Resolves to the site and its first worker, once the dialog shows. `start` may give the element another source. */
async function asking(pdf, start) {
  let worker;
  const site = await Site.visit(browser, pdf, {
    async before(site) {
      site.inWorker = `(${noteMessages})()`;
      worker = site.page.waitForEvent('worker');
      await site.page.addInitScript(notePictures);
    },
  });
  await start?.(site);
  await site.next('pdf-password');
  // The dialog may show before the worker has run, and this comes after.
  await site.page.locator('.spare-canvas').waitFor({ state: 'attached' });
  return [site, await worker];
}

const sent = (worker, ...names) => worker.evaluate((names) => self.sent(...names), names);
const countOf = (site, pattern) => site.requests.filter((url) => pattern.test(url)).length;

test('a character map is fetched only at Submit', async () => {
  const [site, worker] = await asking(fixture('cjk'));
  await site.page.keyboard.insertText(USER_PASSWORD);
  await sent(worker, 'unlock-result', 'StartRenderPage');
  await worker.evaluate(() => fetch('/after-the-font-was-met'));
  assert.equal(countOf(site, /bcmap/), 0);
  await site.page.keyboard.press('Enter');
  assert.deepEqual(await site.outcome(), RENDERED);
  assert.ok(countOf(site, /bcmap/) > 0);
});

test('so is the colour engine, which pdf.js cannot wait for', async () => {
  const [site, worker] = await asking(locked([{ content: '0 1 1 0 k 0 0 99 99 re f' }]));
  await Promise.all([
    Promise.race([worker.waitForEvent('close'), site.with(() => window.pictures.next())]),
    site.page.keyboard.insertText(USER_PASSWORD),
  ]);
  assert.equal(countOf(site, /qcms/), 0);
  await site.page.keyboard.press('Enter');
  assert.deepEqual([await site.outcome(), countOf(site, /qcms/)], [RENDERED, 1]);
});

test('so is a range of a file that is still downloading', async () => {
  const filler = (length) => ({ content: `%${' '.repeat(length)}` });
  const pdf = locked(
    [filler(3e6), { content: line('Far from both ends') }, filler(2e6)],
    '--compress-streams=n',
  );
  const read = (element, base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const headers = { etag: '"1"', 'accept-ranges': 'bytes' };
    window.ranges = [];
    window.fetch = async (request) => {
      const [, first, last] = /(\d+)-(\d+)/.exec(request.headers.get('range')) ?? [];
      if (!first) {
        const stalled = new ReadableStream({ start: (stream) => stream.enqueue(bytes.slice(0, 5e5)) });
        return new Response(stalled, { headers: { ...headers, 'content-length': bytes.length } });
      }
      window.ranges.push(Number(first));
      const range = { ...headers, 'content-range': `bytes ${first}-${last}/${bytes.length}` };
      return new Response(bytes.slice(first, +last + 1), { status: 206, headers: range });
    };
    Object.assign(element, { src: '/large.pdf', page: 2 });
  };
  const [site, worker] = await asking([], (site) => site.with(read, Buffer.from(pdf).toString('base64')));
  const askedForPage = () => site.with(() => window.ranges.some((first) => first > 1e6 && first < 4e6));
  await site.page.keyboard.insertText(USER_PASSWORD);
  await sent(worker, 'unlock-result', 'GetRangeReader');
  assert.equal(await askedForPage(), false);
  await site.page.keyboard.press('Enter');
  assert.deepEqual([await site.outcome(), await askedForPage()], [{ ...RENDERED, page: 2 }, true]);
});

test('dropping the key starts no worker, and Submit works though none can start', async () => {
  const [site, worker] = await asking(fixture('qpdf-r6'));
  await site.page.keyboard.insertText(USER_PASSWORD);
  await site.with(() => window.pictures.count || window.pictures.next());
  site.missing = /worker\.js/;
  await Promise.all([worker.waitForEvent('close'), site.page.keyboard.type('x')]);
  await site.page.keyboard.press('Backspace');
  await site.page.keyboard.press('Enter');
  assert.deepEqual([await site.outcome(), countOf(site, /worker\.js/)], [RENDERED, 2]);
});

test('where no spare worker can start, the first one gets no key before Submit', async () => {
  const [site, worker] = await asking(fixture('qpdf-r6'));
  site.missing = /worker\.js/;
  await site.page.keyboard.insertText(USER_PASSWORD);
  await sent(worker, 'password-tested');
  await site.page.keyboard.type('x');
  await site.page.keyboard.press('Backspace');
  await site.page.keyboard.press('Enter');
  assert.deepEqual(await site.outcome(), RENDERED);
});
