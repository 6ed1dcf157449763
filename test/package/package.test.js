import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { linksOf } from '../harness/node/markdown.js';
import { ROOT } from '../../scripts/paths.js';
import { install, pack, run, writeFiles } from './consumer.js';

const tarball = await pack();
const app = await install('script-tag', tarball);
const installed = join(app, 'node_modules', 'secure-pdf');
const readJson = (path) => JSON.parse(readFileSync(join(installed, path), 'utf8'));
const { exports, customElements } = readJson('package.json');

test('publint and Are the Types Wrong pass', async () => {
  await run(ROOT, 'npx', 'publint', '--strict', tarball);
  await run(ROOT, 'npx', 'attw', '--profile', 'esm-only', tarball);
});

test('the tarball has the whole manual, and every file that it links to or shows', async () => {
  const packed = (await run(ROOT, 'tar', '-tzf', tarball))
    .trim()
    .split(/\r?\n/)
    .map((name) => name.replace('package/', ''));
  const manual = [
    'README.md',
    'CHANGELOG.md',
    ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
  ];
  assert.deepEqual(
    manual.filter((name) => !packed.includes(name)),
    [],
  );
  const links = packed
    .filter((name) => name.endsWith('.md'))
    .flatMap((page) => linksOf(page, readFileSync(join(installed, page), 'utf8')));
  assert.deepEqual(
    links.filter(({ file }) => !packed.includes(file)),
    [],
  );
});

test('every entry imports in plain Node, and leaves no DOM there', async () => {
  const entries = Object.keys(exports)
    .filter((entry) => !entry.endsWith('.json'))
    .map((entry) => `secure-pdf${entry.slice(1)}`);
  const script = `for (const entry of ${JSON.stringify(entries)}) await import(entry);
    const { decodeBase64, isEncrypted } = await import('secure-pdf/helper');
    console.log(typeof document, typeof HTMLElement, typeof customElements, String(decodeBase64('AQI=')), await isEncrypted(process.argv[1]));`;
  const base64 = readFileSync(join(ROOT, 'test/fixtures/files/qpdf-r6.pdf'), 'base64');
  assert.equal(
    await run(app, 'node', '--input-type=module', '--eval', script, base64),
    'undefined undefined undefined 1,2 true\n',
  );
});

test('a bundler keeps the main entry for its side effect, and drops the others', async () => {
  const bundled = async (entry) => {
    const stdin = { contents: `import '${entry}';`, resolveDir: app };
    return (await build({ stdin, bundle: true, format: 'esm', write: false, logLevel: 'silent' }))
      .outputFiles[0].text;
  };
  assert.match(await bundled('secure-pdf'), /"customElements" in globalThis/);
  for (const entry of ['elements', 'helper', 'decrypt'])
    assert.equal(await bundled(`secure-pdf/${entry}`), '');
});

test('the types know the tags and the events, with no other types installed', async () => {
  writeFiles(app, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'NodeNext', target: 'ES2022' },
      files: ['use.ts'],
    }),
    'use.ts': `import { mount } from 'secure-pdf';
      import { SecurePdf } from 'secure-pdf/elements';
      import { createRegistry, imageRenderer } from 'secure-pdf/helper';
      import { SecurityHandler } from 'secure-pdf/decrypt';
      export { SecurityHandler };
      const viewer: SecurePdf = document.createElement('secure-pdf');
      viewer.registry = createRegistry([imageRenderer]);
      viewer.addEventListener('pdf-load', ({ detail }) => detail.pageCount.toFixed());
      // @ts-expect-error
      document.addEventListener('pdf-load', ({ detail }) => detail.zoom);
      void mount({ source: ['a', new Blob()], container: document.body, options: { password: '1', noZoom: true } });
      // @ts-expect-error
      void mount({ source: 'a', container: document.body, options: { pageCount: 1 } });`,
  });
  assert.equal(await run(app, 'node', join(ROOT, 'node_modules/typescript/bin/tsc')), '');
});

test('custom-elements.json describes the three elements, in a file that is there', () => {
  const [{ path, declarations }] = readJson(customElements).modules;
  assert.ok(existsSync(join(installed, path)));
  assert.deepEqual(
    declarations.map(({ tagName }) => tagName),
    ['secure-pdf', 'secure-pdf-toolbar', 'secure-pdf-thumbnails'],
  );
  const [{ attributes, events }] = declarations;
  assert.ok(
    attributes.some(({ name }) => name === 'renderer-id') && events.some(({ name }) => name === 'pdf-load'),
  );
});

test('copy-assets leaves other files alone, and names what is wrong', async () => {
  const command = (...args) => run(app, 'npx', '--no', '--', 'secure-pdf', ...args);
  writeFiles(app, { 'site files/mine.txt': 'mine', 'site files/worker.js': 'stale' });
  await command('copy-assets', 'site files');
  assert.equal(readFileSync(join(app, 'site files/mine.txt'), 'utf8'), 'mine');
  assert.ok(
    readFileSync(join(app, 'site files/worker.js')).equals(
      readFileSync(join(installed, 'dist/standalone/worker.js')),
    ),
  );
  await assert.rejects(command('copy-assets'), /Usage: secure-pdf copy-assets FOLDER/);
  await assert.rejects(
    command('copy-assets', 'site files/mine.txt'),
    /could not be copied to site files\/mine.txt/,
  );
});
