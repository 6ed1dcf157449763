// Each example, built for production under a sub-path, must unlock a JPEG 2000 scan and a Japanese document.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { JPX_PAGES, QUARTERS } from '../fixtures/jpx.js';
import { CJK_TEXT, USER_PASSWORD } from '../fixtures/target.js';
import { ENV, install, pack, run, SCRATCH, writeFiles } from './consumer.js';
import { freePort, startListener } from '../harness/node/programs.js';
import { sample } from '../harness/node/sample.js';
import { fixture, noteEvents } from '../harness/node/site.js';

const BASE = '/statements/';
const tarball = await pack();
const browser = await launchBrowser();
after(() => browser.close());

async function built(example, from = tarball) {
  const folder = await install(example, from);
  assert.doesNotMatch(await run(folder, 'npm', 'run', 'build'), /warning|critical dependency/i);
  return folder;
}

async function serve(t, folder, options) {
  const server = await serveFolders({ [BASE]: folder }, options);
  t.after(server.close);
  return server.origin;
}

/** Runs the example's own server. */
async function start(t, folder, hostOption) {
  const port = await freePort();
  const args = ['start', '--', '--port', port, hostOption, '127.0.0.1'];
  const { socket, stop } = await startListener(port, 'npm', args, { cwd: folder, env: ENV });
  socket.destroy();
  t.after(stop);
  return `http://127.0.0.1:${port}`;
}

async function visit(t, origin) {
  const page = await browser.newPage({ viewport: { width: 500, height: 900 } });
  t.after(() => page.close());
  const [requests, log] = [[], []];
  page.context().on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => /error|warning/.test(message.type()) && log.push(message.text()));
  page.on('pageerror', (error) => log.push(error.stack));
  await page.addInitScript(noteEvents);
  await page.goto(origin + BASE, { waitUntil: 'networkidle' });
  const choose = (name) =>
    page.getByLabel('Statement', { exact: true }).setInputFiles({
      name: `${name.split('/').at(-1)}.pdf`,
      mimeType: 'application/pdf',
      buffer: fixture(name),
    });
  const next = (type) => page.evaluate((type) => window.take([type, 'pdf-error']), type);
  return { page, requests, log, choose, next };
}

async function assertItUnlocks(t, origin, assetsOrigin = origin) {
  const { page, requests, log, choose, next } = await visit(t, origin);
  const unlock = async (name, pageCount) => {
    await choose(name);
    assert.deepEqual(await next('pdf-password'), { type: 'pdf-password' });
    await page.getByRole('heading', { name: 'Your statement' }).waitFor();
    await page.getByLabel('Password', { exact: true }).fill(USER_PASSWORD);
    await page.keyboard.press('Enter');
    assert.deepEqual(await next('pdf-page-render'), { type: 'pdf-page-render', page: 1 });
    await page.getByText(`Pages: ${pageCount}`, { exact: true }).waitFor();
    await page.getByRole('button', { name: 'More' }).waitFor();
    return PNG.sync.read(await page.locator('[data-page="1"]').screenshot());
  };

  const { data, width } = await unlock('jpx', JPX_PAGES.length);
  const at = 4 * (Math.round(width / 5) * width + Math.round(width * 0.8));
  assert.ok(
    QUARTERS[1].every((value, channel) => Math.abs(data[at + channel] - value) < 12),
    `${data.subarray(at, at + 3)}`,
  );

  const japanese = await unlock('cjk', 1);
  assert.ok(japanese.data.filter((value) => value < 100).length > 1000, 'The page has ink.');
  assert.equal(await page.locator('secure-pdf').evaluate((viewer) => viewer.getText(1)), CJK_TEXT);

  await unlock('../signed/aes-256', 1);
  await page.getByText('Signed, but the signer is not verified.').waitFor();

  // The small character map is a file too, and not a data: URL that a strict policy would refuse.
  for (const asset of [/\.wasm/, /\.bcmap/])
    assert.ok(
      requests.some((url) => url.startsWith(assetsOrigin + BASE) && asset.test(url)),
      asset.source,
    );
  assert.equal(new Set(requests.filter((url) => /\.bcmap/.test(url) && !url.includes('import'))).size, 2);
  assert.deepEqual(
    requests.filter((url) => ![origin, assetsOrigin].includes(new URL(url).origin)),
    [],
  );
  assert.deepEqual(log, []);
}

