// What can be told of the build by reading it, for code that no test happens to run in an old browser.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { OLDEST_BROWSERS, OLDEST_TO_BE_TOLD } from '../../scripts/oldest-browsers.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { newerBuiltins, releasesSince } from '../harness/node/newer-apis.js';

const read = (name) => readFileSync(join(STANDALONE, name), 'utf8');
const readSource = (name) => readFileSync(join(ROOT, 'src/helper/base/browser', name), 'utf8');
const hasPolyfill = (name) =>
  readSource('polyfills.ts').replaceAll('-', '').includes(`es.${name.toLowerCase()}.`);

/** Why the build may call a method of this name, with no polyfill for it. */
const HARMLESS = {
  'Error.captureStackTrace': 'only where it is there',
  'SuppressedError.error': 'console.error, and on streams',
  'Iterator.join': 'pdf.js adds it itself',
  'Iterator.from': 'Array.from',
  'Iterator.concat': 'on arrays',
  'Iterator.includes': 'on arrays and strings',
  'Iterator.take': 'our own',
  'Iterator.drop': 'our own',
  'RegExp.escape': 'CSS.escape',
  'Uint8Array.fromHex': 'only where it is there',
  'Uint8Array.toBase64': 'only where there is no FontFace',
};

test('each newer built-in method that the build calls has a polyfill', () => {
  const code = readdirSync(STANDALONE)
    .filter((name) => name.endsWith('.js') && name !== 'polyfills.js')
    .map(read)
    .join('\n');
  const lacking = Object.entries(OLDEST_BROWSERS)
    .flatMap(([browser, version]) => newerBuiltins(browser, version))
    .filter(
      ([owner]) => !/^(Window|Temporal|Intl|(Async)?DisposableStack|SharedArrayBuffer|Atomics)$/.test(owner),
    )
    .map(([owner, member]) => `${owner}.${member}`)
    .filter((name) => code.includes(`.${name.split('.')[1]}(`) && !hasPolyfill(name));
  assert.deepEqual([...new Set(lacking)].sort(), Object.keys(HARMLESS).sort());
});

test('each browser that lacks a polyfilled built-in also lacks one that needsPolyfills looks for', () => {
  const check = readSource('support.ts').split('function needsPolyfills')[1];
  for (const [browser, oldest] of Object.entries(OLDEST_BROWSERS)) {
    for (const version of releasesSince(browser, oldest)) {
      const lacking = newerBuiltins(browser, version).filter((api) => hasPolyfill(api.join('.')));
      const isNoticed = lacking.some(([owner, member]) => check.includes(`'${member}' in ${owner}`));
      assert.ok(lacking.length === 0 || isNoticed, `${browser} ${version} lacks ${lacking.join(' ')}`);
    }
  }
});

test('the scripts that show unsupported-browser have no syntax that such a browser lacks', () => {
  const target = Object.entries(OLDEST_TO_BE_TOLD).map(([name, version]) => name + version);
  // The panel's Download button reads the source, and loads the saver.
  const entries = readdirSync(STANDALONE).filter((name) =>
    /^(secure-pdf\.js|(saver|read-response|unpack)-)/.test(name),
  );
  assert.equal(entries.length, 4);
  for (const name of new Set(entries.flatMap((entry) => [entry, ...read(entry).match(/chunk-\w+\.js/g)]))) {
    const [old, current] = [target, 'esnext'].map((target) => transformSync(read(name), { target }).code);
    assert.ok(old === current && !/\(\?<[=!]/.test(old), name);
  }
});
