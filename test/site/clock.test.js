// What happens as time passes, on a clock that the test moves.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { fixture, Site } from '../harness/site.js';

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
