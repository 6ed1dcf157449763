// The viewer in a frame, with the real sandbox attribute or header.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { CJK_TEXT, pageText, USER_PASSWORD } from '../fixtures/target.js';
import { noteEvents, STRICT_POLICY } from '../harness/node/site.js';
import { waitFor } from '../harness/wait.js';

/** `/?frame=…` is a page with a field and a frame. `/viewer?with=…` is the frame's page. */
const server = await serveFolders(
  { '/secure-pdf/': STANDALONE, '/files/': join(ROOT, 'test/fixtures/files') },
  {
    intercept({ url }, response) {
      const { pathname, searchParams: query } = new URL(url, 'http://site');
      const send = (body) =>
        response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${body}`);
      response.setHeader('access-control-allow-origin', '*');
      if (query.has('policy')) response.setHeader('content-security-policy', query.get('policy'));
      if (pathname === '/')
        send(`<input autofocus><iframe width="500" height="600" ${query.get('frame')}></iframe>`);
      if (pathname === '/viewer')
        send(`<script type="module" src="/secure-pdf/secure-pdf.js"></script>
          <secure-pdf ${query.get('with') ?? ''}></secure-pdf>`);
    },
  },
);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

async function visit(context, { sandbox, attributes = '', policy, host = '127.0.0.1', before }) {
  const page = await browser.newPage();
  context.after(() => page.close());
  await page.addInitScript(noteEvents);
  await before?.(page);
  const query = new URLSearchParams({ with: attributes, ...(policy && { policy }) });
  const src = `${server.origin.replace('127.0.0.1', host)}/viewer?${query}`;
  const frame = `src="${src}" ${sandbox ? `sandbox="allow-scripts ${sandbox.join(' ')}"` : ''}`;
  await page.goto(`${server.origin}/?${new URLSearchParams({ frame })}`);
  const inner = page.frames()[1];
  const viewer = inner.locator('secure-pdf');
  return {
    page,
    inner,
    viewer,
    show: (file) => viewer.evaluate((element, file) => void (element.src = `/files/${file}.pdf`), file),
    next: (...types) =>
      waitFor(
        `${types}`,
        inner.evaluate((types) => window.take([...types, 'pdf-error']), types),
      ),
    failure: (method) => viewer.evaluate((element, method) => element[method]().catch(String), method),
  };
}

const SANDBOXES = {
  'without allow-forms': { sandbox: ['allow-same-origin'] },
  'without allow-same-origin either': { sandbox: [] },
  'by a header, under the strict policy': {
    policy: `sandbox allow-scripts; ${STRICT_POLICY.replace('worker-src', 'worker-src blob:')}`.replaceAll(
      "'self'",
      server.origin,
    ),
  },
};
for (const [name, options] of Object.entries(SANDBOXES)) {
  test(`sandboxed ${name}, Enter and the button both unlock`, async (context) => {
    const { page, inner, viewer, show, next } = await visit(context, { ...options, attributes: 'remember' });
    const submits = [
      ['jpx', () => page.keyboard.press('Enter')],
      ['qpdf-r6', () => inner.locator('[part=submit-button]').click()],
    ];
    for (const [file, submit] of submits) {
      await show(file);
      assert.deepEqual(await next('pdf-password'), { type: 'pdf-password' });
      await inner.locator('#password').fill(USER_PASSWORD);
      await submit();
      assert.deepEqual(await next('pdf-page-render'), { type: 'pdf-page-render', page: 1 });
    }
    assert.equal(await viewer.evaluate((element) => element.getText(1)), pageText(1));
    await show('cjk');
    await viewer.evaluate((element, password) => element.unlock(password), USER_PASSWORD);
    assert.equal(await viewer.evaluate((element) => element.getText(1)), CJK_TEXT);
  });
}

test('sandboxed with no worker to be had, the error points to the single file', async (context) => {
  const before = (page) => page.context().route('**/worker.js', (route) => route.fulfill({ status: 404 }));
  const { show, next } = await visit(context, { sandbox: [], before });
  await show('plain');
  const { code, message } = await next();
  assert.equal(code, 'asset-missing');
  assert.match(message, /sandboxed.*secure-pdf\.single\.js/);
});

for (const sandbox of [['allow-same-origin'], []]) {
  test(`with "${sandbox}", print() rejects without allow-modals, and resolves with it`, async (context) => {
    const without = await visit(context, { sandbox });
    await without.show('plain');
    assert.match(await without.failure('print'), /needs allow-modals/);
    const allowed = await visit(context, { sandbox: [...sandbox, 'allow-modals'] });
    await allowed.show('plain');
    assert.equal(await allowed.failure('print'), true);
  });
}

test('download() rejects where it can see that allow-downloads is missing, unless the host takes the file', async (context) => {
  const { viewer, show, failure } = await visit(context, { sandbox: ['allow-same-origin'] });
  await show('plain');
  assert.match(await failure('download'), /needs allow-downloads/);
  await viewer.evaluate((element) =>
    element.addEventListener('pdf-download', (event) => event.preventDefault()),
  );
  assert.equal(await failure('download'), undefined);
});

const FRAMES = {
  'on the same origin': {},
  'on another origin': { host: 'localhost' },
  'with a modal dialog': { attributes: 'dialog-modal' },
};
for (const [name, options] of Object.entries(FRAMES)) {
  test(`a frame ${name} takes no focus from someone who is typing in the top page`, async (context) => {
    const { page, inner, viewer, show, next } = await visit(context, options);
    // Playwright would make every frame believe that it has focus.
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setFocusEmulationEnabled', { enabled: false });
    const field = page.locator('input');
    await field.click();
    await page.keyboard.type('pay ');
    await show('qpdf-r6');
    await next('pdf-password');
    await page.keyboard.type('the ');
    assert.equal(await inner.locator('#password').inputValue(), '');

    await inner.locator('#password').click();
    await page.keyboard.type(`${USER_PASSWORD}\n`);
    await next('pdf-page-render');
    await field.click();
    await viewer.evaluate((element) => element.lock());
    await next('pdf-lock');
    await page.keyboard.type('rent');
    assert.equal(await field.inputValue(), 'pay the rent');
  });
}

test('a frame on the same origin focuses the field where nobody is typing', async (context) => {
  const { page, inner, show, next } = await visit(context, {});
  await page.locator('input').click();
  await page.locator('input').blur();
  await show('qpdf-r6');
  await next('pdf-password');
  await page.keyboard.type('1');
  assert.equal(await inner.locator('#password').inputValue(), '1');
});
