// The list of changes to pdf.js is complete and tested, and an upgrade cannot silently undo one of them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import { Linter } from 'eslint';
import { launchBrowser } from '../../scripts/browser.js';
import { builtModules } from '../../scripts/build/assets.js';
import {
  applyChanges,
  CHANGES,
  openPageSeam,
  openWorkerSeam,
} from '../../scripts/build/pdfjs-seam/open-seam.js';
import { PDFJS, ROOT, STANDALONE } from '../../scripts/paths.js';
import { DAMAGED_PAGES } from '../fixtures/damaged-pages.js';
import { FOLDER, Site } from '../harness/node/site.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const [page, worker] = ['pdf.mjs', 'pdf.worker.mjs'].map((name) => read(PDFJS, 'build', name));
const builtWorker = read(STANDALONE, 'worker.js');
const builtPage = readdirSync(STANDALONE)
  .filter((name) => name.endsWith('.js'))
  .map((name) => read(STANDALONE, name))
  .find((code) => code.includes('_internalRenderTask'));

const WORKER_ENTRY = 'src/helper/engine/worker/main.ts';
const DAMAGE_HOOKS = CHANGES.worker.filter(({ test }) => test[1].startsWith('only the hook'));

const browser = await launchBrowser();
after(() => browser.close());

/** Our worker, built on this text of pdf.worker.mjs. `entry` is the code of the entry module. */
async function buildWorker(source, entry = `import './${WORKER_ENTRY}';`) {
  const contents = openWorkerSeam(source);
  const pdfjs = {
    name: 'pdfjs',
    setup: (build) => build.onLoad({ filter: /pdf\.worker\.mjs$/ }, () => ({ contents })),
  };
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: ROOT },
    plugins: [pdfjs, builtModules([])],
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

const site = await Site.visit(browser, [], { entry: 'helper.js' });

/** Draws page 1 with this worker script. Resolves to 'drawn', or to the message of the error. */
async function drawWith(script, pdf) {
  const serve = (route) => route.fulfill({ contentType: 'text/javascript', body: script });
  await site.page.context().route(/worker\.js$/, serve, { times: 1 });
  return site.page.evaluate(
    async ([helper, bytes]) => {
      const document = await (await import(helper)).openDocument(Uint8Array.from(bytes));
      try {
        await document.renderPage(1, { width: 50 });
        return 'drawn';
      } catch ({ message }) {
        return message;
      } finally {
        document.close();
      }
    },
    [`${FOLDER}helper.js`, [...pdf]],
  );
}

const DAMAGE_NOTICE = 'Page 1 is damaged. Parts of it may be missing or wrong.';

/** `worker` with its one `text` replaced. */
function mutated(text, replacement) {
  assert.equal(worker.split(text).length, 2, `pdf.js has ${text} once`);
  return worker.replace(text, replacement);
}

// The list

