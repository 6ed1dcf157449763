// What happens as time passes, on a clock that the test moves.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { notePictures } from '../harness/drawn-pictures.js';
import { fixture, Site } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

async function showing(attributes) {
  const site = await Site.visit(browser, fixture('qpdf-r6'), {
    attributes,
    before: ({ page }) => page.clock.install(),
  });
  await site.submit();
  await site.next('pdf-page-render');
  return site;
}
const statusOf = (site) => site.with(({ status }) => status);

test('a page that was prepared for a typed password is dropped after five seconds, and Submit still works', async () => {
  const site = await Site.visit(browser, fixture('qpdf-r6'), {
    before: async ({ page }) => (await page.clock.install(), page.addInitScript(notePictures)),
  });
  await site.next('pdf-password');
  await site.page.keyboard.insertText(USER_PASSWORD);
  await site.with(() => window.pictures.count || window.pictures.next());
  const ended = site.page.workers()[0].waitForEvent('close');
  await site.page.clock.fastForward(5000);
  await ended;
  await site.page.keyboard.press('Enter');
  await site.next('pdf-page-render');
});

test('lock-after counts from the last activity', async () => {
  const site = await showing('lock-after="600"');
  const { clock, mouse, keyboard } = site.page;
  for (const act of [() => mouse.move(9, 9), () => keyboard.press('Shift'), () => {}]) {
    await clock.fastForward(500_000);
    assert.equal(await statusOf(site), 'ready');
    await act();
  }
  await clock.fastForward(101_000);
  assert.deepEqual(await site.next('pdf-lock'), { type: 'pdf-lock', reason: 'idle' });
  await site.page.getByRole('button', { name: 'Enter password' }).click();
  await site.submit();
  await site.next('pdf-page-render');
  assert.equal(await statusOf(site), 'ready');
});

test('lock-after counts the time that a device slept, and the waking touch does not save it', async () => {
  const site = await showing('lock-after="600"');
  await site.page.clock.setSystemTime(Date.now() + 3_600_000);
  await site.page.mouse.move(9, 9);
  assert.equal(await statusOf(site), 'locked');
});

test('with no lock-after, or once it is taken away, an idle document stays open', async () => {
  const site = await showing('lock-after="600"');
  await site.with((element) => element.removeAttribute('lock-after'));
  await site.page.clock.fastForward(86_400_000);
  assert.equal(await statusOf(site), 'ready');
});

test('scrolling one viewer of a group, as a screen reader does, keeps the others from locking it', async () => {
  const site = await showing('password-group="year"');
  const { page } = site;
  await site.with((element) => {
    const idle = document.createElement('secure-pdf');
    element.after(Object.assign(idle, { passwordGroup: 'year', lockAfter: 600 }));
  });
  const first = page.locator('secure-pdf').first();
  const scroll = (scroller) =>
    new Promise((resolve) => {
      scroller.addEventListener('scroll', () => resolve());
      scroller.scrollBy(0, 50);
    });
  await page.clock.fastForward(500_000);
  await first.locator('[part=viewport]').evaluate(scroll);
  await page.clock.fastForward(500_000);
  assert.equal(await first.getAttribute('status'), 'ready');
  await page.clock.fastForward(101_000);
  assert.deepEqual(await site.next('pdf-lock'), { type: 'pdf-lock', reason: 'idle' });
});

test('a print that has stopped making progress holds up a lock for a minute at most', async () => {
  const site = await showing('lock-after="10"');
  const request = site.page.waitForRequest(/printer/);
  await site.page.route(/printer/, () => {});
  await site.with((element) => void element.print());
  await request;
  await site.page.clock.fastForward(50_000);
  assert.equal(await statusOf(site), 'ready');
  await site.page.clock.fastForward(11_000);
  assert.deepEqual(await site.next('pdf-lock'), { type: 'pdf-lock', reason: 'idle' });
});

test('sheets that are left in the print dialog go five minutes after the lock', async () => {
  const site = await showing('lock-after="10"');
  await site.with((element) => ((window.print = () => {}), element.print()));
  await site.page.clock.fastForward(11_000);
  await site.next('pdf-lock');
  const counts = [];
  for (const wait of [280_000, 21_000]) {
    await site.page.clock.fastForward(wait);
    counts.push(await site.page.locator('secure-pdf-print').count());
  }
  assert.deepEqual(counts, [1, 0]);
});

const FAULTS = {
  crashed: { code: "throw new Error('Target page')", takesTime: false },
  'stopped responding': { code: 'for (;;);', takesTime: true },
};
for (const [fault, { code, takesTime }] of Object.entries(FAULTS)) {
  test(`a worker that has ${fault} gives an error, and Try again opens the document`, async () => {
    const before = (site) => {
      site.inWorker = `addEventListener('message', ({ data }) => { if (data.securePdf?.kind === 'unlock') { ${code} } })`;
      return site.page.clock.install();
    };
    const site = await Site.visit(browser, fixture('qpdf-r6'), { before });
    await site.submit();
    while (takesTime && (await statusOf(site)) !== 'error') await site.page.clock.runFor(5000);
    const error = await site.next('pdf-error');
    assert.equal(error.code, 'render-failed');
    assert.ok(error.message.includes(fault), error.message);

    site.inWorker = '';
    await site.page.getByRole('button', { name: 'Try again' }).click();
    await site.submit();
    await site.next('pdf-page-render');
  });
}