async function assertItNamesTheCommand(t, origin) {
  const { choose, next } = await visit(t, origin);
  await choose('plain');
  assert.match((await next('pdf-error')).message, /npx secure-pdf copy-assets .* assets-url/);
}

const examples = [];
const example = (name, check) => examples.push({ name, check });

example('a script tag, on the page’s origin and on a second one', async (t) => {
  const site = join(await built('script-tag'), 'public');
  await assertItUnlocks(t, await serve(t, site));

  const second = await serve(t, site, {
    intercept: (_, response) => response.setHeader('access-control-allow-origin', '*'),
  });
  const html = readFileSync(join(site, 'index.html'), 'utf8').replace('src="', `src="${second}${BASE}`);
  writeFiles(join(SCRATCH, 'page-alone'), { 'index.html': html });
  await assertItUnlocks(t, await serve(t, join(SCRATCH, 'page-alone')), second);
});

example('a script tag, installed from a git URL', async (t) => {
  // A repository of the files as they are now, committed or not.
  const repository = join(SCRATCH, 'repository');
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|dist|\.git|\.cache)$/.test(path),
  });
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'All');
  const folder = await built('script-tag', `git+${pathToFileURL(repository)}`);
  await assertItUnlocks(t, await serve(t, join(folder, 'public')));
});

example('Vite with React, built and on its dev server', async (t) => {
  const folder = await built('react');
  await assertItUnlocks(t, await serve(t, join(folder, 'dist')));
  await assertItUnlocks(t, await start(t, folder, '--host'));

  const mistakes = [
    'max-zoom={true}',
    'layout="diagonal"',
    'pageCount={3}',
    'onpdf-load={({ detail }) => detail.zoom}',
  ];
  writeFiles(folder, { 'src/mistakes.tsx': mistakes.map((each) => `<secure-pdf ${each} />;`).join('\n') });
  await assert.rejects(run(folder, 'npx', 'tsc'), ({ message }) =>
    mistakes.every((_, line) => message.includes(`mistakes.tsx(${line + 1},`)),
  );
});

example('Vite with Vue, built and on its dev server', async (t) => {
  const folder = await built('vue');
  await assertItUnlocks(t, await serve(t, join(folder, 'dist')));
  await assertItUnlocks(t, await start(t, folder, '--host'));

  const mistakes = [':max-zoom="true"', 'layout="diagonal"', '@pdf-load="$event.detail.zoom"'];
  writeFiles(folder, {
    'src/Mistakes.vue': `<script setup lang="ts"></script><template>${mistakes.map((each) => `<secure-pdf ${each} />`).join('\n')}</template>`,
  });
  await assert.rejects(run(folder, 'npx', 'vue-tsc'), ({ message }) =>
    mistakes.every((_, line) => message.includes(`Mistakes.vue(${line + 1},`)),
  );
});

example('webpack', async (t) => {
  await assertItUnlocks(t, await serve(t, join(await built('webpack'), 'dist')));
});

example('esbuild, whose plain script has no address of its own, with the files copied', async (t) => {
  const site = join(await built('script-tag'), 'public');
  await build({
    stdin: { contents: "import 'secure-pdf';", resolveDir: site },
    bundle: true,
    outfile: join(site, 'app.js'),
    logLevel: 'silent',
  });
  const html = readFileSync(join(site, 'index.html'), 'utf8').replace(
    /type="module" src=".*?"/,
    'src="app.js"',
  );
  const origin = await serve(t, site);
  writeFiles(site, { 'index.html': html });
  await assertItNamesTheCommand(t, origin);
  writeFiles(site, { 'index.html': html.replace('<secure-pdf', '$& assets-url="secure-pdf"') });
  await assertItUnlocks(t, origin);
});

example('Next.js, rendered on the server', async (t) => {
  const origin = await start(t, await built('next'), '--hostname');
  assert.match(await (await fetch(origin + BASE)).text(), /<secure-pdf toolbar/);
  await assertItUnlocks(t, origin);
});

example('Angular with zone.js, built and on its dev server, and with its assets left out', async (t) => {
  const folder = await built('angular');
  const site = join(folder, 'dist');
  const origin = await serve(t, site);
  await assertItUnlocks(t, origin);
  await assertItUnlocks(t, await start(t, folder, '--host'));

  rmSync(join(site, 'secure-pdf'), { recursive: true });
  await assertItNamesTheCommand(t, origin);
});

for (const { name, check } of sample(examples, ({ name }) => name)) test(name, check);