test('each change has a reason, and names a test that exists', () => {
  for (const change of Object.values(CHANGES).flat()) {
    const name = change.trim ?? change.edit ?? change.patch;
    const [file, title] = change.test;
    assert.ok(change.reason, `${name} has no reason`);
    const titles = [...read(ROOT, file).matchAll(/\b(?:it|test)\(\s*(['"`])(.*?)\1,/g)].map(
      (match) => match[2],
    );
    assert.ok(titles.includes(title), `${name}: ${file} has no test "${title}"`);
  }
});

/** Starts our worker in Node. Returns the name of each part of pdf.js that it replaces, once for each time. */
async function recordPatches() {
  const script = await buildWorker(
    worker,
    `require('./src/helper/base/browser/polyfills.ts');
    watch(require('pdfjs-dist/build/pdf.worker.mjs'));
    require('./${WORKER_ENTRY}');`,
  );
  const patched = [];
  const watched = [];
  const watchProperties = (owner, prefix) => {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!property.configurable || !(property.writable || property.set)) continue;
      let value = owner[key];
      const set = (replacement) => (patched.push(prefix + key), (value = replacement));
      Object.defineProperty(owner, key, { get: () => value, set });
    }
    watched.push({ owner, prefix, before: Object.getOwnPropertyDescriptors(owner) });
  };
  const watch = ({ internals, hooks }) => {
    watchProperties(hooks, 'hooks.');
    for (const [name, value] of Object.entries(internals))
      for (const owner of [value, value?.prototype]) if (owner) watchProperties(owner, `${name}.`);
    watchProperties(internals, '');
  };
  const ignore = () => {};
  new Function('watch', 'self', 'addEventListener', script)(watch, { addEventListener: ignore }, ignore);
  // A new property, or one that `defineProperty` has replaced, has passed no setter.
  for (const { owner, prefix, before } of watched)
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (!before[key] || get !== before[key].get || value !== before[key].value) patched.push(prefix + key);
  return patched;
}

test('the worker installs exactly the listed patches and hooks, each once', async () => {
  const listed = new Set(
    CHANGES.worker.flatMap(
      (change) => change.patch ?? JSON.stringify(change).match(/(?<!\w)hooks\.\w+(?=\()/g) ?? [],
    ),
  );
  assert.deepEqual((await recordPatches()).sort(), [...listed].sort());
});

test('each wrapper of a shared method is listed', () => {
  const calls = read(ROOT, WORKER_ENTRY).matchAll(/^wrap\((\w+)(?:\.prototype)?, '(\w+)', \[([^\]]*)\]/gm);
  const installed = [...calls].flatMap(([, owner, method, wrappers]) =>
    wrappers.match(/\w+/g).map((wrapper) => `${owner}.${method} ${wrapper}`),
  );
  const listed = CHANGES.worker.flatMap(({ patch, wrapper }) => (wrapper ? `${patch} ${wrapper}` : []));
  assert.deepEqual(installed.sort(), listed.sort());
});

test('each override in the main thread is listed', () => {
  const exported = read(ROOT, 'src/helper/engine/client/seam/seam.ts').match(
    /(?<=^export (?:async )?\w+ )\w+/gm,
  );
  assert.deepEqual(exported.sort(), CHANGES.page.flatMap(({ patch }) => patch ?? []).sort());
});

// Damage hooks

test('each damage hook has a page that trips it', () => {
  const codes = DAMAGE_HOOKS.map(({ edit }) => edit);
  assert.deepEqual(new Set(DAMAGED_PAGES.map(({ code }) => code)), new Set(codes));
});

for (const { code, name, pdf } of DAMAGED_PAGES) {
  test(`only the hook ${code} reports a page with ${name}`, async () => {
    const withoutHook = builtWorker.replace(new RegExp(`[\\w$]+\\.\\w+(?=\\("${code}")`, 'g'), 'Boolean');
    assert.deepEqual(
      [await drawWith(builtWorker, pdf), await drawWith(withoutHook, pdf)],
      [DAMAGE_NOTICE, 'drawn'],
    );
  });
}

// Upgrades

const HARMLESS_UPGRADES = {
  'rewords the warning for a lost operator': [
    'unknown-operator',
    () => mutated('warn(`Unknown command "', 'warn(`Unrecognised operator "'),
  ],
  'logs a skipped XObject as info': [
    'xobject-skipped',
    () => mutated('warn(`getOperatorList - ignoring XObject', 'info(`getOperatorList - ignoring XObject'),
  ],
};
for (const [upgrade, [hook, mutate]] of Object.entries(HARMLESS_UPGRADES)) {
  test(`damage is still reported after an upgrade that ${upgrade}`, async () => {
    const { pdf } = DAMAGED_PAGES.find(({ code }) => code === hook);
    assert.equal(await drawWith(await buildWorker(mutate()), pdf), DAMAGE_NOTICE);
  });
}

test('no change depends on the words or the level of any log message', () => {
  const silent = worker.replace(/^( +)(?:warn|info)\(.*\);$/gm, '$1log();');
  assert.notEqual(silent, worker);
  assert.doesNotThrow(() => openWorkerSeam(silent));
});

test('an upgrade that removes or doubles the place of a hook stops the build, and the hook is named', () => {
  const site = 'if (!opSpec) {';
  for (const [replacement, found] of [
    ['if (opSpec === undefined) {', 0],
    [`${site} continue; } ${site}`, 2],
  ])
    assert.throws(
      () => openWorkerSeam(mutated(site, replacement)),
      new RegExp(`"unknown-operator" has ${found} matches in EvaluatorPreprocessor.read, not 1`),
    );
});

test('an edit cannot build on another, or overlap it', () => {
  const first = { edit: 'first', before: 'let a = 1;', after: 'let a = 1; let b;' };
  const apply = (second) => applyChanges('let a = 1;', [first, { edit: 'second', after: '', ...second }]);
  assert.throws(() => apply({ before: 'let b;' }), /"second" has 0 matches/);
  assert.throws(() => apply({ before: 'a = 1' }), /"second" overlaps "first"/);
});

test('an upgrade that renames a module that is left out stops the build', () => {
  assert.throws(
    () => openWorkerSeam(mutated(';// ./src/core/writer.js', ';// ./src/core/save.js')),
    /"saving"/,
  );
});

test('the installed pdf.js has the seam', () => {
  assert.match(openWorkerSeam(worker).slice(-4000), /export const internals = .*set CipherTransformFactory/);
  assert.ok(
    page.includes('globalThis.pdfjsLib = ') && !openPageSeam(page).includes('globalThis.pdfjsLib = '),
  );
});

for (const name of ['CipherTransformFactory', 'createCipherTransform', 'reducePower', 'asyncGetBytes']) {
  test(`an upgrade that renames ${name} stops the build, and is named`, () => {
    assert.throws(
      () => openWorkerSeam(worker.replaceAll(name, 'renamed')),
      new RegExp(`has moved[^]*${name}[^]*Upgrading pdf.js`),
    );
  });
}

test('so does one that moves the page half', () => {
  assert.throws(() => openPageSeam(page.replaceAll('_internalRenderTask', 'renamed')), /_internalRenderTask/);
});

test('what is kept of pdf.js needs nothing that was left out', () => {
  const undefinedIn = (source) =>
    new Set(new Linter().verify(source, { rules: { 'no-undef': 'error' } }).map(({ message }) => message));
  for (const [whole, trimmed] of [
    [worker, openWorkerSeam(worker)],
    [page, openPageSeam(page)],
  ]) {
    const before = undefinedIn(whole);
    assert.deepEqual(
      [...undefinedIn(trimmed)].filter((message) => !before.has(message)),
      [],
    );
  }
});

// The built files

test('the build leaves out the parts of pdf.js that a viewer never runs', () => {
  const traces = [
    ['XFA', worker, builtWorker, 'http://www.xfa.org/schema/xci/'],
    ['saving', worker, builtWorker, 'Unhandled value in writer'],
    ['decryption', worker, builtWorker, 'unsupported encryption algorithm'],
    ['the Brotli dictionary', worker, builtWorker, 'wjnfgltmojefofewab'],
    ['Node', page, builtPage, '@napi-rs/canvas'],
    ['editing', page, builtPage, 'pdfjs-editor-remove-ink-button'],
  ];
  for (const [part, whole, built, trace] of traces)
    assert.deepEqual([whole.includes(trace), built.includes(trace)], [true, false], part);
});

test('the build has nothing that a host’s bundler would trip over', () => {
  assert.doesNotThrow(() => new Function(builtWorker), 'the worker is also a classic script');
  assert.equal(builtPage.match(/typeof process|\bimport\([^"].{20}/g), null);
});
