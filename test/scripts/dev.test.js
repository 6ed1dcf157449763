// `npm run dev`, in a copy of the project.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { ROOT } from '../../scripts/paths.js';
import { waitFor } from '../harness/wait.js';

const copy = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
for (const name of ['src', 'scripts', 'demo', 'package.json', 'tsconfig.json'])
  cpSync(join(ROOT, name), join(copy, name), { recursive: true });
symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
const dev = spawn(process.execPath, ['scripts/build/watch.js'], {
  cwd: copy,
  env: { ...process.env, PORT: '0', HOST: '127.0.0.1' },
});
const browser = await launchBrowser();
after(async () => {
  dev.kill();
  await browser.close();
  rmSync(copy, { recursive: true, maxRetries: 3 });
});

async function printed(stream, pattern) {
  let text = '';
  for await (const [chunk] of on(stream, 'data'))
    if (pattern.test((text += chunk))) return pattern.exec(text)[0];
}

test('a new folder of features/ is built on save, with a source map, and its command is in the toolbar', async () => {
  const origin = await waitFor('the address of the demo', printed(dev.stdout, /http\S+/));
  // The worker's first build may end meanwhile, and prints "build finished, watching for changes".
  const rebuilt = printed(dev.stderr, /change: .*features[^]*build finished(?!,)[^]/);
  const folder = join(copy, 'last-page');
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'commands.ts'),
    `export default ({ view }) => ({ commands: [{ key: 'note', order: 5, priority: 200, run: () => view.goToPage(99) }] });`,
  );
  renameSync(folder, join(copy, 'src/loader/features/last-page'));
  await waitFor('the rebuild', rebuilt);

  const page = await browser.newPage();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(origin);
  await page.getByText('Unprotected').click();
  await page.locator('[data-page="1"] canvas').first().waitFor();
  await page.getByRole('button', { name: 'Note' }).click();
  const [current, count] = await page
    .locator('secure-pdf')
    .evaluate(({ page, pageCount }) => [page, pageCount]);
  assert.ok(count > 1);
  assert.equal(current, count);

  const map = await (await fetch(`${scripts.find((url) => url.includes('/commands-'))}.map`)).json();
  assert.ok(map.sources.some((path) => path.endsWith('features/last-page/commands.ts')));
});
